import { z } from 'zod';
import { type FilledNeeds, fillNeeds } from '../solver/index.ts';

/** One person who must be there, or a number of people with one role. A person's count is 1. */
export const needSchema = z.object({
  kind: z.enum(['person', 'role']),
  id: z.string(),
  count: z.int().positive(),
});
export type Need = z.infer<typeof needSchema>;

/** Somebody, and the needed roles that they hold. */
export interface RoleHolder {
  userId: string;
  roleIds?: readonly string[] | undefined;
}

/** Fills as many needs as these people can, each taking one at most. The result is keyed by each need's id. */
export function fillFrom(needs: readonly Need[], people: readonly RoleHolder[]): FilledNeeds {
  const counts: Record<string, number> = {};
  for (const { id, count } of needs) counts[id] = (counts[id] ?? 0) + count;
  // A person is a role that only they hold. Discord never gives a user and a role the same id.
  return fillNeeds(
    counts,
    people.map(({ userId, roleIds = [] }) => [userId, ...roleIds]),
  );
}

/** How many seats the needs take up. */
export function totalOf(needs: readonly Need[] = []): number {
  return needs.reduce((sum, { count }) => sum + count, 0);
}

/** The ids of the needed people, or of the needed roles. */
export function neededIds(needs: readonly Need[] | undefined, kind: Need['kind']): string[] {
  return (needs ?? []).filter((need) => need.kind === kind).map(({ id }) => id);
}

/** The needs less those for these people or roles, or `undefined` if none is left. */
export function needsWithout(needs: readonly Need[] | undefined, ids: readonly string[]): Need[] | undefined {
  const rest = (needs ?? []).filter(({ id }) => !ids.includes(id));
  return rest.length > 0 ? rest : undefined;
}

/** The size of the smallest group that holds all of these people and meets the needs. */
export function seatsFor(needs: readonly Need[], people: readonly RoleHolder[]): number {
  return people.length + fillFrom(needs, people).missing;
}
