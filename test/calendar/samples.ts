import { readCalendar } from '../../src/calendar/read-calendar.ts';
import { warningMessage } from '../../src/calendar/warnings.ts';
import { english } from '../../src/text/catalogue.ts';

export const MARCH = [Date.parse('2027-03-01T00:00Z'), Date.parse('2027-04-01T00:00Z')] as const;

export const component = (name, ...lines) => [`BEGIN:${name}`, ...lines, `END:${name}`].join('\r\n');
export const event = (...lines) => component('VEVENT', ...lines);
export const calendar = (...parts) => `${component('VCALENDAR', ...parts)}\r\n`;

/** 09:00 to 10:00 UTC on Monday 1 March 2027. */
export const NINE = ['DTSTART:20270301T090000Z', 'DTEND:20270301T100000Z'];

/** Reads March 2027 in UTC by default. Busy time comes as text such as "03-01 09:00/03-01 10:00", in UTC. */
export function read(file, options = {}) {
  const bytes = typeof file === 'string' ? Buffer.from(file) : file;
  const { busy, warnings } = readCalendar(bytes, { window: MARCH, zone: 'UTC', ...options });
  const short = (at) => new Date(at).toISOString().slice(5, 16).replace('T', ' ');
  return {
    busy: busy.map((span) => span.map(short).join('/')),
    warnings: warnings.map((warning) => english.say(warningMessage(warning))),
  };
}

/** When each stretch of busy time begins. */
export const starts = (file, options = {}) => read(file, options).busy.map((span) => span.split('/')[0]);
