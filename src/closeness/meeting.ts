import type { Contact } from './contact.ts';

/**
 * What each person who went gives the others between them. Two who met alone get as much as from 48 minutes
 * in voice, and each pair in the largest plan, of 25, as much as from a reply each way.
 */
const MEETING_POINTS = 24;

/** The contacts of those who went to a plan together: every pair, both ways, and less in a larger gathering. */
export function meetingContacts(userIds: readonly string[], at: number): Contact[] {
  const people = [...new Set(userIds)];
  const points = MEETING_POINTS / (people.length - 1);
  return people.flatMap((from) => people.filter((to) => to !== from).map((to) => ({ from, to, points, at })));
}
