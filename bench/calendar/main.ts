import { measureReading } from './reading.ts';
import { measureStoredFeeds } from './stored-feeds.ts';

/** `calendar [ROUNDS]` measures the reader, and `calendar store [MEMBERS…]` the stored feeds. */
export async function run([first = '7', ...sizes]: string[]): Promise<void> {
  if (first === 'store') await measureStoredFeeds(sizes.length > 0 ? sizes.map(Number) : [12_500, 125_000]);
  else measureReading(Number(first));
}
