import { isDeepStrictEqual } from 'node:util';
import type { PlanRequest } from '../../matching/request.ts';
import { avoidListsOf } from '../../members/avoid.ts';
import { diaryRecord } from '../../members/diary.ts';
import { memberRecord } from '../../members/member.ts';
import type { Clock } from '../../runtime/clock.ts';
import { overlaps } from '../../runtime/interval.ts';
import { serverRecord } from '../../servers/server.ts';
import type { Signals } from '../../servers/signals.ts';
import type { Reader, Store, Transaction } from '../../store/store.ts';
import { message } from '../../text/message.ts';
import { Refusal, refusal } from '../../text/refusal.ts';
import { nextDue } from '../rules/due.ts';
import { guestIn, isLive, namedIn, type Plan, planRecord } from '../rules/plan.ts';
import { idsOf } from '../rules/seating.ts';
import { seriesRecord } from '../rules/series.ts';
import { advance, type PlanContext, type Transition } from '../rules/settle.ts';
import { updateAgenda } from './agenda.ts';
import { updateDiaries } from './diaries.ts';

/** What storing plans needs. */
export interface PlanStore {
  store: Store;
  clock: Clock;
  signals: Pick<Signals, 'send'>;
  /** Set for the changes of an organiser or a moderator, so that the pings which follow count as theirs. */
  actorId?: string;
}

export class PlanGone extends Refusal {
  constructor() {
    super(message('plan-gone'));
  }
}

export async function requirePlan(reader: Reader, planId: string): Promise<Plan> {
  const plan = await reader.get(planRecord, planId);
  if (!plan) throw new PlanGone();
  return plan;
}

/** The stored plans in which a member is a guest, on any server, earliest first. */
export async function plansOf({ store }: { store: Reader }, userId: string): Promise<Plan[]> {
  const diary = (await store.get(diaryRecord, userId)) ?? [];
  const plans = await store.getMany(
    planRecord,
    diary.map((entry) => entry.planId),
  );
  return plans.filter((plan) => plan !== undefined).sort((a, b) => a.start - b.start);
}

/**
 * The one way in which a stored plan changes. It is saved together with its indexes.
 * `newcomers` are people whom the transition may add.
 */
export function changePlan<R>(
  deps: PlanStore,
  planId: string,
  transition: Transition<R>,
  newcomers: readonly string[] = [],
): Promise<{ plan: Plan; result: R }> {
  return deps.store.transact((tx) => changePlanIn(tx, deps, planId, transition, newcomers));
}

export async function changePlanIn<R>(
  tx: Transaction,
  deps: PlanStore,
  planId: string,
  transition: Transition<R>,
  newcomers: readonly string[] = [],
): Promise<{ plan: Plan; result: R }> {
  const before = await requirePlan(tx, planId);
  const context = await contextOf(tx, before, newcomers, deps.clock.now());
  const { plan, result } = advance(before, { ...context, actorId: deps.actorId }, transition);
  if (JSON.stringify(plan) !== JSON.stringify(before)) await savePlan(tx, deps, plan, before);
  return { plan, result };
}

/** Saves a plan with its agenda entry and the diaries of everyone whom it names or named. */
export async function savePlan(
  tx: Transaction,
  { signals }: PlanStore,
  plan: Plan,
  before?: Plan,
): Promise<void> {
  const { guildId } = plan.request;
  const chosen = plan.guests.filter(({ userId, asked }) => !asked && !(before && guestIn(before, userId)));
  await requireJoined(tx, plan.request, idsOf(chosen));
  tx.put(planRecord, plan.id, plan);
  await updateDiaries(tx, plan.id, before, plan);
  const entry = agendaEntry(plan);
  if (!before || !isDeepStrictEqual(entry, agendaEntry(before)))
    await updateAgenda(tx, signals, guildId, entry);
}

export function deletePlan({ store, signals }: PlanStore, planId: string): Promise<void> {
  return store.transact(async (tx) => {
    const plan = await tx.get(planRecord, planId);
    if (!plan) return;
    tx.delete(planRecord, planId);
    if (plan.round?.isLatest) tx.delete(seriesRecord, plan.round.seriesId);
    await updateDiaries(tx, planId, plan, undefined);
    await updateAgenda(tx, signals, plan.request.guildId, { kind: 'plan', id: planId });
  });
}

/**
 * The organiser and those whom the bot chose must have joined. That is read inside the transaction that stores their
 * ids, so that nobody comes back while being erased.
 */
export async function requireJoined(
  tx: Transaction,
  { guildId, with: named }: PlanRequest,
  userIds: readonly string[],
): Promise<void> {
  const members = await tx.getMany(
    memberRecord,
    userIds.filter((userId) => !named.includes(userId)),
  );
  if (members.every((member) => member?.servers.includes(guildId))) return;
  throw refusal('plan-member-just-left');
}

function agendaEntry(plan: Plan): Parameters<typeof updateAgenda>[3] {
  const messageId = isLive(plan) ? plan.invitation.messageId : undefined;
  return { kind: 'plan', id: plan.id, dueAt: nextDue(plan), messageId };
}

async function contextOf(
  tx: Transaction,
  plan: Plan,
  newcomers: readonly string[],
  now: number,
): Promise<PlanContext> {
  const { guildId } = plan.request;
  const userIds = [...namedIn(plan), ...newcomers];
  const found = await tx.getMany(memberRecord, userIds);
  const members = new Map(userIds.map((userId, index) => [userId, found[index]]));
  const avoidLists = await avoidListsOf(tx, userIds);
  const queuedIds = idsOf(plan.guests.filter(({ place }) => place === 'queue'));
  const diaries = await tx.getMany(diaryRecord, queuedIds);
  const hasJoined = (userId: string): boolean => members.get(userId)?.servers.includes(guildId) ?? false;
  // The server's record changes whenever anyone joins, so it is read only when it can matter.
  const joinedOnly = !newcomers.every(hasJoined) && (await tx.get(serverRecord, guildId))?.joinedOnly;
  return {
    now,
    hasOtherPlan: (userId, time) =>
      diaries[queuedIds.indexOf(userId)]?.some(
        (entry) => entry.going && entry.planId !== plan.id && overlaps(entry.time, time),
      ) ?? false,
    mayTakePart: (userId) => !joinedOnly || hasJoined(userId),
    avoids: (userId, otherId) => avoidLists[userIds.indexOf(userId)]?.includes(otherId) ?? false,
    remindByDm: (userId) => members.get(userId)?.remindByDm ?? false,
  };
}
