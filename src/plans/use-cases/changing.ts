import type { MatchingDeps } from '../../matching/deps.ts';
import { orLate } from '../../runtime/or-late.ts';
import type { Action, Change, PlanContext } from '../model/changes.ts';
import type { AskingPlan, FixedPlan, Plan } from '../model/plan.ts';
import { requireLive, requireQuestion, requireTime } from '../model/plan.ts';
import type { ChangeOptions } from '../storage/plan-context.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { changePlan, requirePlan } from '../storage/plan-store.ts';
import type { ChoreRunner } from './chore-runner.ts';

const CHORES_PATIENCE_MS = 5000;
const REDRAW_PATIENCE_MS = 1500;

/** The dependencies for changing a plan and updating its messages on Discord. */
export interface ChangeDeps extends PlanStore {
  choreRunner: Pick<ChoreRunner, 'tend'>;
}

/** The dependencies for searching for people or times, and then changing a plan. */
export type PlanningDeps = MatchingDeps & ChangeDeps;

/** An organiser's change to a live plan. It waits for Discord to show it, and gives the plan as it then stands. */
export async function changeAndShow(
  deps: ChangeDeps,
  plan: Plan,
  action: Action,
  options?: ChangeOptions,
): Promise<Plan> {
  const whileLive: Action = (current, context) => {
    requireLive(current);
    return action(current, context);
  };
  await changePlan(deps, plan.id, whileLive, options);
  return waitUntilShown(deps, plan);
}

export type TimedAction = (plan: FixedPlan, context: PlanContext) => Change[];

/** An action that refuses a plan without a set time. */
export function withTime(action: TimedAction): Action {
  return (plan, context) => {
    requireTime(plan);
    return action(plan, context);
  };
}

/** An action that refuses a plan whose question is settled. */
export function withQuestion(action: (plan: AskingPlan, context: PlanContext) => Change[]): Action {
  return (plan, context) => {
    requireQuestion(plan);
    return action(plan, context);
  };
}

/** Waits for Discord to show a change, and gives the plan as it then stands. */
export async function waitUntilShown(deps: ChangeDeps, plan: Plan): Promise<Plan> {
  await orLate(deps.choreRunner.tend(plan.details.guildId, plan.id), CHORES_PATIENCE_MS);
  return requirePlan(deps.store, plan.id);
}

/** A guest's confirmation waits a little for the plan's message to be redrawn, so that the two usually agree. */
export async function waitForRedraw({ choreRunner }: ChangeDeps, plan: Plan): Promise<void> {
  await orLate(choreRunner.tend(plan.details.guildId, plan.id), REDRAW_PATIENCE_MS);
}
