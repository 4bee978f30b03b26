import type { Proposal } from '../../matching/request.ts';
import { diaryRecord } from '../../members/diary.ts';
import { refusal } from '../../text/refusal.ts';
import type { Plan } from '../rules/plan.ts';
import { newPlan, planRecord } from '../rules/plan.ts';
import { deletePlan, type PlanStore, savePlan } from '../storage/plan-store.ts';
import type { Preview } from '../storage/preview.ts';
import type { ChangeDeps } from './changing.ts';

/** Bounds a member's diary, which is read for every plan that they could be in. */
const MOST_UPCOMING = 250;

/** Saves the plan, and waits for its invitation to be posted. One that Discord refuses is taken back. */
export async function sendPreview(
  deps: ChangeDeps,
  preview: Preview,
  proposal: Proposal,
  privateThread: boolean,
): Promise<Plan> {
  await savePlanOf(deps, preview, proposal, privateThread);
  await deps.choreRunner.tend(preview.request.guildId, preview.id);
  const plan = await deps.store.get(planRecord, preview.id);
  if (!plan) throw refusal('send-plan-gone');
  const { lost } = plan.invitation;
  if (!lost) return plan;
  // Nobody has seen this plan, so the preview can be sent again.
  await deletePlan(deps, plan.id);
  throw refusal(lost === 'blocked' ? 'send-blocked' : 'send-forbidden');
}

/** The plan takes the preview's id, so a double click makes only one. */
function savePlanOf(
  deps: PlanStore,
  { id, request }: Preview,
  proposal: Proposal,
  privateThread: boolean,
): Promise<void> {
  return deps.store.transact(async (tx) => {
    if (await tx.get(planRecord, id)) return;
    const now = deps.clock.now();
    const diary = (await tx.get(diaryRecord, request.organiserId)) ?? [];
    if (diary.filter(({ going, time: [, end] }) => going && end > now).length >= MOST_UPCOMING) {
      throw refusal('request-too-many-plans', { most: MOST_UPCOMING });
    }
    await savePlan(tx, deps, newPlan(id, request, proposal, { now, privateThread }));
  });
}
