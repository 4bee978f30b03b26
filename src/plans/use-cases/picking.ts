// A guest says which times work.

import type { MatchingDeps } from '../../matching/deps.ts';
import { availabilityOf } from '../../matching/group-time.ts';
import { PeopleCache } from '../../matching/people-cache.ts';
import { MOST_CHOICES, spread } from '../../matching/time-choices.ts';
import type { TimeAnswer } from '../../matching/time-fit.ts';
import { minutesApartOnTheClock, rankStarts } from '../../matching/time-ranking.ts';
import { overlaps } from '../../runtime/interval.ts';
import { refusal } from '../../text/refusal.ts';
import { weekdayOf } from '../../time/day.ts';
import { wallClock } from '../../time/wall-clock.ts';
import { requestOf } from '../actions/request-of.ts';
import type { Action } from '../model/changes.ts';
import type { AskingPlan, FixedPlan, Plan } from '../model/plan.ts';
import { isAsking, spanFrom } from '../model/plan.ts';
import type { Guest } from '../model/roster.ts';
import type { Picks } from '../roster/picks.ts';
import { beingChanged, finishPicking, noteShownInstead, pickTimes } from '../roster/picks.ts';
import { guestIds, guestIn } from '../roster/standings.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { changePlan, requirePlan } from '../storage/plan-store.ts';
import { openStarts } from '../timing/question.ts';
import type { Presser } from './answering.ts';
import { changeBy } from './answering.ts';
import { otherTimesToAsk } from './asking.ts';
import type { ChangeDeps, PlanningDeps } from './changing.ts';
import { waitForRedraw } from './changing.ts';

/** A time this close to last round's, on the same weekday, counts as the same. */
const SAME_TIME_MINUTES = 90;

async function changePicks(
  deps: ChangeDeps,
  planId: string,
  presser: Presser,
  action: Action,
): Promise<Plan> {
  const { plan } = await changePlan(deps, planId, action, changeBy(presser));
  await waitForRedraw(deps, plan);
  // The last answer may settle the question, so the plan is read again for the reply. The answer is saved even if this
  // read fails.
  return requirePlan(deps.store, planId).catch(() => plan);
}

export function savePicks(deps: ChangeDeps, planId: string, presser: Presser, picks: Picks): Promise<Plan> {
  return changePicks(deps, planId, presser, (plan, context) =>
    pickTimes(plan, presser.userId, picks, context),
  );
}

export function sayDone(deps: ChangeDeps, planId: string, presser: Presser): Promise<Plan> {
  return changePicks(deps, planId, presser, (plan, { now }) => finishPicking(plan, presser.userId, now));
}

/** The open times at which a guest is busy, away or at another plan. In a series these are left out of their menu. */
export async function busyStarts(deps: MatchingDeps, plan: AskingPlan, userId: string): Promise<number[]> {
  const starts = openStarts(plan.timing, deps.clock.now());
  if (!plan.round || starts.length === 0) return [];
  // A guest reads their own calendar here, so no daily limit or privacy setting applies.
  const own = { ...requestOf(plan), organiserId: userId };
  const { profiles } = await availabilityOf(new PeopleCache(deps, own, beingChanged(plan)), own, []);
  const taken = profiles[0]?.taken ?? [];
  return starts.filter((start) => taken.some((span) => overlaps(span, spanFrom(plan, start))));
}

/** This round's times that fall on the weekdays and hours that the guest picked last time. */
export function likeLastTime(plan: AskingPlan, guest: Guest | undefined, now: number): TimeAnswer[] {
  const { zone } = plan.details;
  const weekday = (start: number): number => weekdayOf(wallClock(zone, start).day);
  return openStarts(plan.timing, now).flatMap((start) => {
    const earlier = guest?.lastPicks?.find(
      (pick) =>
        weekday(pick.start) === weekday(start) &&
        minutesApartOnTheClock(pick.start, start, zone) <= SAME_TIME_MINUTES,
    );
    return earlier ? { start, works: earlier.works } : [];
  });
}

/** **Same as last time**, less the times at which they are known to be busy now. */
export async function pickSameAsLastTime(deps: PlanningDeps, plan: Plan, presser: Presser): Promise<Plan> {
  if (!isAsking(plan)) return plan;
  const { userId } = presser;
  const busy = await busyStarts(deps, plan, userId);
  const same = likeLastTime(plan, guestIn(plan, userId), deps.clock.now()).filter(
    ({ start }) => !busy.includes(start),
  );
  if (same.length === 0) throw refusal('pick-same-none');
  const menu = plan.timing.questionsAsked;
  return changePicks(deps, plan.id, presser, (current, context) => [
    ...(['yes', 'if-need-be'] as const).flatMap((works) => {
      const starts = same.filter((pick) => pick.works === works).map(({ start }) => start);
      return pickTimes(current, userId, { menu, starts, works }, context);
    }),
    ...finishPicking(current, userId, context.now),
  ]);
}

/** Notes, for someone who has declined, the other times to offer them: one for each day that could suit the rest. */
export async function offerOtherTimes(
  deps: MatchingDeps & PlanStore,
  plan: FixedPlan,
  userId: string,
): Promise<Plan> {
  const times = await otherTimesToAsk(deps, plan, [...guestIds(plan), userId]);
  const ranking = { request: requestOf(plan), profiles: [], now: deps.clock.now(), like: plan.timing.start };
  const shown = spread(rankStarts(times, ranking), MOST_CHOICES, plan.details.zone, Number.POSITIVE_INFINITY);
  return (await changePlan(deps, plan.id, (current) => noteShownInstead(current, userId, shown))).plan;
}
