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
  const { reading } = request.when;
  const typed = reading.kind === 'exact' && reading.typedZone ? { typedZone: reading.typedZone } : {};
  return { guildId, channelId, organiserId, zone, what, where, whereChannel, note, reminder, ...typed };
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

/** The zone once its organiser has gone. Whole days keep theirs, since they would read as other dates in any other. */
export function zoneAfterOrganiser(
  { zone, wholeDays }: Pick<PlanRequest, 'zone' | 'wholeDays'>,
  otherZone: string,
): string {
  return wholeDays ? zone : otherZone;
}

export function forgetOrganiser(plan: Plan): void {
  const details = withoutOrganiser(plan.details);
  const zone = zoneAfterOrganiser({ ...plan.details, ...plan.timing.length }, details.zone);
  plan.details = { ...details, zone };
}
