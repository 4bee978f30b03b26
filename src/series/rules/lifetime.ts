// Pausing, handing on and ending a series.

import { cancel } from '../../plans/actions/organising.ts';
import { withoutOrganiser, zoneAfterOrganiser } from '../../plans/details/details.ts';
import type { Change } from '../../plans/model/changes.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { guestsWho, idsOf } from '../../plans/roster/standings.ts';
import { DAY_MS } from '../../runtime/clock.ts';
import { refusal } from '../../text/refusal.ts';
import type { Series } from '../model/series.ts';
import { scheduleAgain } from './schedule.ts';

const LONGEST_PAUSE_MS = 183 * DAY_MS;
/** How long the regulars have to take over a series whose organiser has left. */
const TIME_TO_TAKE_OVER_MS = 7 * DAY_MS;
/** After this many rounds in a row that could not be held, the organiser is asked. After as many again, it ends. */
const MOST_MISSED = 3;

/** The series ends, and its latest round goes ahead. */
export function end({ details, regularIds }: Series): Change[] {
  return [{ kind: 'series-ended', userIds: [details.organiserId, ...regularIds] }];
}

/** The series ends, and every round that is still to come is cancelled. One notice tells of it and of the latest. */
export function endWithRounds({ details, regularIds }: Series, latest: Plan): Change[] {
  const present = latest.ended
    ? []
    : guestsWho(latest, 'seated', 'offered', 'leaving', 'asked', 'waiting', 'requesting');
  if (!latest.ended) cancel(latest);
  const userIds = [details.organiserId, ...regularIds, ...idsOf(present)];
  return [{ kind: 'series-ended', userIds, cancelsRounds: true }];
}

/** No more rounds are made. One that has been made goes ahead. */
export function pause(series: Series, now: number): Change[] {
  if (series.state.kind !== 'running') return [];
  series.state = { kind: 'paused', endsAt: now + LONGEST_PAUSE_MS };
  return [{ kind: 'series-paused' }];
}

/**
 * Resumes after a pause, or after the organiser chose to keep the series. No notice is sent, since the next round
 * announces itself.
 */
export function resume(series: Series): Change[] {
  if (series.state.kind === 'orphaned') throw refusal('repeat-orphaned');
  series.state = { kind: 'running' };
  series.missed = 0;
  return [];
}

export function orphan(series: Series, now: number): Change[] {
  series.details = withoutOrganiser(series.details);
  if (series.regularIds.length === 0) return end(series);
  series.state = { kind: 'orphaned', endsAt: now + TIME_TO_TAKE_OVER_MS };
  return [{ kind: 'series-orphaned' }];
}

/** A regular becomes the organiser. The round that was cancelled is made again if it is still to come. */
export function takeOver(
  series: Series,
  latest: Plan,
  heir: { userId: string; zone: string },
  now: number,
): Change[] {
  const { userId } = heir;
  const zone = zoneAfterOrganiser(series.rule, heir.zone);
  if (series.state.kind !== 'orphaned')
    throw refusal('repeat-has-organiser', { userId: series.details.organiserId });
  if (!series.regularIds.includes(userId)) throw refusal('repeat-only-regulars');
  series.details = { ...series.details, organiserId: userId, zone };
  series.regularIds = series.regularIds.filter((other) => other !== userId);
  series.namedIds = series.namedIds.filter((other) => other !== userId);
  series.terms.keptFilled = Math.max(1, series.terms.keptFilled - 1);
  if (latest.ended === 'cancelled') scheduleAgain(series, now);
  series.state = { kind: 'running' };
  return [];
}

/** Counts a round that could not be held. */
export function countMissedRound(series: Series): Change[] {
  series.missed++;
  if (series.missed >= 2 * MOST_MISSED) return end(series);
  return series.missed === MOST_MISSED ? [{ kind: 'series-in-doubt' }] : [];
}
