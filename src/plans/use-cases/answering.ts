import { diaryRecord } from '../../members/diary.ts';
import { findMember } from '../../members/member.ts';
import { serverRecord } from '../../servers/server.ts';
import type { Reader } from '../../store/store.ts';
import { noteJoiningOffered } from '../delivery/invitation.ts';
import type { Action, PlanContext } from '../model/changes.ts';
import type { Plan } from '../model/plan.ts';
import { hasTime, isAsking, requireLive } from '../model/plan.ts';
import type { Rsvp } from '../model/roster.ts';
import { mayAnswer, press } from '../roster/answers.ts';
import { requestSeat } from '../roster/requests.ts';
import { guestIn } from '../roster/standings.ts';
import type { ChangeOptions } from '../storage/plan-context.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { changePlan, readPlans } from '../storage/plan-store.ts';
import type { ChangeDeps } from './changing.ts';
import { waitForRedraw } from './changing.ts';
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

/** The context for a change to the plan that this person makes. */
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
  let result: Answered['result'] = 'saved';
  const answer: Action = (current, context) => {
    requireLive(current);
    result = resultOf(current, userId, action, context);
    if (result !== 'saved' || !hasTime(current)) return [];
    return action === 'ask' ? requestSeat(current, userId, context) : press(current, userId, action, context);
  };
  const { plan } = await changePlan(deps, planId, answer, changeBy(presser));
  if (result === 'saved') await waitForRedraw(deps, plan);
  return { result, plan };
}

function resultOf(plan: Plan, userId: string, action: RsvpAction, context: PlanContext): Answered['result'] {
  const guest = guestIn(plan, userId);
  if (isAsking(plan)) return 'no-time-yet';
  if (action === 'no' && plan.roster.isOpen && !guest) return 'not-needed';
  if (action !== 'ask' && !mayAnswer(plan, userId)) return 'not-invited';
  return guest || context.mayTakePart(userId) ? 'saved' : 'not-joined';
}

/** Whether somebody new to the plan is kept out because its server takes only those who have joined. */
export async function mustJoinFirst(reader: Reader, plan: Plan, userId: string): Promise<boolean> {
  const { guildId } = plan.details;
  if (guestIn(plan, userId) || (await findMember(reader, userId, guildId))) return false;
  return (await reader.get(serverRecord, guildId))?.joinedOnly ?? false;
}

/**
 * Whether to offer joining to a guest who has answered. The offer is not repeated while any of their plans on the
 * server is stored.
 */
export async function takeJoiningOffer(deps: PlanStore, plan: Plan, userId: string): Promise<boolean> {
  const { guildId } = plan.details;
  if (plan.delivery.joiningOfferedIds.includes(userId)) return false;
  const [member, diary = []] = await Promise.all([
    findMember(deps.store, userId, guildId),
    deps.store.get(diaryRecord, userId),
  ]);
  if (member) return false;
  const otherIds = diary.flatMap((entry) =>
    entry.guildId === guildId && entry.planId !== plan.id ? entry.planId : [],
  );
  const others = await readPlans(deps.store, otherIds);
  if (others.some(({ delivery }) => delivery.joiningOfferedIds.includes(userId))) return false;
  await recordDelivery(deps, plan.id, (current) => {
    if (guestIn(current, userId)) noteJoiningOffered(current, userId);
  });
  return true;
}
