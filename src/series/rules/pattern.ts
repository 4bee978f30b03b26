// What a series takes from one of its rounds.
import { MOST_PEOPLE } from '../../matching/request.ts';
import type { Repetition } from '../../phrases/when/repetition.ts';
import type { Change } from '../../plans/model/changes.ts';
import type { FixedPlan, Plan } from '../../plans/model/plan.ts';
import { firstStartOf, hasTime } from '../../plans/model/plan.ts';
import { termsSchema } from '../../plans/model/roster.ts';
import { idsOf, namedGuests, party } from '../../plans/roster/standings.ts';
import { refusal } from '../../text/refusal.ts';
import { weekdayOf } from '../../time/day.ts';
import { wallClock } from '../../time/wall-clock.ts';
import type { Series } from '../model/series.ts';
import { asksEachRound } from '../model/series.ts';
import type { Rhythm } from './schedule.ts';
import { ruleFrom, scheduleAfter } from './schedule.ts';

/** A series whose first round is this plan. A mixed group or an open call has no regulars but those named. */
export function seriesFrom(plan: Plan, rule: Repetition, id = plan.id): Series {
  // A seat that is only on offer makes nobody a regular. Whoever comes in the end takes that place.
  const chosen = party(plan).filter(
    ({ origin, standing }) => origin === 'chosen' && standing.kind !== 'offered',
  );
  const series: Series = {
    id,
    rule,
    like: rule.minute === undefined && hasTime(plan) ? plan.timing.start : undefined,
    ...patternOf(plan, plan.roster.criteria.mix ? [] : idsOf(chosen)),
    misses: {},
    leftIds: leaversOf(plan),
    state: { kind: 'running' },
    latestPlanId: plan.id,
    lastStart: 0,
    nextAt: 0,
    missed: 0,
  };
  scheduleAfter(series, firstStartOf(plan));
  return series;
}

type Pattern = Pick<Series, 'details' | 'terms' | 'privateThread' | 'regularIds' | 'namedIds'>;

/**
 * What later rounds take from this plan. One-off choices are left out: `without`, and going ahead with fewer people.
 */
function patternOf(plan: Plan, otherRegularIds: readonly string[]): Pattern {
  const { details, delivery } = plan;
  const leaverIds = leaversOf(plan);
  const stays = (userId: string): boolean => userId !== details.organiserId && !leaverIds.includes(userId);
  const namedIds = namedGuests(plan).filter(stays);
  const regularIds = [...new Set([...namedIds, ...otherRegularIds])].filter(stays);
  const terms = termsSchema.parse(plan.roster);
  const namedLeavers = namedGuests(plan).length - namedIds.length;
  // A regular who cannot come this time has a seat at the next round.
  const keptFilled = Math.min(terms.seats, Math.max(terms.keptFilled - namedLeavers, regularIds.length + 1));
  const typed = Math.min(terms.criteria.atLeast ?? 0, terms.isOpen ? terms.seats : keptFilled);
  const needs = (plan.roster.needsAsTyped ?? terms.needs).filter(
    ({ kind, id }) => kind === 'role' || id === details.organiserId || regularIds.includes(id),
  );
  return {
    details: { ...details, groupNumber: undefined },
    terms: {
      ...terms,
      atLeast: Math.max(terms.atLeast, typed),
      needs,
      keptFilled,
      criteria: { ...terms.criteria, without: [] },
    },
    privateThread: delivery.privateThread,
    regularIds,
    namedIds,
  };
}

function leaversOf(plan: Plan): string[] {
  return idsOf(plan.roster.guests.filter(({ hasLeftSeries }) => hasLeftSeries));
}

/** Makes a round's changes hold for every later one. Regulars who only missed that round stay, and stand-ins do not. */
export function keepChanges(series: Series, plan: FixedPlan): Change[] {
  const { terms: earlier, details } = series;
  const removedIds = series.regularIds.filter((userId) => plan.roster.criteria.without.includes(userId));
  const pattern = patternOf(
    plan,
    series.regularIds.filter((userId) => !removedIds.includes(userId)),
  );
  const addedIds = pattern.regularIds.filter((userId) => !series.regularIds.includes(userId));
  series.details = pattern.details;
  series.privateThread = pattern.privateThread;
  series.regularIds = pattern.regularIds;
  series.namedIds = pattern.namedIds;
  series.terms = pattern.terms;
  // Who could come to one round says nothing of who is needed at the next.
  series.terms.needs = earlier.needs.filter(({ id }) => !removedIds.includes(id));
  if (plan.roster.seats === earlier.seats) {
    series.terms.atLeast = earlier.atLeast;
    series.terms.keptFilled = Math.max(1, earlier.keptFilled - removedIds.length);
  }
  // A newcomer may have had the seat of a regular who only missed this round.
  const wanted = Math.min(series.regularIds.length + 1, earlier.seats + addedIds.length, MOST_PEOPLE);
  if (addedIds.length > 0) series.terms.seats = Math.max(series.terms.seats, wanted);
  series.leftIds = [...series.leftIds, ...removedIds].filter((userId) => !series.regularIds.includes(userId));
  keepTime(series, plan);
  if (plan.round) plan.round.differs = undefined;
  return [
    ...(details.organiserId === plan.details.organiserId ? [] : [{ kind: 'series-handed-over' } as const]),
    ...(removedIds.length > 0 ? [{ kind: 'regular-dropped', userIds: removedIds } as const] : []),
  ];
}

function keepTime(series: Series, { timing, round }: FixedPlan): void {
  const { rule } = series;
  series.rule = { ...rule, minutes: timing.length.minutes, wholeDays: timing.length.wholeDays };
  if (round?.differs !== 'in-time') return;
  if (asksEachRound(series)) {
    series.like = timing.start;
    return;
  }
  const moved = ruleFrom({ every: rule.every, asks: false }, timing.start, rule.zone, timing.length);
  // Of several weekdays, only this round's is replaced.
  const usualWeekday = weekdayOf(wallClock(rule.zone, series.lastStart).day);
  const otherDays =
    rule.weekdays.length > 1 ? rule.weekdays.filter((weekday) => weekday !== usualWeekday) : [];
  series.rule = { ...moved, weekdays: [...new Set([...otherDays, ...moved.weekdays])].sort() };
  scheduleAfter(series, timing.start);
}

/** Changes how often it repeats, or whether it asks, counting from its latest round. */
export function changeRhythm(series: Series, latest: Plan, rhythm: Rhythm): Change[] {
  const { rule } = series;
  const wasAsking = asksEachRound(series);
  if (rhythm.every === rule.every && rhythm.asks === wasAsking) return [];
  if (wasAsking && !rhythm.asks && !hasTime(latest)) throw refusal('repeat-needs-time');
  const start = wasAsking && !rhythm.asks ? firstStartOf(latest) : series.lastStart;
  // A zone that was typed with an hour says nothing of whose weeks are asked about.
  const zone = rhythm.asks && !rule.wholeDays ? series.details.zone : rule.zone;
  const fresh = ruleFrom(rhythm, start, zone, { minutes: rule.minutes, wholeDays: rule.wholeDays });
  // Days and hours that were typed still narrow a question, and several set days a week stay as they are.
  const keepsDays =
    rhythm.asks === wasAsking && (wasAsking || rhythm.every !== 'month') && rule.every !== 'month';
  series.rule = keepsDays ? { ...rule, every: rhythm.every, firstDay: fresh.firstDay } : fresh;
  if (rhythm.asks && !wasAsking) series.like = start;
  scheduleAfter(series, start);
  return [];
}
