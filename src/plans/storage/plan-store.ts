import { isDeepStrictEqual } from 'node:util';
import { diaryRecord } from '../../members/diary.ts';
import { memberRecord } from '../../members/member.ts';
import type { Clock } from '../../runtime/clock.ts';
import type { Signals } from '../../servers/signals.ts';
import type { Reader, Store, Transaction } from '../../store/store.ts';
import { message } from '../../text/message.ts';
import { Refusal, refusal } from '../../text/refusal.ts';
import type { Advanced } from '../actions/advance.ts';
import { advance } from '../actions/advance.ts';
import { nextDue } from '../actions/due.ts';
import { NOTICE_KINDS } from '../delivery/notice-kinds.ts';
import type { Action } from '../model/changes.ts';
import type { Plan } from '../model/plan.ts';
import { firstStartOf, invitationIdOf } from '../model/plan.ts';
import { idsOf } from '../roster/standings.ts';
import { updateAgenda } from './agenda.ts';
import { updateDiaries } from './diaries.ts';
import type { ChangeOptions } from './plan-context.ts';
import { contextOf } from './plan-context.ts';
import { planRecord } from './plan-record.ts';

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

/** For a change that is not needed any more if the plan has been deleted meanwhile. */
export function unlessGone(error: unknown): undefined {
  if (error instanceof PlanGone) return undefined;
  throw error;
}

export async function readPlans(reader: Reader, planIds: readonly string[]): Promise<Plan[]> {
  return (await reader.getMany(planRecord, planIds)).filter((plan) => plan !== undefined);
}

/** The stored plans in which a member is a guest, on any server, earliest first. */
export async function plansOf({ store }: { store: Reader }, userId: string): Promise<Plan[]> {
  const diary = (await store.get(diaryRecord, userId)) ?? [];
  const plans = await readPlans(
    store,
    diary.map((entry) => entry.planId),
  );
  return plans.sort((a, b) => firstStartOf(a) - firstStartOf(b));
}

/** The one way in which a stored plan changes. It is saved together with its indexes. */
export function changePlan(
  deps: PlanStore,
  planId: string,
  action: Action,
  options?: ChangeOptions,
): Promise<Advanced> {
  return deps.store.transact((tx) => changePlanIn(tx, deps, planId, action, options));
}

export async function changePlanIn(
  tx: Transaction,
  deps: PlanStore,
  planId: string,
  action: Action,
  options: ChangeOptions = {},
): Promise<Advanced> {
  const before = await requirePlan(tx, planId);
  const context = await contextOf(tx, before, options, deps.clock.now());
  const advanced = advance(before, { ...context, actorId: deps.actorId }, action);
  if (JSON.stringify(advanced.plan) !== JSON.stringify(before))
    await savePlan(tx, deps, advanced.plan, before);
  return advanced;
}

/** Saves a plan with its agenda entry and the diaries of everyone whom it names or named. */
export async function savePlan(
  tx: Transaction,
  { signals }: PlanStore,
  plan: Plan,
  before?: Plan,
): Promise<void> {
  const { guildId, organiserId } = plan.details;
  const knownIds = new Set(idsOf(before?.roster.guests ?? []));
  const mustHaveJoined = plan.roster.guests.filter(
    ({ userId, origin, standing }) =>
      !knownIds.has(userId) && (origin === 'chosen' || (userId === organiserId && standing.kind !== 'out')),
  );
  await requireJoined(tx, guildId, idsOf(mustHaveJoined));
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
    await updateDiaries(tx, planId, plan, undefined);
    await updateAgenda(tx, signals, plan.details.guildId, { kind: 'plan', id: planId });
  });
}

/**
 * The organiser and those whom the bot chose must have joined. That is read inside the transaction that stores their
 * ids, so that nobody comes back while being erased.
 */
export async function requireJoined(
  tx: Transaction,
  guildId: string,
  userIds: readonly string[],
): Promise<void> {
  const members = await tx.getMany(memberRecord, userIds);
  if (!members.every((member) => member?.servers.includes(guildId))) throw refusal('plan-member-just-left');
}

function agendaEntry(plan: Plan): Parameters<typeof updateAgenda>[3] {
  const entry = { kind: 'plan', id: plan.id } as const;
  // The latest round of a series may have nothing due for as long as the series lasts, and JSON has no infinity.
  const dueAt = Math.min(nextDue(plan), Number.MAX_SAFE_INTEGER);
  if (plan.ended) return { ...entry, dueAt };
  const noticeIds = plan.delivery.postedNotices
    .filter(({ kind }) => NOTICE_KINDS[kind].takesAnswers)
    .map(({ messageId }) => messageId);
  return {
    ...entry,
    dueAt,
    messageId: invitationIdOf(plan),
    noticeIds: noticeIds.length > 0 ? noticeIds : undefined,
  };
}
