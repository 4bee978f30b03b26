// Posting groups. At a set time they are part of the one plan; the groups of a question become plans of their own.

import { HOUR_MS } from '../../runtime/clock.ts';
import type { NumberedGroup } from '../delivery/group-pages.ts';
import { withdrawOvertakenGroups } from '../delivery/group-pages.ts';
import { withdrawNotices } from '../delivery/notices.ts';
import type { Change, PlanContext } from '../model/changes.ts';
import type { Grouping, SplitTerms } from '../model/groups.ts';
import type { AskingPlan, FixedPlan, Plan } from '../model/plan.ts';
import { hasTime, isAsking, spanFrom } from '../model/plan.ts';
import {
  amendsPosted,
  haveSignUpsChanged,
  mendGrouping,
  peopleIn,
  rosterOfGroup,
  setGrouping,
  signUps,
} from '../roster/groups.ts';
import { canMake } from '../roster/picks.ts';
import { guestIn, idsOf, silent } from '../roster/standings.ts';
import { openStarts } from '../timing/question.ts';
import { newPlan } from './new-plan.ts';

/** The bot posts the groups of a plan with a set time this long before it. Later sign-ups are fitted in. */
const AUTO_SPLIT_LEAD_MS = 3 * HOUR_MS;

/** When the bot is next to work out groups by itself, for a plan with a set time. */
export function splittingTime(plan: FixedPlan): number {
  const { grouping, autoSplit } = plan.roster;
  if (grouping) return haveSignUpsChanged(plan, grouping) ? 0 : Number.POSITIVE_INFINITY;
  if (!autoSplit || signUps(plan).length < autoSplit.sizes[0]) return Number.POSITIVE_INFINITY;
  return plan.timing.start - AUTO_SPLIT_LEAD_MS;
}

export function postGroups(plan: Plan, grouping: Grouping): Change[] {
  const changes = amendsPosted(plan, grouping) ? regroup(plan, grouping) : announce(plan, grouping);
  setGrouping(plan, grouping);
  return changes;
}

function announce(plan: Plan, { unseatedIds }: Grouping): Change[] {
  withdrawNotices(plan, ['groups', 'your-group', 'left-over']);
  if (hasTime(plan)) return [{ kind: 'groups-posted' }, { kind: 'left-over', userIds: unseatedIds }];
  plan.ended = 'over';
  // Guests who did not answer are told when a question is settled, so they are also told when it is split.
  return [{ kind: 'left-over', userIds: [...unseatedIds, ...idsOf(silent(plan))] }];
}

/** Changes the posted groups, and tells only those whose place has changed. */
export function regroup(plan: Plan, after: Grouping): Change[] {
  const before = plan.roster.grouping;
  if (!before) return [];
  mendGrouping(plan, after);
  const movedIds = after.groups.flatMap(({ userIds }, index) =>
    userIds.filter((userId) => !before.groups[index]?.userIds.includes(userId)),
  );
  const leftOverIds = after.unseatedIds.filter((userId) => !before.unseatedIds.includes(userId));
  withdrawOvertakenGroups(plan, [...movedIds, ...leftOverIds]);
  return [
    { kind: 'regrouped', userIds: movedIds },
    { kind: 'left-over', userIds: leftOverIds },
  ];
}

/** Whether groups that were worked out a while ago can be posted as they are. */
export function groupsStillHold(plan: Plan, grouping: Grouping, context: PlanContext): boolean {
  const sharesAvoided = grouping.groups.some(({ userIds }) =>
    userIds.some((one) => userIds.some((other) => context.avoids(one, other))),
  );
  if (plan.ended || sharesAvoided || namesStrangers(plan, grouping) || !suitsTiming(plan, grouping))
    return false;
  return !isAsking(plan) || timesStillHold(plan, grouping, context);
}

/** Whether the groups name someone who has since been taken off the roster, and so must not be stored again. */
export function namesStrangers(plan: Plan, grouping: Grouping): boolean {
  const knownIds = new Set(idsOf(plan.roster.guests));
  return [...peopleIn(grouping), ...grouping.unseatedIds].some((userId) => !knownIds.has(userId));
}

/** The groups of a question have times of their own, and those of a plan with a set time have none. */
export function suitsTiming(plan: Plan, { groups }: Grouping): boolean {
  return groups.every(({ start }) => (start === undefined) === hasTime(plan));
}

/** Whether everyone in these groups of a question can still make their group's time, and nobody new has picked. */
function timesStillHold(plan: AskingPlan, grouping: Grouping, context: PlanContext): boolean {
  const open = openStarts(plan.timing, context.now);
  const canCome = (userId: string, start: number): boolean => {
    const guest = guestIn(plan, userId);
    return (
      guest !== undefined && canMake(guest, start) && !context.hasOtherPlan(userId, spanFrom(plan, start))
    );
  };
  return (
    !haveSignUpsChanged(plan, grouping) &&
    grouping.groups.every(
      ({ userIds, start = 0 }) => open.includes(start) && userIds.every((userId) => canCome(userId, start)),
    )
  );
}

/** The plan that a group of a question becomes. */
export function planOfGroup(
  question: Plan,
  id: string,
  group: NumberedGroup,
  sizes: SplitTerms['sizes'],
  now: number,
): Plan {
  const blueprint = {
    id,
    // A question in a private thread has its groups posted in that thread.
    details: { ...question.details, channelId: question.delivery.channelId, groupNumber: group.number },
    roster: rosterOfGroup(question, group, sizes),
    length: question.timing.length,
    privateThread: false,
  };
  return newPlan(blueprint, group.start ?? now, now);
}
