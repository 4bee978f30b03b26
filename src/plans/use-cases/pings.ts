import { avoidListsOf } from '../../members/avoid.ts';
import { invitationsRecord } from '../../members/invitations.ts';
import { PINGS, spend, type Use } from '../../members/rations.ts';
import type { Reader, Transaction } from '../../store/store.ts';
import type { Notice } from '../model/delivery.ts';
import { NOBODY } from '../model/details.ts';
import type { Plan } from '../model/plan.ts';
import { answerOf, guestIn, hasAccepted, idsOf, isOut } from '../roster/standings.ts';
import type { PlanStore } from '../storage/plan-store.ts';

// Every ping passes through here. Someone who may not be pinged is still mentioned silently, so others cannot tell.

/** A message that pings people. `occasion` identifies the message, and stays the same when sending is retried. */
export interface Ping {
  kind: Notice['kind'] | 'invitation' | 'thread';
  occasion: string;
  userIds: readonly string[];
  /** The member who caused the ping. Absent for what the bot does by itself. */
  actorId?: string | undefined;
  /** Present if it has already been decided who may be pinged, and those pings have been counted. */
  pingableIds?: readonly string[] | undefined;
}

/** The people whom the message may ping. Each ping counts against the daily limit of the member who caused it. */
export function takePings(
  { store, clock }: Pick<PlanStore, 'store' | 'clock'>,
  plan: Plan,
  ping: Ping,
): Promise<string[]> {
  return pingable(store, plan, ping, (uses) => store.transact((tx) => spend(tx, PINGS, uses, clock.now())));
}

/**
 * By notice number: whom each queued notice may ping, if it is sent on behalf of a member who is being erased. Who
 * avoids them, and what is left of their daily limit, cannot be looked up once their id is gone.
 */
export async function takeLastPings(
  tx: Transaction,
  plan: Plan,
  erasedId: string,
  now: number,
): Promise<Map<number, string[]>> {
  const taken = new Map<number, string[]>();
  for (const notice of plan.delivery.notices) {
    const isTheirs = [notice.actorId, plan.details.organiserId, plan.round?.organiserId].includes(erasedId);
    if (!isTheirs || notice.via === 'next-use') continue;
    const ping = { ...notice, occasion: occasionOf(plan, notice) };
    taken.set(notice.number, await pingable(tx, plan, ping, (uses) => spend(tx, PINGS, uses, now)));
  }
  return taken;
}

export function occasionOf(plan: Plan, notice: Notice): string {
  return `${plan.id}n${notice.number}`;
}

async function pingable(
  reader: Reader,
  plan: Plan,
  ping: Ping,
  count: (uses: Use[]) => Promise<Use[]>,
): Promise<string[]> {
  const { kind, occasion, userIds, pingableIds } = ping;
  if (pingableIds) return userIds.filter((userId) => pingableIds.includes(userId));
  const willing = await willingToHear(reader, plan, ping);
  const rationed = willing.filter((userId) => !isOwed(plan, kind, userId));
  const uses = rationed.flatMap((to) => causesOf(plan, ping, to).map((by) => ({ by, to, occasion })));
  const allowed = uses.length > 0 ? await count(uses) : [];
  return willing.filter((userId) => uses.every((use) => use.to !== userId || allowed.includes(use)));
}

/**
 * The organiser, and the guests whom the bot may bring into a thread for this plan. Those who have said no are left
 * out, so that they can leave the thread for good.
 */
export async function welcomeInThread(reader: Reader, plan: Plan): Promise<string[]> {
  // Once the organiser has been erased, there is no telling who avoids them.
  if (plan.details.organiserId === NOBODY) return [];
  const guests = plan.roster.guests.filter(
    (guest) => answerOf(guest) !== 'no' && !isOut(guest, 'removed', 'turned-down') && !guest.hasLeftSeries,
  );
  const userIds = [...new Set([plan.details.organiserId, ...idsOf(guests)])];
  return willingToHear(reader, plan, { kind: 'thread', occasion: plan.id, userIds });
}

/**
 * Leaves out anyone who avoids the member causing the ping, and anyone who takes no invitations and has had no part in
 * the plan.
 */
async function willingToHear(reader: Reader, plan: Plan, ping: Ping): Promise<string[]> {
  const { userIds } = ping;
  const [avoidLists, invitationsFrom] = await Promise.all([
    avoidListsOf(reader, userIds),
    reader.getMany(invitationsRecord, userIds),
  ]);
  return userIds.filter((userId, index) => {
    const guest = guestIn(plan, userId);
    const hasTakenPart = !guest || guest.hasTakenPart;
    if (sourcesOf(plan, ping, userId).some((other) => avoidLists[index]?.includes(other))) return false;
    return hasTakenPart || invitationsFrom[index] !== 'nobody';
  });
}

/**
 * Whether the ping is exempt from the daily limit: the reminder or the cancellation of a plan that the reader accepted.
 */
function isOwed(plan: Plan, kind: Ping['kind'], userId: string): boolean {
  const guest = guestIn(plan, userId);
  const isCancellation = kind === 'cancelled' || (kind === 'series-ended' && plan.ended === 'cancelled');
  return (
    guest !== undefined &&
    hasAccepted(guest) &&
    (isCancellation || kind === 'reminder' || kind === 'day-reminder')
  );
}

/**
 * The people on whose behalf a guest is pinged: the organiser, and in a round that was handed over, the series'
 * organiser too.
 */
function managersOver({ details, round }: Plan, userId: string): string[] {
  return [...new Set([details.organiserId, round?.organiserId ?? userId])].filter((id) => id !== userId);
}

/** Whose daily limit the ping counts against: the moderator or guest who acted, or otherwise the organisers. */
function causesOf(plan: Plan, { actorId }: Ping, userId: string): string[] {
  const managerIds = managersOver(plan, userId);
  if (actorId !== undefined && ![userId, ...managerIds].includes(actorId)) return [actorId];
  return managerIds.length > 0 ? managerIds : [plan.id];
}

/**
 * The reader is not pinged if they avoid any of these people. A moderator who cancels a plan that the reader accepted
 * is not among them, so that nobody turns up to it.
 */
function sourcesOf(plan: Plan, ping: Ping, userId: string): string[] {
  return [
    ...(userId === plan.details.organiserId ? [] : managersOver(plan, userId)),
    ...(isOwed(plan, ping.kind, userId) ? [] : causesOf(plan, ping, userId)),
  ];
}
