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
 * named `without` keeps it: that is the organiser's wish, and would otherwise be the erased member's to undo.
 */
export function scrub(record: object, userId: string): void {
  const fields = record as Record<string, unknown>;
  for (const [key, value] of Object.entries(fields)) {
    if (key === userId || value === userId) delete fields[key];
    else if (Array.isArray(value) && key !== 'without') {
      const kept = value.filter((item) => item !== userId && item?.userId !== userId);
      for (const item of kept) if (typeof item === 'object') scrub(item, userId);
      fields[key] = kept;
    } else if (typeof value === 'object' && value !== null && key !== 'without') scrub(value, userId);
  }
}

/** Takes someone out of the plan. Without its organiser it is cancelled. */
export function eraseMember(plan: Plan, userId: string): Change[] {
  const changes = forgetGuest(plan, userId);
  if (plan.details.organiserId === userId) {
    forgetOrganiser(plan);
    if (!plan.ended) changes.push(...cancel(plan));
  }
  if (plan.round?.organiserId === userId) plan.round.organiserId = NOBODY;
  scrub(plan, userId);
  return changes;
}
