import type { Day } from '../../time/day.ts';
import { wallClock } from '../../time/wall-clock.ts';
import type { Clause } from '../grammar/clauses.ts';
import { NOON } from '../grammar/clock-time.ts';
import { eitherHalf, type Half, inHalf, startOf, type TimeOfDay } from '../grammar/time-of-day.ts';
import type { DayFilter } from './filters.ts';
import type { WhenContext } from './starts.ts';
import { kindOfTitle, type TitleKind } from './title-words.ts';

// Whether "at 8" is in the morning or the evening, where the text does not say.

const HALVES: readonly Half[] = ['am', 'pm'];

/** The halves of the day between which a title decides. None leaves the usual reading, and both call for a question. */
function halvesUnder(kind: TitleKind, minute: number, isSpoken: boolean): readonly Half[] {
  const [from, to] = kind.possible;
  const early = (minute % NOON) / 60;
  const halves = HALVES.filter((half) => {
    const hour = early + (half === 'pm' ? 12 : 0);
    return hour >= from && hour <= to;
  });
  if (halves.length === 2) return kind.isOftenEarly && minute >= NOON ? halves : [];
  // Films are shown and parties held late in the morning too, and whoever writes "10h" often means just that.
  const mayBeMorning = early >= 11 || (early >= 10 && !isSpoken && kind.name !== 'dinner');
  return halves[0] === 'pm' && minute < NOON && mayBeMorning && kind.name !== 'night' ? HALVES : halves;
}

function withHalf(
  time: TimeOfDay,
  isToday: boolean,
  context: WhenContext & { timesZone: string },
): TimeOfDay {
  if (time.kind === 'part' || !time.isUnsaid) return time;
  const minute = startOf(time);
  const early = minute % NOON;
  // Twelve is noon, whatever the title.
  if (early < 60) return time;
  const morningIsOver = isToday && early <= wallClock(context.timesZone, context.now).minute;
  if (context.half && time.isEitherHalf) return inHalf(time, context.half);
  const kind = context.title ? kindOfTitle(context.title, context.locale) : undefined;
  const [implied, other] = kind ? halvesUnder(kind, minute, time.open === true) : [];
  if (implied && !other) return inHalf(time, implied);
  if (!other && !time.isDoubtful) return morningIsOver && time.kind === 'at' ? inHalf(time, 'pm') : time;
  if (morningIsOver) return inHalf(time, 'pm');
  if (context.chosenHalf) return inHalf(time, context.chosenHalf);
  throw eitherHalf(minute);
}

/** A clause's times, each in the half of the day that is meant. It refuses where both halves are likely. */
export function timesWithHalves(
  { days, times }: Clause<DayFilter>,
  today: Day,
  context: WhenContext & { timesZone: string },
): TimeOfDay[] {
  const isToday =
    days.length === 1 && days.flat().some(({ period }) => period?.from === today && period.to === today);
  return times.map((time) => withHalf(time, isToday, context));
}
