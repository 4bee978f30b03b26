import type { MatchingDeps } from '../../matching/deps.ts';
import { noteLook } from '../../matching/disclosure.ts';
import { avoidsAmong, mayJoin } from '../../matching/eligibility.ts';
import { requireInvitable } from '../../matching/naming.ts';
import { PeopleCache } from '../../matching/people-cache.ts';
import { mayAllCome } from '../../matching/propose.ts';
import type { PlanRequest, Proposal } from '../../matching/request.ts';
import { fewestOf } from '../../matching/request.ts';
import { timesToAsk } from '../../matching/times-to-ask.ts';
import { anyTime } from '../../matching/windows.ts';
import { DAY_MS } from '../../runtime/clock.ts';
import { refusal } from '../../text/refusal.ts';
import { instantOf, wallClock } from '../../time/wall-clock.ts';
import { returnable } from '../rules/organising.ts';
import type { Plan } from '../rules/plan.ts';
import { newPlan } from '../rules/plan.ts';
import { ask } from '../rules/questions.ts';
import { guestIds } from '../rules/seating.ts';
import { beingChanged } from '../rules/times.ts';
import type { Preview } from '../storage/preview.ts';
import type { ChangeDeps } from './changing.ts';
import { changeAndShow } from './changing.ts';
import { saveAndPost } from './sending.ts';
// Putting a question to a plan's guests.

export type AskingDeps = MatchingDeps & ChangeDeps;

const DAYS_ASKED = 14;
const DAYS_BEFORE = 7;

/** The group that a preview would ask, if its time is open. */
export function groupToAsk({ request, outcome }: Preview): Proposal | undefined {
  if (request.when.fixed) return undefined;
  return outcome.kind === 'proposal' ? outcome.proposal : outcome.noMatch.worthAsking;
}

/** Sends a preview as a question, or gives `undefined` if its group can no longer be asked. */
export async function askFirst(
  deps: AskingDeps,
  cache: PeopleCache,
  { id, request, outcome }: Preview,
  group: Proposal,
): Promise<Plan | undefined> {
  await requireInvitable(cache, request);
  await cache.refreshFeeds([request.organiserId, ...group.guestIds]);
  if (!(await mayAllCome(cache, request, group.guestIds))) return undefined;
  const guestIds = [...group.guestIds, ...(await otherNamed(cache, request, group))];
  const including = outcome.kind === 'proposal' ? group.start : undefined;
  const starts = await timesToAsk(cache, request, { guestIds, fewest: fewestOf(request), including });
  if (starts.length === 0) return undefined;
  const now = deps.clock.now();
  const plan = newPlan(id, request, { ...group, guestIds }, { now, privateThread: false });
  ask(plan, { starts, alsoAsked: [] }, now);
  return saveAndPost(deps, plan);
}

/** Named people whom the search left out are asked too, since it only guessed. It chose nobody to sit with them. */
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

/** Those with a seat and, if the plan has a time, those who declined it and could come back. */
export function whomToAsk(plan: Plan): string[] {
  return [...guestIds(plan), ...(plan.question ? [] : returnable(plan))];
}

/** Asks the guests of a plan about the days around its time, or those of a question about the days after its last. */
export async function askAgain(deps: AskingDeps, plan: Plan): Promise<Plan> {
  const asked = whomToAsk(plan);
  const alsoAsked = asked.filter((userId) => !guestIds(plan).includes(userId));
  if (asked.length === 0) throw refusal('question-nobody-to-ask');
  const starts = await otherTimesToAsk(deps, plan, asked);
  if (starts.length === 0) throw refusal('question-no-times', { days: DAYS_ASKED });
  await noteLook(new PeopleCache(deps, plan.request), plan.request, asked);
  return changeAndShow(deps, plan, (current, { now }) => {
    // The second press of two finds the question of the first.
    if (current.questionCount === plan.questionCount) ask(current, { starts, alsoAsked }, now);
  });
}

/** The times to ask some of a plan's guests about, in place of the time or the times that it has. */
export function otherTimesToAsk(deps: MatchingDeps, plan: Plan, asked: readonly string[]): Promise<number[]> {
  const now = deps.clock.now();
  const lastAsked = plan.question?.starts.at(-1);
  const { zone } = plan.request;
  const from =
    lastAsked === undefined
      ? plan.start - DAYS_BEFORE * DAY_MS
      : instantOf(zone, wallClock(zone, lastAsked).day + 1);
  const request = { ...anyTime(plan.request, { from, days: DAYS_ASKED, now }), organiserFree: undefined };
  const cache = new PeopleCache(deps, request, beingChanged(plan));
  return timesToAsk(cache, request, {
    guestIds: asked,
    fewest: Math.min(plan.atLeast, asked.length + 1),
    like: plan.start,
  });
}
