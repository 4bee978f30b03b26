import type { AwayRange } from '../../members/away.ts';
import type { Text } from '../../text/catalogue.ts';
import { daysMessage } from '../../text/dates.ts';
import { message } from '../../text/message.ts';
import { refusal } from '../../text/refusal.ts';
import { fromIsoDate, toIsoDate } from '../../time/day.ts';
import { wallClock } from '../../time/wall-clock.ts';
import { inAnyLanguage } from '../grammar/any-language.ts';
import { respell } from '../grammar/chat-spelling.ts';
import { readOrAdvise } from '../grammar/examples.ts';
import { daysIn, LENGTH, type Period } from '../grammar/named-period.ts';
import { type DateContext, FURTHEST_DAYS, requireAhead, takePeriod } from '../grammar/period.ts';
import { phrase, Scanner } from '../grammar/scanner.ts';

const OPENING = phrase(
  '(?:(?:im|i am) )?(?:away )?(?:(?:on|in|during|over|for|all of|all) (?!\\d+ ?[dwm]|an? ))?',
);
const LASTING = phrase(`(?:for )?${LENGTH}(?= from| starting|\\.?$)`);
const BACK = phrase('(?:(?:im|i am) )?back(?: on)?');
const AND = phrase('and|&|[,+]');
const FULL_STOP = phrase('\\.');

/** "sat and sun": days that are listed, but follow on from each other. */
function takeRun(scanner: Scanner, context: DateContext): Period | undefined {
  const first = takePeriod(scanner, context);
  if (!first) return undefined;
  const to = scanner.attempt(() => {
    const rest = scanner.take(AND) && takeRun(scanner, context);
    return rest?.from === first.to + 1 ? rest.to : undefined;
  });
  return to === undefined ? first : { from: first.from, to };
}

function takeAway(scanner: Scanner, context: DateContext): Period | undefined {
  const whole = takeRun(scanner, context);
  if (whole) return whole;
  if (scanner.take(BACK)) {
    const back = takePeriod(scanner, context);
    return back && { from: context.today, to: back.from - 1 };
  }
  scanner.take(OPENING);
  const length = scanner.take(LASTING);
  const period = takeRun(scanner, context);
  if (!length) return period;
  if (period && period.to !== Infinity) return undefined;
  const from = period?.from ?? context.today;
  return { from, to: from + daysIn(length[1], length[2], from) - 1 };
}

function read(text: string, context: DateContext): AwayRange {
  const scanner = new Scanner(respell(text).replace(/^all (week|month)$/, 'this $1'));
  const period = takeAway(scanner, context);
  scanner.take(FULL_STOP);
  if (!period || !scanner.done) throw refusal('phrase-away-unreadable', { cause: scanner.stuck().reason });
  if (period.to === Infinity) throw refusal('phrase-away-needs-end', { text });
  requireAhead(period, context.today);
  const from = Math.max(period.from, context.today);
  if (period.to - from > FURTHEST_DAYS) throw refusal('phrase-away-too-long', { text });
  return { from: toIsoDate(from), to: toIsoDate(period.to) };
}

/** Days that have already gone are left out of the range. */
export function readAway(
  text: string,
  { now, zone, locale }: { now: number; zone: string; locale?: string | undefined },
): AwayRange {
  const today = wallClock(zone, now).day;
  const usual = message('phrase-try-away', { from: toIsoDate(today + 7), to: toIsoDate(today + 14) });
  return readOrAdvise(text, { usual, option: 'dates', locale }, (typed) =>
    inAnyLanguage(typed, locale, (plain, order) => read(plain, { today, locale: order })),
  );
}

/** "Fri 5 Mar to Fri 12 Mar 2027". */
export function describeAway(t: Text, { from, to }: AwayRange): string {
  return t.say(daysMessage(fromIsoDate(from), fromIsoDate(to)));
}
