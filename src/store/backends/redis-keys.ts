import { BATCH_DEADLINE_MS, NAMESPACE } from './backend.ts';
import type { RedisLink } from './redis-link.ts';

/** What Keyv's adapter puts in front of each key. */
export const PREFIX = `${NAMESPACE}::`;

/**
 * A hash that exists while a snapshot is read. A commit puts in it what each key held before its first change,
 * or an empty text if nothing. The field `owner` names the snapshot.
 */
export const UNDO_KEY = `${PREFIX}undo`;

/** Pages of prefixed keys that are not in `seen`, which they are added to. SCAN alone may give a key twice. */
export async function* scanKeys(link: RedisLink, seen: Set<string>): AsyncIterable<string[]> {
  let cursor = '0';
  do {
    const page = await link.use(
      ({ client }) => client.scan(cursor, { MATCH: `${PREFIX}*`, COUNT: 1000 }),
      BATCH_DEADLINE_MS,
    );
    yield unseen(page.keys, seen);
    cursor = page.cursor;
  } while (cursor !== '0');
}

export function unseen(keys: string[], seen: Set<string>): string[] {
  return keys.filter((key) => key !== UNDO_KEY && !seen.has(key) && seen.add(key));
}
