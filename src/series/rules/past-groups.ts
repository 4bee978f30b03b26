import type { PastGroup } from '../../plans/model/groups.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { firstStartOf } from '../../plans/model/plan.ts';
import { DAY_MS } from '../../runtime/clock.ts';
import type { Series } from '../model/series.ts';

const REMEMBERED_MS = 365 * DAY_MS;
/** A series also forgets its oldest groups beyond this many seats. That is a year of fortnights for a hundred people. */
const MOST_REMEMBERED = 3000;

export function pastGroupsIn(plan: Plan): PastGroup[] {
  const groups = plan.roster.grouping?.groups ?? [];
  return groups.map(({ userIds, start = firstStartOf(plan) }) => ({ userIds, at: start }));
}

/**
 * Remembers who shared a group in a round that is over, and forgets what is old. Only those who have joined are
 * remembered, since erasure could not find anybody else once the round itself has been deleted.
 */
export function rememberGroups(
  series: Series,
  round: Plan,
  joinedIds: ReadonlySet<string>,
  now: number,
): void {
  const latest = pastGroupsIn(round).map(({ userIds, at }) => ({
    userIds: userIds.filter((userId) => joinedIds.has(userId)),
    at,
  }));
  const groups = [...(series.pastGroups ?? []), ...latest].filter(
    ({ userIds, at }) => userIds.length > 0 && now - at < REMEMBERED_MS,
  );
  let seats = groups.reduce((sum, { userIds }) => sum + userIds.length, 0);
  while (seats > MOST_REMEMBERED) seats -= groups.shift()?.userIds.length ?? 0;
  series.pastGroups = groups.length > 0 ? groups : undefined;
}
