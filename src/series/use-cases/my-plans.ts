import { spanOf } from '../../matching/windows.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { latestRound } from '../../plans/model/plan.ts';
import { guestIn } from '../../plans/roster/standings.ts';
import type { PlanStore } from '../../plans/storage/plan-store.ts';
import { plansOf } from '../../plans/storage/plan-store.ts';
import { isUpcoming } from '../../plans/use-cases/listing.ts';
import { nextRound } from '../rules/schedule.ts';
import { seriesOf } from '../storage/series-store.ts';

/** A series, by its latest round. */
export interface SeriesListed {
  latest: Plan;
  /** The usual start, or the first possible one, of the round that is to be made next. Absent while it is not running. */
  nextStart: number | undefined;
}

export interface MyPlans {
  /** On every server, earliest first. */
  upcoming: Plan[];
  /** Each series that they organise or are a regular of. */
  series: SeriesListed[];
  /** Those that they organise on this server: what is coming up or repeats, then the past ones from the latest. */
  manageable: Plan[];
}

export async function myPlans(
  deps: Pick<PlanStore, 'store' | 'clock'>,
  guildId: string,
  userId: string,
): Promise<MyPlans> {
  const now = deps.clock.now();
  const plans = await plansOf(deps, userId);
  const organises = ({ details, round }: Plan): boolean =>
    [details.organiserId, round?.organiserId].includes(userId);
  const organised = plans.filter((plan) => plan.details.guildId === guildId && organises(plan));
  const series: SeriesListed[] = [];
  for (const latest of plans.filter(latestRound)) {
    const record = await seriesOf(deps.store, latest);
    if (!record || ![record.details.organiserId, ...record.regularIds].includes(userId)) continue;
    series.push({
      latest,
      nextStart: record.state.kind === 'running' ? spanOf(nextRound(record, now))[0] : undefined,
    });
  }
  const isCurrent = (plan: Plan): boolean => isUpcoming(plan, now) || latestRound(plan) !== undefined;
  const hasPartIn = (plan: Plan): boolean =>
    plan.details.organiserId === userId ||
    !['out', 'held'].includes(guestIn(plan, userId)?.standing.kind ?? 'out');
  return {
    series,
    upcoming: plans.filter((plan) => isUpcoming(plan, now) && hasPartIn(plan)),
    manageable: [
      ...organised.filter((plan) => isUpcoming(plan, now)),
      ...organised.filter((plan) => isCurrent(plan) && !isUpcoming(plan, now)),
      ...organised.filter((plan) => !isCurrent(plan)).reverse(),
    ],
  };
}
