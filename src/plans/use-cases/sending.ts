import type { Proposal } from '../../matching/request.ts';
import { diaryRecord } from '../../members/diary.ts';
import { Refusal } from '../../text/refusal.ts';
import { newPlan, planRecord } from '../rules/plan.ts';
import { type PlanStore, savePlan } from '../storage/plan-store.ts';
import type { Preview } from '../storage/preview.ts';

/** Bounds a member's diary, which is read for every plan that they could be in. */
const MOST_UPCOMING = 250;

/** Turns a preview into a plan. The plan takes the preview's id, so a double click makes only one. */
export function sendPreview(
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
      throw new Refusal(
        `You have ${MOST_UPCOMING} plans coming up already. Cancel one with \`/plans\` first.`,
      );
    }
    await savePlan(tx, deps, newPlan(id, request, proposal, { now, privateThread }));
  });
}
