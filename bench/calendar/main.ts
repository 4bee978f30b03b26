import { measureMemory } from './memory.ts';
import { measureReading } from './reading.ts';
import { measureStoredFeeds } from './stored-feeds.ts';

/**
 * `calendar [ROUNDS]` measures the reader, `calendar store [MEMBERS…]` the stored feeds, and
 * `calendar memory [SCENARIO…]` the bot's peak memory while members link the worst that they can.
 */
export async function run([first = '7', ...rest]: string[]): Promise<void> {
  if (first === 'store') await measureStoredFeeds(rest.length > 0 ? rest.map(Number) : [12_500, 125_000]);
  else if (first === 'memory') await measureMemory(rest);
  else measureReading(Number(first));
}
