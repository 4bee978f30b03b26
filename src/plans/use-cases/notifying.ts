import { memberRecord } from '../../members/member.ts';
import { dropNotice } from '../rules/notices.ts';
import type { Notice } from '../rules/plan.ts';
import { announce } from '../rules/plan.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { changePlanIn } from '../storage/plan-store.ts';

/** DMs go first, so someone whom one did not reach can still join the one reminder in the channel. */
export function remindInChannelInstead(
  deps: PlanStore,
  planId: string,
  notice: Notice,
  { dmsClosed }: { dmsClosed: boolean },
): Promise<void> {
  return deps.store.transact(async (tx) => {
    await changePlanIn(tx, deps, planId, (plan) => {
      dropNotice(plan, notice);
      const inChannel = plan.notices.find(({ kind }) => kind === 'reminder');
      if (inChannel) inChannel.userIds.push(...notice.userIds);
      else announce(plan, 'reminder', notice.userIds);
    });
    for (const userId of notice.userIds) {
      const member = await tx.get(memberRecord, userId);
      const choice = dmsClosed && { remindByDm: false, locale: undefined };
      if (member) tx.put(memberRecord, userId, { ...member, ...choice, dmChannelId: undefined });
    }
  });
}
