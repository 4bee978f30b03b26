import { forgetOrganiser } from '../details/details.ts';
import type { Change } from '../model/changes.ts';
import { NOBODY } from '../model/details.ts';
import type { Plan } from '../model/plan.ts';
import { forgetGuest } from '../roster/guest-list.ts';
import { cancel } from './organising.ts';

/** Whether a record holds this id anywhere. */
export function mentions(record: object, userId: string): boolean {
  return JSON.stringify(record).includes(`"${userId}"`);
}

/**
 * Takes an id out of every field, list and key of a record, wherever it is, so that no field can be forgotten. A list
 * named `without` keeps the id, so that erasure is no way back into a plan that the member was removed from.
 */
export function scrub(record: object, userId: string): void {
  if (Array.isArray(record)) {
    const kept = record.filter((item) => item !== userId && item?.userId !== userId);
    record.splice(0, record.length, ...kept);
  }
  for (const [key, value] of Object.entries(record)) {
    if (key === userId || value === userId) Reflect.deleteProperty(record, key);
    else if (typeof value === 'object' && value !== null && key !== 'without') scrub(value, userId);
  }
}

/**
 * Takes someone out of the plan. Without its organiser it is cancelled. Its delivery keeps their id, for the caller to
 * `scrub` once the pings that they cause have been counted.
 */
export function eraseMember(plan: Plan, userId: string): Change[] {
  const changes = forgetGuest(plan, userId);
  if (plan.details.organiserId === userId) {
    forgetOrganiser(plan);
    if (!plan.ended) changes.push(...cancel(plan));
  }
  if (plan.round?.organiserId === userId) plan.round.organiserId = NOBODY;
  scrub({ ...plan, delivery: undefined }, userId);
  return changes;
}
