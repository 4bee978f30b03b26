// When the rounds of a series are, and when each is made.

import { spanOf } from '../../matching/windows.ts';
import type { Repetition } from '../../phrases/when/repetition.ts';
import { roundAfter, startOfPeriod } from '../../phrases/when/rounds.ts';
import type { When } from '../../phrases/when/starts.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { endOf } from '../../plans/model/plan.ts';
import type { PlanLength } from '../../plans/model/timing.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../runtime/clock.ts';
import { daysBetween, partsOf, weekdayOf } from '../../time/day.ts';
import { instantOf, wallClock } from '../../time/wall-clock.ts';
import type { Series } from '../model/series.ts';
import { asksEachRound } from '../model/series.ts';

/** A round that asks is posted this many days before its first day, in the late afternoon. */
const DAYS_AHEAD = 4;
const ASKING_MINUTE = 17 * 60;
/** A round that would begin sooner than this is passed over. */
const LEAST_NOTICE_MS = HOUR_MS;

/** If a round was moved later, the next is made only after it, provided that still leaves this much notice. */
const ROUND_NOTICE_MS = 2 * DAY_MS;
/** A round that was moved this close to the next one's time takes its place. */
const SAME_DAY_MS = 12 * HOUR_MS;
/** By this long after its deadline, a question has been settled, or is known to suit too few people. */
const TIME_TO_SETTLE_MS = 5 * MINUTE_MS;

/** A choice from the **Repeat** menu. */
export interface Rhythm {
  every: Repetition['every'];
  asks: boolean;
}

/** The rule that carries on from `start`. A monthly round keeps its place, such as the first Friday or the last. */
export function ruleFrom(
  { every, asks }: Rhythm,
  start: number,
  zone: string,
  length: PlanLength,
): Repetition {
  const { day, minute } = wallClock(zone, start);
  const shared = { every, times: [], zone, firstDay: day, ...length };
  if (asks) return { ...shared, weekdays: daysBetween(0, 6) };
  const week = Math.ceil(partsOf(day).date / 7);
  const nth = every === 'month' ? (week === 5 ? -1 : week) : undefined;
  return { ...shared, weekdays: [weekdayOf(day)], nth, minute };
}

/** The round after the last one, however long ago that would have been. */
export function usualNextRound({ rule, lastStart, details }: Series): When {
  return roundAfter(rule, lastStart, { now: lastStart, zone: details.zone });
}

/** The next round that can still be held. After a pause, the last days of a period are not asked about beside the next. */
export function nextRound({ rule, lastStart, details }: Series, now: number): When {
  const context = { now: now + LEAST_NOTICE_MS, zone: details.zone };
  const round = roundAfter(rule, lastStart, context);
  if (!asksEachRound({ rule })) return round;
  const following = roundAfter(rule, spanOf(round)[0], context);
  return askingTime(rule, following) <= now ? following : round;
}

function askingTime({ zone }: Repetition, round: When): number {
  return instantOf(zone, wallClock(zone, spanOf(round)[0]).day - DAYS_AHEAD, ASKING_MINUTE);
}

/**
 * Whether a round that was made earlier is held in place of the one at `start`: it was moved to about that time, or its
 * question was settled in that week, fortnight or month.
 */
export function takesPlaceOf({ rule }: Series, { ended, timing, round }: Plan, start: number): boolean {
  if (ended || timing.kind !== 'fixed') return false;
  if (!asksEachRound({ rule })) return Math.abs(timing.start - start) < SAME_DAY_MS;
  return round?.differs !== 'in-time' && startOfPeriod(rule, timing.start) === startOfPeriod(rule, start);
}

/** Until when the round at `start` must wait for the latest round, if it must. */
export function postponement(series: Series, latest: Plan, start: number, now: number): number | undefined {
  const { ended, timing } = latest;
  if (ended) return undefined;
  if (!asksEachRound(series))
    return timing.kind === 'fixed' && endOf(latest) + ROUND_NOTICE_MS <= start ? endOf(latest) : undefined;
  if (timing.kind === 'fixed') return undefined;
  const until = timing.deadline + TIME_TO_SETTLE_MS;
  return endOf(latest) >= start && now < until ? until : undefined;
}

/**
 * Sets when the round after `lastStart` is made. One with a set time is made when the last one's usual time ends,
 * wherever that was moved to, so that a move never swallows the next round.
 */
export function scheduleAfter(series: Series, lastStart: number): void {
  const { rule } = series;
  series.lastStart = lastStart;
  series.nextAt = asksEachRound(series)
    ? askingTime(rule, usualNextRound(series))
    : lastStart + rule.minutes * MINUTE_MS;
}

/** Has the last round made again at once, if its time or some of its period is still to come. */
export function scheduleAgain(series: Series, now: number): void {
  const { rule, lastStart } = series;
  const before = asksEachRound(series) ? startOfPeriod(rule, lastStart) - 1 : lastStart - 1;
  const [start] = spanOf(nextRound({ ...series, lastStart: before }, now));
  if (start >= spanOf(usualNextRound(series))[0]) return;
  series.lastStart = before;
  series.nextAt = now;
}

/** When the series next needs attention. */
export function seriesDueAt({ state, nextAt }: Series): number {
  return state.kind === 'running' ? nextAt : state.endsAt;
}
