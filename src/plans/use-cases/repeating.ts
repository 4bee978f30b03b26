import { timeFrom } from '../../matching/request.ts';
import { refusal } from '../../text/refusal.ts';
import { press, requireActive, requireLive } from '../rules/answers.ts';
import { cancel } from '../rules/organising.ts';
import type { Plan, Rule } from '../rules/plan.ts';
import { announce, endOf, guestIn } from '../rules/plan.ts';
import { pickTimes } from '../rules/questions.ts';
import { silent } from '../rules/seating.ts';
import { changeRule, follow, latestRound, leave, seriesFrom, usualStart } from '../rules/series.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { plansOf } from '../storage/plan-store.ts';
import { changeSeries } from '../storage/series-store.ts';
import type { ChangeDeps } from './changing.ts';
import { waitForRedraw, waitUntilShown } from './changing.ts';
// What an organiser and the regulars can do to a series.

/** Someone who may manage the plan. That of one round alone, who was handed it, has no say over the series. */
export interface Manager {
  userId: string;
  isModerator: boolean;
}

/** Starts a series from this plan or changes its rule, or without `every` lets it end with this plan. */
export async function setRepeat(
  deps: ChangeDeps,
  planId: string,
  every: Rule | undefined,
  by: Manager,
): Promise<Plan> {
  const changed = await changeSeries(deps, planId, (plan, series) => {
    if (plan.round && !plan.round.isLatest) throw refusal('repeat-earlier-round');
    requireSay(plan, by);
    if (!every) return undefined;
    if (series && every !== series.every) changeRule(series, every);
    if (series) return series;
    requireActive(plan);
    return seriesFrom(plan, every);
  });
  await waitForRedraw(deps, changed);
  return changed;
}

export function keepForSeries(deps: PlanStore, planId: string, by: Manager): Promise<Plan> {
  return changeSeries(deps, planId, (plan, series) => {
    requireActive(plan);
    if (!series || !plan.round) throw refusal('repeat-none');
    requireSay(plan, by);
    const { organiserId } = plan.request;
    if (organiserId !== series.request.organiserId) announce(plan, 'series-handed-over', [organiserId]);
    follow(series, plan);
    Object.assign(plan.round, { changed: undefined, moved: undefined });
    return series;
  });
}

/** Cancels the plan, and with `endsSeries` its series too. Otherwise the next round is planned when this would have ended. */
export async function cancelPlan(
  deps: ChangeDeps,
  planId: string,
  by: Manager,
  { endsSeries }: { endsSeries: boolean },
): Promise<Plan> {
  const cancelled = await changeSeries(deps, planId, (plan, series) => {
    requireLive(plan);
    if (endsSeries) requireSay(plan, by);
    cancel(plan, by.userId);
    // A round that had been moved weeks ahead does not hold up the ones in between.
    if (series && plan.round)
      plan.round.nextAt = Math.min(
        endOf(plan),
        timeFrom(usualStart(series, series.round), series.request)[1],
      );
    return endsSeries ? undefined : series;
  });
  return waitUntilShown(deps, cancelled);
}

/** Takes someone off a series from any of its rounds. An answer that they have given to the latest round stands. */
export async function leaveSeries(deps: ChangeDeps, from: Plan, userId: string): Promise<Plan> {
  const latest = (await plansOf(deps, userId)).find(
    (plan) => from.round && latestRound(plan)?.seriesId === from.round.seriesId,
  );
  if (!latest) throw refusal('repeat-not-in');
  const left = await changeSeries(deps, latest.id, (plan, series, context) => {
    if (!series) throw refusal('repeat-none');
    if (series.request.organiserId === userId) throw refusal('repeat-organiser-stays');
    leave(series, userId);
    Object.assign(guestIn(plan, userId) ?? {}, { hasLeftSeries: true });
    const guest = silent(plan).find((other) => other.userId === userId);
    if (guest && plan.status === 'active') press(plan, userId, 'no', context);
    if (guest && plan.question)
      pickTimes(plan, guest, { menu: plan.question.round, picks: [], works: 'no' }, context);
    return series;
  });
  await waitForRedraw(deps, left);
  return left;
}

export function hasSayOverSeries(plan: Plan, { userId, isModerator }: Manager): boolean {
  return isModerator || (latestRound(plan)?.organiserId ?? userId) === userId;
}

function requireSay(plan: Plan, by: Manager): void {
  if (plan.round && !hasSayOverSeries(plan, by))
    throw refusal('repeat-not-yours', { organiserId: plan.round.organiserId });
}
