import type { Reader } from '../../store/store.ts';
import type { Plan } from '../rules/plan.ts';
import type { Series } from '../rules/series.ts';
import { latestRound, roundOf, seriesFrom, seriesRecord } from '../rules/series.ts';
import type { PlanContext } from '../rules/settle.ts';
import type { PlanStore } from './plan-store.ts';
import { changePlanIn, requirePlan } from './plan-store.ts';
/** The series that goes on from this plan, if one does. */
export async function seriesOf(reader: Reader, plan: Plan): Promise<Series | undefined> {
  const round = latestRound(plan);
  if (!round) return undefined;
  if (!round.unsaved) return reader.get(seriesRecord, round.seriesId);
  const { regularIds, ...progress } = round.unsaved;
  const series = seriesFrom(plan, round.every, round.seriesId);
  return { ...series, ...progress, regularIds: [...new Set([...series.request.with, ...regularIds])] };
}

/**
 * Changes a plan and its series together. `transition` gets the series, if there is one, and returns the series as it
 * is to be: none ends it.
 */
export function changeSeries(
  deps: PlanStore,
  planId: string,
  transition: (plan: Plan, series: Series | undefined, context: PlanContext) => Series | undefined,
): Promise<Plan> {
  return deps.store.transact(async (tx) => {
    const before = await seriesOf(tx, await requirePlan(tx, planId));
    const { plan, result: after } = await changePlanIn(tx, deps, planId, (current, context) => {
      const series = transition(current, before, context);
      if (series) current.round = { ...current.round, ...roundOf(series), unsaved: undefined };
      else if (before) current.round = undefined;
      return series;
    });
    if (after) tx.put(seriesRecord, after.id, after);
    else if (before) tx.delete(seriesRecord, before.id);
    return plan;
  });
}
