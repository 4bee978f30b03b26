import { type AwayRange, rangesOf } from '../../members/away.ts';
import { refusal } from '../../text/refusal.ts';
import { DAY_MINUTES, daysBetween } from '../../time/day.ts';
import { unlessRefused } from '../grammar/examples.ts';
import { type DateContext, FURTHEST_DAYS, requireAhead, takePeriod } from '../grammar/period.ts';
import { phrase, Scanner, TO } from '../grammar/scanner.ts';
import { eitherHalf, resolveTimes, type TimeOfDay, takeTime } from '../grammar/time-of-day.ts';
import { hoursAway } from './hours-away.ts';

const JOINT = new RegExp(`(?<![a-z])${TO}(?![a-z])|-`, 'g');
const LEAD = phrase('(?:from )?(?:on )?');
const FILLER = phrase('(?:, ?)?(?:in the|at(?= night))?');

interface End {
  dayText: string;
  time?: TimeOfDay | undefined;
}

function takeDay(scanner: Scanner, context: DateContext): string | undefined {
  const start = scanner.position;
  return scanner.attempt(() => {
    const period = takePeriod(scanner, context);
    return period && period.to === period.from ? scanner.text.slice(start, scanner.position) : undefined;
  });
}

/** One day, and perhaps one time on it. */
function endIn(text: string, context: DateContext): End | undefined {
  const scanner = new Scanner(text);
  scanner.take(LEAD);
  // A date such as "5 March" begins like a time, so the day is tried first.
  const dayFirst = takeDay(scanner, context);
  const timeFirst = dayFirst ? undefined : takeTime(scanner);
  scanner.take(LEAD);
  const dayText = dayFirst ?? takeDay(scanner, context);
  if (!dayText) return undefined;
  scanner.take(FILLER);
  const typed = timeFirst ?? takeTime(scanner);
  const [time] = resolveTimes(typed ? [typed] : []);
  return scanner.done && !(time && 'span' in time) ? { dayText, time } : undefined;
}

function minuteOf(time: TimeOfDay | undefined, side: 0 | 1): number {
  if (time && 'minute' in time) {
    if (time.isDoubtful) throw eitherHalf(time.minute);
    return time.minute;
  }
  return ((time && hoursAway(time)) ?? [0, DAY_MINUTES])[side];
}

function endsIn(text: string, context: DateContext): [End, End] | undefined {
  for (const { 0: joint, index } of text.matchAll(JOINT)) {
    const first =
      index === 0 ? { dayText: 'today' } : unlessRefused(() => endIn(text.slice(0, index), context));
    const last = first && unlessRefused(() => endIn(text.slice(index + joint.length), context));
    // "mon-fri evenings" are five evenings.
    if (last && (first.time || last.time?.kind === 'at' || (index === 0 && last.time))) return [first, last];
  }
  return undefined;
}

/** "fri 18:00 to sun 14:00" and "until friday noon": time away that runs on through the nights. */
export function readStretch(text: string, context: DateContext): AwayRange[] | undefined {
  const [first, last] = endsIn(text, context) ?? [];
  const days = first && last && takePeriod(new Scanner(`${first.dayText} to ${last.dayText}`), context);
  if (!days) return undefined;
  requireAhead(days, context.today);
  const { from, to } = days;
  if (to - from > FURTHEST_DAYS) throw refusal('phrase-away-too-long', { text });
  const start = minuteOf(first.time, 0);
  const end = (to - from) * DAY_MINUTES + minuteOf(last.time, 1);
  if (end <= start) throw refusal('phrase-dates-backwards');
  if (end - start < DAY_MINUTES && from >= context.today) return rangesOf([from], [start, end]);
  return daysBetween(Math.max(from, context.today), to).flatMap((day) => {
    const midnight = (day - from) * DAY_MINUTES;
    const hours = [Math.max(0, start - midnight), day === to ? end - midnight : DAY_MINUTES] as const;
    if (hours[0] === 0 && hours[1] >= DAY_MINUTES) return rangesOf([day]);
    return hours[1] > hours[0] ? rangesOf([day], hours) : [];
  });
}
