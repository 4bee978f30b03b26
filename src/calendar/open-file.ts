import type { Advice } from './advice.ts';
import { toByteString } from './ical/decode.ts';
import { isZip, unzipCalendars } from './zip.ts';

export interface OpenFile {
  /** One character per byte. */
  text: string;
  /** The address of the person whose export it is. */
  owner?: string;
}

/** The text of a calendar, or of all those in a zip. Bytes that came from a `GrowingBytes` are released. */
export async function openFile(bytes: Uint8Array, advice: Advice = 'export'): Promise<OpenFile> {
  if (!isZip(bytes)) return { text: toByteString(bytes) };
  const { joined, owner } = await unzipCalendars(bytes, advice);
  return { text: toByteString(joined), owner };
}
