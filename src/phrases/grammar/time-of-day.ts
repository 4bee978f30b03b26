import type { Interval } from '../../runtime/interval.ts';
import { minuteMessage } from '../../text/dates.ts';
import { type Refusal, refusal } from '../../text/refusal.ts';
import {
  type ClockTime,
  DAWN,
  type Hint,
  isOpen,
  minuteOf,
  NOON,
  rangeOf,
  takeClockTime,
} from './clock-time.ts';
import { phrase, type Scanner, THROUGH } from './scanner.ts';

/** Stored readings hold these, so none is ever renamed or removed. */
export const PART_NAMES = [
  'morning',
  'brunch',
  'lunchtime',
  'afternoon',
  'early-evening',
  'evening',
  'late-evening',
  'night',
  'daytime',
  'any-time',
  'early-morning',
  'late-morning',
  'early-afternoon',
  'mid-afternoon',
  'late-afternoon',
] as const;

type PartName = (typeof PART_NAMES)[number];

/** A word for part of the day. Its spans are in hours from midnight. */
export interface DayPart {
  name: PartName;
  pattern: RegExp;
  /** What it means as usual hours. */
  hours: Interval;
  /** When a gathering in it may start. */
  starts: Interval;
  hint?: Hint;
}

function part(name: PartName, words: string, hours: Interval, starts: Interval, hint?: Hint): DayPart {
  return { name, pattern: phrase(`(?:every |each |any |all )?(?:${words})`), hours, starts, hint };
}

/** "Any time" stops at bedtime: nobody who types it wants an invitation for 4 am. */
export const ALL_DAY = part(
  'any-time',
  'all[ -]day|(?<=weekend )days|any ?time|whenever|always|any(?! [a-z])|flexible',
  [8, 23],
  [0, 24],
);
export const TONIGHT = part('evening', 'tonight|tonite', [18, 23], [18, 24], 'night');

const DAY_PARTS = [
  part('morning', 'mornings?', [8, 12], [8, 12], 'am'),
  part('early-morning', 'early mornings?|before work|first thing(?: in the morning)?', [6, 9], [6, 9], 'am'),
  part('late-morning', '(?:late|mid)[ -]?mornings?|before lunch', [10, 12], [10, 12], 'am'),
  part('early-afternoon', 'early afternoons?', [12, 15], [13, 15], 'pm'),
  part('mid-afternoon', 'mid[ -]?afternoons?', [14, 17], [14, 17], 'pm'),
  part('late-afternoon', 'late afternoons?|after (?:school|class(?:es)?)', [16, 19], [16, 18], 'pm'),
  part('brunch', 'brunch(?: ?time)?', [10, 13], [10, 13]),
  part('lunchtime', 'lunch ?times?|lunch(?:es)?', [12, 14], [12, 14]),
  part('afternoon', 'afternoons?|after lunch', [12, 18], [12, 17], 'pm'),
  part('early-evening', 'early evenings?', [17, 20], [17, 19], 'pm'),
  part('late-evening', 'late (?:evening|night)s?', [21, 25], [21, 24], 'night'),
  part(
    'evening',
    'evenings?|eves?|after work|(?:dinner|supper|tea) ?time|dinner|supper',
    [18, 23],
    [18, 22],
    'evening',
  ),
  part('night', 'nights?', [19, 24], [19, 24], 'night'),
  ALL_DAY,
  part('daytime', 'day ?times?|(?:during|in) the day', [10, 18], [9, 17]),
  part('any-time', '24/7|24 hours|24h|a?round the clock', [0, 24], [0, 24]),
];

export function partNamed(name: PartName): DayPart {
  return DAY_PARTS.find((part) => part.name === name) ?? ALL_DAY;
}

type TypedPart = { kind: 'part'; part: DayPart };
type TypedClock =
  | { kind: 'at' | 'after' | 'before'; time: ClockTime }
  | { kind: 'range' | 'between'; from: ClockTime; to: ClockTime };

export type TypedTime = TypedPart | TypedClock;

/** In minutes from midnight. A `range` is the gathering itself, and `between` is room for it. */
type ResolvedClock = (
  | { kind: 'at' | 'after' | 'before'; minute: number }
  | { kind: 'range' | 'between'; span: Interval }
) & {
  /** Nothing said which half of the day is meant, so this is only the usual one. */
  isUnsaid?: boolean;
  /** It is unsaid, and not written in the manner of a 24-hour clock either. */
  open?: boolean;
  /** It is unsaid, and 7, 8 or 9 o'clock, at which people meet in both halves of the day. */
  isEitherHalf?: boolean;
  /** It is unsaid, and has no usual half: "6h" or "8 Uhr". The caller must choose a half, or ask. */
  isDoubtful?: boolean;
};

export type Half = 'am' | 'pm';

export type TimeOfDay = TypedPart | ResolvedClock;

const LEAD = phrase('(?:any ?time )?(at|@|around|about|from|after|before|by|until|till|til|between)');
const AND = phrase('and|&');
const ONWARDS = phrase('onwards?|or later|and later|\\+(?! ?\\d)|(?:-|to|until|till|til) ?late');
const PART_AHEAD = phrase('in the|at night');
const ISH = phrase('-?ish');

/** A lone figure is a time in "fri 7" and "7 in the evening", but not in "in 2", "3 evenings" or "sat 20". */
const LONE_FIGURE = phrase(
  '\\d{1,2}(?![:.]\\d| ?(?:[ap]m?|oclock|hrs|past|min (?:to|past|after)|minutes? (?:to|past|after)|and a|minus)\\b|h)',
);
const LONE_HOUR = phrase(
  '(?:1[3-9]|2[0-3])(?= or \\d\\d(?:[h:]| hrs))|' +
    '(?<!\\b(?:in|the|of) |- ?)(?!^\\d+$)(?:[1-9]|1[0-2])' +
    '(?= ?(?:$|[,;+./]|-?ish|(?:in the|at night|on|or|and|tonight|today|tomorrow|this|next|(?:mon|tues|wednes|thurs|fri|satur|sun)day)\\b))',
);

