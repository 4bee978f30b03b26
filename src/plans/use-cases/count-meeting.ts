import { meetingContacts } from '../../closeness/meeting.ts';
import type { Communities } from '../../servers/communities.ts';
import type { Plan } from '../rules/plan.ts';
import { timeOf } from '../rules/plan.ts';
import { listsOf } from '../rules/seating.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { changePlan } from '../storage/plan-store.ts';
export interface MeetingDeps extends PlanStore {
  communities: Pick<Communities, 'get' | 'count' | 'flush'>;
}

/**
 * Those who went to a plan know each other afterwards, if both had joined by its end and counting is on. The plan is
 * marked first, so a crash just here loses the counts, and nothing is ever counted twice.
 */
export async function countMeeting(deps: MeetingDeps, plan: Plan): Promise<void> {
  const { guildId, channelId } = plan.request;
  const [, end] = timeOf(plan);
  await deps.communities.get(guildId);
  const { result: went } = await changePlan(deps, plan.id, (current) => {
    if (current.meetingCounted) return [];
    current.meetingCounted = true;
    return current.question ? [] : listsOf(current).going;
  });
  const contacts = meetingContacts(went, end);
  deps.communities.count(guildId, { channelIds: [channelId], contacts, admits: (_, since) => since <= end });
  await deps.communities.flush(guildId);
}
