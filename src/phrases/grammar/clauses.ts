import { type Hint, NOON } from './clock-time.ts';
import { phrase, type Scanner } from './scanner.ts';
import { resolveTimes, type TimeOfDay, type TypedTime, takeTime } from './time-of-day.ts';

/** Some days and the times that go with them. Either list may be empty. */
export interface Clause<Days> {
  /** Each inner list is one alternative, whose members narrow each other: "fridays" "in march". */
  days: Days[][];
  times: TimeOfDay[];
}

/** Words for days, which may bring a time with them, as "tonight" does. */
export interface DaysPhrase<Days> {
  days: Days;
  time?: TypedTime;
  exception?: boolean;
}

type Side = 'days' | 'times';

/** What stands between two separators. */
interface Piece<Days> {
  separator: string;
  days: Days[];
  times: TypedTime[];
  order: Side[];
}

const SEPARATOR = phrase('(?:, ?)?(?:and|or|plus)|[,;&+/|]');
/** A figure after "in" is a count, so "friday in 8 at 20h" must not become a range from eight. */
const FILLER = phrase(
  'on|at|in(?! \\d)|the|of|during|from|only|either|some ?time|usually|mostly|most|free|please|im|i am|[:.]|-(?= )',
);
const EXCEPTION_AHEAD = phrase('(?:[,;] ?)?(?:and )?(?=except|but |not |excluding|apart )');

function readPieces<Days>(scanner: Scanner, takeDays: () => DaysPhrase<Days> | undefined): Piece<Days>[] {
  const open = (separator: string): Piece<Days> => ({ separator, days: [], times: [], order: [] });
  const pieces: Piece<Days>[] = [];
  let piece = open(';');
  let lastDays: DaysPhrase<Days> | undefined;

  function addTime(time: TypedTime): void {
    // "weekdays 6-11pm weekends 10-4": a second pair begins where the comma was left out.
    if (piece.order.join() === 'days,times,days' && lastDays) {
      if (lastDays.exception) throw scanner.stuck();
      piece.days.pop();
      pieces.push({ ...piece, order: ['days', 'times'] });
      piece = { ...open(';'), days: [lastDays.days], order: ['days'] };
    }
    piece.times.push(time);
    if (piece.order.at(-1) !== 'times') piece.order.push('times');
  }

  while (!scanner.done) {
    scanner.take(EXCEPTION_AHEAD);
    const days = takeDays();
    const time = days ? days.time : takeTime(scanner);
    if (days) {
      lastDays = days;
      piece.days.push(days.days);
      if (piece.order.at(-1) !== 'days') piece.order.push('days');
    }
    if (time) addTime(time);
    if (piece.order.length > 3) throw scanner.stuck();
    if (days || time) continue;
    const separator = scanner.take(SEPARATOR)?.[0].trim();
    if (separator) {
      pieces.push(piece);
      piece = open(separator);
    } else if (scanner.text[scanner.position] === '-' && piece.order.join() !== 'days') throw scanner.stuck();
    else if (!scanner.take(FILLER)) throw scanner.stuck();
  }
  return [...pieces, piece].filter(({ order }) => order.length > 0);
}

/** Whether `next` carries on the clause so far, whose sides came in `order`. */
function continues<Days>(order: readonly Side[], next: Piece<Days>): boolean {
  if (next.separator === ';') return false;
  const lopsided = new Set(order).size === 1;
  // "fri or | sat at 7" and "mon 9-12, | 14-18" go on with a list.
  if (order.at(-1) === next.order[0]) return lopsided || next.order.length === 1;
  // "friday, | 7pm" is one thing, but "weekends and | evenings" are two.
  return lopsided && next.order.length === 1 && /^[,/|]$/.test(next.separator);
}

/** Pairs days with times, in either order, through the whole of the text. */
export function readClauses<Days>(
  scanner: Scanner,
  takeDays: () => DaysPhrase<Days> | undefined,
): Clause<Days>[] {
  const groups: Piece<Days>[][] = [];
  for (const piece of readPieces(scanner, takeDays)) {
    const group = groups.at(-1);
    const order = group?.flatMap((earlier) => earlier.order) ?? [];
    if (group && continues(order, piece)) group.push(piece);
    else groups.push([piece]);
  }
  if (groups.length === 0) throw scanner.stuck();
  return groups.map((group) => {
    const typed = group.flatMap(({ times }) => times);
    return {
      days: group.map(({ days }) => days).filter((days) => days.length > 0),
      times: group.flatMap(({ times }) => resolveTimes(times, sharedHint(typed, times))),
    };
  });
}

/** In "10 or 11pm" and "tonight at 9 or 10", one time tells which half of the day the other is in. */
function sharedHint(all: readonly TypedTime[], own: readonly TypedTime[]): Hint | undefined {
  if (!own.every(({ kind }) => kind === 'at') || all.length === own.length) return undefined;
  if (!own.some((time) => time.kind === 'at' && time.time.form !== '12-hour')) return undefined;
  const word = all.find((time) => time.kind === 'part');
  if (word) return word.part.hint;
  const last = all.at(-1);
  const first = own[0];
  if (last?.kind !== 'at' || last.time.form !== '12-hour' || first?.kind !== 'at') return undefined;
  if (first.time.minute % NOON > last.time.minute % NOON) return undefined;
  return last.time.minute < NOON ? 'am' : 'pm';
}
