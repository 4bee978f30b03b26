import { describe, expect, test } from 'vitest';
import { fiveFriends, invite } from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

const SMALL_PRINT = 'never read what you write';
const hasSmallPrint = (...views) =>
  views.map((view) => JSON.stringify(view.modal ?? view.text).includes(SMALL_PRINT));

describe('consent is explained once', () => {
  test('in the form, for a guest who joins from the reply to their answer', async () => {
    const { world, ann } = await fiveFriends();
    const gus = world.addMember('Gus');
    const receipt = await gus.press(await invite(world, ann, { people: 2, with: [gus] }), 'Going');
    const form = await gus.press(receipt, 'Count me in');
    expect(hasSmallPrint(receipt, form, await gus.submit(form))).toEqual([false, true, false]);
  });

  test('in the form, for /join without options', async () => {
    const ann = (await createWorld()).addMember('Ann');
    const form = await ann.run('join');
    expect(hasSmallPrint(form, await ann.submit(form))).toEqual([true, false]);
  });

  test('in a prompt, whether its button or /join follows', async () => {
    const world = await createWorld();
    const [ann, bo] = ['Ann', 'Bo'].map((name) => world.addMember(name));
    const prompt = await ann.run('plan', { what: 'Tea' });
    const form = await ann.press(prompt, 'Count me in');
    expect(hasSmallPrint(prompt, form, await ann.submit(form))).toEqual([true, false, false]);

    const other = await world.linkCalendar(bo, '');
    expect(hasSmallPrint(other, await bo.run('join', { timezone: 'Berlin' }))).toEqual([true, false]);
  });
});

test('/plans shows a long list or the controls of one plan, and never both', async () => {
  const { world, ann } = await fiveFriends({ rateLimits: false });
  const send = (what, when) => invite(world, ann, { what, when, people: 2 });
  await send('Tea', 'wed 7pm');
  await send('Quiz', 'thu 7pm');
  expect((await ann.run('plans')).buttons).toContain('Edit');

  await send('Chess', 'fri 7pm');
  const plans = await ann.run('plans');
  expect(plans.text).toMatch(/Tea.*Quiz.*Chess/s);
  expect(plans.buttons).toEqual([]);
  await ann.choose(plans, 'Manage a plan', 'Quiz');
  expect(plans.embeds.map(({ title }) => title)).toEqual(['Quiz']);
  expect(plans.files).toEqual([]);
  expect(plans.buttons).toContain('Edit');
});
