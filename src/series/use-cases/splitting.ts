// Splitting a plan into groups. It is here because a series remembers who has shared a group, and can split every round.

import { isDeepStrictEqual } from 'node:util';
import type { MatchingDeps } from '../../matching/deps.ts';
import type { Manager } from '../../plans/actions/organising.ts';
import {
  groupsStillHold,
  namesStrangers,
  planOfGroup,
  postGroups,
  regroup,
  suitsTiming,
} from '../../plans/actions/splitting.ts';
import type { Action } from '../../plans/model/changes.ts';
import type { Group, Grouping, PastGroup, SplitTerms } from '../../plans/model/groups.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { firstStartOf, hasTime, requireLive } from '../../plans/model/plan.ts';
import {
  askToSitWith,
  haveSignUpsChanged,
  movesAnyone,
  peopleIn,
  renumbered,
  requireDraft,
  setAutoSplit,
  setDraft,
} from '../../plans/roster/groups.ts';
import { neededRoleIds } from '../../plans/roster/roles.ts';
import { guestIn } from '../../plans/roster/standings.ts';
import type { PlanStore } from '../../plans/storage/plan-store.ts';
import { changePlan, changePlanIn, plansOf, savePlan } from '../../plans/storage/plan-store.ts';
import { newId } from '../../plans/storage/preview.ts';
import type { ChangeDeps, PlanningDeps } from '../../plans/use-cases/changing.ts';
import { waitUntilShown } from '../../plans/use-cases/changing.ts';
import type { Move } from '../../plans/use-cases/group-moves.ts';
import { withMove, withSpareSeatsTaken } from '../../plans/use-cases/group-moves.ts';
import { callRoll } from '../../plans/use-cases/roll-call.ts';
import { settleQuestion } from '../../plans/use-cases/settling.ts';
import { searchGroups, splitProblemOf } from '../../plans/use-cases/split-search.ts';
import { refusal } from '../../text/refusal.ts';
import { pastGroupsIn } from '../rules/past-groups.ts';
import { seriesOf } from '../storage/series-store.ts';
import { manageSeries } from './managing.ts';

type SplitDeps = MatchingDeps & PlanStore;

/** The groups of the plan's series, and those of the organiser's other plans that are still stored. */
async function pastGroupsOf(deps: PlanStore, plan: Plan, { mix }: SplitTerms): Promise<PastGroup[]> {
  if (!mix) return [];
  const others = (await plansOf(deps, plan.details.organiserId)).filter(
    ({ id, ended, details }) =>
      id !== plan.id && ended === 'over' && details.guildId === plan.details.guildId,
  );
  return [...((await seriesOf(deps.store, plan))?.pastGroups ?? []), ...others.flatMap(pastGroupsIn)];
}

async function findGroups(
  deps: SplitDeps,
  plan: Plan,
  terms: SplitTerms,
  previous?: readonly Group[],
): Promise<Grouping> {
  const problem = await splitProblemOf(deps, plan, terms, await pastGroupsOf(deps, plan, terms));
  return searchGroups(deps, plan, problem, terms, previous);
}

/** The plan with its guests' roles as they are now. */
function withFreshRoles(deps: SplitDeps, plan: Plan): Promise<Plan> {
  return neededRoleIds(plan).length > 0 ? callRoll(deps, plan) : Promise.resolve(plan);
}

/** Works out groups for the organiser to look at, and keeps them as the plan's draft. */
export async function draftGroups(deps: PlanningDeps, plan: Plan, terms: SplitTerms): Promise<Plan> {
  requireLive(plan);
  const grouping = await findGroups(deps, await withFreshRoles(deps, plan), terms);
  return saveDraft(deps, plan, grouping);
}

async function saveDraft(deps: PlanStore, plan: Plan, grouping: Grouping): Promise<Plan> {
  const { plan: drafted } = await changePlan(deps, plan.id, (current) => {
    // Whoever was erased during the search must not be stored again.
    const isKnown = (userId: string): boolean => guestIn(current, userId) !== undefined;
    const groups = grouping.groups.map((group) => ({ ...group, userIds: group.userIds.filter(isKnown) }));
    return setDraft(current, { ...grouping, groups, unseatedIds: grouping.unseatedIds.filter(isKnown) });
  });
  return drafted;
}

/** Keeps the posted groups as the plan's draft, for the organiser to amend. */
export function draftPostedGroups(deps: PlanStore, plan: Plan, posted: Grouping): Promise<Plan> {
  requireLive(plan);
  return saveDraft(deps, plan, posted);
}

/** Updates the groups for people who have signed up or dropped out since, and moves as few others as possible. */
async function caughtUp(deps: SplitDeps, plan: Plan, grouping: Grouping): Promise<Grouping> {
  return haveSignUpsChanged(plan, grouping) ? findGroups(deps, plan, grouping, grouping.groups) : grouping;
}

/** Moves someone to another group of the draft, and says who had to give way. */
export async function moveInDraft(
  deps: PlanningDeps,
  plan: Plan,
  draftNumber: number,
  move: Move,
): Promise<{ plan: Plan; swappedId: string | undefined }> {
  requireLive(plan);
  const draft = await caughtUp(deps, plan, requireDraft(plan, draftNumber));
  const moved = withMove(plan, await splitProblemOf(deps, plan, draft, []), draft, move);
  // One refusal for every cause, so that it does not point at an avoid list.
  if (!moved) throw refusal('groups-move-impossible', { userId: move.userId });
  return { plan: await saveDraft(deps, plan, moved.grouping), swappedId: moved.swappedId };
}

