import type { MatchingDeps } from '../../matching/deps.ts';
import { PeopleCache } from '../../matching/people-cache.ts';
import { propose } from '../../matching/propose.ts';
import { at } from '../../matching/windows.ts';
import type { Plan } from '../rules/plan.ts';
import { idsOf, seated, vacancies } from '../rules/seating.ts';
import { leaveUnfilled, offerSeats } from '../rules/settle.ts';
import { changePlan, type PlanStore } from '../storage/plan-store.ts';

/** Solves again with the time and everyone seated fixed, and offers the free seats to the best replacements. */
export async function refill(deps: MatchingDeps & PlanStore, plan: Plan): Promise<void> {
  const replacements = await findReplacements(deps, plan);
  const group = idsOf(seated(plan)).join();
  await changePlan(
    deps,
    plan.id,
    (current, context) => {
      // If the plan changed during the search, the answer is to another query, and the search runs again.
      const isSame = current.start === plan.start && vacancies(current) === vacancies(plan);
      if (current.status !== 'active' || !isSame || idsOf(seated(current)).join() !== group) return;
      if (replacements.length > 0) offerSeats(current, replacements, context);
      else if (context.now < current.start) leaveUnfilled(current, context.now);
      else current.refillAfter = current.start;
    },
    replacements,
  );
}

/** The best people for all of the free seats together, or failing that for as many as can be filled. */
async function findReplacements(deps: MatchingDeps, plan: Plan): Promise<string[]> {
  const cache = new PeopleCache(deps, plan.request, plan.id);
  const settled = idsOf(seated(plan));
  const request = {
    ...at(plan.request, plan.start),
    with: idsOf(seated(plan).filter(({ userId, asked }) => asked || plan.request.with.includes(userId))),
    without: [...plan.request.without, ...idsOf(plan.guests)],
  };
  for (let people = plan.seats; people > settled.length; people--) {
    const { proposal } = await propose(cache, { ...request, people }, { settled });
    if (proposal) return proposal.guestIds.filter((userId) => !settled.includes(userId));
  }
  return [];
}
