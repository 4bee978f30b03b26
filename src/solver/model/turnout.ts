import type { Group, Query } from './query.ts';

/** How many of the wanted people are in a group. */
export function countWanted({ attendees }: Group, wanted: Query['wanted'] = []): number {
  return attendees.filter((person) => wanted.includes(person)).length;
}

/**
 * A group's turnout is its number of wanted people, and then its size. It counts before strangers and distance.
 * The result is below 0 if `a` has the better turnout, and 0 if the two are level.
 */
export function compareTurnout(a: Group, b: Group, wanted: Query['wanted']): number {
  return countWanted(b, wanted) - countWanted(a, wanted) || b.attendees.length - a.attendees.length;
}

/** Whether a query's groups can differ in turnout. */
export function turnoutVaries({ p, atLeast = p, wanted = [] }: Omit<Query, 'k'>): boolean {
  return atLeast < p || wanted.length > 0;
}
