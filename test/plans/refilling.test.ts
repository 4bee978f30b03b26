import { describe, expect, test } from 'vitest';
import { isOn } from '../../src/plans/roster/being-on.ts';
import { changeSeats } from '../../src/plans/use-cases/guest-list.ts';
import { cancelPlan } from '../../src/plans/use-cases/organising.ts';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import { avoids, edit, lastPost, noticesLeft, planned, THURSDAY } from '../support/circle/steps.ts';
import { circleOf, MODERATOR } from '../support/circle.ts';

/** The bot has chosen `first` and `second` for Ann, and could still choose the two `spare`. */
async function chosen() {
  const { circle, plan } = await planned({ people: 3 });
  const [first, second] = circle.lists(plan).unanswered;
  const spare = ['Bo', 'Cy', 'Di', 'Ed'].filter((name) => ![first, second].includes(name));
  return { circle, plan, first, second, spare };
}

test('a seat that nobody takes is offered to each person once, and its search leaves one message', async () => {
  const circle = await circleOf(['Ann', ...'BCDEFGHIJ']);
  const plan = await circle.invite('Ann', { people: 2, when: '2027-03-20 19:00' });
  const [guest] = circle.lists(plan).unanswered;
  await circle.answer(guest, plan, 'going');
  await circle.answer(guest, plan, 'no');
  await circle.advance(12 * DAY_MS);

  const offered = circle.channel.posts
    .filter(({ kind }) => kind === 'offer')
    .flatMap(({ pingedIds }) => pingedIds);
  expect([guest, ...offered].sort()).toEqual([...'BCDEFGHIJ']);
  expect(circle.takePings().Ann).toEqual(['off', 'unfilled']);
  expect(noticesLeft(circle)).toEqual(['unfilled']);
});

test('a seat that passes down the waiting list leaves one message', async () => {
  const { circle, plan } = await planned({ open: true, people: 2 }, ['Bo', 'Cy', 'Di', 'Ed']);
  for (const name of ['Bo', 'Cy', 'Di']) await circle.answer(name, plan, 'no');
  expect(circle.takePings()).toEqual({ Cy: ['seated'], Di: ['seated'], Ed: ['seated'] });
  expect(noticesLeft(circle)).toEqual(['seated']);
});

test('a replacement is free then, and avoids nobody who is coming', async () => {
  const { circle, plan, first, second, spare } = await chosen();
  await avoids(circle, second, spare[0]);
  circle.calendars.set(spare[1], [[THURSDAY, THURSDAY + HOUR_MS]]);
  await circle.answer(first, plan, 'no');
  expect(circle.takePings()).toEqual({ Ann: ['unfilled'] });
});

test.each([0, 1])('a replacement avoids nobody who may come back', async (index) => {
  const { circle, plan, first, spare } = await chosen();
  await avoids(circle, spare[index], first);
  await circle.answer(first, plan, 'no');
  expect(circle.takePings()).toEqual({ [spare[1 - index]]: ['offer'] });
});

test('someone who returns after their seat went waits for the next', async () => {
  const { circle, plan, first } = await chosen();
  await circle.answer(first, plan, 'no');
  await circle.answer(first, plan, 'going');
  expect(circle.lists(plan).queue).toEqual([first]);
  await circle.answer(lastPost(circle, 'offer').userIds[0], plan, 'no');
  expect(circle.lists(plan).going).toEqual(['Ann', first]);
  expect(circle.takePings()[first]).toEqual(['seated']);
});

test('a move leaves an unanswered offer an offer, which runs out', async () => {
  const { circle, plan, first, second, spare } = await chosen();
  await circle.answer(first, plan, 'no');
  await edit(circle, 'Ann', plan, { time: 'sat 7pm' });
  const [offered] = lastPost(circle, 'offer').userIds;
  await circle.advance(DAY_MS + HOUR_MS);
  expect(circle.lists(plan).unanswered).toEqual([second, ...spare.filter((name) => name !== offered)]);
});

test('the waiting list offers, rather than gives, a seat that clashes with a plan accepted since', async () => {
  const { circle, plan } = await planned({ open: true, people: 2 }, ['Bo', 'Cy']);
  await circle.answer('Cy', await circle.invite('Ed', { with: ['Cy'] }), 'going');
  await circle.answer('Bo', plan, 'no');
  expect(lastPost(circle, 'clashing-offer').pingedIds).toEqual(['Cy']);
  expect(circle.lists(plan)).toMatchObject({ going: ['Ann'], unanswered: ['Cy'] });
});

test('new seats are filled, and never go below those that are taken', async () => {
  const { circle, plan } = await chosen();
  await expect(circle.manage('Ann', plan, changeSeats, 2)).rejects.toThrow('from 3 to 25');
  await circle.manage('Ann', plan, changeSeats, 4);
  expect(circle.lists(plan).unanswered).toHaveLength(3);
});

describe('an organiser who cannot make it', () => {
  test('leaves their seat to whoever waits, and still organises', async () => {
    const { circle, plan } = await planned({ open: true, people: 3 }, ['Bo', 'Cy', 'Di']);
    await circle.answer('Ann', plan, 'no');
    expect(circle.lists(plan)).toMatchObject({ going: ['Bo', 'Cy', 'Di'], no: ['Ann'], queue: [] });
    expect([isOn(circle.plan(plan)), circle.takePings()]).toEqual([true, { Di: ['seated'] }]);
    expect((await circle.manage('Ann', plan, cancelPlan)).ended).toBe('cancelled');
  });

  test('leaves an invited plan on', async () => {
    const { circle, plan } = await planned({ with: ['Bo', 'Cy'] }, ['Bo', 'Cy']);
    await circle.answer('Ann', plan, 'no');
    expect([isOn(circle.plan(plan)), circle.takePings()]).toEqual([true, {}]);
  });

  test('hears when a moderator moves the plan after their seat has gone', async () => {
    const { circle, plan } = await planned({ open: true, people: 2 }, ['Bo', 'Cy']);
    await circle.answer('Ann', plan, 'no');
    await edit(circle, MODERATOR, plan, { time: '20:00' });
    expect(circle.takePings().Ann).toHaveLength(1);
  });
});
