import type { MatchingDeps } from '../../matching/deps.ts';
import { MOST_CHOICES, spread } from '../../matching/time-choices.ts';
import { rankStarts } from '../../matching/time-ranking.ts';
import { refusal } from '../../text/refusal.ts';
import { requireLive } from '../rules/answers.ts';
import type { Guest, Plan } from '../rules/plan.ts';
import { guestIn } from '../rules/plan.ts';
import type { Menu, PickResult } from '../rules/questions.ts';
import { pickTimes } from '../rules/questions.ts';
import { guestIds } from '../rules/seating.ts';
import type { Works } from '../rules/times.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { changePlan, requirePlan } from '../storage/plan-store.ts';
import { otherTimesToAsk } from './asking.ts';
import type { ChangeDeps } from './changing.ts';
import { waitForRedraw } from './changing.ts';
// A guest says which times work.

export interface Picked {
  result: PickResult;
  plan: Plan;
}

/** The guest, if they may say which times work. While a question is open, that is those whom it asks. */
export function requirePicker(plan: Plan, userId: string): Guest {
  requireLive(plan);
  const guest = guestIn(plan, userId);
  if (!guest?.invited || (plan.question && guest.place !== 'seat')) {
    throw refusal(plan.question ? 'question-not-asked' : 'question-not-asked-settled', {
      what: plan.request.what,
    });
  }
  return guest;
}

export async function savePicks(
  deps: ChangeDeps,
  planId: string,
  userId: string,
  picked: { menu: Menu; picks: readonly number[]; works: Works },
): Promise<Picked> {
  const { plan, result } = await changePlan(deps, planId, (current, context) =>
    pickTimes(current, requirePicker(current, userId), picked, context),
  );
  await waitForRedraw(deps, plan);
  // The last answer settles the question, and its reply should say so. It is saved by now, whatever this read does.
  return { result, plan: await requirePlan(deps.store, planId).catch(() => plan) };
}

/** Notes, for someone who has declined, the other times to offer them: one for each day that could suit the rest. */
export async function offerOtherTimes(
  deps: MatchingDeps & PlanStore,
  plan: Plan,
  userId: string,
): Promise<Plan> {
  const times = await otherTimesToAsk(deps, plan, [...guestIds(plan), userId]);
  const likest = rankStarts(times, {
    request: plan.request,
    profiles: [],
    now: deps.clock.now(),
    like: plan.start,
  });
  const shown = spread(likest, MOST_CHOICES, plan.request.zone, Number.POSITIVE_INFINITY);
  const changed = await changePlan(deps, plan.id, (current) => {
    const guest = guestIn(current, userId);
    // Declining twice shows the same menu, so that they can change what they picked in it.
    if (guest) guest.shownInstead ??= shown;
  });
  return changed.plan;
}
