import { isDeepStrictEqual } from 'node:util';
import { diaryRecord } from '../../members/diary.ts';
import { KnownAvoidLists } from '../../members/known-avoid-lists.ts';
import { memberRecord } from '../../members/member.ts';
import type { Clock } from '../../runtime/clock.ts';
import type { Signals } from '../../servers/signals.ts';
import type { Reader, Store, Transaction } from '../../store/store.ts';
import { Batcher, type Outcome } from '../../store/transactions/batcher.ts';
import { message } from '../../text/message.ts';
import { Refusal, refusal } from '../../text/refusal.ts';
import type { Advanced } from '../actions/advance.ts';
import { advance } from '../actions/advance.ts';
import { nextDue } from '../actions/due.ts';
import { NOTICE_KINDS } from '../delivery/notice-kinds.ts';
import type { Action, Change } from '../model/changes.ts';
import type { Plan } from '../model/plan.ts';
import { firstStartOf, invitationIdOf } from '../model/plan.ts';
import { idsOf } from '../roster/standings.ts';
import { type AgendaEntry, updateAgenda } from './agenda.ts';
import { updateDiaries } from './diaries.ts';
import type { ChangeOptions } from './plan-context.ts';
import { Surroundings } from './plan-context.ts';
import { planRecord } from './plan-record.ts';

