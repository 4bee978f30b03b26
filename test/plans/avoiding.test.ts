import { describe, expect, test } from 'vitest';
import { mentions } from '../../src/plans/actions/erasing.ts';
import { handPlanOver } from '../../src/plans/use-cases/guest-list.ts';
import { cancelPlan, nudgeGuests } from '../../src/plans/use-cases/organising.ts';
import { HOUR_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { allowDms, avoids, edit, lastPost, planned, THURSDAY } from '../support/circle/steps.ts';
import { circleOf, MODERATOR } from '../support/circle.ts';

describe('nobody is pinged by someone whom they avoid', () => {
  test('by a moderator’s change, though the organiser’s own still reaches them', async () => {
    const { circle, plan } = await planned({ with: ['Bo', 'Cy'] });
    await avoids(circle, 'Bo', MODERATOR);
    await circle.manage(MODERATOR, plan, nudgeGuests);
    await edit(circle, MODERATOR, plan, { time: '20:00' });
    expect(circle.takePings()).toEqual({ Ann: ['moved'], Cy: ['nudge', 'moved'] });
    await edit(circle, 'Ann', plan, { length: '3h' });
    expect(circle.takePings().Bo).toEqual(['lengthened']);
    expect(mentions(circle.plan(plan), MODERATOR)).toBe(false);
  });

  test('unless a moderator cancels a plan that they have accepted', async () => {
    const { circle, plan } = await planned({ with: ['Bo'] }, ['Bo']);
    await avoids(circle, 'Bo', MODERATOR);
    await circle.manage(MODERATOR, plan, cancelPlan);
    expect(circle.takePings().Bo).toEqual(['cancelled']);
  });

  test('by a guest who declines with a reaction', async () => {
    const { circle, plan } = await planned({ with: ['Bo'] });
    await avoids(circle, 'Ann', 'Bo');
    await circle.react('Bo', plan, 'no');
    await circle.advance(MINUTE_MS);
    expect(lastPost(circle, 'absent')).toMatchObject({ userIds: ['Ann'], pingedIds: [] });
  });

  test('by being handed a plan', async () => {
    const { circle, plan } = await planned({ with: ['Bo'] }, ['Bo']);
    await avoids(circle, 'Bo', 'Ann');
    await circle.manage('Ann', plan, handPlanOver, 'Bo');
    expect(lastPost(circle, 'handed-over').pingedIds).toEqual([]);
  });

  test('through a round that the organiser of its series has handed over', async () => {
    const { circle, plan } = await planned({ with: ['Bo', 'Cy'], when: 'every thursday 7pm' }, ['Bo']);
    await avoids(circle, 'Cy', 'Ann');
    await circle.manage('Ann', plan, handPlanOver, 'Bo');
    await circle.manage('Ann', plan, nudgeGuests);
    expect(lastPost(circle, 'nudge')).toMatchObject({ userIds: ['Cy'], pingedIds: [] });
  });

  test('where neither had joined when the list was made', async () => {
    const circle = await circleOf({ Flo: { joined: false }, Gus: { joined: false } });
    await avoids(circle, 'Flo', 'Gus');
    await circle.add('Gus');
    const plan = await circle.invite('Gus', { with: ['Flo'] });
    await circle.manage('Gus', plan, nudgeGuests);
    expect([circle.lists(plan).unanswered, circle.takePings()]).toEqual([['Flo'], {}]);
  });
});

describe('whoever the organiser avoids takes no seat at their open call', () => {
  test('as a newcomer', async () => {
    const { circle, plan } = await planned({ open: true });
    await avoids(circle, 'Ann', 'Bo');
    await circle.react('Bo', plan, 'going');
    await expect(circle.answer('Bo', plan, 'going')).rejects.toThrow('no seat for you');
    expect(circle.lists(plan).going).toEqual(['Ann']);
  });

  test('and reads the same as someone who was left out', async () => {
    const { circle, plan } = await planned({ open: true, without: ['Cy'] });
    await avoids(circle, 'Ann', 'Bo');
    const refusalOf = (name) => circle.answer(name, plan, 'going').catch(({ message }) => message);
    const avoided = await refusalOf('Bo');
    expect([avoided, await refusalOf('Cy')]).toEqual([expect.stringContaining('no seat for you'), avoided]);
    expect(Object.values(circle.lists(plan)).flat()).toEqual(['Ann']);
  });

  test('after dropping out, by button or by reaction', async () => {
    const { circle, plan } = await planned({ open: true }, ['Bo']);
    await circle.react('Bo', plan, 'no');
    await circle.advance(MINUTE_MS);
    await avoids(circle, 'Ann', 'Bo');
    await circle.unreact('Bo', plan, 'no');
    await circle.react('Bo', plan, 'going');
    await expect(circle.answer('Bo', plan, 'maybe')).rejects.toThrow('no seat for you');
    expect(circle.lists(plan)).toMatchObject({ going: ['Ann'], maybe: [], queue: [] });
  });

  test('from the waiting list, where they hear that there is none', async () => {
    const { circle, plan } = await planned({ open: true, people: 2 }, ['Bo', 'Cy', 'Di']);
    await avoids(circle, 'Ann', 'Cy');
    await circle.answer('Bo', plan, 'no');
    expect(circle.takePings()).toEqual({ Cy: ['turned-down'], Di: ['seated'] });
  });
});

describe('when someone whom you avoid takes a seat where you have one', () => {
  async function withBoAvoidingCy() {
    const { circle, plan } = await planned({ open: true }, ['Bo']);
    await avoids(circle, 'Bo', 'Cy');
    return { circle, plan };
  }

  test('they get it, and you alone hear at your next command', async () => {
    const { circle, plan } = await withBoAvoidingCy();
    await circle.answer('Cy', plan, 'going');
    expect([circle.lists(plan).going, circle.takePosts()]).toEqual([['Ann', 'Bo', 'Cy'], []]);
    expect([await circle.takeNews('Bo'), await circle.takeNews('Bo')]).toEqual([['avoided-guest'], []]);
  });

  test('you get one DM if you allow them, however often they come and go', async () => {
    const { circle, plan } = await withBoAvoidingCy();
    await allowDms(circle, 'Bo');
    for (let round = 0; round < 3; round++) {
      await circle.react('Cy', plan, 'going');
      await circle.unreact('Cy', plan, 'going');
    }
    expect(circle.takePosts()).toMatchObject([{ kind: 'avoided-guest', via: 'dm', userIds: ['Bo'] }]);
  });

  test('a DM that does not arrive waits for your next command, and never reaches the channel', async () => {
    const { circle, plan } = await withBoAvoidingCy();
    await allowDms(circle, 'Bo');
    circle.channel.closedDms.add('Bo');
    await circle.answer('Cy', plan, 'going');
    expect([circle.takePosts(), await circle.takeNews('Bo')]).toEqual([[], ['avoided-guest']]);
  });

  test('you are not told that they have a seat once they have given it up, but are if they come back', async () => {
    const { circle, plan } = await withBoAvoidingCy();
    for (const answer of ['going', 'no']) await circle.answer('Cy', plan, answer);
    expect(await circle.takeNews('Bo')).toEqual([]);
    await circle.answer('Cy', plan, 'going');
    expect(await circle.takeNews('Bo')).toEqual(['avoided-guest']);
  });
});

test('a calendar is kept from whoever its owner avoids', async () => {
  const circle = await circleOf(['Ann', 'Bo']);
  circle.calendars.set('Bo', [[THURSDAY, THURSDAY + HOUR_MS]]);
  const outcome = async () =>
    (await circle.preview('Ann', { with: ['Bo'], when: 'thursday 7pm' })).outcome.kind;
  expect(await outcome()).toBe('no-match');
  await avoids(circle, 'Bo', 'Ann');
  expect(await outcome()).toBe('proposal');
});
