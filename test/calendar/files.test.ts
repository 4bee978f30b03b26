import { describe, expect, test } from 'vitest';
import { calendar, component, event, NINE, read } from './samples.ts';

const zone = component(
  'VTIMEZONE',
  'TZID:Zürich büro',
  component('STANDARD', 'DTSTART:19700101T000000', 'TZOFFSETFROM:+0100', 'TZOFFSETTO:+0100'),
);
const meeting = event(
  'UID:a',
  'DTSTART;TZID=Zürich büro:20270301T100000',
  'DURATION:PT1H',
  'RRULE:FREQ=DAILY;COUNT=2',
);
const sample = calendar(meeting, zone);
const expected = { busy: ['03-01 09:00/03-01 10:00', '03-02 09:00/03-02 10:00'], warnings: [] };

const foldBytes = (text, width) =>
  Buffer.from(
    Buffer.from(text)
      .toString('latin1')
      .replace(new RegExp(`.{${width}}(?=.)`, 'g'), '$&\r\n '),
    'latin1',
  );

describe('a file reads the same', () => {
  test.each([
    ['as written', sample],
    ['with a byte order mark', `\ufeff${sample}`],
    ['in UTF-16', Buffer.from(`\ufeff${sample}`, 'utf16le')],
    ['in big-endian UTF-16', Buffer.from(`\ufeff${sample}`, 'utf16le').swap16()],
    ['in UTF-16 without a mark', Buffer.from(sample, 'utf16le')],
    ['in Windows-1252', Buffer.from(sample, 'latin1')],
    ['with LF', sample.replaceAll('\r\n', '\n')],
    ['with CR', sample.replaceAll('\r\n', '\r')],
    ['with doubled CR', sample.replaceAll('\r\n', '\r\r\n')],
    ['with blank lines', `\n\n${sample.replaceAll('\r\n', '\r\n\r\n')}`],
    ['with trailing spaces', sample.replaceAll('\r\n', '  \r\n')],
    ['without a last line break', sample.trimEnd()],
    ['in lower case', sample.toLowerCase()],
    ['indented', sample.replace(/^(?=.)/gm, '    ')],
    ['folded inside names and characters', foldBytes(sample, 1)],
    ['folded every seven bytes', foldBytes(sample, 7)],
    ['with text before and after', `Notice: undefined index\n${sample}Cached for 60 s`],
    ['split over two calendars', calendar(meeting) + calendar(zone)],
    [
      'joined from files with marks and no last line break',
      `\ufeff${calendar(zone).trimEnd()}\ufeff${calendar(meeting)}`,
    ],
    [
      'with raw line breaks in a text',
      sample.replace('UID:a', 'UID:a\r\nLOCATION:Hall\nBegin: visit at ten\nEnd: late\n"x;y'),
    ],
    ['with empty values', sample.replace('UID:a', 'UID:a\r\nEXDATE:\r\nRRULE:\r\nDTEND:')],
    ['with an alarm', sample.replace('UID:a', `UID:a\r\n${component('VALARM', 'DURATION:PT5M')}`)],
    ['when an event is never closed', sample.replace('END:VEVENT\r\n', '')],
  ])('%s', (_, file) => {
    expect(read(file)).toEqual(expected);
  });
});

describe('what is not a whole calendar is refused with its cause', () => {
  test.each([
    ['', /empty/],
    [' \r\n', /empty/],
    ['<!DOCTYPE html><html>Sign in</html>', /web page/],
    [`<html><pre>\n${sample}</pre></html>`, /web page/],
    ['PK\u0003\u0004', /zip archive/],
    ['{"error":"quota"}', /not a calendar/],
    [sample + sample.slice(0, 60), /cut off/],
    [calendar(event('DTSTART:soon')), /No event in that calendar can be read/],
  ])('%j', (file, cause) => {
    expect(() => read(file)).toThrow(cause);
  });

  test('wherever a download stops', () => {
    for (let length = 0; length < sample.trimEnd().length; length++) {
      expect(() => read(sample.slice(0, length))).toThrow(/empty|not a calendar|cut off/);
    }
  });

  test('and the advice for its provider', () => {
    expect(() => read('<html>', { advice: 'outlook' })).toThrow(
      /not a calendar\. To get the right link from Outlook: .* the ICS link\.$/,
    );
  });
});

describe('warnings', () => {
  test.each([
    [['DTSTART:20271301T090000Z', 'DTEND:20271301T100000Z']],
    [['DTSTART:20270230T090000Z', 'DURATION:PT1H']],
    [['DTEND:20270302T100000Z']],
    [['DTSTART:20270302T090000Z', 'DTEND:later']],
    [['DTSTART:20270302T090000Z', 'DTEND:20270302T080000Z']],
    [['DTSTART:20270302T090000Z', 'DURATION:-PT1H']],
  ])('a broken event is reported by its line, and the rest is read: %j', (lines) => {
    expect(read(calendar(event(...NINE), event('SUMMARY:Therapy', ...lines)))).toEqual({
      busy: ['03-01 09:00/03-01 10:00'],
      warnings: ['Left out 1 event (line 6) with a missing or impossible start or end.'],
    });
  });

  test.each([
    'RRULE:FREQ=FORTNIGHTLY',
    'RRULE:FREQ=DAILY;UNTIL=soon',
    'RRULE:FREQ=MONTHLY;BYMONTHDAY=0',
    'RRULE:RSCALE=HEBREW;FREQ=DAILY',
    'EXDATE:yesterday',
    'RECURRENCE-ID:first',
  ])('an event with %s still counts once, and is reported', (line) => {
    expect(read(calendar(event(...NINE, line)))).toEqual({
      busy: ['03-01 09:00/03-01 10:00'],
      warnings: [expect.stringContaining('how 1 event (line 2) should repeat')],
    });
  });

  test('a calendar without events is remarked on, but one whose events are all past is not', () => {
    expect(read(calendar()).warnings).toEqual([expect.stringContaining('no events')]);
    expect(read(calendar(event('DTSTART:20120301T090000Z', 'DTEND:20120301T100000Z'))).warnings).toEqual([]);
  });
});
