import { readFileSync } from 'node:fs';
import { readWhen, startsOf, type When } from '../../src/phrases/when/when.ts';
import { Refusal } from '../../src/text/refusal.ts';
import { shown } from './reading.ts';

/** A Wednesday. */
const NOW = Date.parse('2027-07-14T15:00:00Z');
/** The hours between which every start must lie. */
const PARTS: Record<string, string[]> = {
  morning: ['06:00', '12:00'],
  afternoon: ['12:00', '19:00'],
  evening: ['17:00', '24:00'],
};

/** A label's date leaves out the year if it is 2027, and the month too if that is July. */
const fullDate = (date: string) => '2027-07-'.slice(0, 10 - date.length) + date;

/** A label is a day or a run of days such as `17..18`, and then perhaps a start or a part of the day. */
function fits(when: When, label: string, zone: string) {
  const [days, time] = label.split(' ');
  const [first, last = first] = days.split('..').map(fullDate);
  const starts = startsOf(when, zone, NOW).map((start) => shown(start, zone));
  if (time?.includes(':')) return starts.join() === `${first} ${time}`;
  const [from, to] = PARTS[time] ?? ['00:00', '24:00'];
  const isOnTheDays = starts[0].startsWith(first) && starts.at(-1)?.startsWith(last);
  return (
    !when.fixed && isOnTheDays && starts.every((start) => start.slice(11) >= from && start.slice(11) <= to)
  );
}

/**
 * Sorts lines of `text | label | title` by whether they read as labelled. A heading gives the member's locale
 * and zone. After a label that ends in `?`, asking which half of the day is meant is right too.
 */
export function scoreChat(file: string | URL) {
  const result = { right: 0, refused: [] as string[], misread: [] as string[] };
  let [locale, zone] = ['', ''];
  for (const line of readFileSync(file, 'utf8').split('\n')) {
    if (line.startsWith('[')) [locale, zone] = line.slice(1, -1).split(' ');
    if (!line.includes(' | ')) continue;
    const [text, label, title] = line.split(' | ');
    try {
      const when = readWhen(text, { now: NOW, zone, locale, title });
      if (label !== 'refuse' && fits(when, label.replace('?', ''), zone)) result.right++;
      else result.misread.push(`${line}: ${shown(when.startWindows[0][0], zone)}`);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (label === 'refuse' || (label.endsWith('?') && error.message.includes('could be'))) result.right++;
      else result.refused.push(`${line}: ${error.message}`);
    }
  }
  return result;
}