/** **Post the groups**. If they no longer hold, it mends the draft for another look, and gives `undefined`. */
export async function postDraft(
  deps: PlanningDeps,
  plan: Plan,
  draftNumber: number,
): Promise<Plan | undefined> {
  requireLive(plan);
  const draft = requireDraft(plan, draftNumber);
  if (peopleIn(draft).length === 0) throw refusal('groups-none-to-post');
  // At a set time, whoever has come or gone would be fitted in a moment after posting anyway.
  const grouping = hasTime(plan) && suitsTiming(plan, draft) ? await caughtUp(deps, plan, draft) : draft;
  const isWanted = ({ roster }: Plan): boolean =>
    roster.draftGrouping?.number === draftNumber && peopleIn(grouping).length > 0;
  if (await saveGroups(deps, plan, renumbered(plan, grouping), isWanted)) return waitUntilShown(deps, plan);
  await saveDraft(deps, plan, await findGroups(deps, plan, draft, draft.groups));
  return undefined;
}

/** Posts groups if they still hold and are still wanted, and makes a plan of each group of a question. */
function saveGroups(
  deps: PlanStore,
  plan: Plan,
  grouping: Grouping,
  isWanted: (current: Plan) => boolean,
): Promise<boolean> {
  return deps.store.transact(async (tx) => {
    let isPosted = false;
    const action: Action = (current, context) => {
      isPosted =
        current.timing.kind === plan.timing.kind &&
        isWanted(current) &&
        groupsStillHold(current, grouping, context);
      return isPosted ? postGroups(current, grouping) : [];
    };
    const { plan: split } = await changePlanIn(tx, deps, plan.id, action);
    if (!isPosted || hasTime(split)) return isPosted;
    for (const [index, group] of grouping.groups.entries())
      await savePlan(
        tx,
        deps,
        planOfGroup(split, newId(), { ...group, number: index + 1 }, grouping.sizes, deps.clock.now()),
      );
    return true;
  });
}

/** Whether the bot is still to post groups with these terms, and nobody has posted any meanwhile. */
function isLeftToTheBot(terms: SplitTerms): (plan: Plan) => boolean {
  return ({ roster }) => !roster.grouping && isDeepStrictEqual(roster.autoSplit, terms);
}

/** Has the bot post the groups by itself, or without `terms` stops that. In a series it holds for every round. */
export async function splitAutomatically(
  deps: ChangeDeps,
  plan: Plan,
  terms: SplitTerms | undefined,
  by: Manager,
): Promise<Plan> {
  if (await seriesOf(deps.store, plan)) {
    await manageSeries(deps, plan, by, (series, latest) => {
      series.terms.autoSplit = terms;
      return setAutoSplit(latest, terms);
    });
  }
  await changePlan(deps, plan.id, (current) => setAutoSplit(current, terms));
  return waitUntilShown(deps, plan);
}

/** For a plan with a set time: posts its groups when they are due, and mends them when people have come or gone. */
export async function tendGroups(deps: SplitDeps, stored: Plan): Promise<void> {
  const { grouping, autoSplit } = stored.roster;
  if (!grouping) {
    const plan = await withFreshRoles(deps, stored);
    if (autoSplit)
      await saveGroups(deps, plan, await findGroups(deps, plan, autoSplit), isLeftToTheBot(autoSplit));
    return;
  }
  const problem = await splitProblemOf(deps, stored, grouping, await pastGroupsOf(deps, stored, grouping));
  const best = await searchGroups(deps, stored, problem, grouping, grouping.groups);
  // Once the plan has begun, nobody is moved.
  const disturbs = deps.clock.now() >= firstStartOf(stored) && movesAnyone(stored, grouping, best);
  const found = disturbs ? withSpareSeatsTaken(stored, problem, grouping) : best;
  await changePlan(deps, stored.id, (current) => {
    // Those who signed up during the search are fitted in by the next one.
    const isSame = !current.ended && isDeepStrictEqual(current.roster.grouping, grouping);
    return isSame && !namesStrangers(current, found) ? regroup(current, found) : [];
  });
}

/**
 * Settles a question, or splits it into groups if the bot is to do that. If no group can be made, it records a
 * shortfall.
 */
export async function settleOrSplit(deps: SplitDeps, stored: Plan): Promise<void> {
  const { autoSplit } = stored.roster;
  if (!autoSplit) return settleQuestion(deps, stored);
  const plan = await withFreshRoles(deps, stored);
  const grouping = await findGroups(deps, plan, autoSplit);
  if (grouping.groups.length > 0) await saveGroups(deps, plan, grouping, isLeftToTheBot(autoSplit));
  else await settleQuestion(deps, plan);
}

export function saveSeatingWishes(
  deps: PlanStore,
  planId: string,
  userId: string,
  otherIds: readonly string[],
): Promise<unknown> {
  return changePlan(deps, planId, (plan) => {
    requireLive(plan);
    return askToSitWith(plan, userId, otherIds);
  });
}
