import type { MatchingDeps } from '../../matching/deps.ts';
import { avoidsAmong, mayJoin } from '../../matching/eligibility.ts';
import { PeopleCache } from '../../matching/people-cache.ts';
import { propose } from '../../matching/propose.ts';
import { at } from '../../matching/windows.ts';
import type { Plan } from '../rules/plan.ts';
import { guestIn } from '../rules/plan.ts';
import { idsOf, invitees, seated, seatsToRefill } from '../rules/seating.ts';
import { leaveUnfilled, offerSeats } from '../rules/settle.ts';
import { beingChanged } from '../rules/times.ts';
import { changePlan, type PlanStore } from '../storage/plan-store.ts';
import { seriesOf } from '../storage/series-store.ts';

/** Solves again with the time and everyone seated fixed, and offers the free seats to the best replacements. */
export async function refill(deps: MatchingDeps & PlanStore, plan: Plan): Promise<void> {
  const replacements = await findReplacements(deps, plan, (await seriesOf(deps.store, plan))?.leftIds);
  const group = idsOf(seated(plan)).join();
  await changePlan(
    deps,
    plan.id,
    (current, context) => {
      // If the plan changed during the search, the answer is to another query, and the search runs again.
      const isSame = current.start === plan.start && seatsToRefill(current) === seatsToRefill(plan);
      if (current.status !== 'active' || !isSame || idsOf(seated(current)).join() !== group) return;
      offerSeats(current, replacements, context);
      if (idsOf(seated(current)).join() !== group) return;
      if (context.now < current.start) leaveUnfilled(current, context.now);
      else current.refillAfter = current.start;
    },
    replacements,
  );
}

/** The best people for all of the free seats together, or failing that for as many as can be filled. */
export async function findReplacements(
  deps: MatchingDeps,
  plan: Plan,
  leftIds: readonly string[] = [],
): Promise<string[]> {
  const cache = new PeopleCache(deps, plan.request, beingChanged(plan));
  const settled = idsOf(seated(plan));
  const request = {
    ...at(plan.request, plan.start),
    with: idsOf(seated(plan).filter(({ userId, asked }) => asked || plan.request.with.includes(userId))),
    without: [...plan.request.without, ...idsOf(plan.guests), ...leftIds],
    people: settled.length + seatsToRefill(plan),
    atLeast: settled.length + 1,
    namedOnly: undefined,
  };
  // Named people for whom there was no seat have the first claim to one.
  request.with.push(...plan.request.with.filter((userId) => !guestIn(plan, userId)));
  // The search knows only those with a seat. Anyone who may come back for one is checked afterwards.
  for (;;) {
    const { proposal } = await propose(cache, request, { seated: settled });
    const found = proposal?.guestIds.filter((userId) => !settled.includes(userId)) ?? [];
    const company = idsOf(invitees(plan));
    const avoids = avoidsAmong(await cache.readTimeless([...found, ...company]));
    const unfit = found.filter((userId) => !mayJoin(company, userId, plan.request, avoids));
    if (unfit.length === 0) return found;
    request.with = request.with.filter((userId) => !unfit.includes(userId));
    request.without.push(...unfit);
  }
}
