import { expect, test } from 'vitest';
import { expectListed, invite, meet } from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

test('answers given before a kill -9 are there after it', async () => {
  const world = await createWorld({ start: false });
  const bot = await world.spawn();
  const [ann, bo, cy, di] = await meet(world);
  const invitation = await invite(world, ann, { people: 4, when: 'tomorrow 7pm' });
  await bo.press(invitation, 'Going');
  await cy.press(invitation, 'Maybe');
  await bot.kill();

  await world.spawn();
  await di.press(invitation, 'Going');
  await expectListed(invitation, 'Going', ann, bo, di);
  await expectListed(invitation, 'Maybe', cy);
});

test('SIGTERM answers the command under way, saves the counts and exits cleanly', async () => {
  const world = await createWorld({ start: false });
  const bot = await world.spawn();
  const [ann, bo] = await world.join(['Ann', 'Bo']);
  await world.befriend([ann, bo]);
  const preview = ann.run('plan', { what: 'Tea', people: 2 });
  await world.discord.gateway.delivered();
  expect(await bot.stop()).toBe(0);
  expect((await preview).buttons).toContain('Send invitations');

  await world.spawn();
  expect((await ann.run('plan', { what: 'Tea', people: 2 })).mentions).toContain(bo.id);
});
