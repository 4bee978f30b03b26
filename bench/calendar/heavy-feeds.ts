import type { RequestListener } from 'node:http';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { zipOf } from '../../test/calendar/zip-file.ts';

const MB = 1024 * 1024;
const HOUR_MS = 3_600_000;
const NOW = Math.floor(Date.now() / HOUR_MS) * HOUR_MS;

const stamp = (hoursAhead: number) =>
  new Date(NOW + hoursAhead * HOUR_MS).toISOString().replace(/[-:]|\.000/g, '');
const calendar = (body: string) => `BEGIN:VCALENDAR\r\n${body}END:VCALENDAR\r\n`;
const event = (...lines: string[]) => ['BEGIN:VEVENT', ...lines, 'END:VEVENT', ''].join('\r\n');
const many = (count: number, make: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => make(n)).join('');
const START = [`DTSTART:${stamp(24)}`, 'DURATION:PT1H'];

const weekly = (count: number) =>
  calendar(many(count, (n) => event(`UID:${n}`, ...START, 'RRULE:FREQ=WEEKLY')));

/** All lie in the year ahead, so none can be passed over. One in fifty repeats. */
const ordinary = (count: number) =>
  calendar(
    many(count, (n) =>
      event(
        `UID:${n}-0123456789abcdef0123456789@sample.invalid`,
        `DTSTART;TZID=Europe/Berlin:${stamp((n % 4000) * 2).slice(0, -1)}`,
        `DTEND;TZID=Europe/Berlin:${stamp((n % 4000) * 2 + 1).slice(0, -1)}`,
        ...(n % 50 === 0 ? ['RRULE:FREQ=WEEKLY;COUNT=20'] : []),
        'SUMMARY:Planning',
        `DESCRIPTION:${'The agenda, with notes from last time and what to bring along.\r\n '.repeat(8)}`,
        'BEGIN:VALARM\r\nTRIGGER:-PT10M\r\nEND:VALARM',
      ),
    ),
  );

const encoded =
  (encoding: string, body: Buffer): RequestListener =>
  (_, response) =>
    response.writeHead(200, { 'content-encoding': encoding }).end(body);

const BROTLI = { params: { [constants.BROTLI_PARAM_LGWIN]: 24, [constants.BROTLI_PARAM_QUALITY]: 2 } };

/** Each is made only if a scenario needs it. */
export const HEAVY_FEEDS = {
  small: () => Buffer.from(ordinary(100)),
  ordinary: () => Buffer.from(ordinary(50_000)),
  'just small': () => Buffer.from(weekly(19_000)),
  weekly: () => Buffer.from(weekly(400_000)),
  'long rules': () =>
    Buffer.from(
      calendar(
        event(...START, `RRULE:FREQ=YEARLY;BYDAY=${many(50, (n) => `${n + 1}MO,${n + 1}TU,`)}1WE`).repeat(
          70_000,
        ),
      ),
    ),
  'long line': () => Buffer.from(calendar(event(...START, `DESCRIPTION:${'a\r\n '.repeat(12 * MB)}`))),
  'long ids': () =>
    Buffer.from(
      calendar(many(49, (n) => event(...START, `UID:${n}${`${'a'.repeat(997)}\r\n `.repeat(1000)}`))),
    ),
  'utf-16': () => Buffer.from(ordinary(30_000).replace(/^(?=UID)/gm, ' '), 'utf16le'),
  'gzip bomb': () => encoded('gzip', gzipSync(Buffer.alloc(200 * MB))),
  'brotli bomb': () => encoded('br', brotliCompressSync(Buffer.alloc(200 * MB), BROTLI)),
  'zip bomb': () => zipOf({ 'a.ics': Buffer.alloc(200 * MB) }),
  zip: () => zipOf({ 'a.ics': `\ufeff${ordinary(50_000)}` }, { stored: true }),
} satisfies Record<string, () => Buffer | RequestListener>;
