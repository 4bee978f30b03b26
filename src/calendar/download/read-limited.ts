import { GrowingBytes, release } from '../growing-bytes.ts';

/**
 * A whole stream, refused as soon as it passes the size limit, however much more would come.
 * The stream is held back until `beforeChunk` resolves.
 */
export async function readLimited(
  stream: AsyncIterable<Uint8Array>,
  beforeChunk?: (size: number) => Promise<void>,
): Promise<Uint8Array> {
  const whole = new GrowingBytes();
  try {
    for await (const chunk of stream) {
      await beforeChunk?.(chunk.byteLength);
      whole.append(chunk);
    }
    return whole.bytes;
  } catch (error) {
    release(whole.bytes);
    throw error;
  }
}
