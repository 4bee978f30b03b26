import type { Details } from '../model/details.ts';
import type { FixedPlan, Plan } from '../model/plan.ts';
import type { Fixed, PlanLength } from '../model/timing.ts';
import { alarmsFor } from './alarms.ts';

export function fixedTiming(
  details: Details,
  { start, length, questionsAsked }: Pick<Fixed, 'start' | 'length' | 'questionsAsked'>,
  now: number,
): Fixed {
  return { kind: 'fixed', start, length, questionsAsked, alarms: alarmsFor(details, start, now) };
}

/** Gives the plan a set time, with fresh alarms. */
export function setTime(plan: Plan, start: number, now: number): asserts plan is FixedPlan {
  const { length, questionsAsked } = plan.timing;
  plan.timing = fixedTiming(plan.details, { start, length, questionsAsked }, now);
}

export function setLength({ timing }: Plan, length: PlanLength): void {
  timing.length = length;
}
