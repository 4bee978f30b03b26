import { expect, test } from 'vitest';
import { encodingOf } from '../../src/runtime/text-encoding.ts';

test.each(['', '\ufeff'])('each encoding is told apart, with the mark %j', (mark) => {
  const text = `${mark}café`;
  expect(encodingOf(Buffer.from(text))).toBe('utf-8');
  expect(encodingOf(Buffer.from(text, 'utf16le'))).toBe('utf-16le');
  expect(encodingOf(Buffer.from(text, 'utf16le').swap16())).toBe('utf-16be');
});

test('a file too short to tell is UTF-8', () => {
  expect([encodingOf(Buffer.from('')), encodingOf(Buffer.from('a'))]).toEqual(['utf-8', 'utf-8']);
});
