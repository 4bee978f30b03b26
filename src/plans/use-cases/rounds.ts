import type { MatchingDeps } from '../../matching/deps.ts';
import { PeopleCache } from '../../matching/people-cache.ts';
import { FEWEST_PEOPLE, timeFrom } from '../../matching/request.ts';
import { at } from '../../matching/windows.ts';
import { timeAway } from '../../members/away.ts';
import { memberRecord } from '../../members/member.ts';
import { HOUR_MS } from '../../runtime/clock.ts';
import { overlaps } from '../../runtime/interval.ts';
import type { Reader } from '../../store/store.ts';
import type { Plan } from '../rules/plan.ts';
import { announce, newGuest, newPlan } from '../rules/plan.ts';
import { guestIds, seated, seatsToRefill } from '../rules/seating.ts';
import type { Series } from '../rules/series.ts';
import { isDeserted, nextRoundAfter, roundOf, seriesRecord, tally, usualStart } from '../rules/series.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { changePlan, changePlanIn, requirePlan, savePlan } from '../storage/plan-store.ts';
import { newId } from '../storage/preview.ts';
import { seriesOf } from '../storage/series-store.ts';
import { mayOrganise } from './planners.ts';
import { findReplacements } from './refill.ts';
import { roundTime } from './round-time.ts';

/** Rounds without a time, one after another, before a series stops. Those missed through being away do not count. */
const MOST_MISSED = 3;
/** A late round must not be followed by the next within hours. */
const ROUND_NOTICE_MS = 24 * HOUR_MS;

/** Plans the round after one that has ended. The series moves on to the new plan. */
export async function startNextRound(deps: MatchingDeps & PlanStore, plan: Plan): Promise<void> {
  const stored = await seriesOf(deps.store, plan);
  if (!stored) return endRound(deps, plan);
  const series = structuredClone(stored);
  if (!plan.round?.tallied) tally(series, plan);
  // The invitation may have been posted again elsewhere.
  series.request.channelId = plan.request.channelId;
  const earliest = deps.clock.now() + ROUND_NOTICE_MS;
  series.round = nextRoundAfter(series, earliest);
  const usual = usualStart(series, series.round);
  // A round is posted for its organiser, so only while they could post it themselves.
  const isAllowed = await mayOrganise(deps, series.request.organiserId, series);
  const next = isAllowed ? await planRound(deps, series, usual, earliest) : undefined;
  const isAway = isAllowed && !next && (await isMissedForBeingAway(deps.store, series, usual));

  await deps.store.transact(async (tx) => {
    // If somebody left or the series changed during the search, it is still due, and the search runs again.
    const current = await seriesOf(tx, await requirePlan(tx, plan.id));
    if (JSON.stringify(current) !== JSON.stringify(stored)) return;
    const missed = next ? 0 : series.missed + Number(!isAway);
    const goesOn = next !== undefined || (missed < MOST_MISSED && !isDeserted(series));
    if (goesOn) tx.put(seriesRecord, series.id, { ...series, missed });
    else tx.delete(seriesRecord, series.id);

    await changePlanIn(tx, deps, plan.id, (ended) => {
      const isToldOfAbsence = isAway && ended.round?.tallied;
      ended.round = goesOn
        ? { ...roundOf(series), isLatest: !next, nextAt: usual, tallied: true }
        : undefined;
      if (!next && isAllowed && !isToldOfAbsence)
        announce(ended, isDeserted(series) ? 'series-deserted' : 'round-missed', [
          series.request.organiserId,
        ]);
    });
    if (!next) return;
    const isAsUsual =
      next.start === usual && stored.regularIds.every((userId) => guestIds(next).includes(userId));
    if (!isAsUsual) announce(next, 'round-changed', [series.request.organiserId]);
    await savePlan(tx, deps, next);
  });
}

/** A round whose series has no record cannot go on. */
async function endRound(deps: PlanStore, plan: Plan): Promise<void> {
  await changePlan(deps, plan.id, (ended) => {
    ended.round = undefined;
  });
}

/** The regulars who can come, and the closest people for the seats of any chosen regulars who cannot. */
async function planRound(
  deps: MatchingDeps,
  series: Series,
  usual: number,
  earliest: number,
): Promise<Plan | undefined> {
  const { open, with: named } = series.request;
  const cache = new PeopleCache(deps, series.request);

  const time = await roundTime(cache, series, usual, earliest);
  if (!time) return undefined;

  const request = at(series.request, time.start);
  const invited = time.regularIds.slice(0, request.people - 1);
  const { privateThread } = series;
  const round = newPlan(
    newId(),
    request,
    { guestIds: invited, start: time.start, untiedIds: [] },
    { now: deps.clock.now(), privateThread },
  );
  round.request.fill = request.fill;
  round.round = roundOf(series);
  // They are not pinged, but can still come, or leave the series.
  const absent = series.regularIds.filter((userId) => !invited.includes(userId));
  round.guests.push(
    ...absent.map((userId) => newGuest(userId, { place: 'out', absence: 'go-on', isExcused: true })),
  );

  round.keptFilled = Math.max(
    invited.length + 1,
    series.keptFilled - absent.filter((userId) => named.includes(userId)).length,
  );
  const standIns = seatsToRefill(round) > 0 ? await findReplacements(deps, round, series.leftIds) : [];
  round.guests.push(...standIns.map((userId) => newGuest(userId)));
  round.keptFilled = seated(round).length;

  round.atLeast = open ? series.atLeast : Math.max(FEWEST_PEOPLE, Math.min(series.atLeast, round.keptFilled));
  return open || round.keptFilled >= FEWEST_PEOPLE ? round : undefined;
}

/** Its organiser is away, or all of its regulars are. */
async function isMissedForBeingAway(
  reader: Reader,
  { request, regularIds }: Series,
  usual: number,
): Promise<boolean> {
  const members = await reader.getMany(memberRecord, [request.organiserId, ...regularIds]);
  const [organiser = false, ...regulars] = members.map(
    (member) =>
      member !== undefined && timeAway(member).some((span) => overlaps(span, timeFrom(usual, request))),
  );
  return organiser || (regulars.length > 0 && regulars.every(Boolean));
}
