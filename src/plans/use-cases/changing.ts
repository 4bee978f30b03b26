import { orLate } from '../../runtime/or-late.ts';
import { requireLive } from '../rules/answers.ts';
import type { Plan } from '../rules/plan.ts';
import type { Transition } from '../rules/settle.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { changePlan, requirePlan } from '../storage/plan-store.ts';
import type { ChoreRunner } from './chore-runner.ts';

const CHORES_PATIENCE_MS = 5000;
const REDRAW_PATIENCE_MS = 1500;

/** What it takes to change a plan and have Discord show it. */
export interface ChangeDeps extends PlanStore {
  choreRunner: Pick<ChoreRunner, 'tend'>;
}

/** Changes a plan that is still on, waits for Discord to show it, and gives the plan as it then stands. */
export async function changeAndShow(
  deps: ChangeDeps,
  plan: Plan,
  transition: Transition<unknown>,
): Promise<Plan> {
  await changePlan(deps, plan.id, (current, context) => {
    requireLive(current);
    transition(current, context);
  });
  return waitUntilShown(deps, plan);
}

/** Waits for Discord to show a change, and gives the plan as it then stands. */
export async function waitUntilShown(deps: ChangeDeps, plan: Plan): Promise<Plan> {
  await orLate(deps.choreRunner.tend(plan.request.guildId, plan.id), CHORES_PATIENCE_MS);
  return requirePlan(deps.store, plan.id);
}

/** A guest's confirmation waits a little for the plan's message to be redrawn, so that the two usually agree. */
export async function waitForRedraw({ choreRunner }: ChangeDeps, plan: Plan): Promise<void> {
  await orLate(choreRunner.tend(plan.request.guildId, plan.id), REDRAW_PATIENCE_MS);
}
