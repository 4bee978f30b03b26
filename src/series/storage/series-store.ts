import { cancel } from '../../plans/actions/organising.ts';
import type { Action, Change } from '../../plans/model/changes.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { markLeftSeries } from '../../plans/roster/answers.ts';
import { idsOnAgenda, updateAgenda } from '../../plans/storage/agenda.ts';
import type { ChangeOptions } from '../../plans/storage/plan-context.ts';
import { planRecord } from '../../plans/storage/plan-record.ts';
import type { PlanStore } from '../../plans/storage/plan-store.ts';
import { changePlanIn, readPlans, requirePlan } from '../../plans/storage/plan-store.ts';
import type { Reader, Transaction } from '../../store/store.ts';
import { refusal } from '../../text/refusal.ts';
import type { Series, SeriesAction } from '../model/series.ts';
import { roundOf } from '../model/series.ts';
import { seriesDueAt } from '../rules/schedule.ts';
import { seriesInRound, seriesRecord } from './series-record.ts';

/** The series that this plan is a round of, if that goes on. */
export async function seriesOf(reader: Reader, plan: Plan): Promise<Series | undefined> {
  const { round } = plan;
  if (!round) return undefined;
  if (round.unregistered?.ofFormat1) return seriesInRound(plan, round, round.unregistered.ofFormat1);
  const series = await reader.get(seriesRecord, round.seriesId);
  return series && round.isLatest ? { ...series, latestPlanId: plan.id } : series;
}

/** The latest round of the server's introductions, if they are running. No other series has an organiser who sits out. */
export async function runningIntroductions(reader: Reader, guildId: string): Promise<Plan | undefined> {
  const all = await reader.getMany(seriesRecord, await idsOnAgenda(reader, guildId, 'series'));
  const series = all.find((each) => each?.organiserSitsOut && each.state.kind !== 'orphaned');
  return series && reader.get(planRecord, series.latestPlanId);
}

/** A server runs one series of introductions at a time. Call this in the transaction that sets `series` running. */
export async function refuseSecondIntroductions(tx: Transaction, series: Series): Promise<void> {
  const running = series.organiserSitsOut && (await runningIntroductions(tx, series.details.guildId));
  if (running && running.round?.seriesId !== series.id)
    throw refusal('introductions-running', { channelId: running.details.channelId });
}

/** Saves a series with its entry in the agenda. */
export async function saveSeries(tx: Transaction, { signals }: PlanStore, series: Series): Promise<void> {
  tx.put(seriesRecord, series.id, series);
  await updateAgenda(tx, signals, series.details.guildId, {
    kind: 'series',
    id: series.id,
    dueAt: seriesDueAt(series),
  });
}

export async function deleteSeries(
  tx: Transaction,
  { signals }: PlanStore,
  guildId: string,
  id: string,
): Promise<void> {
  tx.delete(seriesRecord, id);
  await updateAgenda(tx, signals, guildId, { kind: 'series', id });
}

/**
 * The one way in which a stored series changes: together with its latest round, which carries the notices. Earlier
 * rounds that are still to come are updated too. `anyRound` identifies the series. Returns the latest round.
 */
export function changeSeries(
  deps: PlanStore,
  anyRound: Plan,
  action: SeriesAction,
  options?: ChangeOptions,
): Promise<Plan> {
  return deps.store.transact((tx) => changeSeriesIn(tx, deps, anyRound, action, options));
}

export async function changeSeriesIn(
  tx: Transaction,
  deps: PlanStore,
  anyRound: Plan,
  action: SeriesAction,
  options?: ChangeOptions,
): Promise<Plan> {
  const series = await seriesOf(tx, await requirePlan(tx, anyRound.id));
  if (!series) throw refusal('repeat-none');
  const leftBefore = [...series.leftIds];
  const updateRound = (plan: Plan, changes: readonly Change[], now: number): Change[] => {
    const { differs, isTallied } = plan.round ?? {};
    const isLatest = plan.id === series.latestPlanId;
    plan.round = endOfSeries(changes) ? undefined : { ...roundOf(series), isLatest, differs, isTallied };
    if (endOfSeries(changes)?.cancelsRounds && !plan.ended) return cancel(plan);
    const leaverIds = series.leftIds.filter((userId) => !leftBefore.includes(userId));
    return leaverIds.flatMap((userId) => markLeftSeries(plan, userId, now));
  };
  const onBoth: Action = (latest, context) => {
    const made = action(series, latest, context);
    return [...made, ...updateRound(latest, made, context.now)];
  };
  const { plan, changes } = await changePlanIn(tx, deps, series.latestPlanId, onBoth, options);
  for (const { id } of await earlierRoundsToCome(tx, series))
    await changePlanIn(tx, deps, id, (earlier, { now }) =>
      earlier.ended ? [] : updateRound(earlier, changes, now),
    );
  if (endOfSeries(changes)) await deleteSeries(tx, deps, series.details.guildId, series.id);
  else await saveSeries(tx, deps, series);
  return plan;
}

export async function earlierRoundsToCome(reader: Reader, { earlierPlanIds = [] }: Series): Promise<Plan[]> {
  return (await readPlans(reader, earlierPlanIds)).filter(({ ended }) => !ended);
}

function endOfSeries(changes: readonly Change[]): (Change & { kind: 'series-ended' }) | undefined {
  return changes.find((change) => change.kind === 'series-ended');
}
