// Making a plan of a preview, and posting it.

import type { MatchingDeps } from '../../matching/deps.ts';
import type { Proposal } from '../../matching/request.ts';
import { type DiaryEntry, diaryRecord } from '../../members/diary.ts';
import { orLate } from '../../runtime/or-late.ts';
import type { Transaction } from '../../store/store.ts';
import { refusal } from '../../text/refusal.ts';
import { isDoneWith } from '../actions/due.ts';
import { blueprintFrom, newCallForNow, newPlan } from '../actions/new-plan.ts';
import type { Plan } from '../model/plan.ts';
import { endOf, invitationIdOf, latestRound } from '../model/plan.ts';
import { noteRoles } from '../roster/roles.ts';
import { idsOf } from '../roster/standings.ts';
import { planRecord } from '../storage/plan-record.ts';
import { deletePlan, plansOf, readPlans, savePlan } from '../storage/plan-store.ts';
import type { Preview } from '../storage/preview.ts';
import type { ChangeDeps } from './changing.ts';
import { rolesOf } from './roll-call.ts';

/** These bound what one organiser adds to the records of a guest and of a server. */
const MOST_UPCOMING = 250;
const MOST_KEPT = { cancelled: 5, over: 100 };
/** Once the message is posted, the reply waits no longer than this in all for the remaining chores. */
const TENDING_PATIENCE_MS = 500;

/** The invitation that a preview shows. It takes the preview's id, so a double click makes only one. */
export async function invitationFrom(
  deps: MatchingDeps,
  { id, request }: Pick<Preview, 'id' | 'request'>,
  proposal: Proposal,
  privateThread: boolean,
): Promise<Plan> {
  const blueprint = blueprintFrom(id, request, proposal, privateThread);
  const now = deps.clock.now();
  return withRoles(
    deps,
    request.rightNow ? newCallForNow(blueprint, now) : newPlan(blueprint, proposal.start, now),
  );
}

/** Notes which of the needed roles the guests of a new plan hold. */
export async function withRoles<P extends Plan>(deps: Pick<MatchingDeps, 'directory'>, plan: P): Promise<P> {
  const roles = await rolesOf(deps, plan, idsOf(plan.roster.guests));
  noteRoles(plan, { rolesOf: (userId) => roles?.get(userId) });
  return plan;
}

/**
 * Saves a new plan, and waits for its message to be posted. One that Discord refuses is taken back. `saveWith` writes
 * whatever has to be saved in the same transaction.
 */
export async function saveAndPost(
  deps: ChangeDeps,
  fresh: Plan,
  saveWith?: (tx: Transaction) => Promise<void>,
): Promise<Plan> {
  const { id, details } = fresh;
  const diary = await deps.store.transact(async (tx) => {
    if (await tx.get(planRecord, id)) return [];
    await requireRoom(tx, details.organiserId, deps.clock.now());
    await savePlan(tx, deps, fresh);
    await saveWith?.(tx);
    return (await tx.get(diaryRecord, details.organiserId)) ?? [];
  });
  await dropOldestEnded(deps, diary);

  const tending = deps.choreRunner.tend(details.guildId, id);
  let plan = (await orLate(tending, TENDING_PATIENCE_MS)) ?? (await deps.store.get(planRecord, id));
  if (plan && !invitationIdOf(plan)) plan = await tending.then(() => deps.store.get(planRecord, id));
  if (!plan) throw refusal('send-plan-gone');
  const { invitation } = plan.delivery;
  if (invitation.kind !== 'lost') return plan;
  // Nobody has seen this plan, so the preview can be sent again.
  await deletePlan(deps, id);
  throw refusal(invitation.why === 'blocked' ? 'send-blocked' : 'send-forbidden');
}

async function requireRoom(tx: Transaction, organiserId: string, now: number): Promise<void> {
  const diary = (await tx.get(diaryRecord, organiserId)) ?? [];
  if (diary.length < MOST_UPCOMING) return;
  const upcoming = (await plansOf({ store: tx }, organiserId)).filter(
    (plan) =>
      plan.details.organiserId === organiserId && ((!plan.ended && endOf(plan) > now) || latestRound(plan)),
  );
  if (upcoming.length >= MOST_UPCOMING) throw refusal('request-too-many-plans', { most: MOST_UPCOMING });
}

/** Deletes an organiser's oldest cancelled and past plans ahead of their time, once Discord has been told of them. */
async function dropOldestEnded(deps: ChangeDeps, diary: readonly DiaryEntry[]): Promise<void> {
  const latestFirst = diary.toSorted((a, b) => (b.ended?.at ?? 0) - (a.ended?.at ?? 0));
  const surplusIds = Object.entries(MOST_KEPT)
    .flatMap(([status, most]) => latestFirst.filter(({ ended }) => ended?.as === status).slice(most))
    .map(({ planId }) => planId);
  for (const plan of await readPlans(deps.store, surplusIds))
    if (isDoneWith(plan)) await deletePlan(deps, plan.id);
}
