import { isUtf8 } from 'node:buffer';
import { encodingOf } from '../../runtime/text-encoding.ts';

/**
 * The file as a string of one character per byte, with UTF-16 turned into UTF-8 first. Everything that
 * carries timing is ASCII, and a fold may split a character (RFC 5545, 3.1), so the few values that are
 * real text are decoded later, by `decodeText`.
 */
export function toByteString(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const buffer =
    encoding === 'utf-8'
      ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
      : Buffer.from(new TextDecoder(encoding).decode(bytes));
  return mend(buffer.toString('latin1'));
}

/** Undoes what pasting and joining files does to the beginnings of lines. */
function mend(file: string): string {
  // Byte order marks and missing line breaks end up in the middle when files are joined.
  const apart = file
    .replace(/^[\xef\xbb\xbf \t]+/, '')
    .replace(/(?:\xef\xbb\xbf|(END:VCALENDAR)(?:\xef\xbb\xbf)?)(?=BEGIN:VCALENDAR)/gi, (_, end) =>
      end ? `${end}\n` : '',
    );
  // Indented lines would otherwise be taken for folds, and their events would vanish unreported.
  const indented = /BEGIN:VEVENT[ \t]*[\r\n]+[ \t]+[\w-]+[:;]/i.test(apart);
  return indented ? apart.replace(/^[ \t]+(?=[\w-]+[:;])/gm, '') : apart;
}

/** Text from a byte string: UTF-8 where it is valid, and otherwise what old Windows programs write. */
export function decodeText(byteString: string): string {
  if (!/[\x80-\xff]/.test(byteString)) return byteString;
  const bytes = Buffer.from(byteString, 'latin1');
  return new TextDecoder(isUtf8(bytes) ? 'utf-8' : 'windows-1252').decode(bytes);
}
