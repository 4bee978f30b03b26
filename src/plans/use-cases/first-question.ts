// Making a question of a preview.

import { avoidsAmong, mayJoin } from '../../matching/eligibility.ts';
import { meetsNeeds, requireNeededRoles } from '../../matching/held-roles.ts';
import { requireInvitable } from '../../matching/naming.ts';
import type { PeopleCache } from '../../matching/people-cache.ts';
import { mayAllCome } from '../../matching/propose.ts';
import type { PlanRequest, Proposal } from '../../matching/request.ts';
import { fewestOf } from '../../matching/request.ts';
import { timesToAsk } from '../../matching/times-to-ask.ts';
import { blueprintFrom, newQuestion } from '../actions/new-plan.ts';
import type { Plan } from '../model/plan.ts';
import type { Preview } from '../storage/preview.ts';
import { withRoles } from './sending.ts';

/** The group that a preview would ask, if its time is open. */
export function groupToAsk({ request, outcome }: Preview): Proposal | undefined {
  if (request.when.fixed) return undefined;
  return outcome.kind === 'proposal' ? outcome.proposal : outcome.noMatch.worthAsking;
}

/** The question that a preview would send, or `undefined` if its group can no longer be asked. */
export async function questionFrom(
  cache: PeopleCache,
  { id, request, outcome }: Preview,
  group: Proposal,
): Promise<Plan | undefined> {
  await requireInvitable(cache, request);
  await cache.refreshFeeds([request.organiserId, ...group.guestIds]);
  if (!(await mayAllCome(cache, request, group.guestIds))) return undefined;
  await requireNeededRoles(cache, request);
  if (!request.open && !(await meetsNeeds(cache, request, [request.organiserId, ...group.guestIds])))
    return undefined;
  const guestIds = [...group.guestIds, ...(await otherNamed(cache, request, group))];
  const organiserPicks = request.repeat !== undefined;
  const including = outcome.kind === 'proposal' ? group.start : undefined;
  const starts = await timesToAsk(cache, request, {
    guestIds,
    fewest: fewestOf(request),
    including,
    organiserPicks,
  });
  if (starts.length === 0) return undefined;
  const terms = { starts, namesTime: request.when.namesTime, organiserHosts: !organiserPicks };
  const blueprint = blueprintFrom(id, request, { ...group, guestIds }, false);
  return withRoles(cache.deps, newQuestion(blueprint, terms, cache.deps.clock.now()));
}

/** Named people whom the search left out are asked too, since their hours were only a guess. */
async function otherNamed(
  cache: PeopleCache,
  request: PlanRequest,
  { guestIds }: Proposal,
): Promise<string[]> {
  const avoids = avoidsAmong(await cache.readTimeless([...request.with, ...guestIds]));
  return request.with.filter(
    (userId) => !guestIds.includes(userId) && mayJoin(guestIds, userId, request, avoids),
  );
}
