// Carrying a series on: taking stock of a round that is over, and making the next.

import { isDeepStrictEqual } from 'node:util';
import type { MatchingDeps } from '../../matching/deps.ts';
import { deletedRoles, holdersAmong } from '../../matching/held-roles.ts';
import { fillFrom, type Need } from '../../matching/needs.ts';
import { PeopleCache } from '../../matching/people-cache.ts';
import { spanOf } from '../../matching/windows.ts';
import { timeAway } from '../../members/away.ts';
import { memberRecord } from '../../members/member.ts';
import type { When } from '../../phrases/when/starts.ts';
import type { Change } from '../../plans/model/changes.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { firstStartOf, hasTime, isAsking } from '../../plans/model/plan.ts';
import { peopleIn } from '../../plans/roster/groups.ts';
import { guestIds } from '../../plans/roster/standings.ts';
import { planRecord } from '../../plans/storage/plan-record.ts';
import type { PlanStore } from '../../plans/storage/plan-store.ts';
import { changePlanIn, requirePlan, savePlan } from '../../plans/storage/plan-store.ts';
import { mayOrganise } from '../../plans/use-cases/planners.ts';
import { MINUTE_MS } from '../../runtime/clock.ts';
import type { Interval } from '../../runtime/interval.ts';
import { overlaps } from '../../runtime/interval.ts';
import type { Reader, Transaction } from '../../store/store.ts';
import type { Series, SeriesAction } from '../model/series.ts';
import { countMissedRound, end, pause } from '../rules/lifetime.ts';
import { rememberGroups } from '../rules/past-groups.ts';
import { isDeserted, tallyGuests } from '../rules/regulars.ts';
import { nextRound, postponement, scheduleAfter, seriesDueAt, takesPlaceOf } from '../rules/schedule.ts';
import { seriesRecord } from '../storage/series-record.ts';
import {
  changeSeriesIn,
  deleteSeries,
  earlierRoundsToCome,
  saveSeries,
  seriesOf,
} from '../storage/series-store.ts';
import { planRound } from './plan-round.ts';

type RoundDeps = MatchingDeps & PlanStore;

/** Adds a round that is over to its series' record. For a series from an earlier release, this also registers it. */
export function reportToSeries(deps: PlanStore, planId: string): Promise<void> {
  return deps.store.transact(async (tx) => {
    const { plan: round } = await changePlanIn(tx, deps, planId, () => []);
    const isToTally = round.ended === 'over' && round.round?.isTallied !== true;
    const goesOn = (await seriesOf(tx, round)) !== undefined;
    if (goesOn) {
      const joinedIds = isToTally ? await joinedAmongGroups(tx, round) : new Set<string>();
      await changeSeriesIn(tx, deps, round, (series, _latest, { now }) => {
        if (!isToTally) return [];
        rememberGroups(series, round, joinedIds, now);
        return tally(series, round, now);
      });
    }
    await changePlanIn(tx, deps, planId, (current) => {
      // A round whose series has no record cannot be its latest.
      if (!goesOn && current.round?.isLatest) current.round = undefined;
      if (isToTally && current.round) current.round.isTallied = true;
      return [];
    });
  });
}

async function joinedAmongGroups(reader: Reader, { roster, details }: Plan): Promise<Set<string>> {
  const userIds = roster.grouping ? peopleIn(roster.grouping) : [];
  const members = await reader.getMany(memberRecord, userIds);
  return new Set(userIds.filter((_, index) => members[index]?.servers.includes(details.guildId)));
}

function tally(series: Series, round: Plan, now: number): Change[] {
  if (!hasTime(round) && !round.roster.grouping) return countMissedRound(series);
  series.missed = 0;
  return hasTime(round) ? tallyGuests(series, round, now) : [];
}

/** Does what is due for a series: it makes the next round, or ends one that nobody has resumed or taken over. */
export async function tendSeries(deps: RoundDeps, guildId: string, seriesId: string): Promise<void> {
  const { store, clock } = deps;
  const latestId = (await store.get(seriesRecord, seriesId))?.latestPlanId;
  if (!latestId || !(await store.get(planRecord, latestId)))
    return store.transact((tx) => deleteSeries(tx, deps, guildId, seriesId));
  // Who missed the last round decides who is invited to the next.
  await reportToSeries(deps, latestId);
  const latest = await requirePlan(store, latestId);
  const series = await seriesOf(store, latest);
  if (!series || seriesDueAt(series) > clock.now()) return;

  if (series.state.kind !== 'running' || isDeserted(series)) {
    await changeIfSame(deps, series, latest, end);
    return;
  }
  const when = nextRound(series, clock.now());
  const [start] = spanOf(when);
  const rounds = [latest, ...(await earlierRoundsToCome(store, series))];
  const isTaken = rounds.some((round) => takesPlaceOf(series, round, start));
  const until = postponement(series, latest, start, clock.now());
  if (isTaken || until !== undefined) {
    return changeIfSame(deps, series, latest, (current) => {
      if (until === undefined) scheduleAfter(current, start);
      else current.nextAt = until;
      return [];
    });
  }
  // A round is posted for its organiser, so only while they could post it themselves.
  if (!(await mayOrganise(deps, series.details.organiserId, { ...series, details: latest.details })))
    return changeIfSame(deps, series, latest, (current, _latest, { now }) => pause(current, now));
  await makeRound(deps, series, latest, when);
}

