import { avoidListsOf } from '../../members/avoid.ts';
import { invitationsRecord } from '../../members/invitations.ts';
import { PINGS, spend } from '../../members/rations.ts';
import type { Reader } from '../../store/store.ts';
import type { Notice, Plan } from '../rules/plan.ts';
import { guestIn } from '../rules/plan.ts';
import { absentees, askers, idsOf, rsvpOf } from '../rules/seating.ts';
import type { PlanStore } from '../storage/plan-store.ts';

// Every ping passes through here. Whoever is not pinged is mentioned all the same, so that to others they only seem
// not to have answered.

/** Something that notifies people. `occasion` is the same on every try at it. */
export interface Ping {
  kind: Notice['kind'] | 'invitation' | 'thread';
  occasion: string;
  userIds: readonly string[];
  /** Set where this has been decided and counted already. */
  pingableIds?: readonly string[] | undefined;
}

/** Those whom it may notify. Each is counted against the day's ration of whoever caused it. */
export async function takePings(
  { store, clock }: Pick<PlanStore, 'store' | 'clock'>,
  plan: Plan,
  { kind, occasion, userIds, pingableIds }: Ping,
): Promise<string[]> {
  if (pingableIds) return userIds.filter((userId) => pingableIds.includes(userId));
  const willing = await willingToHear(store, plan, kind, userIds);
  const rationed = willing.filter((userId) => !isOwed(plan, kind, userId));
  const uses = rationed.flatMap((to) => causesOf(plan, kind, to).map((by) => ({ by, to, occasion })));
  const allowed = await spend(store, PINGS, uses, clock.now());
  return willing.filter((userId) => uses.every((use) => use.to !== userId || allowed.includes(use)));
}

/** Leaves out anyone who avoids whoever causes it, and anyone who takes no invitations and has had no part in the plan. */
async function willingToHear(
  reader: Reader,
  plan: Plan,
  kind: Ping['kind'],
  userIds: readonly string[],
): Promise<string[]> {
  const [avoidLists, invitationsFrom] = await Promise.all([
    avoidListsOf(reader, userIds),
    reader.getMany(invitationsRecord, userIds),
  ]);
  return userIds.filter((userId, index) => {
    const guest = guestIn(plan, userId);
    const hasTakenPart = !guest || guest.hasTakenPart || rsvpOf(guest);
    if (causesOf(plan, kind, userId).some((cause) => avoidLists[index]?.includes(cause))) return false;
    return hasTakenPart || invitationsFrom[index] !== 'nobody';
  });
}

/** The reminder and the cancellation of a plan that they accepted. */
function isOwed(plan: Plan, kind: Ping['kind'], userId: string): boolean {
  const guest = guestIn(plan, userId);
  const hasAccepted = guest?.place === 'seat' && ['going', 'maybe'].includes(rsvpOf(guest) ?? '');
  return hasAccepted && ['reminder', 'reminder-dm', 'cancelled'].includes(kind);
}

/**
 * A guest hears from the organiser; in a round that was handed over, from both who can manage it. The organiser hears
 * from the guest in question, or else from the plan itself.
 */
function causesOf(plan: Plan, kind: Ping['kind'], userId: string): string[] {
  const { organiserId, with: named } = plan.request;
  const managerIds = [...new Set([organiserId, plan.round?.organiserId ?? organiserId])].filter(
    (id) => id !== userId,
  );
  if (userId !== organiserId) return managerIds;
  const byLatest = (userIds: string[]): string | undefined =>
    userIds.sort((a, b) => (guestIn(plan, a)?.pressedAt ?? 0) - (guestIn(plan, b)?.pressedAt ?? 0)).at(-1);
  const causes: Partial<Record<Ping['kind'], string | undefined>> = {
    'seat-request': byLatest(idsOf(askers(plan))),
    absent: byLatest(idsOf(absentees(plan))),
    unfilled: byLatest(idsOf(plan.guests.filter((guest) => guest.place === 'out' && rsvpOf(guest) === 'no'))),
    // The former organiser is the last to have been named.
    'handed-over': named.at(-1),
    'series-handed-over': named.at(-1),
  };
  return [causes[kind] ?? managerIds[0] ?? plan.id];
}
