import { asSentAt } from '../../matching/open-call.ts';
import type { Proposal } from '../../matching/request.ts';
import { diaryRecord } from '../../members/diary.ts';
import { orLate } from '../../runtime/or-late.ts';
import type { Transaction } from '../../store/store.ts';
import { refusal } from '../../text/refusal.ts';
import { isDoneWith } from '../rules/due.ts';
import type { Plan } from '../rules/plan.ts';
import { endOf, isLive, newPlan, planRecord } from '../rules/plan.ts';
import { latestRound } from '../rules/series.ts';
import { deletePlan, plansOf, savePlan } from '../storage/plan-store.ts';
import type { Preview } from '../storage/preview.ts';
import type { ChangeDeps } from './changing.ts';

/** These bound what one organiser adds to the records of a guest and of a server. */
const MOST_UPCOMING = 250;
const MOST_KEPT = { cancelled: 5, over: 100 };
/** Once the message is posted, the reply waits no longer than this in all for what follows the post. */
const TENDING_PATIENCE_MS = 500;

/** Sends the invitations of a preview. The plan takes the preview's id, so a double click makes only one. */
export function sendPreview(
  deps: ChangeDeps,
  { id, request }: Preview,
  proposal: Proposal,
  privateThread: boolean,
): Promise<Plan> {
  const now = deps.clock.now();
  return saveAndPost(deps, newPlan(id, ...asSentAt(request, proposal, now), { now, privateThread }));
}

/** Saves a new plan, and waits for its message to be posted. One that Discord refuses is taken back. */
export async function saveAndPost(deps: ChangeDeps, fresh: Plan): Promise<Plan> {
  const { id, request } = fresh;
  await dropOldestEnded(deps, request.organiserId);
  await deps.store.transact(async (tx) => {
    if (await tx.get(planRecord, id)) return;
    await requireRoom(tx, request.organiserId, deps.clock.now());
    await savePlan(tx, deps, fresh);
  });
  const tending = deps.choreRunner.tend(request.guildId, id);
  await orLate(tending, TENDING_PATIENCE_MS);
  if (!(await deps.store.get(planRecord, id))?.invitation.messageId) await tending;
  const plan = await deps.store.get(planRecord, id);
  if (!plan) throw refusal('send-plan-gone');
  const { lost } = plan.invitation;
  if (!lost) return plan;
  // Nobody has seen this plan, so the preview can be sent again.
  await deletePlan(deps, id);
  throw refusal(lost === 'blocked' ? 'send-blocked' : 'send-forbidden');
}

async function requireRoom(tx: Transaction, organiserId: string, now: number): Promise<void> {
  const diary = (await tx.get(diaryRecord, organiserId)) ?? [];
  if (diary.length < MOST_UPCOMING) return;
  const plans = await plansOf({ store: tx }, organiserId);
  const upcoming = plans.filter(
    (plan) =>
      plan.request.organiserId === organiserId && ((isLive(plan) && endOf(plan) > now) || latestRound(plan)),
  );
  if (upcoming.length >= MOST_UPCOMING) throw refusal('request-too-many-plans', { most: MOST_UPCOMING });
}

/** Deletes an organiser's oldest cancelled and past plans ahead of their time, once Discord has been told of them. */
async function dropOldestEnded(deps: ChangeDeps, organiserId: string): Promise<void> {
  const diary = (await deps.store.get(diaryRecord, organiserId)) ?? [];
  const latestFirst = diary.toSorted((a, b) => (b.ended?.at ?? 0) - (a.ended?.at ?? 0));
  const surplusIds = Object.entries(MOST_KEPT)
    .flatMap(([status, most]) => latestFirst.filter(({ ended }) => ended?.as === status).slice(most))
    .map(({ planId }) => planId);
  for (const plan of await deps.store.getMany(planRecord, surplusIds))
    if (plan && isDoneWith(plan)) await deletePlan(deps, plan.id);
}
