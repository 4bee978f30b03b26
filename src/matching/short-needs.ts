import { holdersAmong } from './held-roles.ts';
import { type Need, neededIds, seatsFor, totalOf } from './needs.ts';
import type { PeopleCache } from './people-cache.ts';
import { FEWEST_PEOPLE, namedAreWanted, type PlanRequest } from './request.ts';
import type { Found } from './search.ts';

// Why no group meets a request's needs.

export interface Shortage {
  /** Each need that cannot be met beside those before it, with the number of people who are missing. */
  short: Need[];
  /** The request with its needs lowered by that much. */
  lowered: PlanRequest;
}

/** The size of the smallest group that holds everyone who must come and meets the needs. */
export async function fewestForNeeds(cache: PeopleCache, request: PlanRequest): Promise<number> {
  if (!request.needs) return 0;
  const required = namedAreWanted(request) ? neededIds(request.needs, 'person') : request.with;
  const userIds = [...new Set([request.organiserId, ...required])];
  return seatsFor(request.needs, await holdersAmong(cache, request, userIds));
}

/** Adds the needs one by one, each as far as a group still exists. Gives nothing if the needs are not the obstacle. */
export async function shortageOf(
  request: PlanRequest,
  findAny: (request: PlanRequest) => Promise<Found>,
): Promise<Shortage | undefined> {
  if (!request.needs || !(await findAny(needing(request, []))).proposal) return undefined;
  const met: Need[] = [];
  const short: Need[] = [];
  // People come first, since a role can go to someone else.
  for (const need of request.needs.toSorted(
    (a, b) => Number(a.kind === 'role') - Number(b.kind === 'role'),
  )) {
    let { count } = need;
    for (; count > 0; count--) {
      const { proposal, gaveUp } = await findAny(needing(request, [...met, { ...need, count }]));
      if (gaveUp) return undefined;
      if (proposal) break;
    }
    if (count > 0) met.push({ ...need, count });
    if (count < need.count) short.push({ ...need, count: need.count - count });
  }
  return short.length > 0 ? { short, lowered: needing(request, met) } : undefined;
}

/** The request with only these needs. A person who is no longer needed is not invited, and their seat goes too. */
function needing(request: PlanRequest, needs: Need[]): PlanRequest {
  const dropped = neededIds(request.needs, 'person').filter(
    (userId) => userId !== request.organiserId && !needs.some(({ id }) => id === userId),
  );
  const people = Math.max(FEWEST_PEOPLE, totalOf(needs), request.people - dropped.length);
  return {
    ...request,
    needs: needs.length > 0 ? needs : undefined,
    with: request.with.filter((userId) => !dropped.includes(userId)),
    people,
    atLeast: request.atLeast && Math.min(request.atLeast, people),
  };
}
