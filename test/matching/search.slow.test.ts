import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PeopleCache } from '../../src/matching/people-cache.ts';
import { findGroup } from '../../src/matching/search.ts';
import answer from '../../src/matching/solver-worker.ts';
import { avoidListRecord } from '../../src/members/avoid.ts';
import { memberRecord } from '../../src/members/member.ts';
import { HOUR_MS } from '../../src/runtime/clock.ts';
import { MovableClock } from '../../src/runtime/movable-clock.ts';
import { bestPlan } from '../support/best-plan.ts';
import { requestFor } from '../support/requests.ts';
import { tempStore } from '../support/temp-store.ts';

const MONDAY = Date.parse('2027-03-01T00:00Z');
const SIZE = 420;
const when = {
  startWindows: [[MONDAY, MONDAY + 12 * HOUR_MS]],
  fixed: false,
  minutes: 60,
  reading: { kind: 'verbatim', text: '' },
};
const starts = Array.from({ length: 24 }, (_, index) => MONDAY + (index * HOUR_MS) / 2);

/** A server where most people are rarely free or cannot see the channel, so the best group lies far down the list. */
async function awkwardServer() {
  const dice = fc.sample(fc.noBias(fc.nat(9999)), { seed: 1, numRuns: 20_000 });
  const roll = (sides) => dice.pop() % sides;
  const userIds = Array.from({ length: SIZE }, (_, index) => String(1000 + index));
  const ties = new Map(userIds.map((id) => [id, new Map()]));
  for (let edge = 0; edge < 5000; edge++) {
    const [a, b, distance] = [userIds[roll(SIZE)], userIds[roll(SIZE)], 20 + roll(80)];
    if (a === b) continue;
    ties.get(a).set(b, distance);
    ties.get(b).set(a, distance);
  }
  const freeFrom = new Map(userIds.map((id) => [id, roll(40) * 60]));
  const unseeing = new Set(userIds.filter(() => roll(3) === 0));
  const mayMeet = (a, b) => (Number(a) + Number(b)) % 11 !== 0;
  const store = await tempStore();
  await store.transact(async (tx) => {
    for (const id of userIds) {
      const avoids = userIds.filter((other) => other !== id && !mayMeet(id, other));
      const hours = [[freeFrom.get(id), freeFrom.get(id) + 120]];
      tx.put(memberRecord, id, {
        zone: 'UTC',
        hours,
        away: [],
        remindByDm: false,
        servers: ['1'],
      });
      // Only one of each pair has the other on their list.
      tx.put(
        avoidListRecord,
        id,
        avoids.filter((other) => other > id),
      );
    }
  });
  const rolesOf = (id) => [...(id % 4 === 0 ? ['tank'] : []), ...(id % 3 === 0 ? ['healer'] : [])];
  const asked = [];
  const planning = {
    store,
    clock: new MovableClock(MONDAY - HOUR_MS),
    feeds: { busyOf: async () => new Map(), refreshStale: async () => false },
    communities: {
      get: async () => ({ members: new Set(userIds), tiesOf: (id) => ties.get(id), friendsOf: () => [] }),
    },
    solver: { ask: async (_, task) => answer({ ...task, timeLimitMs: 60_000 }) },
    directory: {
      async lookUp(_, ids) {
        asked.push(...ids);
        return new Map(
          ids.filter((id) => !unseeing.has(id)).map((id) => [id, { name: id, roleIds: rolesOf(id) }]),
        );
      },
    },
  };
  const isFree = (id, start) => [0, 0.5, 1].includes((start - MONDAY - freeFrom.get(id) * 60_000) / HOUR_MS);
  const truth = { tiesOf: (id) => ties.get(id), starts, isFree, mayMeet, mayCome: (id) => !unseeing.has(id) };
  return { planning, truth, asked, rolesOf, organisers: userIds.filter((id) => freeFrom.get(id) < 600) };
}

test('looking at people only as needed finds the same group as looking at everyone', async () => {
  const { planning, truth, organisers } = await awkwardServer();
  let found = 0;
  for (const [index, organiserId] of organisers.slice(0, 24).entries()) {
    const options = { people: 3 + (index % 2), reach: 2, strangers: [undefined, 1, 2][index % 3] };
    const request = requestFor({ organiserId, when, ...options });
    const { proposal } = await findGroup(new PeopleCache(planning, request), request);
    const best = bestPlan({ ...truth, ...options, organiser: organiserId });

    expect(proposal?.start).toBe(best?.start);
    if (!best) continue;
    expect(best.groups).toContainEqual(proposal.guestIds);
    found++;
  }
  expect(found).toBeGreaterThan(12);
});

test('so it does with needs, although roles are looked up only as needed', async () => {
  const { planning, truth, rolesOf, organisers } = await awkwardServer();
  const needs = ['tank', 'healer'].map((id) => ({ kind: 'role', id, count: 1 }));
  let found = 0;
  for (const [index, organiserId] of organisers.slice(0, 24).entries()) {
    const withoutOrganiser = index % 2 === 1;
    const options = { people: 3, reach: 2, strangers: [undefined, 1, 2][index % 3] };
    const request = requestFor({ organiserId, when, needs, ...options });
    const { proposal } = await findGroup(new PeopleCache(planning, request), request, { withoutOrganiser });
    const holders = (group, role) =>
      group
        .filter((id) => id !== organiserId || (!withoutOrganiser && truth.mayCome(id)))
        .filter((id) => rolesOf(id).includes(role));
    const isComplete = (group) =>
      holders(group, 'tank').some((tank) => holders(group, 'healer').some((healer) => healer !== tank));
    const best = bestPlan({ ...truth, ...options, organiser: organiserId, isComplete });

    expect(proposal?.start).toBe(best?.start);
    if (!best) continue;
    expect(best.groups).toContainEqual(proposal.guestIds);
    found++;
  }
  expect(found).toBeGreaterThan(8);
});

test('Discord is asked about nobody twice, and about only part of a large server', async () => {
  const { planning, asked, organisers } = await awkwardServer();
  const request = requestFor({ organiserId: organisers[0], when, people: 2 });
  expect((await findGroup(new PeopleCache(planning, request), request)).proposal).toBeDefined();

  expect(new Set(asked).size).toBe(asked.length);
  expect(asked.length).toBeLessThan(SIZE / 2);
});

test('a failed read fails the search, rather than counting as free or absent', async () => {
  const { planning, organisers } = await awkwardServer();
  const request = requestFor({ organiserId: organisers[0], when, people: 2 });
  const fail = () => Promise.reject(new Error('down'));
  for (const broken of [{ feeds: { busyOf: fail } }, { directory: { lookUp: fail } }]) {
    await expect(findGroup(new PeopleCache({ ...planning, ...broken }, request), request)).rejects.toThrow(
      'down',
    );
  }
});

test('a group found at the deadline is marked as cut short', async () => {
  const { planning, organisers } = await awkwardServer();
  const request = requestFor({ organiserId: organisers[0], when, people: 2 });
  const solver = { ask: async (_, task) => ({ ...answer(task), status: 'timeout' }) };
  const { proposal } = await findGroup(new PeopleCache({ ...planning, solver }, request), request);
  expect(proposal.cutShort).toBe(true);
});
