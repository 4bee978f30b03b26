import { meetingContacts } from '../../closeness/meeting.ts';
import { MOST_PEOPLE } from '../../matching/request.ts';
import type { Communities } from '../../servers/communities.ts';
import { noteMeetingCounted } from '../delivery/invitation.ts';
import type { Plan } from '../model/plan.ts';
import { endOf } from '../model/plan.ts';
import { listsOf } from '../roster/standings.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { recordDelivery } from './recording.ts';

export interface MeetingDeps extends PlanStore {
  communities: Pick<Communities, 'get' | 'count' | 'flush'>;
}

/**
 * Those who went to a plan know each other afterwards, if both had joined by its end and counting is on. The plan is
 * marked first, so a crash just here loses the counts, and nothing is ever counted twice.
 */
export async function countMeeting(deps: MeetingDeps, plan: Plan): Promise<void> {
  const { guildId, channelId } = plan.details;
  const end = endOf(plan);
  await deps.communities.get(guildId);
  let wentIds: string[] = [];
  await recordDelivery(deps, plan.id, (current) => {
    wentIds = current.delivery.meetingCounted ? [] : listsOf(current).going;
    noteMeetingCounted(current);
  });
  // Having been in one crowd does not make people know each other, but having been in one of its groups does.
  const groups = plan.roster.grouping?.groups.map(({ userIds }) =>
    userIds.filter((id) => wentIds.includes(id)),
  ) ?? [wentIds];
  const contacts = groups.flatMap((userIds) =>
    userIds.length <= MOST_PEOPLE ? meetingContacts(userIds, end) : [],
  );
  deps.communities.count(guildId, { channelIds: [channelId], contacts, admits: (_, since) => since <= end });
  await deps.communities.flush(guildId);
}
