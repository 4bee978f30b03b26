import { requireInvitable } from '../../matching/naming.ts';
import { PeopleCache } from '../../matching/people-cache.ts';
import { refusal } from '../../text/refusal.ts';
import { requireActive } from '../rules/answers.ts';
import { addGuests, handOver } from '../rules/guest-list.ts';
import type { Plan } from '../rules/plan.ts';
import type { AskingDeps } from './asking.ts';
import { changeAndShow } from './changing.ts';
import { mayOrganise } from './planners.ts';
/** Invites more people to a plan, and gives those who were really added. */
export async function inviteMore(
  deps: AskingDeps,
  plan: Plan,
  picks: readonly string[],
): Promise<{ plan: Plan; addedIds: string[] }> {
  const named = picks.filter((userId) => userId !== plan.request.organiserId);

  await requireInvitable(new PeopleCache(deps, plan.request), { ...plan.request, with: named });
  let addedIds: string[] = [];
  const changed = await changeAndShow(deps, plan, (current) => {
    requireActive(current);
    addedIds = addGuests(current, named);
  });
  return { plan: changed, addedIds };
}

/** Hands the plan to a guest who could have made it themselves. */
export async function handPlanOver(deps: AskingDeps, plan: Plan, userId: string): Promise<Plan> {
  const { members } = await deps.communities.get(plan.request.guildId);
  if (!members.has(userId)) throw refusal('guests-heir-not-joined', { userId });
  if (!(await mayOrganise(deps, userId, { request: plan.request, privateThread: false })))
    throw refusal('guests-heir-cannot-plan', { userId });
  return changeAndShow(deps, plan, (current, { now }) => handOver(current, userId, now));
}
