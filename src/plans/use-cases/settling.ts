// Choosing a time from the answers to a question.

import type { MatchingDeps } from '../../matching/deps.ts';
import { PeopleCache } from '../../matching/people-cache.ts';
import { rankStarts } from '../../matching/time-ranking.ts';
import { diaryRecord } from '../../members/diary.ts';
import { overlaps } from '../../runtime/interval.ts';
import type { Reader } from '../../store/store.ts';
import { requestOf } from '../actions/request-of.ts';
import { goAhead, settleIfEnough, settleOn } from '../actions/settling.ts';
import type { Action } from '../model/changes.ts';
import type { AskingPlan, Plan } from '../model/plan.ts';
import { endOf, firstStartOf, isAsking, spanFrom } from '../model/plan.ts';
import { beingChanged } from '../roster/picks.ts';
import { idsOf, party } from '../roster/standings.ts';
import { isBooked } from '../storage/plan-context.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { changePlan } from '../storage/plan-store.ts';
import { openStarts, settlingTime } from '../timing/question.ts';
import type { Outlook, Turnout } from '../timing/turnout.ts';
import { turnouts, whoCanMake } from '../timing/turnout.ts';
import type { ChangeDeps, PlanningDeps } from './changing.ts';
import { changeAndShow, waitUntilShown, withQuestion } from './changing.ts';
import { catchUp } from './recording.ts';
import { callRoll } from './roll-call.ts';

/** A menu is drawn at every pick, so what it reads must not grow with the hundreds who may answer an open question. */
const MOST_DIARIES_FOR_MENU = 50;

/** Reads which other plans these guests have accepted. That is known also of those who have not joined. */
async function readOtherPlans(
  reader: Reader,
  plan: Plan,
  userIds: readonly string[],
): Promise<Outlook['hasOtherPlan']> {
  const diaries = await reader.getMany(diaryRecord, userIds);
  const diaryOf = new Map(userIds.map((userId, index) => [userId, diaries[index]]));
  return (userId, time) => isBooked(diaryOf.get(userId), plan.id, time);
}

/** By start: how many can make each of a question's times. In a large question, it goes by their picks alone. */
export async function headcounts(reader: Reader, plan: AskingPlan): Promise<Map<number, number>> {
  const userIds = idsOf(party(plan));
  const hasOtherPlan = await readOtherPlans(
    reader,
    plan,
    userIds.length > MOST_DIARIES_FOR_MENU ? [] : userIds,
  );
  return new Map(plan.timing.starts.map((start) => [start, whoCanMake(plan, start, hasOtherPlan).length]));
}

async function readCalendars(deps: MatchingDeps, plan: AskingPlan): Promise<Outlook> {
  const request = requestOf(plan);
  const now = deps.clock.now();
  const userIds = idsOf(party(plan));
  const cache = new PeopleCache(deps, request, beingChanged(plan));
  const [found, hasOtherPlan] = await Promise.all([
    cache.readProfiles(userIds, [firstStartOf(plan), spanFrom(plan, endOf(plan))[1]]),
    readOtherPlans(deps.store, plan, userIds),
  ]);
  const profiles = userIds.flatMap((userId) => found.get(userId) ?? []);
  return {
    starts: rankStarts(openStarts(plan.timing, now), { request, profiles, now, like: plan.timing.like }),
    isBusy: (userId, time) => found.get(userId)?.taken.some((span) => overlaps(span, time)) ?? false,
    hasOtherPlan,
  };
}

/** Every open time that suits two people or more, from the best, with who could come. */
export async function bestTimes(deps: MatchingDeps, plan: AskingPlan): Promise<Turnout[]> {
  return turnouts(plan, await readCalendars(deps, plan));
}

/** Settles on the best time if it suits enough people, and otherwise tells the organiser. */
export async function settleQuestion(deps: MatchingDeps & PlanStore, stored: Plan): Promise<void> {
  const plan = stored.roster.needs.length > 0 ? await callRoll(deps, stored) : stored;
  if (!isAsking(plan)) return;
  const calendars = await readCalendars(deps, plan);
  const action: Action = (current, context) => {
    if (current.ended || !isAsking(current)) return [];
    // Times may have been added, or somebody may have begun to pick, while the calendars were being read.
    const isStillDue =
      current.timing.questionsAsked === plan.timing.questionsAsked && settlingTime(current) <= context.now;
    return isStillDue ? settleIfEnough(current, calendars, context) : [];
  };
  await changePlan(deps, plan.id, action);
}

/** The organiser settles on a time of their choice. */
export function chooseTime(deps: ChangeDeps, plan: Plan, start: number): Promise<Plan> {
  return changeAndShow(
    deps,
    plan,
    withQuestion((current, context) => settleOn(current, start, context)),
  );
}

/** The plan, once the best time of a short question takes account of its guests' present roles and other plans. */
export async function recounted(deps: PlanningDeps, plan: Plan): Promise<Plan> {
  if (plan.ended || !isAsking(plan) || !plan.timing.shortfall) return plan;
  // Every change looks at the other plans.
  await (plan.roster.needs.length > 0 ? callRoll(deps, plan) : catchUp(deps, plan.id));
  return waitUntilShown(deps, plan);
}

/** A guest settles on the best time, although it suits too few people. */
export function goAheadAsGuest(deps: ChangeDeps, plan: Plan, userId: string): Promise<Plan> {
  return changeAndShow(
    { ...deps, actorId: userId },
    plan,
    withQuestion((current, context) => goAhead(current, userId, context)),
  );
}
