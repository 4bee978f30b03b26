import { crc32, deflateSync } from 'node:zlib';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
/** Eight bits for each of red, green, blue and opacity, with the usual compression and filters, and no interlacing. */
const FORMAT = [8, 6, 0, 0, 0];
const NO_FILTER = 0;
const QUICK_LEVEL = 3;

/** A buffer that each picture reuses, since allocating it takes longer than filling it. */
let spareRows = Buffer.alloc(0);

export interface Pixels {
  width: number;
  height: number;
  /** Four bytes for each pixel, row by row. */
  data: Uint8ClampedArray;
}

/**
 * The canvas's own encoder tries every filter on every row, which would be the longest step of a preview. Flat colours
 * compress just as well without a filter.
 */
export function toPng({ width, height, data }: Pixels): Buffer {
  const rowBytes = 4 * width;
  const bytes = height * (1 + rowBytes);
  if (spareRows.length < bytes) spareRows = Buffer.alloc(bytes);
  const rows = spareRows.subarray(0, bytes);
  for (let y = 0, at = 0; y < height; y++, at += 1 + rowBytes) {
    rows[at] = NO_FILTER;
    rows.set(data.subarray(y * rowBytes, (y + 1) * rowBytes), at + 1);
  }
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', Buffer.concat([uint32(width), uint32(height), Buffer.from(FORMAT)])),
    chunk('IDAT', deflateSync(rows, { level: QUICK_LEVEL })),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
