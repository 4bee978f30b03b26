import { overlaps } from '../../runtime/interval.ts';
import type { Plan } from '../rules/plan.ts';
import { endOf, guestIn, isLive, timeOf } from '../rules/plan.ts';
import { isGoing } from '../rules/seating.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { plansOf } from '../storage/plan-store.ts';
import { seriesOf } from '../storage/series-store.ts';
export interface MyPlans {
  /** On every server, earliest first. */
  upcoming: Plan[];
  /** The latest round of each series that they are in as a guest. */
  series: Plan[];
  /** Those that they organise on this server: the upcoming ones, then the past ones from the latest. */
  manageable: Plan[];
}

export async function myPlans(
  deps: Pick<PlanStore, 'store' | 'clock'>,
  guildId: string,
  userId: string,
): Promise<MyPlans> {
  const plans = await plansOf(deps, userId);
  const isUpcoming = (plan: Plan): boolean => isLive(plan) && endOf(plan) > deps.clock.now();
  const organised = plans.filter(
    ({ request, round }) =>
      request.guildId === guildId && [request.organiserId, round?.organiserId].includes(userId),
  );
  const series: Plan[] = [];
  for (const plan of plans) {
    if ((await seriesOf(deps.store, plan))?.regularIds.includes(userId)) series.push(plan);
  }
  return {
    series,
    upcoming: plans.filter((plan) => isUpcoming(plan) && guestIn(plan, userId)?.place !== 'out'),
    manageable: [...organised.filter(isUpcoming), ...organised.filter((plan) => !isUpcoming(plan)).reverse()],
  };
}

/** Whether someone has accepted this plan and another that overlaps it. */
export function isDoubleBooked(plan: Plan, others: readonly Plan[], userId: string): boolean {
  const isAccepted = ({ guests, question }: Plan): boolean =>
    !question && guests.some((guest) => guest.userId === userId && isGoing(guest));
  return (
    isAccepted(plan) &&
    others.some((other) => other !== plan && isAccepted(other) && overlaps(timeOf(other), timeOf(plan)))
  );
}
