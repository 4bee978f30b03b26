import { findMember } from '../../members/member.ts';
import { serverRecord } from '../../servers/server.ts';
import type { Reader } from '../../store/store.ts';
import { askForSeat, mayAnswer, press, requireActive, requireLive } from '../rules/answers.ts';
import type { Plan, Rsvp } from '../rules/plan.ts';
import { guestIn } from '../rules/plan.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { changePlan, plansOf, requirePlan } from '../storage/plan-store.ts';
import type { ChangeDeps } from './changing.ts';
import { waitForRedraw } from './changing.ts';

/** An answer, or asking for a seat. */
export type RsvpAction = Rsvp | 'ask';

export interface Answered {
  /** Only `saved` has changed the plan. */
  result: 'saved' | 'not-needed' | 'not-invited' | 'not-joined' | 'no-time-yet';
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
  requireLive(stored);
  if (stored.question) return { result: 'no-time-yet', plan: stored };
  if (action === 'no' && open && !guestIn(stored, userId)) return { result: 'not-needed', plan: stored };
  if (action !== 'ask' && !mayAnswer(stored, userId)) return { result: 'not-invited', plan: stored };
  if (!guestIn(stored, userId) && (await mustJoinFirst(deps.store, guildId, userId))) {
    return { result: 'not-joined', plan: stored };
  }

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
  await waitForRedraw(deps, plan);
  return { result: 'saved', plan };
}

async function mustJoinFirst(reader: Reader, guildId: string, userId: string): Promise<boolean> {
  if (await findMember(reader, userId, guildId)) return false;
  return (await reader.get(serverRecord, guildId))?.joinedOnly ?? false;
}

/** Whether to offer joining to a guest who has answered. It is offered once while any plan of theirs there is kept. */
export async function takeJoiningOffer(deps: PlanStore, plan: Plan, userId: string): Promise<boolean> {
  const { guildId } = plan.request;
  if (await findMember(deps.store, userId, guildId)) return false;
  const theirPlans = (await plansOf(deps, userId)).filter(({ request }) => request.guildId === guildId);
  if (theirPlans.some((other) => guestIn(other, userId)?.offeredJoining)) return false;
  await changePlan(deps, plan.id, (current) => {
    const guest = guestIn(current, userId);
    if (guest) guest.offeredJoining = true;
  });
  return true;
}
