/** With `BATCH_DEADLINE_MS`, this sets the slowest link that works: about 150 kbit/s. */
const BATCH_BYTES = 2 ** 20;
const BATCH_ITEMS = 500;

/** Groups items for one call to a backend. An item that is larger than a batch goes alone. */
export async function* inBatches<T>(
  items: AsyncIterable<T> | Iterable<T>,
  bytesOf: (item: T) => number,
): AsyncIterable<T[]> {
  let batch: T[] = [];
  let bytes = 0;
  for await (const item of items) {
    if (batch.length === BATCH_ITEMS || (batch.length > 0 && bytes + bytesOf(item) > BATCH_BYTES)) {
      yield batch;
      batch = [];
      bytes = 0;
    }
    batch.push(item);
    bytes += bytesOf(item);
  }
  if (batch.length > 0) yield batch;
}
