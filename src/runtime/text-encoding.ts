/**
 * How a text file that begins with an ASCII character was saved. Windows editors and PowerShell write UTF-16, which
 * its byte order mark gives away, or else the zero half of that character. `TextDecoder` drops the mark.
 */
export function encodingOf([first, second]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}
