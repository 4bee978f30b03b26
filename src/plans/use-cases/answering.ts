import { findMember } from '../../members/member.ts';
import { serverRecord } from '../../servers/server.ts';
import type { Reader } from '../../store/store.ts';
import { noteJoiningOffered } from '../delivery/invitation.ts';
import type { Plan } from '../model/plan.ts';
import { isAsking, requireLive } from '../model/plan.ts';
import type { Rsvp } from '../model/roster.ts';
import { mayAnswer, press } from '../roster/answers.ts';
import { requestSeat } from '../roster/requests.ts';
import { guestIn } from '../roster/standings.ts';
import type { ChangeOptions } from '../storage/plan-context.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { changePlan, plansOf, requirePlan } from '../storage/plan-store.ts';
import type { ChangeDeps } from './changing.ts';
import { waitForRedraw, withTime } from './changing.ts';
import { recordDelivery } from './recording.ts';

/** An answer, or asking for a seat. */
export type RsvpAction = Rsvp | 'ask';

export interface Answered {
  /** Only `saved` has changed the plan. */
  result: 'saved' | 'not-needed' | 'not-invited' | 'not-joined' | 'no-time-yet';
  plan: Plan;
}

/** Whoever presses a button. Their roles are unknown in a direct message. */
export interface Presser {
  userId: string;
  roleIds?: readonly string[] | undefined;
}

/** What a change by this person needs to know. */
export function changeBy({ userId, roleIds }: Presser): ChangeOptions {
  return { newcomers: [userId], roles: roleIds && new Map([[userId, roleIds]]) };
}

export async function answerPlan(
  deps: ChangeDeps,
  planId: string,
  presser: Presser,
  action: RsvpAction,
): Promise<Answered> {
  const { userId } = presser;
  const stored = await requirePlan(deps.store, planId);
  requireLive(stored);
  const guest = guestIn(stored, userId);
  if (isAsking(stored)) return { result: 'no-time-yet', plan: stored };
  if (action === 'no' && stored.roster.isOpen && !guest) return { result: 'not-needed', plan: stored };
  if (action !== 'ask' && !mayAnswer(stored, userId)) return { result: 'not-invited', plan: stored };
  if (await mustJoinFirst(deps.store, stored, userId)) return { result: 'not-joined', plan: stored };
  const answer = withTime((current, context) =>
    action === 'ask' ? requestSeat(current, userId, context) : press(current, userId, action, context),
  );
  const { plan } = await changePlan(deps, planId, answer, changeBy(presser));
  await waitForRedraw(deps, plan);
  return { result: 'saved', plan };
}

/** Whether somebody new to the plan is kept out because its server takes only those who have joined. */
export async function mustJoinFirst(reader: Reader, plan: Plan, userId: string): Promise<boolean> {
  const { guildId } = plan.details;
  if (guestIn(plan, userId) || (await findMember(reader, userId, guildId))) return false;
  return (await reader.get(serverRecord, guildId))?.joinedOnly ?? false;
}

/** Whether to offer joining to a guest who has answered. It is offered once while any plan of theirs there is kept. */
export async function takeJoiningOffer(deps: PlanStore, plan: Plan, userId: string): Promise<boolean> {
  const { guildId } = plan.details;
  if (plan.delivery.joiningOfferedIds.includes(userId) || (await findMember(deps.store, userId, guildId)))
    return false;
  const theirPlans = (await plansOf(deps, userId)).filter(({ details }) => details.guildId === guildId);
  if (theirPlans.some(({ delivery }) => delivery.joiningOfferedIds.includes(userId))) return false;
  await recordDelivery(deps, plan.id, (current) => {
    if (guestIn(current, userId)) noteJoiningOffered(current, userId);
  });
  return true;
}
