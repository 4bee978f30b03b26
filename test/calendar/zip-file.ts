import { crc32, deflateRawSync } from 'node:zlib';

/** A zip of files by name. `stored` leaves them uncompressed, and `claimedSize` misstates what each comes to. */
export function zipOf(
  files: Record<string, string | Buffer>,
  { stored = false, claimedSize = 0, flags = 0 } = {},
) {
  const bodies = [];
  const directory = [];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, data] = [Buffer.from(path), Buffer.from(content)];
    const packed = stored ? data : deflateRawSync(data, { level: 1 });
    const common = Buffer.concat([
      short(20, flags, stored ? 0 : 8, 0, 33),
      long(crc32(data), packed.length, claimedSize || data.length),
      short(name.length, 0),
    ]);
    const body = Buffer.concat([long(0x04034b50), common, name, packed]);
    bodies.push(body);
    directory.push(
      Buffer.concat([long(0x02014b50), short(20), common, short(0, 0, 0), long(0, offset), name]),
    );
    offset += body.length;
  }
  const listing = Buffer.concat(directory);
  const end = [
    long(0x06054b50),
    short(0, 0, directory.length, directory.length),
    long(listing.length, offset),
    short(0),
  ];
  return Buffer.concat([...bodies, listing, ...end]);
}

const short = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer);
const long = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
