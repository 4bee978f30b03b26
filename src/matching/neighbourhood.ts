import { setImmediate as nextTurn } from 'node:timers/promises';
import { FARTHEST, FRIEND_DISTANCE } from '../closeness/distance.ts';
import type { Community } from '../servers/communities.ts';
import type { PlanRequest } from './request.ts';

/** More than the real ties of a whole group can add up to, so that one more real tie always wins. */
const UNTIED_DISTANCE = 10_000 * FARTHEST;
const MEMBERS_PER_TURN = 500;

/** Everyone within reach of the organiser, numbered nearest first. The organiser is 0. */
export interface Neighbourhood {
  userIds: string[];
  numberOf: Map<string, number>;
  /** Ties as consecutive triples: two numbers and a distance. */
  ties: Float64Array;
  /** The people who are in the neighbourhood although no chain of ties leads to them. */
  untied: ReadonlySet<string>;
}

export interface Reach extends Pick<PlanRequest, 'organiserId' | 'with' | 'reach'> {
  /** People who are in the group already. Any who have drifted out of reach count as known to the organiser. */
  keep: readonly string[];
  /** Every member counts as known to the organiser, though after all who have a real tie. */
  everyone: boolean;
}

export async function neighbourhoodOf(community: Community, scope: Reach): Promise<Neighbourhood> {
  const own = organiserTies(community, scope);
  const tiesOf = (userId: string): Iterable<readonly [string, number]> =>
    userId === scope.organiserId ? own : community.tiesOf(userId);

  // These distances only set the order in which people are looked at. The solver works out its own.
  const nearness = new Map([[scope.organiserId, 0]]);
  let frontier = [scope.organiserId];
  for (let hop = 0; hop < scope.reach; hop++) {
    const next: string[] = [];
    await inTurns(frontier, (from) => {
      const base = nearness.get(from) ?? 0;
      for (const [to, distance] of tiesOf(from)) {
        const known = nearness.get(to);
        if (known === undefined) next.push(to);
        if (known === undefined || base + distance < known) nearness.set(to, base + distance);
      }
    });
    frontier = next;
  }
  const untied = new Set<string>();
  const addUntied = (userId: string, distance: number): void => {
    if (nearness.has(userId)) return;
    untied.add(userId);
    own.set(userId, distance);
    nearness.set(userId, distance);
  };
  for (const userId of scope.keep) addUntied(userId, FARTHEST);
  for (const userId of scope.everyone ? community.members : []) {
    addUntied(userId, UNTIED_DISTANCE + lotOf(scope.organiserId, userId));
  }

  const userIds = [...nearness].sort(([a, x], [b, y]) => x - y || (a < b ? -1 : 1)).map(([userId]) => userId);
  const numberOf = new Map(userIds.map((userId, number) => [userId, number]));
  const ties: number[] = [];
  await inTurns(userIds, (userId, from) => {
    for (const [other, distance] of tiesOf(userId)) {
      const to = numberOf.get(other);
      if (to !== undefined && to > from) ties.push(from, to, distance);
    }
  });
  return { userIds, numberOf, ties: Float64Array.from(ties), untied };
}

/**
 * A repeatable pseudo-random number below 1,024, so that different organisers are not all offered the same few members.
 */
function lotOf(organiserId: string, userId: string): number {
  let hash = 0x811c9dc5;
  for (const digit of userId + organiserId) hash = Math.imul(hash ^ digit.charCodeAt(0), 0x01000193);
  return hash >>> 22;
}

/** The organiser's real ties, and those that hold only in their own plans. */
function organiserTies(community: Community, scope: Reach): Map<string, number> {
  const own = new Map(community.tiesOf(scope.organiserId));
  for (const friend of community.friendsOf(scope.organiserId)) {
    own.set(friend, Math.min(own.get(friend) ?? FRIEND_DISTANCE, FRIEND_DISTANCE));
  }
  for (const named of scope.with) if (!own.has(named)) own.set(named, FRIEND_DISTANCE);

  own.delete(scope.organiserId);
  return own;
}

/** Visits each member, letting other work run in between on a large server. */
async function inTurns(
  userIds: readonly string[],
  visit: (userId: string, index: number) => void,
): Promise<void> {
  for (const [index, userId] of userIds.entries()) {
    visit(userId, index);
    if (index % MEMBERS_PER_TURN === MEMBERS_PER_TURN - 1) await nextTurn();
  }
}

/** The most people that anyone in the group has no tie to. */
export function strangersIn({ ties }: Neighbourhood, group: readonly number[]): number {
  const known = new Map(group.map((number) => [number, 0]));
  for (let at = 0; at < ties.length; at += 3) {
    const pair = [ties[at] ?? -1, ties[at + 1] ?? -1];
    if (!pair.every((number) => known.has(number))) continue;
    for (const number of pair) known.set(number, (known.get(number) ?? 0) + 1);
  }
  return group.length - 1 - Math.min(...known.values());
}
