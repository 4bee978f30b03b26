// When the rounds of a series are, and when each is made.

import { spanOf } from '../../matching/windows.ts';
import type { Repetition } from '../../phrases/when/repetition.ts';
import { roundAfter } from '../../phrases/when/rounds.ts';
import type { When } from '../../phrases/when/starts.ts';
import type { PlanLength } from '../../plans/model/timing.ts';
import { HOUR_MS, MINUTE_MS } from '../../runtime/clock.ts';
import { daysBetween, partsOf, weekdayOf } from '../../time/day.ts';
import { instantOf, wallClock } from '../../time/wall-clock.ts';
import type { Series } from '../model/series.ts';
import { asksEachRound } from '../model/series.ts';

/** A round that asks is posted this many days before its first day, in the late afternoon. */
const DAYS_AHEAD = 4;
const ASKING_MINUTE = 17 * 60;
/** A round that would begin sooner than this is passed over. */
const LEAST_NOTICE_MS = HOUR_MS;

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

/** The next round that can still be held. */
export function nextRound({ rule, lastStart, details }: Series, now: number): When {
  return roundAfter(rule, lastStart, { now: now + LEAST_NOTICE_MS, zone: details.zone });
}

/**
 * Sets when the round after `lastStart` is made. One with a set time is made when the last one's usual time ends,
 * wherever that was moved to, so that a move never swallows the next round.
 */
export function scheduleAfter(series: Series, lastStart: number): void {
  const { rule } = series;
  series.lastStart = lastStart;
  if (!asksEachRound(series)) {
    series.nextAt = lastStart + rule.minutes * MINUTE_MS;
    return;
  }
  const { day } = wallClock(rule.zone, spanOf(usualNextRound(series))[0]);
  series.nextAt = instantOf(rule.zone, day - DAYS_AHEAD, ASKING_MINUTE);
}

/** When the series next needs attention. */
export function seriesDueAt({ state, nextAt }: Series): number {
  return state.kind === 'running' ? nextAt : state.endsAt;
}
