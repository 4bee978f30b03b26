// What a plan is called, where it is held, and whose it is.

import type { PlanRequest } from '../../matching/request.ts';
import type { Change } from '../model/changes.ts';
import type { Details, Reminder, Words } from '../model/details.ts';
import { NOBODY } from '../model/details.ts';
import type { Plan } from '../model/plan.ts';

export function detailsFrom(request: PlanRequest): Details {
  const { guildId, channelId, organiserId, zone, what, where, whereChannel, note, wholeDays } = request;
  // A stay of whole days starts at midnight, so a reminder an hour before would come at 11pm.
  const reminder = wholeDays ? 'day' : 'hour';
  return { guildId, channelId, organiserId, zone, what, where, whereChannel, note, reminder };
}

export function reword(plan: Plan, words: Words): Change[] {
  const isNewPlace = words.where !== plan.details.where;
  plan.details = { ...plan.details, ...words };
  return isNewPlace ? [{ kind: 'place-changed' }] : [];
}

export function setReminder({ details }: Plan, reminder: Reminder): void {
  details.reminder = reminder;
}

export function setOrganiser({ details }: Plan, userId: string): void {
  details.organiserId = userId;
}

export function setChannel({ details }: Plan, channelId: string): void {
  details.channelId = channelId;
}

/** The details without what could identify an organiser who has been erased. The title stays, to tell the guests. */
export function withoutOrganiser({ guildId, channelId, what, reminder }: Details): Details {
  return { guildId, channelId, what, reminder, organiserId: NOBODY, zone: 'UTC' };
}

export function forgetOrganiser(plan: Plan): void {
  const { zone } = plan.details;
  plan.details = withoutOrganiser(plan.details);
  // Whole days begin at midnight in this zone, and would read as other dates in any other.
  if (plan.timing.length.wholeDays) plan.details.zone = zone;
}
