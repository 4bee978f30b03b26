import { z } from 'zod';
import { MINUTE_MS } from '../../runtime/clock.ts';
import type { Interval } from '../../runtime/interval.ts';
import { refusal } from '../../text/refusal.ts';
import { instantOf, wallClock } from '../../time/wall-clock.ts';
import { deliverySchema } from './delivery.ts';
import { detailsSchema } from './details.ts';
import type { Standing } from './roster.ts';
import { rosterSchema } from './roster.ts';
import type { Round } from './round.ts';
import { roundSchema } from './round.ts';
import type { Asking, Fixed } from './timing.ts';
import { timingSchema } from './timing.ts';

const partsSchema = z.object({
  /** The id of the preview that the plan was sent from. */
  id: z.string(),
  details: detailsSchema,
  timing: timingSchema,
  roster: rosterSchema,
  delivery: deliverySchema,
  ended: z.enum(['cancelled', 'over']).optional(),
  round: roundSchema.optional(),
});

/** A plan has four parts: details, roster, timing and delivery. Each is changed only by the folder of the same name. */
export type Plan = z.infer<typeof partsSchema>;

const TAKING_A_SEAT: readonly Standing['kind'][] = ['seated', 'offered', 'leaving', 'held'];

export const planSchema = partsSchema
  .refine(({ roster: { guests } }) => new Set(guests.map(({ userId }) => userId)).size === guests.length, {
    path: ['roster', 'guests'],
    error: 'Somebody has two standings',
  })
  .refine(
    ({ timing, roster: { guests, seats } }) => {
      const taken = guests.filter(({ standing }) => TAKING_A_SEAT.includes(standing.kind)).length;
      if (timing.kind === 'asking') return taken === 0;
      return taken <= seats && guests.every(({ standing }) => standing.kind !== 'asked');
    },
    { path: ['roster', 'seats'], error: 'The standings do not fit the seats or the timing' },
  );

/** A plan with a set time. */
export type FixedPlan = Plan & { timing: Fixed };
/** A plan that asks which times work. */
export type AskingPlan = Plan & { timing: Asking };

export function hasTime(plan: Plan): plan is FixedPlan {
  return plan.timing.kind === 'fixed';
}

export function isAsking(plan: Plan): plan is AskingPlan {
  return plan.timing.kind === 'asking';
}

export function requireLive({ ended }: Plan): void {
  if (ended === 'cancelled') throw refusal('plan-was-cancelled');
  if (ended === 'over') throw refusal('plan-is-over');
}

/** Refuses a plan that has ended, or has no time yet. */
export function requireTime(plan: Plan): asserts plan is FixedPlan {
  requireLive(plan);
  if (!hasTime(plan)) throw refusal('plan-has-no-time');
}

/** Refuses a plan that has ended, or whose question is settled. */
export function requireQuestion(plan: Plan): asserts plan is AskingPlan {
  requireLive(plan);
  if (hasTime(plan)) throw refusal('question-is-settled');
}

/** The time that the plan would take up if it began at `start`. */
export function spanFrom({ details: { zone }, timing: { length } }: Plan, start: number): Interval {
  if (!length.wholeDays) return [start, start + length.minutes * MINUTE_MS];
  return [start, instantOf(zone, wallClock(zone, start).day + length.wholeDays.days)];
}

export function timeOf(plan: FixedPlan): Interval {
  return spanFrom(plan, plan.timing.start);
}

/** Its start, or the first time that its question asks about. */
export function firstStartOf({ timing }: Plan): number {
  return timing.kind === 'fixed' ? timing.start : Math.min(...timing.starts);
}

/** When it will be over at the latest. A question is over when its last time begins. */
export function endOf(plan: Plan): number {
  const { timing } = plan;
  return timing.kind === 'fixed' ? spanFrom(plan, timing.start)[1] : Math.max(...timing.starts);
}

/** The id of its invitation, while that is posted. */
export function invitationIdOf({ delivery: { invitation } }: Plan): string | undefined {
  return invitation.kind === 'posted' ? invitation.id : undefined;
}

/** The round, if this plan is the newest of a series that goes on. */
export function latestRound({ round }: Plan): Round | undefined {
  return round?.isLatest ? round : undefined;
}

/** The round, if its series goes on and can be skipped or ended from it: it is the newest, or is still to come. */
export function currentRound({ round, ended }: Plan): Round | undefined {
  return round?.isLatest || !ended ? round : undefined;
}
