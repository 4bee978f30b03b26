import { isUtf8 } from 'node:buffer';
import { encodingOf } from '../../runtime/text-encoding.ts';
import { asBuffer, GrowingBytes, release } from '../growing-bytes.ts';

/** A file is changed piece by piece, since a copy of the whole would not fit in a reader's heap. */
const PIECE_BYTES = 64 * 1024;

/**
 * The file as a string of one character per byte, with UTF-16 turned into UTF-8 first. Everything that
 * carries timing is ASCII, and a fold may split a character (RFC 5545, 3.1), so the few values that are
 * real text are decoded later, by `decodeText`. Bytes that came from a `GrowingBytes` are released.
 */
export function toByteString(bytes: Uint8Array): string {
  const mended = mend(toUtf8(bytes));
  const file = asBuffer(mended).toString('latin1');
  release(mended);
  return file;
}

/** Given how a file begins, the function turns each of its pieces into UTF-8 if it is in UTF-16. */
export function utf8Converter(opening: Uint8Array): (piece: Uint8Array) => Uint8Array {
  const encoding = encodingOf(opening);
  if (encoding === 'utf-8') return (piece) => piece;
  const decoder = new TextDecoder(encoding);
  return (piece) => Buffer.from(decoder.decode(piece, { stream: true }));
}

function toUtf8(bytes: Uint8Array): Uint8Array {
  if (encodingOf(bytes) === 'utf-8') return bytes;
  const convert = utf8Converter(bytes);
  const converted = new GrowingBytes();
  for (let at = 0; at < bytes.byteLength; at += PIECE_BYTES) {
    converted.append(convert(bytes.subarray(at, at + PIECE_BYTES)));
  }
  release(bytes);
  return converted.bytes;
}

/** Byte order marks and missing line breaks end up in the middle when files are joined. */
const JOINT = /(?:\xef\xbb\xbf|(END:VCALENDAR)(?:\xef\xbb\xbf)?)(?=BEGIN:VCALENDAR)/gi;
/** Indented lines would be taken for folds, and their events would vanish unreported. */
const INDENTED_EVENT = /BEGIN:VEVENT[ \t]*[\r\n]+[ \t]+[\w-]+[:;]/i;
const INDENT = /^[ \t]+(?=[\w-]+[:;])/gm;
const LEADING_JUNK = /^[\xef\xbb\xbf \t]+/;

/** Undoes what pasting and joining files does to the beginnings of lines. */
function mend(bytes: Uint8Array): Uint8Array {
  const { indented, isSound } = survey(bytes);
  if (isSound) return bytes;
  const mended = new GrowingBytes();
  for (const piece of piecesOf(bytes)) {
    const trimmed = mended.bytes.byteLength === 0 ? piece.replace(LEADING_JUNK, '') : piece;
    const apart = trimmed.replace(JOINT, (_, end) => (end ? `${end}\n` : ''));
    mended.append(Buffer.from(indented ? apart.replace(INDENT, '') : apart, 'latin1'));
  }
  release(bytes);
  return mended.bytes;
}

function survey(bytes: Uint8Array): { indented: boolean; isSound: boolean } {
  let isSound = !LEADING_JUNK.test(asBuffer(bytes).toString('latin1', 0, 1));
  let before = '';
  for (const piece of piecesOf(bytes)) {
    const seam = before.slice(-100) + piece.slice(0, 100);
    if (INDENTED_EVENT.test(piece) || INDENTED_EVENT.test(seam)) return { indented: true, isSound: false };
    isSound &&= piece.search(JOINT) < 0;
    before = piece;
  }
  return { indented: false, isSound };
}

/** Byte strings of whole lines, but for a line that is longer than a piece. */
function* piecesOf(bytes: Uint8Array): Generator<string> {
  const buffer = asBuffer(bytes);
  for (let at = 0; at < buffer.byteLength; ) {
    const most = buffer.toString('latin1', at, at + PIECE_BYTES);
    const size = most.lastIndexOf('\n') + 1 || most.lastIndexOf('\r') + 1 || most.length;
    yield most.slice(0, size);
    at += size;
  }
}

/** Text from a byte string: UTF-8 where it is valid, and otherwise what old Windows programs write. */
export function decodeText(byteString: string): string {
  if (!/[\x80-\xff]/.test(byteString)) return byteString;
  const bytes = Buffer.from(byteString, 'latin1');
  return new TextDecoder(isUtf8(bytes) ? 'utf-8' : 'windows-1252').decode(bytes);
}
