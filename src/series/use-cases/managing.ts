// What the organiser of a series and its regulars can do to it.

import { findMember } from '../../members/member.ts';
import type { Manager } from '../../plans/actions/organising.ts';
import { cancel } from '../../plans/actions/organising.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { latestRound, requireLive, requireTime } from '../../plans/model/plan.ts';
import { enrol } from '../../plans/roster/answers.ts';
import { guestIn, isInvited } from '../../plans/roster/standings.ts';
import type { PlanStore } from '../../plans/storage/plan-store.ts';
import { plansOf } from '../../plans/storage/plan-store.ts';
import type { Presser } from '../../plans/use-cases/answering.ts';
import { changeBy } from '../../plans/use-cases/answering.ts';
import type { ChangeDeps, PlanningDeps } from '../../plans/use-cases/changing.ts';
import { waitForRedraw, waitUntilShown } from '../../plans/use-cases/changing.ts';
import { cancelPlan } from '../../plans/use-cases/organising.ts';
import { mayOrganise, requireAbleToOrganise } from '../../plans/use-cases/planners.ts';
import { refusal } from '../../text/refusal.ts';
import type { SeriesAction } from '../model/series.ts';
import { end, endWithRounds, pause, resume, takeOver } from '../rules/lifetime.ts';
import { keepChanges } from '../rules/pattern.ts';
import { becomeRegular, drop, leave } from '../rules/regulars.ts';
import { scheduleAfter } from '../rules/schedule.ts';
import {
  changeSeries,
  changeSeriesIn,
  refuseSecondIntroductions,
  seriesOf,
} from '../storage/series-store.ts';

/** Someone who was handed one round has no say over the series. */
export function hasSayOverSeries({ round }: Plan, { userId, isModerator }: Manager): boolean {
  return isModerator || (round?.organiserId ?? userId) === userId;
}

/** A change to the series by its organiser or a moderator, from any of its rounds. It gives the latest round. */
export async function manageSeries(
  deps: ChangeDeps,
  round: Plan,
  by: Manager,
  action: SeriesAction,
): Promise<Plan> {
  const latest = await changeSeries(deps, round, (series, current, context) => {
    const { organiserId } = series.details;
    if (!by.isModerator && by.userId !== organiserId) throw refusal('repeat-not-yours', { organiserId });
    return action(series, current, context);
  });
  return waitUntilShown(deps, latest);
}

/** Lets the series end with the round that has been made. */
export function stopRepeating(deps: ChangeDeps, round: Plan, by: Manager): Promise<Plan> {
  return manageSeries(deps, round, by, end);
}

/** **End the series**, which cancels the rounds that are still to come. */
export function endSeries(deps: ChangeDeps, round: Plan, by: Manager): Promise<Plan> {
  return manageSeries(deps, round, by, endWithRounds);
}

/** Cancels one round. The latest goes through the series, so that the round knows whom to tell. */
export async function skipRound(deps: ChangeDeps, round: Plan): Promise<Plan> {
  if (!latestRound(round)) return cancelPlan(deps, round);
  const skipped = await changeSeries(deps, round, (series, latest) => {
    if (latest.id !== round.id) throw refusal('repeat-earlier-round');
    requireLive(latest);
    // The next round may have been waiting for this one, which had been moved.
    scheduleAfter(series, series.lastStart);
    return cancel(latest);
  });
  return waitUntilShown(deps, skipped);
}

export async function keepForSeries(deps: PlanningDeps, round: Plan, by: Manager): Promise<Plan> {
  return manageSeries(deps, round, by, (series, latest) => {
    if (latest.id !== round.id) throw refusal('repeat-earlier-round');
    requireTime(latest);
    return keepChanges(series, latest);
  });
}

export function pauseSeries(deps: ChangeDeps, round: Plan, by: Manager): Promise<Plan> {
  return manageSeries(deps, round, by, (series, _latest, { now }) => pause(series, now));
}

/** Resumes a series. It refuses if the organiser may not plan, because the series would be paused again at once. */
export async function resumeSeries(deps: PlanningDeps, round: Plan, by: Manager): Promise<Plan> {
  const series = await seriesOf(deps.store, round);
  if (series?.state.kind === 'paused') {
    const { organiserId } = series.details;
    if (!(await mayOrganise(deps, organiserId, { ...series, details: round.details })))
      throw refusal('repeat-organiser-may-not', { userId: organiserId });
  }
  return manageSeries(deps, round, by, resume);
}

export function dropRegular(deps: ChangeDeps, round: Plan, userId: string, by: Manager): Promise<Plan> {
  return manageSeries(deps, round, by, (series, latest, { now }) => drop(series, latest, userId, now));
}

/** Takes someone off a series from any of its rounds, and gives the latest round. */
export async function leaveSeries(deps: ChangeDeps, round: Plan, userId: string): Promise<Plan> {
  const latest = await changeSeries(
    deps,
    await latestRoundFor(deps, round, userId),
    (series, current, { now }) => leave(series, current, userId, now),
  );
  await waitForRedraw(deps, latest);
  return latest;
}

/** Refuses someone who has no series to leave, before they are asked to confirm. */
export async function requireMayLeave(deps: PlanStore, round: Plan, userId: string): Promise<void> {
  const latest = await latestRoundFor(deps, round, userId);
  if (latest.round?.organiserId === userId) throw refusal('repeat-organiser-stays');
}

/** **Ask me every time**, on any round of an open series. It gives the latest round. */
export async function askMeEveryTime(deps: PlanStore, round: Plan, presser: Presser): Promise<Plan> {
  const { userId } = presser;
  const subscribe: SeriesAction = (series, latest, context) => {
    // Being on the latest round's roster is how `/plans`, export and erasure find the series.
    if (!guestIn(latest, userId)) enrol(latest, userId, context);
    const guest = guestIn(latest, userId);
    if (!guest || !isInvited(guest)) throw refusal('rsvp-no-seat');
    return becomeRegular(series, userId);
  };
  return changeSeries(deps, round, subscribe, changeBy(presser));
}

/**
 * A series from an earlier release lacks the id of its latest round until it is registered. A guest's diary has that
 * id.
 */
async function latestRoundFor(deps: PlanStore, { round }: Plan, userId: string): Promise<Plan> {
  const latest = (await plansOf(deps, userId)).find(
    (plan) => round && latestRound(plan)?.seriesId === round.seriesId,
  );
  if (!latest) throw refusal('repeat-not-in');
  return latest;
}

/** A regular takes over a series whose organiser has left. */
export async function takeSeriesOver(deps: PlanningDeps, round: Plan, userId: string): Promise<Plan> {
  const series = await seriesOf(deps.store, round);
  if (!series) throw refusal('repeat-none');
  if (series.state.kind === 'orphaned' && series.regularIds.includes(userId))
    await requireAbleToOrganise(deps, userId, series);
  const zone = (await findMember(deps.store, userId))?.zone ?? series.rule.zone;
  const latest = await deps.store.transact(async (tx) => {
    // An admin may have started introductions afresh while these had no organiser.
    await refuseSecondIntroductions(tx, series);
    return changeSeriesIn(tx, deps, round, (current, plan, { now }) =>
      takeOver(current, plan, { userId, zone }, now),
    );
  });
  await waitForRedraw(deps, latest);
  return latest;
}
