import { DateTime } from 'luxon';
import type { MatchingDeps } from '../../matching/deps.ts';
import { withoutUninvitable } from '../../matching/naming.ts';
import { PeopleCache } from '../../matching/people-cache.ts';
import { proposeFirst } from '../../matching/propose.ts';
import type { PlanRequest, Proposal } from '../../matching/request.ts';
import { during, weeksLater } from '../../matching/windows.ts';
import { DAY_MS, HOUR_MS } from '../../runtime/clock.ts';
import { type Interval, within } from '../../runtime/interval.ts';
import { requireActive } from '../rules/answers.ts';
import { announce, newPlan, type Plan, type Repeat } from '../rules/plan.ts';
import { guestIds } from '../rules/seating.ts';
import { changePlan, changePlanIn, type PlanStore, savePlan } from '../storage/plan-store.ts';
import { newId } from '../storage/preview.ts';

/** Rounds without a time, one after another, before a series stops. */
const MOST_MISSED = 3;
/** A late round must not be followed by the next within hours. */
const ROUND_NOTICE_MS = 24 * HOUR_MS;

/** Starts a series from this plan, or without `every` ends it. */
export function setRepeat(plan: Plan, every: Repeat['every'] | undefined): void {
  if (every) requireActive(plan);
  if (every === plan.repeat?.every) return;
  const { startWindows } = plan.request.when;
  plan.repeat = every && {
    every,
    anchor: plan.start,
    startWindows,
    guestIds: sameAgain(plan),
    round: 1,
    missed: 0,
  };
}

/** The guests to try first when a plan is held again. A mixed group or an open call starts afresh. */
export function sameAgain(plan: Plan): string[] {
  return plan.request.mix || plan.request.open ? [] : guestIds(plan);
}

/** The week in which a round falls. It begins on the weekday of the first round. */
function roundWeek({ every, anchor, round }: Repeat, zone: string): { weeks: number; week: Interval } {
  const first = DateTime.fromMillis(anchor, { zone }).startOf('day');
  const weeks =
    every === 'week' ? round : Math.round(first.plus({ months: round }).diff(first, 'weeks').weeks);
  return { weeks, week: [first.plus({ weeks }).toMillis(), first.plus({ weeks: weeks + 1 }).toMillis()] };
}

/** Plans the round after a finished one, with its time solved afresh. The series moves on to the new plan. */
export async function startNextRound(deps: MatchingDeps & PlanStore, plan: Plan): Promise<void> {
  if (!plan.repeat) return;
  const earliest = deps.clock.now() + ROUND_NOTICE_MS;
  const repeat = { ...plan.repeat, notBefore: undefined };
  // Rounds that passed while the bot was down are skipped.
  while (roundWeek(repeat, plan.request.zone).week[1] <= earliest) repeat.round++;
  const { week } = roundWeek(repeat, plan.request.zone);
  const cache = new PeopleCache(deps, plan.request);
  const request = await withoutUninvitable(cache, {
    ...during(plan.request, [[Math.max(week[0], earliest), week[1]]]),
    organiserFree: undefined,
  });
  const proposal = await proposeRound(cache, request, repeat);
  const next = { ...repeat, round: repeat.round + 1 };
  const isStillDue = (current: Plan): boolean => current.repeat?.round === plan.repeat?.round;

  if (!proposal) {
    await changePlan(deps, plan.id, (current) => {
      if (!isStillDue(current)) return;
      const missed = repeat.missed + 1;
      current.repeat = missed < MOST_MISSED ? { ...next, missed, notBefore: week[0] + DAY_MS } : undefined;
      announce(current, 'round-missed', [request.organiserId]);
    });
    return;
  }
  await deps.store.transact(async (tx) => {
    const { result: wasDue } = await changePlanIn(tx, deps, plan.id, (current) => {
      if (!isStillDue(current)) return false;
      current.repeat = undefined;
      return true;
    });
    const { privateThread } = plan.invitation;
    const round = newPlan(newId(), request, proposal, { now: deps.clock.now(), privateThread });
    if (wasDue) await savePlan(tx, deps, { ...round, repeat: { ...next, missed: 0 } });
  });
}

async function proposeRound(
  cache: PeopleCache,
  request: PlanRequest,
  repeat: Repeat,
): Promise<Proposal | undefined> {
  if (!(await cache.lookUp([request.organiserId])).get(request.organiserId)) return undefined;
  const { weeks } = roundWeek(repeat, request.zone);
  const [week = [0, 0]] = request.when.startWindows;
  // The first round's day and hour come first, then those that were asked for, then the rest of the week.
  const habits = [[[repeat.anchor, repeat.anchor + 1] as const], repeat.startWindows]
    .map((windows) => within(weeksLater(windows, weeks, request.zone), week))
    .filter((windows) => windows.length > 0);
  const times = [...habits.map((windows) => during(request, windows)), request];
  const keep = repeat.guestIds;
  return proposeFirst(cache, [
    ...times.map((time) => [time, { keep }] as const),
    ...times.map((time) => [time] as const),
  ]);
}
