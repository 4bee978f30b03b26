import type { MatchingDeps } from '../../src/matching/deps.ts';
import { PeopleCache } from '../../src/matching/people-cache.ts';
import { type PlanOptions, readRequest } from '../../src/matching/read-request.ts';
import answer from '../../src/matching/solver-worker.ts';
import { memberRecord } from '../../src/members/member.ts';
import { readHours } from '../../src/phrases/hours/hours.ts';
import { MovableClock } from '../../src/runtime/movable-clock.ts';
import { PLAIN_MEMBER } from './members.ts';
import { tempStore } from './temp-store.ts';

export interface Habits {
  zone?: string;
  hours?: string;
  /** The first and last day of each time away, as ISO dates. */
  away?: [string, string][];
}

/**
 * Planning without Discord, on Monday 1 March 2027 at 09:00 UTC. The first person organises and names the others,
 * whose ids are 1, 2 and so on. `null` is someone who has not joined.
 */
export async function planAmong(people: (Habits | null)[], options: Partial<PlanOptions>) {
  const clock = new MovableClock(Date.parse('2027-03-01T09:00Z'));
  const store = await tempStore();
  const members = people.map(
    (habits) =>
      habits && {
        ...PLAIN_MEMBER,
        zone: habits.zone ?? 'UTC',
        hours: readHours(habits.hours ?? 'daily 08:00-23:00'),
        away: (habits.away ?? []).map(([from, to]) => ({ from, to })),
      },
  );
  await store.transact(async (tx) => {
    for (const [id, member] of members.entries()) if (member) tx.put(memberRecord, String(id), member);
  });
  const joined = new Set(members.flatMap((member, id) => (member ? String(id) : [])));
  const deps = {
    store,
    clock,
    feeds: { busyOf: async () => new Map(), refreshStale: async () => false },
    communities: { get: async () => ({ members: joined, tiesOf: () => [], friendsOf: () => [] }) },
    solver: { ask: async (_, task) => answer({ ...task, timeLimitMs: 60_000 }) },
    directory: { lookUp: async (_, ids) => new Map(ids.map((id) => [id, { name: id, roleIds: [] }])) },
  } as unknown as MatchingDeps;
  const guestIds = people.slice(1).map((_, index) => String(index + 1));
  const request = readRequest(
    {
      what: 'Chess',
      people: Math.max(2, people.length),
      with: guestIds.map((id) => `<@${id}>`).join(' '),
      ...options,
    },
    { guildId: '1', channelId: '2', organiserId: '0', member: members[0], locale: 'en-GB', now: clock.now() },
  );
  return { cache: new PeopleCache(deps, request), request, guestIds };
}
