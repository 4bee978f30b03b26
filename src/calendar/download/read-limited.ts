import { MAX_BYTES, tooLarge } from '../limits.ts';

/** A whole stream, refused as soon as it passes the size limit, however much more would come. */
export async function readLimited(
  stream: AsyncIterable<Uint8Array>,
  onBytes?: (count: number) => void,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.byteLength;
    if (size > MAX_BYTES) throw tooLarge();
    onBytes?.(chunk.byteLength);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, size);
}
