import { describe, expect, test } from 'vitest';
import { avoid } from '../../src/members/avoid.ts';
import { confirmMove } from '../../src/plans/use-cases/editing.ts';
import { cancelPlan } from '../../src/plans/use-cases/organising.ts';
import { forgetRole } from '../../src/plans/use-cases/roll-call.ts';
import { exportPlans } from '../../src/privacy/plans.ts';
import { DAY_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import {
  draftPostedGroups,
  saveSeatingWishes,
  splitAutomatically,
  tendGroups,
} from '../../src/series/use-cases/splitting.ts';
import { clubOf, numbered } from '../support/circle/club.ts';
import { GUILD_ID } from '../support/circle/fake-server.ts';

const PARTY = { Tank: 1, Healer: 1, Damage: 3 };
const ANN = { userId: 'Ann', isModerator: false };

async function clubNight(people: number, sizes: [number, number]) {
  const club = await clubOf();
  const plan = await club.call(numbered('P', people - 1));
  const groups = await club.split(plan, sizes);
  return { club, plan, groups, guests: groups.map((group) => group.filter((name) => name !== 'Ann')) };
}

/** Ann deals damage, and is one of those counted. */
async function dungeons(counts: Record<keyof typeof PARTY, number>) {
  const club = await clubOf({ roles: ['Damage'] });
  club.server.roleIds.add('Tank').add('Healer');
  const plan = await club.call([], { needs: PARTY });
  for (const [role, count] of Object.entries({ ...counts, Damage: counts.Damage - 1 }))
    await club.signUp(plan, numbered(role, count), [role]);
  return { club, plan };
}

describe('posted groups', () => {
  test('of 40, friends sit together, and two latecomers and a drop-out move at most four', async () => {
    const club = await clubOf();
    const joined = ['Ann', ...numbered('Member', 19)];
    const visitors = numbered('Visitor', 20);
    const circles = [0, 4, 8, 12, 16].map((from) => joined.slice(from, from + 4));
    for (const name of joined.slice(1)) await club.add(name);
    for (const circle of circles) for (const name of circle) await club.befriend(name, circle);
    const plan = await club.call([...joined.slice(1), ...visitors]);
    await saveSeatingWishes(club.deps, plan.id, 'Visitor0', ['Visitor19']);
    const before = await club.split(plan, [4, 5]);
    for (const together of [...circles, ['Visitor0', 'Visitor19']])
      expect(new Set(together.map((name) => club.groupOf(plan, name))).size).toBe(1);
    club.takePosts();

    await club.signUp(plan, ['Late0', 'Late1']);
    await club.answer('Visitor5', plan, 'no');
    const after = club.groups(plan);
    const moved = before
      .flatMap((group, index) => group.filter((name) => !after[index].includes(name)))
      .filter((name) => name !== 'Visitor5');
    expect(after.flat()).toHaveLength(41);
    expect(moved.length).toBeLessThanOrEqual(4);
    expect(Object.keys(club.takePings()).sort()).toEqual(['Late0', 'Late1', ...moved].sort());
  });

  test('of 23, the parties are full, and one more forms when the missing role signs up', async () => {
    const { club, plan } = await dungeons({ Tank: 3, Healer: 5, Damage: 15 });
    expect((await club.split(plan, [5, 5])).map(({ length }) => length)).toEqual([5, 5, 5]);
    expect(club.plan(plan).roster.grouping.unseatedIds).toHaveLength(8);
    await club.signUp(plan, ['LateTank'], ['Tank']);
    expect(club.groupOf(plan, 'LateTank')).toBe(4);
  });

  test('someone who has lost a role gives way at the roll call', async () => {
    const { club, plan } = await dungeons({ Tank: 2, Healer: 1, Damage: 3 });
    const [party] = await club.split(plan, [5, 5]);
    const [seated, spare] = party.includes('Tank0') ? ['Tank0', 'Tank1'] : ['Tank1', 'Tank0'];
    club.server.setRoles(seated, []);
    await club.advanceTo(club.starts(plan)[0] - MINUTE_MS);
    expect([club.groupOf(plan, seated), club.groupOf(plan, spare)]).toEqual([undefined, 1]);
  });

  test('a needed role that is deleted no longer keeps people out', async () => {
    const { club, plan } = await dungeons({ Tank: 1, Healer: 2, Damage: 7 });
    await club.split(plan, [5, 5]);
    club.server.roleIds.delete('Tank');
    await club.act((deps) => forgetRole(deps, GUILD_ID, 'Tank'));
    expect(club.groups(plan).flat()).toHaveLength(10);
  });

  test('a message without any group left is deleted, and posted again when one forms', async () => {
    const { club, plan } = await clubNight(4, [4, 4]);
    await club.answer('P0', plan, 'no');
    expect(club.standing('groups')).toEqual([]);
    await club.signUp(plan, ['Late']);
    expect([club.standing('groups').length, club.standing('left-over')]).toEqual([1, []]);
  });

  test('nobody is left with a notice of a group that is no longer theirs', async () => {
    const { club, plan } = await clubNight(6, [3, 4]);
    await club.signUp(plan, ['Late']);
    await club.manage('Ann', plan, draftPostedGroups, club.plan(plan).roster.grouping);
    await club.move(plan, 'Late', { index: 2 - club.groupOf(plan, 'Late') });
    await club.post(plan);
    expect(club.standing('your-group')).toEqual([['Late']]);
    expect(club.channel.posts.filter(({ kind }) => kind === 'your-group')).toHaveLength(2);
  });

  test('once it has begun nobody is moved, and a latecomer still takes a spare seat', async () => {
    const { club, plan, groups, guests } = await clubNight(12, [4, 4]);
    await club.advanceTo(club.starts(plan)[0] + MINUTE_MS);
    const gone = [guests[0][0], guests[1][0]];
    for (const name of gone) await club.answer(name, plan, 'no');
    await club.signUp(plan, ['Late']);
    const without = (all: string[][], names: string[]) =>
      all.map((group) => group.filter((name) => !names.includes(name)));
    expect(without(club.groups(plan), ['Late'])).toEqual(without(groups, gone));
    expect(club.groupOf(plan, 'Late')).toBeDefined();
  });

  test('they outlast a move, and go with a cancellation', async () => {
    const { club, plan, groups } = await clubNight(6, [3, 3]);
    await club.manage('Ann', plan, confirmMove, {
      start: club.starts(plan)[0] + DAY_MS,
      length: plan.timing.length,
    });
    expect([club.groups(plan), club.standing('groups').length]).toEqual([groups, 1]);
    await club.manage('Ann', plan, cancelPlan);
    expect(club.standing('groups')).toEqual([]);
  });

  test('someone who keeps coming and going pings nobody more than ten times a day', async () => {
    const { club, plan } = await clubNight(4, [4, 4]);
    for (let turn = 0; turn < 14; turn++) await club.answer('P0', plan, turn % 2 ? 'going' : 'no');
    expect(club.takePings().P1).toHaveLength(10);
  });

  test('the organiser’s own groups are not replaced by those that the bot was working out', async () => {
    const club = await clubOf();
    const plan = await club.call(numbered('P', 5));
    const due = await club.manage('Ann', plan, splitAutomatically, { sizes: [2, 2], mix: false }, ANN);
    const groups = await club.split(plan, [3, 3]);
    await club.act((deps) => tendGroups(deps, due));
    expect(club.groups(plan)).toEqual(groups);
  });
});

test('a series that is split every round posts its groups three hours ahead', async () => {
  const club = await clubOf();
  const first = await club.call([], { when: 'every thursday 7pm' });
  await club.manage('Ann', first, splitAutomatically, { sizes: [2, 2], mix: false }, ANN);
  await club.advance(4 * DAY_MS);
  const plan = club.latest(first);
  await club.signUp(plan, numbered('P', 3));
  await club.advanceTo(club.starts(plan)[0] - 181 * MINUTE_MS);
  expect(club.groups(plan)).toEqual([]);
  await club.advance(MINUTE_MS);
  expect(club.groups(plan)).toHaveLength(2);
});

describe('the preview', () => {
  test('of posted groups tells only those who are moved in it', async () => {
    const { club, plan, guests } = await clubNight(9, [3, 4]);
    await club.signUp(plan, ['Late']);
    await club.manage('Ann', plan, draftPostedGroups, club.plan(plan).roster.grouping);
    club.takePosts();
    const swappedId = await club.move(plan, guests[0][0], { index: 1 });
    await club.post(plan);
    const moved = [guests[0][0], swappedId].filter((name) => name && name !== 'Ann');
    expect(Object.keys(club.takePings()).sort()).toEqual(moved.sort());
  });

  test('is posted with whoever is going by then, in one message', async () => {
    const club = await clubOf();
    const plan = await club.call(numbered('P', 5));
    await club.draft(plan, [3, 3]);
    await club.answer('P0', plan, 'no');
    await club.signUp(plan, ['Late']);
    club.takePosts();
    await club.post(plan);
    const [{ kind, pingedIds }, ...others] = club.takePosts();
    expect([kind, pingedIds.toSorted(), others]).toEqual(['groups', ['Late', 'P1', 'P2', 'P3', 'P4'], []]);
  });

  test('is posted once, however often that is pressed', async () => {
    const club = await clubOf();
    const plan = await club.call(numbered('P', 3));
    await club.draft(plan, [2, 2]);
    await Promise.allSettled([club.post(plan, 1), club.post(plan, 1)]);
    await expect(club.post(plan, 1)).rejects.toThrow();
    expect(club.channel.posts.filter(({ kind }) => kind === 'groups')).toHaveLength(1);
  });

  test('takes a move although somebody has dropped out since', async () => {
    const club = await clubOf();
    const plan = await club.call(numbered('P', 7));
    const [first, second] = (await club.draft(plan, [3, 4])).map((group) =>
      group.filter((name) => name !== 'Ann'),
    );
    await club.answer(second[0], plan, 'no');
    await club.move(plan, first[0], { index: 1 });
    expect(club.drafted(plan)[1]).toContain(first[0]);
  });

  test('swaps like for like in parties of five, also for someone who was left over', async () => {
    const { club, plan } = await dungeons({ Tank: 2, Healer: 3, Damage: 6 });
    const parties = await club.draft(plan, [5, 5]);
    expect(
      await club.move(plan, 'Tank0', { index: parties.findIndex((party) => party.includes('Tank1')) }),
    ).toBe('Tank1');
    const spare = numbered('Healer', 3).find((name) => !parties.flat().includes(name));
    expect(await club.move(plan, spare, { index: 0 })).toMatch(/^Healer/);
  });

  test('never swaps out the person whom someone is to sit beside', async () => {
    const club = await clubOf();
    const plan = await club.call(numbered('P', 3));
    const [[mover], [besideId, other]] = await club.draft(plan, [2, 2]);
    expect(await club.move(plan, mover, { besideId })).toBe(other);
  });

  test('keeps apart those who avoid each other, without naming them', async () => {
    const club = await clubOf();
    for (const name of numbered('P', 5)) await club.add(name);
    const plan = await club.call(numbered('P', 5));
    const [first, second] = await club.draft(plan, [3, 3]);
    await avoid(club.store, second.at(-1), first.at(-1));
    await expect(club.move(plan, first.at(-1), { index: 1 })).rejects.toThrow();
    await avoid(club.store, first[1], first[2]);
    expect(await club.post(plan)).toBe(false);
  });
});

describe('what is stored', () => {
  test.each(['erase', 'leave'] as const)('keeps nothing of someone after they %s', async (way) => {
    const club = await clubOf();
    await club.add('Bo');
    const first = await club.call(['Bo', ...numbered('P', 4)], { when: 'every thursday 7pm' });
    await club.split(first, [2, 3], true);
    await club.advance(4 * DAY_MS);
    const plan = club.latest(first);
    await club.signUp(plan, ['Bo', ...numbered('P', 4)]);
    await saveSeatingWishes(club.deps, plan.id, 'P0', ['Bo']);
    await club.split(plan, [2, 3]);
    await club.draft(plan, [3, 3]);
    expect(JSON.stringify(club.series(plan).pastGroups)).toContain('"Bo"');

    await (way === 'erase' ? club.erase('Bo') : club.leave('Bo', { noticed: true }));
    expect(JSON.stringify([club.plans(), club.series(plan)])).not.toContain('"Bo"');
    expect(club.groups(plan).flat()).toHaveLength(5);
  });

  test('is exported with a member’s own group and wishes, and nobody else’s', async () => {
    const club = await clubOf();
    const plan = await club.call(['Bo', 'Cy', 'Di']);
    await saveSeatingWishes(club.deps, plan.id, 'Bo', ['Cy']);
    await club.split(plan, [2, 2]);
    expect(await exportPlans(club.deps, 'Bo')).toMatchObject([
      { group: club.groupOf(plan, 'Bo'), stored: { sitWithIds: ['Cy'] } },
    ]);
    for (const name of ['Ann', 'Cy'])
      expect(JSON.stringify(await exportPlans(club.deps, name))).not.toContain('"Bo"');
  });

  test('is deleted with the plan', async () => {
    const { club } = await clubNight(4, [2, 2]);
    await club.advance(35 * DAY_MS);
    expect([...club.store.records].filter((record) => record.join().includes('P0'))).toEqual([]);
  });
});
