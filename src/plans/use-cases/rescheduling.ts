import type { MatchingDeps } from '../../matching/deps.ts';
import { mostTimesShown, noteLook } from '../../matching/disclosure.ts';
import { groupTime } from '../../matching/group-time.ts';
import { PeopleCache } from '../../matching/people-cache.ts';
import { MOST_PEOPLE } from '../../matching/request.ts';
import { DAY_MS } from '../../runtime/clock.ts';
import { move } from '../actions/rescheduling.ts';
import type { FixedPlan, Plan } from '../model/plan.ts';
import { returnable } from '../roster/new-time.ts';
import { beingChanged } from '../roster/picks.ts';
import { guestIds } from '../roster/standings.ts';
import { around } from './asking.ts';
import type { PlanningDeps } from './changing.ts';
import { changeAndShow, withTime } from './changing.ts';

/** From a week before the plan's time until three weeks after. */
const DAYS_BEFORE = 7;
export const DAYS_SEARCHED = 28;

export interface OtherTimes {
  /** From the best. */
  starts: number[];
  /** Those who declined, are free at all of `starts`, and would be asked again. */
  returning: string[];
  /** How many of `starts` the organiser may see. */
  mostShown: number;
  noLooksLeft: string[];
}

/** When else the same people could meet: with those who declined, if that is possible at all. */
export async function otherTimes(deps: MatchingDeps, plan: FixedPlan): Promise<OtherTimes> {
  const { start: own } = plan.timing;
  const request = around(plan, {
    from: own - DAYS_BEFORE * DAY_MS,
    days: DAYS_SEARCHED,
    now: deps.clock.now(),
  });
  const cache = new PeopleCache(deps, request, beingChanged(plan));
  // No time suits hundreds, so a large open call goes by the organiser's time alone.
  const seatedIds = guestIds(plan).length < MOST_PEOPLE ? guestIds(plan) : [];
  const declinedIds = returnable(plan).filter((userId) => userId !== request.organiserId);
  await cache.refreshFeeds([request.organiserId, ...seatedIds, ...declinedIds]);
  const startsWith = async (returning: string[]): Promise<OtherTimes> => {
    const group = [...seatedIds, ...returning];
    const { starts, noLooksLeft } = await groupTime(cache, request, group, own);
    const mostShown = await mostTimesShown(cache, request, group);
    return { starts: starts.filter((start) => start !== own), returning, noLooksLeft, mostShown };
  };
  const withDeclined = await startsWith(declinedIds);
  const times =
    withDeclined.starts.length > 0 || declinedIds.length === 0 ? withDeclined : await startsWith([]);
  await noteLook(cache, request, [...seatedIds, ...declinedIds]);
  return times;
}

/** Moves the plan, or gives `undefined` if that time no longer suits everyone. */
export async function movePlan(
  deps: PlanningDeps,
  plan: FixedPlan,
  start: number,
): Promise<Plan | undefined> {
  const { starts, returning } = await otherTimes(deps, plan);
  if (!starts.includes(start)) return undefined;
  const returningIds = [plan.details.organiserId, ...returning];
  return changeAndShow(
    deps,
    plan,
    withTime((current, context) => move(current, start, returningIds, context)),
  );
}
