import { expect, onTestFinished, test, vi } from 'vitest';
import { GrowingBytes } from '../../src/calendar/growing-bytes.ts';
import { toByteString } from '../../src/calendar/ical/decode.ts';
import { MAX_LINE_BYTES, SMALL_BYTES } from '../../src/calendar/limits.ts';
import { ReaderPool } from '../../src/calendar/reader-pool.ts';
import { ReaderThread } from '../../src/calendar/reader-thread.ts';
import { calendar, event, MARCH, NINE, read, starts } from './samples.ts';
import { zipOf } from './zip-file.ts';

const options = { window: MARCH, zone: 'UTC' };

function grown(content) {
  const growing = new GrowingBytes();
  growing.append(Buffer.from(content));
  return growing.bytes;
}

test.each(['utf8', 'utf16le'] as const)('bytes in %s are given back once they are text', (encoding) => {
  const bytes = grown(Buffer.from('\ufeffBEGIN:VCALENDAR', encoding));
  expect(toByteString(bytes)).toBe('BEGIN:VCALENDAR');
  expect(bytes.buffer.byteLength).toBe(0);
});

test('a download moves to the reading thread without being copied', async () => {
  const pool = new ReaderPool();
  onTestFinished(() => pool.close());
  const bytes = grown(calendar(event(...NINE)));
  expect((await pool.read({ bytes, options })).layers).toHaveLength(1);
  expect(bytes.byteLength).toBe(0);
});

test('large files and zips share one thread, and small files have another', async () => {
  const reads = vi
    .spyOn(ReaderThread.prototype, 'read')
    .mockResolvedValue({ layers: [], warnings: [], window: MARCH });
  const pool = new ReaderPool();
  for (const bytes of [Buffer.alloc(SMALL_BYTES + 1), zipOf({ 'a.ics': '' }), Buffer.alloc(SMALL_BYTES)]) {
    await pool.read({ bytes, options });
  }
  const [large, zip, small] = reads.mock.contexts;
  expect(zip).toBe(large);
  expect(small).not.toBe(large);
});

test('a file is mended alike wherever its pieces end', () => {
  const one = `\ufeff${calendar(event(...NINE)).trimEnd()}`;
  expect(toByteString(Buffer.from(one.repeat(2000)))).toBe(Array(2000).fill(one.slice(1)).join('\n'));
  const indented = event(...NINE).replaceAll('\n', '\n  ');
  for (let size = 65_490; size < 65_520; size++) {
    expect(starts(calendar(`X:${'a'.repeat(size)}`, indented))).toEqual(['03-01 09:00']);
  }
});

test('an overlong description is passed over, and an overlong list of dates is refused', () => {
  const long = `20270401,\r\n `.repeat(MAX_LINE_BYTES / 10);
  expect(starts(calendar(event(`DESCRIPTION:${long}`, `ATTACH:${long}`, ...NINE)))).toEqual(['03-01 09:00']);
  expect(() => read(calendar(event(...NINE, `EXDATE:${long}`)))).toThrow(/too much work/);
});
