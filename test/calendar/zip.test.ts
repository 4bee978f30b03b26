import { expect, test } from 'vitest';
import { MAX_BYTES, MAX_ZIP_ENTRIES } from '../../src/calendar/limits.ts';
import { openFile } from '../../src/calendar/open-file.ts';
import { readOpenFile } from '../../src/calendar/read-calendar.ts';
import { calendar, event, MARCH, NINE } from './samples.ts';
import { zipOf } from './zip-file.ts';

const on = (day, ...lines) => event(`DTSTART:2027030${day}T090000Z`, 'DURATION:PT1H', ...lines);
const PLAIN = calendar(event(...NINE));

async function busyDays(zip) {
  const { busy } = readOpenFile(await openFile(zip), { window: MARCH, zone: 'UTC' });
  return busy.map(([start]) => new Date(start).getUTCDate());
}

test.each([false, true])(
  'every calendar in an export is read, and nothing else (stored: %s)',
  async (stored) => {
    const files = {
      'ann@example.org.ics': calendar(
        'X-WR-CALNAME:ann@example.org',
        on(1),
        on(2, 'ATTENDEE;PARTSTAT=DECLINED:mailto:ann@example.org'),
      ),
      'Takeout/Calendar/Chör.ICS': Buffer.from(`\ufeff${calendar('X-WR-CALNAME:Choir', on(3))}`, 'utf16le'),
      'Takeout\\club.ics': `\ufeff${calendar('X-WR-CALNAME:a@group.calendar.google.com', on(4)).trimEnd()}`,
      '__MACOSX/._club.ics': calendar(on(5)),
      'archive_browser.html': calendar(on(6)),
    };
    expect(await busyDays(zipOf(files, { stored }))).toEqual([1, 3, 4]);
  },
);

const HALF = () => Buffer.alloc(MAX_BYTES / 2 + 1, 'a');

test.each([
  ['is empty', () => zipOf({}), /holds no \.ics file/],
  ['holds only another zip', () => zipOf({ 'a.zip': zipOf({ 'a.ics': PLAIN }) }), /holds no \.ics file/],
  ['is cut off', () => zipOf({ 'a.ics': PLAIN }).subarray(0, -30), /damaged/],
  ['has a password', () => zipOf({ 'a.ics': PLAIN }, { flags: 1 }), /password/],
  ['understates its size', () => zipOf({ 'a.ics': PLAIN }, { claimedSize: 10 }), /damaged/],
  ['holds a cut-off calendar', () => zipOf({ 'a.ics': PLAIN.slice(0, -20), 'b.ics': PLAIN }), /cut off/],
  [
    'comes to more than the size limit',
    () => zipOf({ 'a.ics': HALF(), 'b.ics': HALF() }),
    /larger than 50 MB/,
  ],
  [
    'has too many files',
    () =>
      zipOf(
        Object.fromEntries(
          Array(MAX_ZIP_ENTRIES + 1)
            .fill('')
            .entries(),
        ),
        { stored: true },
      ),
    /too much work/,
  ],
])('a zip that %s is refused', async (_, zip, cause) => {
  await expect(busyDays(zip())).rejects.toThrow(cause);
});
