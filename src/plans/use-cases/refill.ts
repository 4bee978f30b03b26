import type { MatchingDeps } from '../../matching/deps.ts';
import { avoidsAmong } from '../../matching/eligibility.ts';
import { fillFrom } from '../../matching/needs.ts';
import { PeopleCache } from '../../matching/people-cache.ts';
import { propose } from '../../matching/propose.ts';
import type { PlanRequest } from '../../matching/request.ts';
import { fillsSeats } from '../../matching/request.ts';
import { requestOf } from '../actions/request-of.ts';
import type { Action } from '../model/changes.ts';
import type { Plan } from '../model/plan.ts';
import { firstStartOf, hasTime } from '../model/plan.ts';
import { missingNeeds, unmetNeeds } from '../roster/being-on.ts';
import { beingChanged } from '../roster/picks.ts';
import { leaveUnfilled, mayJoinPlan, offerSeats } from '../roster/seats.ts';
import { guestsWho, idsOf, isOut, party, seatsToRefill } from '../roster/standings.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { changePlan } from '../storage/plan-store.ts';
import { rolesOf } from './roll-call.ts';

/** Offers the free seats to the best replacements. `unwantedIds` have left the plan's series. */
export async function refill(
  deps: MatchingDeps & PlanStore,
  plan: Plan,
  unwantedIds: readonly string[],
): Promise<void> {
  if (!hasTime(plan)) return;
  const newcomers = await findReplacements(deps, plan, unwantedIds);
  const queryOf = (either: Plan): string =>
    JSON.stringify([firstStartOf(either), seatsToRefill(either), idsOf(party(either))]);
  const action: Action = (current, context) => {
    // If the plan changed during the search, the result is out of date and the search runs again.
    if (current.ended || !hasTime(current) || queryOf(current) !== queryOf(plan)) return [];
    const offers = offerSeats(current, newcomers, context);
    return offers.length > 0 ? offers : leaveUnfilled(current, context.now);
  };
  const roles = await rolesOf(deps, plan, [...idsOf(party(plan)), ...newcomers]);
  await changePlan(deps, plan.id, action, { newcomers, roles });
}

/**
 * Solves again with everyone in the party fixed. It gives the best people for all of the free seats together, or
 * failing that for as many as can be filled.
 */
export async function findReplacements(
  deps: MatchingDeps,
  plan: Plan,
  unwantedIds: readonly string[],
): Promise<string[]> {
  const { organiserId } = plan.details;
  const { guests } = plan.roster;
  const cache = new PeopleCache(deps, plan.details, beingChanged(plan));
  // A held seat counts as filled, so that nobody is found for the need that its guest would meet.
  const seated = [...new Set([organiserId, ...idsOf(party(plan)), ...idsOf(guestsWho(plan, 'held'))])];
  // Named people for whom there was no seat have the first claim to one.
  const reserveIds = idsOf(guests.filter((guest) => guest.origin === 'named' && isOut(guest, 'no-room')));
  const request = {
    ...requestOf(plan),
    with: [
      ...idsOf(party(plan).filter(({ userId, origin }) => origin !== 'chosen' && userId !== organiserId)),
      ...reserveIds,
    ],
    without: [
      ...plan.roster.criteria.without,
      ...idsOf(guests).filter((id) => !reserveIds.includes(id)),
      ...unwantedIds,
    ],
    people: seated.length + seatsToRefill(plan),
    atLeast: seated.length + 1,
    namedOnly: undefined,
  };
  const withoutOrganiser = !idsOf(party(plan)).includes(organiserId);
  const search = async (narrowed: PlanRequest): Promise<string[]> => {
    const { proposal } = await propose(cache, narrowed, { seated, withoutOrganiser });
    const found = proposal?.guestIds.filter((userId) => !seated.includes(userId)) ?? [];
    // The search knows only those with a seat. Anyone who may come back for one is checked afterwards.
    const avoids = avoidsAmong(await cache.readTimeless([...found, ...idsOf(guests)]));
    const unfit = found.filter((userId) => !mayJoinPlan(plan, userId, avoids));
    if (unfit.length === 0) return found;
    const named = narrowed.with.filter((userId) => !unfit.includes(userId));
    return search({ ...narrowed, with: named, without: [...narrowed.without, ...unfit] });
  };
  for (const narrowed of [request, ...oneNeedEach(plan, request)].flatMap((one) => widening(plan, one))) {
    const found = await search(narrowed);
    if (found.length > 0) return found;
  }
  return [];
}

/** The request, and then the same among members who have no tie to the group, but only for the roles that are short. */
function widening(plan: Plan, request: PlanRequest): PlanRequest[] {
  const missing = missingNeeds(plan, [...party(plan), ...guestsWho(plan, 'held')]);
  if (missing === 0 || request.fill || !fillsSeats(request)) return [request];
  const people = Math.min(request.people, (request.atLeast ?? request.people) - 1 + missing);
  return [request, { ...request, people, fill: true }];
}

/** One search for a single seat for each role that is short. They are used when the needs cannot all be met at once. */
function oneNeedEach(plan: Plan, request: PlanRequest): PlanRequest[] {
  const present = [...party(plan), ...guestsWho(plan, 'held')];
  if (missingNeeds(plan, present) < 2) return [];
  const { filled } = fillFrom(plan.roster.needs, present);
  const shortRoles = unmetNeeds(plan, present).filter(({ kind }) => kind === 'role');
  return shortRoles.map((short) => ({
    ...request,
    people: request.atLeast ?? request.people,
    needs: plan.roster.needs
      .map((need) => ({ ...need, count: (filled[need.id] ?? 0) + Number(need.id === short.id) }))
      .filter(({ count }) => count > 0),
  }));
}
