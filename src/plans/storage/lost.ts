import type { Plan } from '../rules/plan.ts';
import { changePlan, type PlanStore } from './plan-store.ts';

/** Records that the invitation is gone or cannot be posted. The plan lives on, and `/plans` can post it again. */
export async function markLost(
  deps: PlanStore,
  plan: Plan,
  lost: NonNullable<Plan['invitation']['lost']>,
): Promise<void> {
  await changePlan(deps, plan.id, ({ invitation }) => {
    if (invitation.posting !== plan.invitation.posting) return;
    Object.assign(invitation, { lost, messageId: undefined, attempt: undefined });
  });
}
