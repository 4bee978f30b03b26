import { diaryRecord } from '../../members/diary.ts';
import { memberRecord } from '../../members/member.ts';
import { noteLost, wantRedraw } from '../delivery/invitation.ts';
import { newsFor, noteNoticeSent, rerouteNotice } from '../delivery/notices.ts';
import type { Notice, WhyLost } from '../model/delivery.ts';
import type { Plan } from '../model/plan.ts';
import { readAgenda } from '../storage/agenda.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { changePlan, changePlanIn, unlessGone } from '../storage/plan-store.ts';

/**
 * Notes what Discord has done with one of the plan's messages. `note` is one of the functions of that name in
 * `delivery/`. Nobody is told of such a change.
 */
export async function recordDelivery(
  deps: PlanStore,
  planId: string,
  note: (plan: Plan) => void,
): Promise<Plan> {
  const { plan } = await changePlan(deps, planId, (current) => {
    note(current);
    return [];
  });
  return plan;
}

/** Every change begins by catching up with the time, so an empty one does only that. */
export function catchUp(deps: PlanStore, planId: string): Promise<Plan> {
  return recordDelivery(deps, planId, () => {});
}

/** Records that the invitation is gone or cannot be posted. The plan lives on, and `/plans` can post it again. */
export async function markLost(deps: PlanStore, plan: Plan, why: WhyLost): Promise<void> {
  await recordDelivery(deps, plan.id, (current) => noteLost(current, plan.delivery.posting, why));
}

/** Delivers a notice another way after its DM failed. If the member's DMs are closed, no more are sent to them. */
export function recordFailedDm(
  deps: PlanStore,
  planId: string,
  notice: Notice,
  { dmsClosed }: { dmsClosed: boolean },
): Promise<void> {
  return deps.store.transact(async (tx) => {
    await changePlanIn(tx, deps, planId, (plan) => {
      rerouteNotice(plan, notice);
      return [];
    });
    for (const userId of notice.userIds) {
      const member = await tx.get(memberRecord, userId);
      const choice = dmsClosed && { remindByDm: false, locale: undefined };
      if (member) tx.put(memberRecord, userId, { ...member, ...choice, dmChannelId: undefined });
    }
  });
}

/** Has every invitation and question that still takes answers drawn again, though its plan has not changed. */
export async function redrawInvitations(deps: PlanStore, guildId: string): Promise<void> {
  for (const { id, messageId } of await readAgenda(deps.store, guildId)) {
    if (messageId) await recordDelivery(deps, id, wantRedraw).catch(unlessGone);
  }
}

/** Takes the private notices that have waited for this member's next command or press. Each is given once. */
export async function takePrivateNotices(
  deps: PlanStore,
  userId: string,
): Promise<{ plan: Plan; notice: Notice }[]> {
  const taken: { plan: Plan; notice: Notice }[] = [];
  for (const { planId, hasNews } of (await deps.store.get(diaryRecord, userId)) ?? []) {
    if (!hasNews) continue;
    let notices: Notice[] = [];
    const plan = await recordDelivery(deps, planId, (current) => {
      notices = newsFor(current, userId);
      for (const notice of notices) noteNoticeSent(current, notice);
    });
    taken.push(...notices.map((notice) => ({ plan, notice })));
  }
  return taken;
}