async function makeRound(deps: RoundDeps, stored: Series, latest: Plan, when: When): Promise<void> {
  const [start] = spanOf(when);
  const deletedIds = await deletedRoles(deps.directory, stored.details.guildId, stored.terms.needs);
  const moveOn = (series: Series): Series => {
    // The invitation may have been posted again elsewhere.
    series.details.channelId = latest.details.channelId;
    series.terms.needs = series.terms.needs.filter(({ id }) => !deletedIds.includes(id));
    scheduleAfter(series, start);
    return series;
  };
  const series = moveOn(structuredClone(stored));
  const cache = new PeopleCache(deps, { ...series.details, when });
  const round = await planRound(cache, series, latest, when);
  if (round) return saveRound(deps, stored, { ...series, latestPlanId: round.id }, round, start);

  const isAway = await isMissedForBeingAway(deps.store, series, start);
  const shortRoles = await rolesShortAmongRegulars(cache, series);
  await changeIfSame(deps, stored, latest, (current) => {
    moveOn(current);
    const next = isAway ? [] : countMissedRound(current);
    return next.some(({ kind }) => kind === 'series-ended')
      ? next
      : [{ kind: 'round-skipped', start, shortRoles }, ...next];
  });
}

/** The needed roles that too few of the regulars hold, whoever is free. It gives away nothing of a calendar. */
async function rolesShortAmongRegulars(
  cache: PeopleCache,
  { details, regularIds, terms }: Series,
): Promise<Need[]> {
  const needs = terms.isOpen ? [] : terms.needs.filter(({ kind }) => kind === 'role');
  const holders = await holdersAmong(cache, { needs }, [details.organiserId, ...regularIds]);
  const { filled } = fillFrom(needs, holders);
  return needs
    .map((need) => ({ ...need, count: need.count - (filled[need.id] ?? 0) }))
    .filter(({ count }) => count > 0);
}

/** If somebody left or the series changed during the search, it is still due, and the search runs again. */
async function isUnchanged(tx: Transaction, series: Series): Promise<boolean> {
  return isDeepStrictEqual(await tx.get(seriesRecord, series.id), series);
}

function changeIfSame(deps: PlanStore, series: Series, latest: Plan, action: SeriesAction): Promise<void> {
  return deps.store.transact(async (tx) => {
    if (await isUnchanged(tx, series)) await changeSeriesIn(tx, deps, latest, action);
  });
}

function saveRound(
  deps: PlanStore,
  stored: Series,
  series: Series,
  round: Plan,
  usualStart: number,
): Promise<void> {
  const absentIds = series.terms.isOpen
    ? []
    : series.regularIds.filter((userId) => !guestIds(round).includes(userId));
  const isAsUsual = absentIds.length === 0 && (isAsking(round) || firstStartOf(round) === usualStart);
  return deps.store.transact(async (tx) => {
    if (!(await isUnchanged(tx, stored))) return;
    await changePlanIn(tx, deps, stored.latestPlanId, ({ round: previous }) => {
      if (previous) previous.isLatest = false;
      return [];
    });
    await savePlan(tx, deps, round);
    await changePlanIn(tx, deps, round.id, () => [
      { kind: 'round-made' },
      ...(isAsUsual ? [] : [{ kind: 'round-differs', absentIds } as const]),
    ]);
    const earlier = await earlierRoundsToCome(tx, {
      ...series,
      earlierPlanIds: [...(stored.earlierPlanIds ?? []), stored.latestPlanId],
    });
    await saveSeries(tx, deps, { ...series, earlierPlanIds: earlier.map(({ id }) => id) });
  });
}

/** Whether the round was missed because its organiser is away, or all of its regulars are. */
async function isMissedForBeingAway(
  reader: Reader,
  { details, regularIds, rule }: Series,
  start: number,
): Promise<boolean> {
  const members = await reader.getMany(memberRecord, [details.organiserId, ...regularIds]);
  const time: Interval = [start, start + rule.minutes * MINUTE_MS];
  const [organiser = false, ...regulars] = members.map(
    (member) => member !== undefined && timeAway(member).some((span) => overlaps(span, time)),
  );
  return organiser || (regulars.length > 0 && regulars.every(Boolean));
}
