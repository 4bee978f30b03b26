import { findMember } from '../../members/member.ts';
import { orLate } from '../../runtime/or-late.ts';
import { askForSeat, mayAnswer, press, requireActive } from '../rules/answers.ts';
import type { Plan, Rsvp } from '../rules/plan.ts';
import { guestIn } from '../rules/plan.ts';
import { changePlan, requirePlan } from '../storage/plan-store.ts';
import type { ChangeDeps } from './changing.ts';

/** The confirmation waits this long for the invitation to be redrawn, so that the two usually agree. */
const REDRAW_PATIENCE_MS = 1500;

/** An answer, or asking for a seat. */
export type RsvpAction = Rsvp | 'ask';

export interface Answered {
  /** Only `saved` has changed the plan. */
  result: 'saved' | 'not-needed' | 'not-invited' | 'not-joined';
  plan: Plan;
}

export async function answerPlan(
  deps: ChangeDeps,
  planId: string,
  userId: string,
  action: RsvpAction,
): Promise<Answered> {
  const stored = await requirePlan(deps.store, planId);
  const { guildId, open } = stored.request;
  requireActive(stored);
  if (action === 'no' && open && !guestIn(stored, userId)) return { result: 'not-needed', plan: stored };
  if (action !== 'ask' && !mayAnswer(stored, userId)) return { result: 'not-invited', plan: stored };
  if (!(await findMember(deps.store, userId, guildId))) return { result: 'not-joined', plan: stored };

  const { plan } = await changePlan(
    deps,
    planId,
    (current, context) => {
      requireActive(current);
      if (action === 'ask') askForSeat(current, userId, context);
      else press(current, userId, action, context);
    },
    [userId],
  );
  await orLate(deps.choreRunner.tend(guildId, planId), REDRAW_PATIENCE_MS);
  return { result: 'saved', plan };
}
