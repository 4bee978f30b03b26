// Things that the files of `solve` and `split` allow, but that look like slips. Each warning is one line.
import { quoted } from '../runtime/strings.ts';
import type { Needs, NetworkInput } from '../solver/index.ts';

const MOST_LISTED = 5;

/** The warning that `sentence` makes of the distinct `items`, if there are any. */
export function warningAbout(items: Iterable<string>, sentence: (list: string) => string): string[] {
  const distinct = [...new Set(items)];
  if (distinct.length === 0) return [];
  const more = distinct.length > MOST_LISTED ? ` and ${distinct.length - MOST_LISTED} more` : '';
  return [sentence(distinct.slice(0, MOST_LISTED).map(quoted).join(', ') + more)];
}

export function unknownKeys(written: readonly object[], shape: object, reason: string): string[] {
  const unknown = written.flatMap((each) => Object.keys(each)).filter((key) => !Object.hasOwn(shape, key));
  return warningAbout(unknown, (list) => `Ignoring ${list}: ${reason}.`);
}

/** Warns of queries or splits that ask for a time or a role which the file gives to nobody. */
export function missingData(
  { free = [], roles = [] }: NetworkInput,
  queries: ReadonlyArray<{ m?: number; needs?: Needs }>,
): string[] {
  const held = new Set(roles.flat());
  const unheld = queries
    .flatMap(({ needs }) => Object.entries(needs ?? {}))
    .flatMap(([role, count]) => (count > 0 && !held.has(role) ? [role] : []));
  const lacksFree = free.length === 0 && queries.some(({ m }) => m !== undefined);
  return [
    ...(lacksFree ? ['"m" asks for a time, but the file has no "free", so nobody is ever free.'] : []),
    ...warningAbout(unheld, (list) => `"needs" asks for ${list}, which nobody has in "roles".`),
  ];
}

/** Names are compared exactly, so a stray capital or space makes a second person. One example is enough. */
export function lookalikes(names: readonly string[]): string[] {
  const seen = new Map<string, string>();
  for (const person of names) {
    const plain = person
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\s|\.$/g, '');
    const other = seen.get(plain);
    if (other !== undefined) {
      const [a, b] = [other, person].map((each) => quoted(JSON.stringify(each)));
      return [`${a} and ${b} count as two people. If they are one, spell them with the same characters.`];
    }
    seen.set(plain, person);
  }
  return [];
}
