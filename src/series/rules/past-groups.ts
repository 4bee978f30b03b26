import type { Plan } from '../../plans/model/plan.ts';
import type { Series } from '../model/series.ts';

/** A series forgets its oldest groups beyond this many seats. That is a year of fortnights for a hundred people. */
const MOST_REMEMBERED = 3000;

/**
 * Remembers who shared a group in a round that is over. Only those who have joined are remembered, since erasure could
 * not find anybody else once the round itself has been deleted.
 */
export function rememberGroups(
  series: Series,
  { roster: { grouping } }: Plan,
  joinedIds: ReadonlySet<string>,
): void {
  if (!grouping) return;
  const latest = grouping.groups.map(({ userIds }) => userIds.filter((userId) => joinedIds.has(userId)));
  const groups = [...(series.pastGroups ?? []), ...latest].filter((userIds) => userIds.length > 0);
  let seats = groups.reduce((sum, { length }) => sum + length, 0);
  while (seats > MOST_REMEMBERED) seats -= groups.shift()?.length ?? 0;
  series.pastGroups = groups;
}
