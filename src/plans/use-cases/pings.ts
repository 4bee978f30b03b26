import { invitationsRecord } from '../../members/invitations.ts';
import { memberRecord } from '../../members/member.ts';
import type { Reader } from '../../store/store.ts';
import type { Plan } from '../rules/plan.ts';
import { guestIn } from '../rules/plan.ts';
import { idsOf, rsvpOf, seated } from '../rules/seating.ts';
/**
 * Those of `userIds` whom a message about the plan may ping. Every ping passes through here. Anyone else is
 * mentioned all the same, so that to others they only seem not to have answered.
 */
export async function pingable(reader: Reader, plan: Plan, userIds: readonly string[]): Promise<string[]> {
  const [members, invitationsFrom] = await Promise.all([
    reader.getMany(memberRecord, userIds),
    reader.getMany(invitationsRecord, userIds),
  ]);
  const company = idsOf(seated(plan));
  return userIds.filter((userId, index) => {
    const guest = guestIn(plan, userId);
    // Someone who has taken part wants to hear how it goes on.
    if (!guest || guest.hasTakenPart || rsvpOf(guest)) return true;
    const avoidsSomeone = members[index]?.avoids.some((other) => company.includes(other));
    return !avoidsSomeone && invitationsFrom[index] !== 'nobody';
  });
}
