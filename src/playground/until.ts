import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND_MS } from '../runtime/clock.ts';

const PATIENCE_MS = 30 * SECOND_MS;

/** Waits for the bot to do something, and returns what `look` then finds. */
export async function until<T>(
  what: string,
  look: () => Promise<T | false> | T | undefined | false,
): Promise<T> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(10)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`The bot did not get to ${what} in time.`);
}
