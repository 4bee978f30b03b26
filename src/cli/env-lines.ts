import { encodingOf } from '../runtime/text-encoding.ts';

const CR = 0x0d;
const LF = 0x0a;

/**
 * The lines of a file whose encoding can change on the way: PowerShell's `>>` appends UTF-16 to UTF-8, and other
 * programs do the reverse. Bytes that fit neither become U+FFFD.
 */
export function linesOf(file: Buffer): string[] {
  let text = '';
  for (let rest = file; rest.length > 0; ) {
    const encoding = encodingOf(rest);
    const length = encoding === 'utf-8' ? narrowLength(rest) : wideLength(rest, encoding);
    const piece = new TextDecoder(encoding).decode(rest.subarray(0, length));
    rest = rest.subarray(length);
    // What was appended in another encoding is a line of its own, even if the last one had no end.
    text += rest.length === 0 || /[\r\n]$/.test(piece) ? piece : `${piece}\n`;
  }
  return text.split(/\r\n|[\r\n]/);
}

/** Up to the end of the line, or to where UTF-16 begins. */
function narrowLength(bytes: Buffer): number {
  for (let index = 1; index < bytes.length; index++) {
    const last = bytes[index - 1];
    if (last === CR || last === LF || encodingOf(bytes.subarray(index)) !== 'utf-8') return index;
  }
  return bytes.length;
}

function wideLength(bytes: Buffer, encoding: 'utf-16le' | 'utf-16be'): number {
  for (let index = 0; index + 2 <= bytes.length; index += 2) {
    const unit = encoding === 'utf-16le' ? bytes.readUInt16LE(index) : bytes.readUInt16BE(index);
    if (unit === CR || unit === LF) return index + 2;
  }
  return bytes.length;
}
