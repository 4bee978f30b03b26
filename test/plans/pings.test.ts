import { describe, expect, test } from 'vitest';
import { diaryRecord } from '../../src/members/diary.ts';
import { setInvitationsFrom } from '../../src/members/invitations.ts';
import { handPlanOver } from '../../src/plans/use-cases/guest-list.ts';
import { cancelPlan, nudgeGuests } from '../../src/plans/use-cases/organising.ts';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import { avoids, edit, pingsOf, planned } from '../support/circle/steps.ts';
import { circleOf, MODERATOR } from '../support/circle.ts';

async function moveOften(circle, name, plan, times) {
  for (let move = 0; move < times; move++)
    await edit(circle, name, plan, { time: move % 2 ? '19:00' : '20:00' });
}

describe('one member pings another at most ten times a day', () => {
  test('also where an erasure both cancels a round and leaves its series to be taken over', async () => {
    const circle = await circleOf(['Ann', 'Bo']);
    const plan = await circle.invite('Ann', { with: ['Bo'], when: 'every thursday 7pm' });
    await moveOften(circle, 'Ann', plan, 8);
    expect(pingsOf(circle, 'Bo')).toBe(9);
    await circle.erase('Ann');
    expect(pingsOf(circle, 'Bo')).toBe(10);
  });

  test('by all routes and whoever erases their data, but an accepted plan is still cancelled aloud', async () => {
    const { circle, plan } = await planned({ with: ['Bo'] });
    for (let round = 0; round < 4; round++) {
      await circle.manage('Ann', plan, nudgeGuests);
      await moveOften(circle, 'Ann', plan, 2);
    }
    expect(pingsOf(circle, 'Bo')).toBe(10);

    await circle.erase('Ann');
    await circle.add('Ann');
    const quiet = await circle.invite('Ann', { with: ['Bo'] });
    expect(pingsOf(circle, 'Bo')).toBe(10);
    await circle.answer('Bo', quiet, 'going');
    await circle.manage('Ann', quiet, cancelPlan);
    expect(pingsOf(circle, 'Bo')).toBe(11);

    await circle.advance(DAY_MS + HOUR_MS);
    await circle.invite('Ann', { with: ['Bo'] });
    expect(pingsOf(circle, 'Bo')).toBe(12);
  });

  test('by sending and cancelling, which leaves few records behind', async () => {
    const circle = await circleOf(['Ann', 'Bo']);
    for (let round = 0; round < 9; round++)
      await circle.manage('Ann', await circle.invite('Ann', { with: ['Bo'] }), cancelPlan);
    expect([pingsOf(circle, 'Bo'), circle.plans().length]).toEqual([10, 6]);
    expect(await circle.store.get(diaryRecord, 'Bo')).toHaveLength(6);
  });

  test.each([{ with: ['Bo'] }, { people: 2 }, { open: true }])(
    'as a guest of %o who keeps changing their mind',
    async (wish) => {
      const circle = await circleOf(['Ann', 'Bo']);
      const plan = await circle.invite('Ann', wish);
      for (let round = 0; round < 12; round++)
        for (const answer of ['going', 'maybe', 'going', 'no']) await circle.answer('Bo', plan, answer);
      expect(pingsOf(circle, 'Ann')).toBe(10);
    },
  );

  test('as a guest who also keeps taking back a ✅, or giving up a role that is needed', async () => {
    const circle = await circleOf({ Ann: {}, Bo: { roles: ['Tank'] } });
    const plan = await circle.invite('Ann', { with: ['Bo'], people: 2, needs: { Tank: 1 } });
    for (let round = 0; round < 6; round++) {
      await circle.react('Bo', plan, 'going');
      await circle.unreact('Bo', plan, 'going');
    }
    for (let round = 0; round < 6; round++) {
      for (const roles of [['Tank'], []]) {
        circle.server.setRoles('Bo', roles);
        await circle.answer('Bo', plan, 'going');
      }
    }
    await circle.answer('Bo', plan, 'no');
    expect(circle.channel.posts.filter(({ kind }) => kind === 'off')).toHaveLength(12);
    expect(pingsOf(circle, 'Ann')).toBe(10);
  });

  test('as a guest who also keeps signing up and erasing themselves', async () => {
    const { circle, plan } = await planned({ open: true });
    for (let round = 0; round < 12; round++) {
      await circle.add('Bo');
      await circle.answer('Bo', plan, 'going');
      await (round % 2 ? circle.erase('Bo') : circle.answer('Bo', plan, 'no'));
    }
    expect(circle.channel.posts.filter(({ kind }) => kind === 'off')).toHaveLength(12);
    expect(pingsOf(circle, 'Ann')).toBe(10);
  });

  test('as a guest whose erasures send no notice, and so use up no ping', async () => {
    const { circle, plan } = await planned({ open: true }, ['Cy']);
    for (let round = 0; round < 12; round++) {
      await circle.answer('Bo', plan, 'going');
      await circle.erase('Bo');
    }
    await circle.answer('Bo', plan, 'going');
    await circle.answer('Cy', plan, 'no');
    await circle.answer('Bo', plan, 'no');
    expect(circle.takePings()).toEqual({ Ann: ['off'] });
  });

  test('as a moderator, who does not use up the pings of the organiser', async () => {
    const { circle, plan } = await planned({ with: ['Bo'] });
    await moveOften(circle, MODERATOR, plan, 12);
    expect(circle.takePings().Bo).toHaveLength(10);
    await edit(circle, 'Ann', plan, { length: '3h' });
    expect(circle.takePings().Bo).toEqual(['lengthened']);
  });

  test('as the organiser of a series who has handed a round over', async () => {
    const { circle, plan } = await planned({ with: ['Bo', 'Cy'], when: 'every thursday 7pm' });
    await moveOften(circle, 'Ann', plan, 10);
    await circle.answer('Bo', plan, 'going');
    await circle.manage('Ann', plan, handPlanOver, 'Bo');
    await moveOften(circle, 'Ann', plan, 10);
    expect(pingsOf(circle, 'Cy')).toBe(10);
  });
});

test('someone who takes no invitations but took a seat is pinged when the plan moves', async () => {
  const { circle, plan } = await planned({ open: true });
  await setInvitationsFrom(circle.store, 'Bo', 'nobody');
  await circle.answer('Bo', plan, 'going');
  await edit(circle, 'Ann', plan, { time: '20:00' });
  expect(circle.takePings()).toEqual({ Bo: ['moved'] });
});

test('the erasure of a series’ organiser pings nobody who avoids them, also from a round that was handed over', async () => {
  const { circle, plan } = await planned({ with: ['Bo', 'Cy'], when: 'every thursday 7pm' }, ['Bo']);
  await circle.manage('Ann', plan, handPlanOver, 'Bo');
  await avoids(circle, 'Cy', 'Ann');
  circle.takePosts();
  await circle.erase('Ann');
  expect(circle.takePings()).toEqual({ Bo: expect.arrayContaining(['series-orphaned']) });
});
