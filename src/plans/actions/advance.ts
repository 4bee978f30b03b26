import { copyOf } from '../../runtime/copy.ts';
import { forgetRemovedFromThread } from '../delivery/invitation.ts';
import { pruneNotices, tell } from '../delivery/notices.ts';
import { raiseRevisions } from '../delivery/revisions.ts';
import type { Action, Change, PlanContext } from '../model/changes.ts';
import type { Plan } from '../model/plan.ts';
import { hasTime, isAsking } from '../model/plan.ts';
import { isOn, isOnButForSlips } from '../roster/being-on.ts';
import { noteRoles } from '../roster/roles.ts';
import { searchAfresh, seatWaitingList, tidyRoster, turnAwayUnwelcome } from '../roster/seats.ts';
import { guestsWho, hasAccepted, idsOf, party, seatsToRefill } from '../roster/standings.ts';
import { clearAlarm } from '../timing/alarms.ts';
import { markAnswersChanged } from '../timing/question.ts';
import { passTime } from './passing-time.ts';
import { stopWaitingIfAgreed } from './settling.ts';

export interface Advanced {
  plan: Plan;
  changes: Change[];
}

/** The next state of a plan. Time is caught up, the action is applied, and everyone whom it touches gets a notice. */
export function advance(before: Plan, context: PlanContext, action: Action): Advanced {
  const plan = copyOf(before);
  const changes = [
    // Changes caused by the passing of time have no actor, even when a member's action triggers them.
    ...apply(plan, { ...context, actorId: undefined }, passTime),
    ...apply(plan, context, action),
  ];
  raiseRevisions(plan, before, context.now);
  return { plan, changes };
}

/** Runs one action, and then the steps that every action needs, such as seating the waiting list. */
function apply(plan: Plan, context: PlanContext, action: Action): Change[] {
  const before = factsOf(plan);
  const changes = noteRoles(plan, context);
  changes.push(...action(plan, context));
  if (!plan.ended)
    changes.push(...(hasTime(plan) ? seatWaitingList(plan, context) : turnAwayUnwelcome(plan, context)));
  tidyRoster(plan);
  if (!plan.ended && isAsking(plan)) stopWaitingIfAgreed(plan, context);
  forgetRemovedFromThread(plan);
  if (!plan.ended) changes.push(...consequences(plan, before, changes));
  pruneNotices(plan, context.now);
  tell(plan, changes, context);
  pruneNotices(plan, context.now);
  return changes;
}

/** A snapshot from before an action, which is compared with the plan afterwards to find the consequences. */
interface Facts {
  wasOn: boolean;
  partyIds: Set<string>;
  acceptedIds: Set<string>;
  seatsToRefill: number;
  picks: string;
}

function factsOf(plan: Plan): Facts {
  return {
    wasOn: isOnButForSlips(plan),
    partyIds: new Set(idsOf(party(plan))),
    acceptedIds: new Set(idsOf(plan.roster.guests.filter(hasAccepted))),
    seatsToRefill: seatsToRefill(plan),
    picks: picksOf(plan),
  };
}

/** The picks, roles and needs as one string. When it changes, the best time of a question must be worked out again. */
function picksOf(plan: Plan): string {
  if (!isAsking(plan) || !plan.timing.shortfall) return '';
  const picks = guestsWho(plan, 'asked').map(({ userId, times, roleIds }) => [userId, times, roleIds]);
  return JSON.stringify([picks, plan.roster.needs, plan.roster.atLeast]);
}

function consequences(plan: Plan, before: Facts, changes: readonly Change[]): Change[] {
  const has = (...kinds: Change['kind'][]): boolean => changes.some(({ kind }) => kinds.includes(kind));
  if (isAsking(plan) && before.picks !== '' && picksOf(plan) !== before.picks) markAnswersChanged(plan);
  if (!hasTime(plan)) return [];

  const hasNewcomer = party(plan).some(({ userId }) => !before.partyIds.has(userId));
  if (hasNewcomer || seatsToRefill(plan) !== before.seatsToRefill) searchAfresh(plan);

  const found: Change[] = [];
  const acceptedIds = idsOf(plan.roster.guests.filter(hasAccepted)).filter(
    (id) => !before.acceptedIds.has(id),
  );
  if (acceptedIds.length > 0) found.push({ kind: 'accepted', userIds: acceptedIds });

  // After a move everyone is asked again, and a held seat and a short headcount have notices of their own.
  const isTold = has('moved', 'lengthened', 'seat-held', 'short-at-headcount', 'no-longer-on');
  if (before.wasOn && !isOnButForSlips(plan) && !isTold) {
    const byId = changes.findLast((change) => change.kind === 'stepped-back')?.byId;
    found.push({ kind: 'no-longer-on', byId });
  }

  if (plan.timing.alarms.givingUp !== undefined && isOn(plan)) {
    clearAlarm(plan, 'givingUp');
    found.push({ kind: 'filled' });
  }
  return found;
}