/** The dependencies for storing plans. */
export interface PlanStore {
  store: Store;
  clock: Clock;
  signals: Pick<Signals, 'send'>;
  /**
   * Set for the changes of an organiser or a moderator, so that the resulting pings count against their daily limit.
   */
  actorId?: string;
  /** Called with the results of each change to a plan, after the change is saved. */
  onChanges?: (changes: readonly Change[]) => void;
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

/** One change that waits for its plan. */
interface Wanted {
  deps: PlanStore;
  action: Action;
  options: ChangeOptions;
}

/** More changes than this in one transaction would keep the event loop from other members for too long. */
const MOST_AT_ONCE = 50;
const batchers = new WeakMap<Store, Batcher<Wanted, Advanced>>();

/**
 * The one way in which a stored plan changes. It is saved together with its indexes, and with any other changes that
 * are waiting for the same plan. `action` may run more than once, and only its last run counts.
 */
export async function changePlan(
  deps: PlanStore,
  planId: string,
  action: Action,
  options: ChangeOptions = {},
): Promise<Advanced> {
  const batcher = batchers.get(deps.store) ?? newBatcher(deps.store);
  batchers.set(deps.store, batcher);
  const advanced = await batcher.add(planId, { deps, action, options });
  deps.onChanges?.(advanced.changes);
  return advanced;
}

function newBatcher(store: Store): Batcher<Wanted, Advanced> {
  const known = new KnownAvoidLists();
  return new Batcher(MOST_AT_ONCE, (planId, batch) => changeAll(store, known, planId, batch));
}

/** One change that cannot be saved must not take the others with it, so they are then made one by one. */
async function changeAll(
  store: Store,
  known: KnownAvoidLists,
  planId: string,
  batch: Wanted[],
): Promise<Outcome<Advanced>[]> {
  const together = await store
    .transact(async (tx) => {
      const surroundings = new Surroundings(tx, known);
      tx.afterCommit(() => surroundings.remember());
      const newcomers = batch.flatMap(({ options }) => options.newcomers ?? []);
      const [before] = await Promise.all([requirePlan(tx, planId), surroundings.read(newcomers)]);
      const outcomes: Outcome<Advanced>[] = [];
      let last: { deps: PlanStore; plan: Plan } | undefined;
      for (const wanted of batch) {
        const outcome = await outcomeOf(surroundings, last?.plan ?? before, wanted);
        if ('result' in outcome) last = { deps: wanted.deps, plan: outcome.result.plan };
        outcomes.push(outcome);
      }
      if (last) await saveIfChanged(tx, last.deps, last.plan, before);
      return outcomes;
    })
    .catch((error: unknown) => {
      // These two errors are thrown before anything is written: somebody has just left, or the plan does not fit its
      // schema.
      if (!(error instanceof Refusal || error instanceof TypeError)) throw error;
      return batch.length === 1 ? [{ error }] : undefined;
    });
  if (together) return together;
  const oneByOne: Outcome<Advanced>[] = [];
  for (const wanted of batch)
    oneByOne.push(
      ...(await changeAll(store, known, planId, [wanted]).catch((error: unknown) => [{ error }])),
    );
  return oneByOne;
}

/** Applies one change, again and again until the rules have asked for no record that had yet to be read. */
async function outcomeOf(surroundings: Surroundings, plan: Plan, wanted: Wanted): Promise<Outcome<Advanced>> {
  for (; ; await surroundings.read()) {
    try {
      const result = apply(surroundings, plan, wanted);
      if (!surroundings.isMissingAny) return { result };
    } catch (error) {
      if (!surroundings.isMissingAny) return { error };
    }
  }
}

function apply(surroundings: Surroundings, plan: Plan, { deps, action, options }: Wanted): Advanced {
  const context = surroundings.contextOf(plan, options, deps.clock.now());
  return advance(plan, { ...context, actorId: deps.actorId }, action);
}

/** Like `changePlan`, as part of a larger transaction. `action` runs once, so everybody's records are read first. */
export async function changePlanIn(
  tx: Transaction,
  deps: PlanStore,
  planId: string,
  action: Action,
  options: ChangeOptions = {},
): Promise<Advanced> {
  const before = await requirePlan(tx, planId);
  const { organiserId, guildId } = before.details;
  const { newcomers = [] } = options;
  const surroundings = new Surroundings(tx);
  await surroundings.read(
    [organiserId, ...idsOf(before.roster.guests), ...newcomers],
    newcomers.length > 0 ? guildId : undefined,
  );
  const advanced = apply(surroundings, before, { deps, action, options });
  await saveIfChanged(tx, deps, advanced.plan, before);
  tx.afterCommit(() => deps.onChanges?.(advanced.changes));
  return advanced;
}

async function saveIfChanged(tx: Transaction, deps: PlanStore, plan: Plan, before: Plan): Promise<void> {
  if (JSON.stringify(plan) !== JSON.stringify(before)) await savePlan(tx, deps, plan, before);
}

/** A plan with a failing chore stays due, so its agenda entry does not show that it has more to do. */
async function signalIfDue(tx: Transaction, { clock, signals }: PlanStore, plan: Plan): Promise<void> {
  const entry = agendaEntry(plan);
  if (entry.dueAt <= clock.now()) await signals.send(tx, plan.details.guildId, 'plans', entry);
}

/** Saves a plan with its agenda entry and the diaries of everyone whom it names or named. */
export async function savePlan(tx: Transaction, deps: PlanStore, plan: Plan, before?: Plan): Promise<void> {
  const { guildId, organiserId, groupNumber } = plan.details;
  const knownIds = new Set(idsOf(before?.roster.guests ?? []));
  // An admin need not have joined to run introductions, or to be in one of their groups.
  const mustHaveJoined = plan.roster.guests.filter(
    ({ userId, origin, standing }) =>
      !knownIds.has(userId) &&
      (origin === 'chosen' || (userId === organiserId && standing.kind !== 'out' && !groupNumber)),
  );
  // A group's people come from its question, which is changed in the same transaction.
  const isNewGroup = !before && plan.details.groupNumber !== undefined;
  tx.put(planRecord, plan.id, plan);
  const entry = agendaEntry(plan);
  // These run concurrently, so that their reads share a round trip.
  await Promise.all([
    requireJoined(tx, guildId, isNewGroup ? [] : idsOf(mustHaveJoined)),
    updateDiaries(tx, plan.id, before, plan),
    before && isDeepStrictEqual(entry, agendaEntry(before))
      ? signalIfDue(tx, deps, plan)
      : updateAgenda(tx, deps.signals, guildId, entry),
  ]);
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

function agendaEntry(plan: Plan): AgendaEntry {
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
    startsAt: firstStartOf(plan),
    noticeIds: noticeIds.length > 0 ? noticeIds : undefined,
  };
}
