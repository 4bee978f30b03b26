// Who is invited to every round.

import { FEWEST_PEOPLE, MOST_AT_OPEN_CALL } from '../../matching/request.ts';
import { scrub } from '../../plans/actions/erasing.ts';
import type { Change } from '../../plans/model/changes.ts';
import type { FixedPlan, Plan } from '../../plans/model/plan.ts';
import type { Guest } from '../../plans/model/roster.ts';
import { removeGuest } from '../../plans/roster/guest-list.ts';
import { guestIn, hasAccepted, idsOf, isOut, isSilent, silent } from '../../plans/roster/standings.ts';
import { refusal } from '../../text/refusal.ts';
import type { Series } from '../model/series.ts';
import { orphan, pause } from './lifetime.ts';

/** Rounds in a row that someone declines or ignores before their place is in question. */
const MOST_MISSES = 3;
/** Bounds the record of an open call that goes on for years. Those who left longest ago are forgotten. */
const MOST_LEFT = 200;

/** Takes someone off the regulars. If they were needed, the series pauses until the organiser lets it go on without. */
function removeRegular(series: Series, userId: string, now: number): Change[] {
  const { terms } = series;
  const others = (userIds: string[]): string[] => userIds.filter((other) => other !== userId);
  // Nobody stands in for someone who was named.
  if (series.namedIds.includes(userId))
    terms.keptFilled = Math.max(1, Math.min(terms.keptFilled, series.regularIds.length));
  series.regularIds = others(series.regularIds);
  series.namedIds = others(series.namedIds);
  delete series.misses[userId];
  if (!terms.needs.some(({ id }) => id === userId)) return [];
  terms.needs = terms.needs.filter(({ id }) => id !== userId);
  return series.state.kind === 'running' ? pause(series, now) : [];
}

function letGo(series: Series, userId: string, now: number): Change[] {
  series.leftIds = [...series.leftIds.filter((other) => other !== userId), userId].slice(-MOST_LEFT);
  return removeRegular(series, userId, now);
}

/** An answer that they have given to a round stands. */
export function leave(series: Series, latest: Plan, userId: string, now: number): Change[] {
  if (series.details.organiserId === userId) throw refusal('repeat-organiser-stays');
  const wasRegular = series.regularIds.includes(userId);
  if (!wasRegular && !guestIn(latest, userId)) throw refusal('repeat-not-in');
  // Anyone may sign up for an open series and stop again, and that is no news to its organiser.
  const isNews = wasRegular && (!series.terms.isOpen || series.namedIds.includes(userId));
  return [
    ...(isNews ? [{ kind: 'regular-left', byId: userId } as const] : []),
    ...letGo(series, userId, now),
  ];
}

/** The latest round no longer waits for their answer. */
export function drop(series: Series, latest: Plan, userId: string, now: number): Change[] {
  if (!series.regularIds.includes(userId)) throw refusal('repeat-not-regular', { userId });
  const isAwaited = !latest.ended && idsOf(silent(latest)).includes(userId);
  if (isAwaited && userId !== latest.details.organiserId) removeGuest(latest, userId, now);
  return [{ kind: 'regular-dropped', userIds: [userId] }, ...letGo(series, userId, now)];
}

/** **Ask me every time**: they are pinged for each round of an open series. */
export function becomeRegular(series: Series, userId: string): Change[] {
  if (!series.terms.isOpen) throw refusal('repeat-none');
  if (userId === series.details.organiserId) throw refusal('ask-me-organiser');
  if (series.regularIds.includes(userId)) return [];
  if (series.regularIds.length >= MOST_AT_OPEN_CALL) throw refusal('rsvp-queue-full');
  series.regularIds.push(userId);
  series.leftIds = series.leftIds.filter((other) => other !== userId);
  return [];
}

/** Notes who came to a round that was held. Anyone who has now missed too many is dropped, unless they were named. */
export function tallyGuests(series: Series, round: FixedPlan, now: number): Change[] {
  const changes: Change[] = [];
  const droppedIds: string[] = [];
  for (const guest of round.roster.guests) {
    const { userId } = guest;
    if (userId === series.details.organiserId || series.leftIds.includes(userId)) continue;
    if (hasAccepted(guest) || guest.times?.some(({ works }) => works !== 'no')) delete series.misses[userId];
    if (!hasMissed(guest)) continue;
    const misses = (series.misses[userId] ?? 0) + 1;
    series.misses[userId] = misses;
    if (misses % MOST_MISSES !== 0) continue;
    if (series.namedIds.includes(userId)) changes.push({ kind: 'regular-missing', userId });
    else {
      if (series.regularIds.includes(userId)) droppedIds.push(userId);
      changes.push(...letGo(series, userId, now));
    }
  }
  fillVacancies(series, round);
  return droppedIds.length > 0 ? [...changes, { kind: 'regular-dropped', userIds: droppedIds }] : changes;
}

/**
 * Whether the regular was invited, and declined or said nothing. Answering a question never counts as missing the
 * round.
 */
function hasMissed(guest: Guest): boolean {
  if (guest.origin === 'came-forward') return false;
  return isSilent(guest) || guest.standing.kind === 'held' || isOut(guest, 'declined', 'lapsed');
}

/** Where the series is short of regulars, a guest whom the bot chose and who came becomes one. */
function fillVacancies(series: Series, round: Plan): void {
  const { isOpen, criteria, keptFilled } = series.terms;
  if (isOpen || criteria.mix) return;
  const cameIds = idsOf(
    round.roster.guests.filter((guest) => guest.origin === 'chosen' && hasAccepted(guest)),
  );
  const knownIds = [series.details.organiserId, ...series.regularIds, ...series.leftIds];
  const newIds = cameIds.filter((userId) => !knownIds.includes(userId));
  series.regularIds.push(...newIds.slice(0, Math.max(0, keptFilled - 1 - series.regularIds.length)));
}

/** Nobody is left to invite, and the bot is not to choose anyone. */
export function isDeserted({ terms, regularIds }: Series): boolean {
  return !terms.isOpen && regularIds.length === 0 && terms.keptFilled < FEWEST_PEOPLE;
}

/** Takes an erased member out of the series. Without its organiser it waits for a regular to take it over. */
export function eraseFromSeries(series: Series, userId: string, now: number): Change[] {
  const changes = series.details.organiserId === userId ? orphan(series, now) : [];
  changes.push(...removeRegular(series, userId, now));
  scrub(series, userId);
  return changes;
}
