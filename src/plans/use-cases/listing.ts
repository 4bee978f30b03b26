import type { Interval } from '../../runtime/interval.ts';
import { overlaps } from '../../runtime/interval.ts';
import type { Plan } from '../model/plan.ts';
import { endOf, hasTime, latestRound, timeOf } from '../model/plan.ts';
import { guestIn, idsOf, isGoing, party } from '../roster/standings.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { plansOf } from '../storage/plan-store.ts';

/** Whether someone has accepted this plan and another that overlaps it. */
export function isDoubleBooked(plan: Plan, others: readonly Plan[], userId: string): boolean {
  const acceptedTime = (either: Plan): Interval[] => {
    const guest = guestIn(either, userId);
    return guest && isGoing(guest) && hasTime(either) ? [timeOf(either)] : [];
  };
  const otherTimes = others.filter((other) => other !== plan).flatMap(acceptedTime);
  return acceptedTime(plan).some((time) => otherTimes.some((other) => overlaps(other, time)));
}

export function isUpcoming(plan: Plan, now: number): boolean {
  return !plan.ended && endOf(plan) > now;
}

/** The plans that would be cancelled if this member were erased. */
export async function plansDependingOn(
  deps: Pick<PlanStore, 'store' | 'clock'>,
  userId: string,
): Promise<Plan[]> {
  return (await plansOf(deps, userId)).filter(
    (plan) =>
      (plan.details.organiserId === userId && isUpcoming(plan, deps.clock.now())) ||
      latestRound(plan)?.organiserId === userId,
  );
}

/** The live plans and the series, by their latest rounds, in which both of these people take part. */
export async function plansShared(
  deps: Pick<PlanStore, 'store' | 'clock'>,
  userId: string,
  otherId: string,
): Promise<Plan[]> {
  return (await plansOf(deps, userId)).filter((plan) => {
    const round = latestRound(plan);
    const groups = [
      isUpcoming(plan, deps.clock.now()) ? idsOf(party(plan)) : [],
      round ? [round.organiserId, ...round.regularIds] : [],
    ];
    return groups.some((userIds) => userIds.includes(userId) && userIds.includes(otherId));
  });
}
