import type { AnsweredTime } from '../../matching/answered-time.ts';
import { bestAnsweredTime } from '../../matching/answered-time.ts';
import type { MatchingDeps } from '../../matching/deps.ts';
import { PeopleCache } from '../../matching/people-cache.ts';
import { FEWEST_PEOPLE } from '../../matching/request.ts';
import { refusal } from '../../text/refusal.ts';
import type { Plan } from '../rules/plan.ts';
import { leaveUnsettled, openStarts, settleOn } from '../rules/questions.ts';
import { guestIds, seated, silent } from '../rules/seating.ts';
import { beingChanged } from '../rules/times.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { changePlan } from '../storage/plan-store.ts';
import type { AskingDeps } from './asking.ts';
import { changeAndShow } from './changing.ts';
// Choosing a time from the answers to a question.

/** Settles on the best time if it suits enough people, and otherwise tells the organiser. */
export async function settleQuestion(deps: MatchingDeps & PlanStore, plan: Plan): Promise<void> {
  const enough = await bestTime(deps, plan, { fewest: plan.question?.fewest });
  const nearest = enough ? undefined : await bestTime(deps, plan, { fewest: FEWEST_PEOPLE });
  await changePlan(deps, plan.id, (current, { now }) => {
    // An answer that came during the search leaves the chore due, and it runs again.
    if (!current.question || current.status !== 'asking' || !hasSameAnswers(current, plan)) return;
    if (enough) settleOn(current, enough, now);
    else leaveUnsettled(current, current.question, nearest);
  });
}

export type EarlyResult = { settled: Plan } | { tooFew: AnsweredTime | undefined };

/** Settles before everyone has answered, if those who can make the best time and those still silent are enough. */
export async function settleEarly(deps: AskingDeps, plan: Plan, actorId: string): Promise<EarlyResult> {
  const fewest = Math.max(1, (plan.question?.fewest ?? 0) - silent(plan).length);
  const best = await bestTime(deps, plan, { fewest });
  if (!best) return { tooFew: await bestTime(deps, plan, { fewest: FEWEST_PEOPLE }) };
  return { settled: await settleBy(deps, plan, best, { actorId }) };
}

/** Settles on a time that suits too few, and lets the plan be on with those. */
export async function settleWithFewer(
  deps: AskingDeps,
  plan: Plan,
  start: number,
  actorId: string,
): Promise<EarlyResult> {
  const time = await bestTime(deps, plan, { fewest: FEWEST_PEOPLE, only: start });
  if (!time) return { tooFew: await bestTime(deps, plan, { fewest: FEWEST_PEOPLE }) };
  return { settled: await settleBy(deps, plan, time, { actorId, atLeast: time.guestIds.length + 1 }) };
}

function settleBy(
  deps: AskingDeps,
  plan: Plan,
  time: AnsweredTime,
  { actorId, atLeast = plan.atLeast }: { actorId: string; atLeast?: number },
): Promise<Plan> {
  return changeAndShow(deps, plan, (current, { now }) => {
    if (!hasSameAnswers(current, plan)) throw refusal('question-answers-changed');
    settleOn(current, time, now, actorId);
    if (atLeast >= current.atLeast) return;
    current.atLeast = atLeast;
    current.keptFilled = seated(current).length;
  });
}

function bestTime(
  deps: MatchingDeps,
  plan: Plan,
  { fewest = FEWEST_PEOPLE, only }: { fewest?: number; only?: number },
): Promise<AnsweredTime | undefined> {
  const starts = plan.question ? openStarts(plan.question, deps.clock.now()) : [];
  const changed = beingChanged(plan);
  return bestAnsweredTime(new PeopleCache(deps, plan.request, changed), plan.request, {
    starts: starts.filter((start) => only === undefined || start === only),
    answers: changed.answers,
    guestIds: guestIds(plan),
    fewest,
    seats: plan.seats,
    like: plan.question?.like,
  });
}

function hasSameAnswers(a: Plan, b: Plan): boolean {
  const answersIn = (plan: Plan): string =>
    JSON.stringify([plan.question?.round, seated(plan).map(({ userId, times }) => [userId, times])]);
  return answersIn(a) === answersIn(b);
}
