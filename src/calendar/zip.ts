import type { Advice } from './advice.ts';
import { CalendarRefusal } from './failure.ts';
import { asBuffer, GrowingBytes, release } from './growing-bytes.ts';
import { utf8Converter } from './ical/decode.ts';
import { MAX_ZIP_ENTRIES, tooComplex } from './limits.ts';

/** macOS adds a twin of every file, whose name begins with "._". */
const CALENDAR_FILE = /(?:^|[/\\])(?!\._)[^/\\]*\.(?:ics|ical|ifb)$/i;
/** Google names a person's main calendar after their address. */
const NAMED_BY_ADDRESS = /^X-WR-CALNAME:([^\s@]+@[^\s@]+)(?<!\.google\.com)$/m;
const HEAD_BYTES = 2048;

export function isZip([p, k, kind]: Uint8Array): boolean {
  return p === 0x50 && k === 0x4b && (kind === 3 || kind === 5);
}

/**
 * Every calendar in a zip, one after another. The size limit applies to what really comes out, whatever the zip
 * says of itself. Releases the zip.
 */
export async function unzipCalendars(
  zip: Uint8Array,
  advice: Advice,
): Promise<{ joined: Uint8Array; owner?: string }> {
  // Few calendars come zipped, so the library is not loaded until one does.
  const { fromBufferPromise } = await import('yauzl');
  const joined = new GrowingBytes();
  const addresses = new Set<string>();
  try {
    // Names are left undecoded, because a checked name matters only to those who write files.
    const archive = await fromBufferPromise(asBuffer(zip), { decodeStrings: false });
    if (archive.entryCount > MAX_ZIP_ENTRIES) throw tooComplex();
    for await (const entry of archive.eachEntry()) {
      if (!CALENDAR_FILE.test(entry.fileNameRaw.toString('latin1'))) continue;
      const start = joined.bytes.byteLength;
      await appendText(joined, await archive.openReadStreamPromise(entry));
      const head = asBuffer(joined.bytes).toString('utf8', start, start + HEAD_BYTES);
      const address = NAMED_BY_ADDRESS.exec(head)?.[1];
      if (address) addresses.add(address.toLowerCase());
    }
  } catch (error) {
    release(joined.bytes);
    throw error instanceof CalendarRefusal ? error : new CalendarRefusal({ kind: 'zip', advice });
  } finally {
    release(zip);
  }
  if (joined.bytes.byteLength === 0) throw new CalendarRefusal({ kind: 'zip-without-calendar', advice });
  return { joined: joined.bytes, owner: addresses.size === 1 ? [...addresses][0] : undefined };
}

async function appendText(joined: GrowingBytes, file: AsyncIterable<Uint8Array>): Promise<void> {
  let convert: ReturnType<typeof utf8Converter> | undefined;
  for await (const chunk of file) {
    convert ??= utf8Converter(chunk);
    joined.append(convert(chunk));
  }
  joined.append(Buffer.from('\n'));
}
