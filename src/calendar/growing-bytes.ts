/// <reference lib="es2024.arraybuffer" />
import { MAX_BYTES, tooLarge } from './limits.ts';

// An ordinary buffer stays in memory until the collector gets round to it, and a calendar passes through several.
// A resizable one grows without being copied, and gives its memory back the moment that it is shrunk.

/** Bytes that arrive in pieces, refused as soon as they pass the size limit. */
export class GrowingBytes {
  readonly #memory = new ArrayBuffer(0, { maxByteLength: MAX_BYTES });

  get bytes(): Uint8Array {
    return new Uint8Array(this.#memory, 0, this.#memory.byteLength);
  }

  append(piece: Uint8Array): void {
    const size = this.#memory.byteLength;
    if (size + piece.byteLength > MAX_BYTES) throw tooLarge();
    this.#memory.resize(size + piece.byteLength);
    new Uint8Array(this.#memory, size, piece.byteLength).set(piece);
  }
}

/** The memory of bytes that came from a `GrowingBytes`, and so share it with nothing else. */
export function ownMemory({ buffer }: Uint8Array): ArrayBuffer | undefined {
  return buffer instanceof ArrayBuffer && buffer.resizable ? buffer : undefined;
}

/** Empties bytes that came from a `GrowingBytes`, and leaves any others alone. */
export function release(bytes: Uint8Array): void {
  ownMemory(bytes)?.resize(0);
}

/** The same memory, with a `Buffer`'s methods. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
