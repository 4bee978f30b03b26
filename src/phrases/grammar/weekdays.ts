import { daysBetween } from '../../time/day.ts';
import { phrase, type Scanner, TO } from './scanner.ts';

/** Days of the week, where Monday is 0. */
export interface Weekdays {
  weekdays: number[];
  /** "fridays" or "weekdays", rather than one coming "friday". */
  recurring: boolean;
  /** Typed as "except …"; `weekdays` then holds the days that remain. */
  exception: boolean;
}

export const EVERY_WEEKDAY = daysBetween(0, 6);

export const WEEKDAY =
  '(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|mon?|tues?|tu|weds?|we|thurs?|thu?|fri?|sat?|sun?)';

const WEEKDAY_STEMS = ['mo', 'tu', 'we', 'th', 'fr', 'sa', 'su'];

const GROUPS: [pattern: RegExp, weekdays: number[]][] = [
  [phrase('daily|(?:every|each|any) ?day|all week|7 days a week'), EVERY_WEEKDAY],
  [phrase('(?:week|work) ?days?|during the week|m-f'), daysBetween(0, 4)],
  [phrase('week-?ends?|wk?e?nds?'), [5, 6]],
];
// "weeknights" is a day and a time in one word, so this match must stop in the middle of it.
const WEEK_OF_WEEKNIGHTS = /week ?(?=nights?\b)/y;
const NAMED = phrase(`(${WEEKDAY})(s)?\\.?(?: ?${TO} ?(${WEEKDAY})s?\\.?)?`);
const EVERY = phrase('(?:every|each|any|all)(?! ?day\\b| week\\b)');
const EXCEPT = phrase('(?:except(?: for)?|but not|but|not|excluding|apart from)(?: on| at)?(?: the)?');
const JOINER = phrase('(?:[,/&+] ?)?(?:and|or)|[,/&+]');

export function weekdayNumber(name: string): number {
  return WEEKDAY_STEMS.indexOf(name.slice(0, 2));
}

function takeItem(scanner: Scanner): Omit<Weekdays, 'exception'> | undefined {
  const every = scanner.take(EVERY) !== undefined;
  if (scanner.take(WEEK_OF_WEEKNIGHTS)) return { weekdays: daysBetween(0, 4), recurring: true };
  const group = GROUPS.find(([pattern]) => scanner.take(pattern));
  if (group) return { weekdays: group[1], recurring: true };
  const [, first, plural, last] = scanner.take(NAMED) ?? [];
  if (!first) return undefined;
  const from = weekdayNumber(first);
  const length = (weekdayNumber(last ?? first) - from + 7) % 7;
  const weekdays = daysBetween(from, from + length).map((weekday) => weekday % 7);
  return { weekdays, recurring: every || plural !== undefined };
}

/** "fri", "mon-thu", "tue, thu and weekends", "except sunday". */
export function takeWeekdays(scanner: Scanner): Weekdays | undefined {
  return scanner.attempt(() => {
    const exception = scanner.take(EXCEPT) !== undefined;
    const items = [];
    for (let item = takeItem(scanner); item; ) {
      items.push(item);
      item = scanner.attempt(() => {
        scanner.take(JOINER);
        return takeItem(scanner);
      });
    }
    if (items.length === 0) return undefined;
    const named = items.flatMap((item) => item.weekdays);
    return {
      weekdays: EVERY_WEEKDAY.filter((weekday) => named.includes(weekday) !== exception),
      recurring: exception || items.some((item) => item.recurring),
      exception,
    };
  });
}
