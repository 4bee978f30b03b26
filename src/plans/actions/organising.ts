// What an organiser or a moderator does to a plan as a whole.

import { refusal } from '../../text/refusal.ts';
import { wantReposting } from '../delivery/invitation.ts';
import { setChannel, setOrganiser, setReminder } from '../details/details.ts';
import type { Change } from '../model/changes.ts';
import type { Reminder } from '../model/details.ts';
import type { Plan } from '../model/plan.ts';
import { hasTime } from '../model/plan.ts';
import type { Round } from '../model/round.ts';
import { putFirst } from '../roster/guest-list.ts';
import { dropReactions } from '../roster/reactions.ts';
import { resetReminders } from '../timing/alarms.ts';

/** Someone who may manage a plan. A moderator is anyone whom its server trusts with settings, events or messages. */
export interface Manager {
  userId: string;
  isModerator: boolean;
}

export function requireManager(
  { details, round }: Plan,
  { userId, isModerator }: Manager,
  guildId: string,
): void {
  const isOrganiser = [details.organiserId, round?.organiserId].includes(userId);
  if (guildId !== details.guildId || !(isOrganiser || isModerator)) throw refusal('manage-not-allowed');
}

/** Notes that the organiser has made this round differ from its series. */
export function markDiffering({ round }: Plan, how: NonNullable<Round['differs']>): void {
  if (round && round.differs !== 'in-time') round.differs = how;
}

export function cancel(plan: Plan): Change[] {
  plan.ended = 'cancelled';
  return [{ kind: 'cancelled' }];
}

export function handOver(plan: Plan, userId: string): Change[] {
  putFirst(plan, userId);
  setOrganiser(plan, userId);
  markDiffering(plan, 'in-details');
  return [{ kind: 'handed-over' }];
}

export function chooseReminder(plan: Plan, reminder: Reminder, now: number): Change[] {
  if (reminder === plan.details.reminder) return [];
  setReminder(plan, reminder);
  if (hasTime(plan)) resetReminders(plan, now);
  return [];
}

/** Has the invitation posted again, in `channelId`, after it was lost. */
export function repost(plan: Plan, channelId: string, actorId: string | undefined): Change[] {
  // A private thread that is still there is used again, and the plan's own channel then stays as it is.
  if (channelId !== plan.delivery.channelId) setChannel(plan, channelId);
  wantReposting(plan, channelId, actorId);
  return dropReactions(plan.roster.guests);
}
