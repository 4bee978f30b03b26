// Posting groups. At a set time they are part of the one plan; the groups of a question become plans of their own.

import { HOUR_MS } from '../../runtime/clock.ts';
import type { NumberedGroup } from '../delivery/group-pages.ts';
import { withdrawNotices } from '../delivery/notices.ts';
import type { Change, PlanContext } from '../model/changes.ts';
import type { Grouping, SplitTerms } from '../model/groups.ts';
import type { AskingPlan, FixedPlan, Plan } from '../model/plan.ts';
import { hasTime, spanFrom } from '../model/plan.ts';
import { haveSignUpsChanged, rosterOfGroup, setGrouping, signUps } from '../roster/groups.ts';
import { canMake } from '../roster/picks.ts';
import { guestIn } from '../roster/standings.ts';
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
  setGrouping(plan, grouping);
  withdrawNotices(plan, ['groups', 'your-group', 'left-over']);
  if (hasTime(plan)) return [{ kind: 'groups-posted' }, { kind: 'left-over', userIds: grouping.unseatedIds }];
  plan.ended = 'over';
  return [{ kind: 'left-over', userIds: grouping.unseatedIds }];
}

/** Whether everyone in these groups of a question can still make their group's time, and nobody new has picked. */
export function timesStillHold(plan: AskingPlan, grouping: Grouping, context: PlanContext): boolean {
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