function takeClock(scanner: Scanner): TypedClock | undefined {
  const doubtful = scanner.sees(LONE_FIGURE) && !scanner.sees(LONE_HOUR);
  const lead = scanner.take(LEAD)?.[1] ?? '';
  const time = takeClockTime(scanner);
  if (!time) return undefined;
  if (/^(?:before|by|until|till?)$/.test(lead)) return { kind: 'before', time };
  const to = scanner.attempt(() => {
    const joined = scanner.take(THROUGH) ?? (lead === 'between' ? scanner.take(AND) : undefined);
    return joined && takeClockTime(scanner);
  });
  if (to) return { kind: lead === 'between' || lead === 'after' ? 'between' : 'range', from: time, to };
  if (lead === 'between') return undefined;
  scanner.take(ISH);
  if (scanner.take(ONWARDS) || lead === 'after' || lead === 'from') return { kind: 'after', time };
  if (doubtful) return undefined;
  // "samedi 6h" is a time, but "tomorrow 2h" is more likely a duration in the wrong place.
  if (time.doubtful && time.minute < DAWN && lead === '' && !scanner.sees(PART_AHEAD)) return undefined;
  return { kind: 'at', time };
}

/** "evening", "at 7", "7-10pm", "after 18:00", "between 2 and 5". */
export function takeTime(scanner: Scanner): TypedTime | undefined {
  const start = scanner.position;
  const clock = scanner.attempt(() => takeClock(scanner));
  const clockEnd = scanner.position;
  scanner.position = start;
  const found = DAY_PARTS.find(({ pattern }) => scanner.take(pattern));
  if (found && scanner.position >= clockEnd) return { kind: 'part', part: found };
  scanner.position = clockEnd;
  return clock;
}

function resolveClock(typed: TypedClock, hint?: Hint): ResolvedClock {
  const clocks = 'time' in typed ? [typed.time] : [typed.from, typed.to];
  const open = !hint && clocks.every(isOpen);
  const isUnsaid = !hint && clocks.every((clock) => isOpen(clock) || clock.form === 'counted');
  if (!('time' in typed))
    return { kind: typed.kind, span: rangeOf(typed.from, typed.to, hint), open, isUnsaid };
  const { kind, time } = typed;
  const isEitherHalf = isUnsaid && time.minute >= 7 * 60 && time.minute < 10 * 60;
  const isDoubtful = isUnsaid && time.doubtful && kind !== 'before';
  return { kind, minute: minuteOf(time, hint), open, isUnsaid, isEitherHalf, isDoubtful };
}

export function startOf(time: ResolvedClock): number {
  return 'span' in time ? time.span[0] : time.minute;
}

/** The time, moved so that it begins in this half of the day. */
export function inHalf(time: ResolvedClock, half: Half): ResolvedClock {
  const start = (startOf(time) % NOON) + (half === 'pm' ? NOON : 0);
  if ('minute' in time) return { kind: time.kind, minute: start };
  return { kind: time.kind, span: [start, start + time.span[1] - time.span[0]] };
}

/** The refusal of a time that is as likely in one half of the day as in the other. */
export function eitherHalf(minute: number): Refusal {
  const early = minute % NOON;
  return refusal('phrase-two-times', { early: minuteMessage(early), late: minuteMessage(early + NOON) });
}

function unclear(): Refusal {
  return refusal('phrase-times-clash');
}

/** "mornings after 9" still end at noon, and "evenings until 10" still start in the evening. */
function keepWithin(time: ResolvedClock, { hours, hint }: DayPart): TimeOfDay {
  const [opens, closes] = [hours[0] * 60, hours[1] * 60];
  const minute = startOf(time);
  if (hint && (hint === 'am' ? minute > closes : minute < 12 * 60)) throw unclear();
  if (time.kind === 'before' && minute > opens) return { kind: 'between', span: [opens, minute] };
  if (time.kind === 'after' && minute < closes && closes <= 18 * 60)
    return { kind: 'between', span: [minute, closes] };
  return time;
}

/** Beside a word for the middle of the day, as in "brunch at 9:30", these hours are the morning. */
function daytimeHint(clock: TypedClock): Hint | undefined {
  return 'time' in clock && clock.time.minute >= 7 * 60 && clock.time.minute < NOON ? 'am' : undefined;
}

/** Reads times that stand side by side. In "evening at 7" the word only says which 7 is meant. */
export function resolveTimes(typed: readonly TypedTime[], outerHint?: Hint): TimeOfDay[] {
  const parts = typed.filter((time) => time.kind === 'part');
  const clocks = typed.filter((time) => time.kind !== 'part');
  const narrower = parts.filter((time) => time.part !== ALL_DAY);
  if (clocks.length === 0) return narrower.length > 0 ? narrower : parts;
  if (narrower.length > 1) throw unclear();
  const word = narrower[0]?.part;
  const hint = word?.hint ?? outerHint;
  const [after, before] = ['after', 'before'].map((kind) => clocks.find((time) => time.kind === kind));
  if (clocks.length === 2 && after?.kind === 'after' && before?.kind === 'before')
    return [{ kind: 'between', span: rangeOf(after.time, before.time, hint) }];
  if (clocks.length > 1 && clocks.some(({ kind }) => kind !== 'range')) throw unclear();
  const times = clocks.map((clock) => resolveClock(clock, hint ?? (word && daytimeHint(clock))));
  return word ? times.map((time) => keepWithin(time, word)) : times;
}
