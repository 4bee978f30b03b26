import type { Repetition } from '../../phrases/when/repetition.ts';
import type { Manager } from '../../plans/actions/organising.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { firstStartOf, hasTime, requireLive } from '../../plans/model/plan.ts';
import { changePlanIn } from '../../plans/storage/plan-store.ts';
import type { ChangeDeps, PlanningDeps } from '../../plans/use-cases/changing.ts';
import { waitForRedraw } from '../../plans/use-cases/changing.ts';
import { mayOrganise } from '../../plans/use-cases/planners.ts';
import { saveAndPost } from '../../plans/use-cases/sending.ts';
import { Refusal, refusal } from '../../text/refusal.ts';
import type { Series } from '../model/series.ts';
import { roundOf } from '../model/series.ts';
import { changeRhythm, seriesFrom } from '../rules/pattern.ts';
import type { Rhythm } from '../rules/schedule.ts';
import { ruleFrom } from '../rules/schedule.ts';
import { deleteSeries, refuseSecondIntroductions, saveSeries } from '../storage/series-store.ts';
import { manageSeries } from './managing.ts';

/** Posts a new plan. With `rule`, it is the first round of a series, and both are saved together. */
export async function launch(deps: ChangeDeps, plan: Plan, rule?: Repetition): Promise<Plan> {
  return rule ? launchSeries(deps, plan, seriesFrom(plan, rule)) : saveAndPost(deps, plan);
}

export async function launchSeries(deps: ChangeDeps, plan: Plan, series: Series): Promise<Plan> {
  try {
    return await saveAndPost(deps, { ...plan, round: roundOf(series) }, async (tx) => {
      await refuseSecondIntroductions(tx, series);
      await saveSeries(tx, deps, series);
    });
  } catch (error) {
    // A first round that Discord refused has been taken back, and the series goes with it.
    if (error instanceof Refusal)
      await deps.store.transact((tx) => deleteSeries(tx, deps, plan.details.guildId, series.id));
    throw error;
  }
}

/** **Repeat**: starts a series from this plan, or changes the rhythm of its series. */
export async function setRepeat(deps: PlanningDeps, plan: Plan, rhythm: Rhythm, by: Manager): Promise<Plan> {
  if (plan.round) {
    return manageSeries(deps, plan, by, (series, latest) => changeRhythm(series, latest, rhythm));
  }
  // Each round is posted for the organiser, so they must be allowed to plan.
  const { organiserId } = plan.details;
  if (
    !(await mayOrganise(deps, organiserId, {
      details: plan.details,
      privateThread: plan.delivery.privateThread,
    }))
  )
    throw refusal('repeat-organiser-may-not', { userId: organiserId });
  const changed = await deps.store.transact(async (tx) => {
    let series: Series | undefined;
    const { plan: first } = await changePlanIn(tx, deps, plan.id, (current) => {
      requireLive(current);
      if (current.round) return [];
      if (!rhythm.asks && !hasTime(current)) throw refusal('repeat-needs-time');
      const { zone, typedZone = zone } = current.details;
      series = seriesFrom(
        current,
        ruleFrom(rhythm, firstStartOf(current), rhythm.asks ? zone : typedZone, current.timing.length),
      );
      current.round = roundOf(series);
      return [];
    });
    if (series) await saveSeries(tx, deps, series);
    return first;
  });
  await waitForRedraw(deps, changed);
  return changed;
}
