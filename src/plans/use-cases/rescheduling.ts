import type { MatchingDeps } from '../../matching/deps.ts';
import { mostTimesShown, noteLook } from '../../matching/disclosure.ts';
import { groupTime } from '../../matching/group-time.ts';
import { PeopleCache } from '../../matching/people-cache.ts';
import { anyTime } from '../../matching/windows.ts';
import { DAY_MS } from '../../runtime/clock.ts';
import { requireActive } from '../rules/answers.ts';
import { reschedule, returnable } from '../rules/organising.ts';
import type { Plan } from '../rules/plan.ts';
import { guestIds } from '../rules/seating.ts';
import { beingChanged } from '../rules/times.ts';
import type { ChangeDeps } from './changing.ts';
import { changeAndShow } from './changing.ts';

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
export async function otherTimes(deps: MatchingDeps, plan: Plan): Promise<OtherTimes> {
  const cache = new PeopleCache(deps, plan.request, beingChanged(plan));
  const span = { from: plan.start - DAYS_BEFORE * DAY_MS, days: DAYS_SEARCHED, now: deps.clock.now() };
  const request = { ...anyTime(plan.request, span), organiserFree: undefined };
  const declined = returnable(plan);
  await cache.refreshFeeds([request.organiserId, ...guestIds(plan), ...declined]);
  const startsWith = async (returning: string[]): Promise<OtherTimes> => {
    const group = [...guestIds(plan), ...returning];
    const { starts, noLooksLeft } = await groupTime(cache, request, group, plan.start);
    return {
      starts: starts.filter((start) => start !== plan.start),
      returning,
      noLooksLeft,
      mostShown: await mostTimesShown(cache, request, group),
    };
  };
  const withDeclined = await startsWith(declined);
  const times = withDeclined.starts.length > 0 || declined.length === 0 ? withDeclined : await startsWith([]);
  await noteLook(cache, request, [...guestIds(plan), ...declined]);
  return times;
}

/** Moves the plan, or gives `undefined` if that time no longer suits everyone. */
export async function movePlan(
  deps: MatchingDeps & ChangeDeps,
  plan: Plan,
  start: number,
  actorId: string,
): Promise<Plan | undefined> {
  const { starts, returning } = await otherTimes(deps, plan);
  if (!starts.includes(start)) return undefined;
  return changeAndShow(deps, plan, (current, context) => {
    requireActive(current);
    reschedule(current, { start, returning, actorId }, context);
  });
}
