import { expect, test } from 'vitest';
import { HOUR_MS, MINUTE_MS, SECOND_MS } from '../../src/runtime/clock.ts';
import { ids, invite } from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

test('after a burst of answers, the invitation is right as soon as Discord takes edits again', async () => {
  const world = await createWorld({ routeLimits: true });
  const [ann] = await world.join(['Ann']);
  const guests = Array.from({ length: 14 }, (_, number) => world.addMember(`Guest ${number}`));
  const invitation = await invite(world, ann, { people: 15, with: guests });
  // A message over an hour old takes three edits in twenty seconds.
  await world.advance(2 * HOUR_MS);
  for (const guest of guests) await guest.press(invitation, 'Going');
  await world.idle();
  expect(invitation.listed('Going').length).toBeLessThan(15);

  await world.advance(21 * SECOND_MS);
  expect(invitation.listed('Going').sort()).toEqual(ids(ann, ...guests));
});

/** Ten guests each press eleven times at once, which is more than the bot works on together. */
async function crowdOfTen() {
  const world = await createWorld();
  // How soon a crowd is acknowledged is for the load benchmark to say.
  world.discord.platform.options.firstResponseMs = MINUTE_MS;
  const [ann, bo] = await world.join(['Ann', 'Bo']);
  const guests = Array.from({ length: 10 }, (_, number) => world.addMember(`Guest ${number}`));
  const invitation = await invite(world, ann, { people: 12, with: [bo, ...guests] });
  const everyonePresses = (answer) => guests.map((guest) => guest.press(invitation, answer));
  const rush = () => [...Array(10).fill('Maybe'), 'Going'].flatMap(everyonePresses);
  return { world, ann, bo, guests, invitation, rush };
}

test('in a crowd, the last press of each guest counts, and a private menu is still redrawn in place', async () => {
  const { world, ann, bo, guests, invitation, rush } = await crowdOfTen();
  const menu = await bo.press(invitation, "Can't make it");
  const presses = rush();
  const pick = bo.choose(menu, 'Times that work', menu.selects[0].options[0].value);

  const replies = await Promise.all(presses);
  expect(replies.filter((reply) => !reply.ephemeral)).toEqual([]);
  expect(replies.at(-1).text).toContain('You are going');
  expect((await pick).id).toBe(menu.id);
  await world.idle();
  expect(menu.text).toContain('Saved');
  expect(invitation.listed('Going').sort()).toEqual(ids(ann, ...guests));
});

test.each([500, 429, 'reset'])(
  'a crowd whose acknowledgements first meet a %s is still answered',
  async (status) => {
    const { world, rush } = await crowdOfTen();
    const tried = new Set();
    world.discord.faults.onRequest = ({ path }) =>
      path.endsWith('/callback') && !tried.has(path) && tried.add(path) ? { status } : undefined;
    const replies = await Promise.all(rush());
    expect(replies.filter(({ text }) => !text.startsWith('You are'))).toEqual([]);
  },
);

test('a bot that is stopped in a crowd leaves nobody without a reply', async () => {
  const { world, rush } = await crowdOfTen();
  const presses = rush();
  await world.discord.gateway.delivered();
  await world.stop();
  const unclear = (await Promise.all(presses)).filter(({ text }) => !/^You are|I am restarting/.test(text));
  expect(unclear.map(({ text }) => text)).toEqual([]);
});
