import { describe, expect, test } from 'vitest';
import { groupToAsk, questionFrom } from '../../src/plans/use-cases/first-question.ts';
import { ifOutdated } from '../../src/plans/use-cases/previewing.ts';
import {
  addPeople,
  asOpenCall,
  moveTo,
  otherGroup,
  swapOut,
  toggleMix,
} from '../../src/plans/use-cases/revising.ts';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { guestsOf, rankedFriends, revise, startOf, strangers } from '../support/circle/previews.ts';
import { avoids } from '../support/circle/steps.ts';
import { at, goAway } from '../support/rounds.ts';

const TEA = { what: 'Tea', people: 3, when: 'friday evening' };

test('other groups are distinct, and come round to the closest again', async () => {
  const circle = await rankedFriends();
  const drafts = [await circle.preview('Ann', TEA)];
  while (drafts.length < 7) drafts.push(await revise(circle, drafts.at(-1), otherGroup));
  expect(new Set(drafts.slice(0, 6).map((draft) => guestsOf(draft).join())).size).toBe(6);
  expect([guestsOf(drafts[6]), drafts[6].note]).toEqual([['Bo', 'Cy'], 'no-other-group']);
});

test('adding someone adds a seat, and keeps the guests and the time, also one that was picked', async () => {
  const circle = await rankedFriends();
  const preview = await circle.preview('Ann', TEA);
  const picked = await revise(circle, preview, moveTo, at('03-05T20:00'));
  for (const [draft, start] of [
    [preview, startOf(preview)],
    [picked, '03-05T20:00'],
  ]) {
    const added = await revise(circle, draft, addPeople, ['Ed']);
    expect([guestsOf(added), startOf(added)]).toEqual([['Bo', 'Cy', 'Ed'], start]);
    expect(added.gaveWay).toEqual({ userIds: [] });
  }
});

describe('mixing it up', () => {
  const mixed = async (circle) =>
    guestsOf(await revise(circle, await circle.preview('Ann', { people: 3, when: 'next week' }), toggleMix));

  test('favours those not invited lately, for a month', async () => {
    const circle = await rankedFriends();
    await circle.invite('Ann', { people: 3 });
    expect(await mixed(circle)).toEqual(['Di', 'Ed']);
    await circle.advance(36 * DAY_MS);
    // Bo is the closest again. The other seat still goes to someone who would not have had one.
    expect(await mixed(circle)).toEqual(['Bo', 'Di']);
  });

  test('reaches each newcomer in turn, although nobody knows them', async () => {
    const circle = await rankedFriends();
    await circle.invite('Ann', { people: 5 });
    for (const name of ['Flo', 'Gus']) {
      await circle.advance(1000);
      await circle.add(name);
    }
    const first = await mixed(circle);
    expect(first).toContain('Flo');
    await circle.invite('Ann', { with: first, when: 'friday 7pm' });
    expect(await mixed(circle)).toContain('Gus');
  });
});

test.each([
  ['goes away', (circle) => goAway(circle, 'Bo', 'friday')],
  ['leaves the server', (circle) => circle.leave('Bo')],
  ['starts avoiding the organiser', (circle) => avoids(circle, 'Bo', 'Ann')],
])('a preview no longer holds once a guest %s', async (_, change) => {
  const circle = await rankedFriends();
  const preview = await circle.preview('Ann', TEA);
  expect(await revise(circle, preview, ifOutdated)).toBeUndefined();
  await change(circle);
  const fresh = await revise(circle, preview, ifOutdated);
  expect([fresh.note, guestsOf(fresh)]).toEqual(['no-longer-holds', ['Cy', 'Di']]);
});

describe('with a need', () => {
  /** Di and Ed, the least close to Ann, can heal. */
  async function raid() {
    const circle = await rankedFriends();
    for (const name of ['Di', 'Ed']) circle.server.setRoles(name, ['Healer']);
    const preview = await circle.preview('Ann', { people: 2, when: 'next week', needs: { Healer: 1 } });
    expect(guestsOf(preview)).toEqual(['Di']);
    return { circle, preview };
  }

  test('a swap keeps it met', async () => {
    const { circle, preview } = await raid();
    expect(guestsOf(await revise(circle, preview, swapOut, 'Di'))).toEqual(['Ed']);
  });

  test('a group that has lost the role is not asked', async () => {
    const { circle, preview } = await raid();
    const question = () => revise(circle, preview, questionFrom, groupToAsk(preview));
    expect(await question()).toBeDefined();
    circle.server.setRoles('Di', []);
    expect(await question()).toBeUndefined();
  });
});

describe('an open call', () => {
  test.each([
    [{}, { people: 500, atLeast: 2 }],
    [{ people: 3 }, { people: 3 }],
  ])('that is made of a proposal for %o keeps its time', async (wish, size) => {
    const circle = await rankedFriends();
    const preview = await circle.preview('Ann', { what: 'Dinner', when: 'next week', ...wish });
    const open = await revise(circle, preview, asOpenCall);
    expect([startOf(open), guestsOf(open)]).toEqual([startOf(preview), []]);
    expect(open.request).toMatchObject({ open: true, ...size });
  });

  test('with no fixed time can be a question, although nobody else has joined', async () => {
    const circle = await strangers(['Ann']);
    const plan = await circle.ask('Ann', { open: true });
    expect(plan.roster.isOpen).toBe(true);
    expect(circle.starts(plan).length).toBeGreaterThanOrEqual(7);
  });
});
