import { expect, test } from 'vitest';
import { MINUTE_MS } from '../../src/runtime/clock.ts';
import { at, fiveFriends, invite, more } from '../support/friends.ts';

/** A plan with a server event, and a way to edit it. */
async function listedPlan() {
  const { world, ann } = await fiveFriends();
  ann.setRoles([world.server.addRole('Hosts', ['CreateEvents'])]);
  const lounge = world.server.addChannel('lounge', { type: 'voice' });
  const invitation = await invite(world, ann);
  await ann.press(await more(ann, await ann.press(invitation, 'Manage')), /server event/);
  async function edit(fields) {
    const form = await ann.press(await ann.press(invitation, 'Manage'), 'Edit');
    const reply = await ann.submit(form, fields);
    if (reply.buttons.some((label) => label.startsWith('Move to'))) await ann.press(reply, /^Move to/);
    await world.advance(MINUTE_MS);
  }
  return { world, lounge, edit };
}

/** The request takes effect and the bot gets no further, as when it is killed just then. */
function interrupt(world, method: string) {
  world.discord.faults.failNext(RegExp(`${method} .*scheduled-events`), {
    status: 400,
    code: 130000,
    when: 'after',
  });
}

test.each(['PATCH', 'DELETE', 'POST'])(
  'an event moves to a voice channel although the bot is cut off after a %s',
  async (method) => {
    const { world, lounge, edit } = await listedPlan();
    interrupt(world, method);
    await edit({ where: `${lounge}` });
    expect(world.server.events).toMatchObject([{ entity_type: 2, channel_id: lounge.id }]);

    await edit({ where: 'The park' });
    expect(world.server.events).toMatchObject([
      { entity_metadata: { location: 'The park' }, channel_id: null },
    ]);
  },
);

test.each(['DELETE', 'POST'])(
  'an event that has begun is replaced once although the bot is cut off after a %s',
  async (method) => {
    const { world, edit } = await listedPlan();
    await world.advance(at('2027-03-05T19:10') - world.clock.now());
    interrupt(world, method);
    await edit({ when: '6 March 7pm' });
    await edit({ what: 'Chess' });
    expect(world.server.events).toMatchObject([
      { name: 'Chess', scheduled_start_time: '2027-03-06T19:00:00.000Z' },
    ]);
  },
);

test('an event that a moderator has deleted stays deleted', async () => {
  const { world, lounge, edit } = await listedPlan();
  world.discord.platform.guilds.get(world.server.id).events.clear();
  await edit({ where: `${lounge}` });
  expect(world.server.events).toEqual([]);
});
