import { type AwayRange, daysOf, runsOf } from '../../members/away.ts';
import type { Text } from '../../text/catalogue.ts';
import { dayMessage, daysMessage, spanMessage, weekdaysMessage } from '../../text/dates.ts';
import { type Message, message } from '../../text/message.ts';
import { series } from '../../text/series.ts';
import { type Day, fromIsoDate, weekdayOf } from '../../time/day.ts';

/** Enough to see that a pattern falls on the right days. */
const RUNS_SHOWN = 3;

function patternMessage(from: Day, { everyDays, on }: NonNullable<AwayRange['repeat']>): Message {
  const runs = runsOf(on).map(([first, last], index, all) => ({
    on: last - first + 1,
    off: (all[index + 1]?.[0] ?? everyDays) - last - 1,
  }));
  const isWithinAWeek = on.length < 7 && Math.max(...runs.map(({ off }) => off)) >= everyDays - 7;
  if (everyDays % 7 !== 0 || !isWithinAWeek)
    return series(
      'series-comma',
      runs.map((run) => message('phrase-away-turn', run)),
    );
  const weekdays = weekdaysMessage(on.map((offset) => weekdayOf(from + offset)).sort((a, b) => a - b));
  return message('phrase-away-weekly', { weekdays, weeks: everyDays / 7 });
}

/** "Fri 5 Mar to Fri 12 Mar 2027", "Thu 4 Mar 2027, 14:00–22:00", "4 on 4 off from Mon 8 Mar 2027 until …". */
export function describeAway(t: Text, { from, to, hours, repeat }: AwayRange): string {
  const [first, last] = [fromIsoDate(from), fromIsoDate(to)];
  const withHours = (day: Message): Message =>
    hours ? message('date-day-and-time', { day, time: spanMessage(hours) }) : day;
  if (!repeat) return t.say(withHours(daysMessage(first, last)));
  const pattern = withHours(patternMessage(first, repeat));
  return t('phrase-away-pattern', { pattern, from: dayMessage(first, first), to: dayMessage(last) });
}

/** The first few runs of a pattern, from `today`. */
export function describeNextRuns(t: Text, range: AwayRange, today: Day): string {
  const runs = runsOf(daysOf(range, today)).slice(0, RUNS_SHOWN);
  return runs.map(([first, last]) => t.say(daysMessage(first, last, today))).join('; ');
}
