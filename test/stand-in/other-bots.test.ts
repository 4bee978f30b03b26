import { once } from 'node:events';
import { expect, it } from 'vitest';
import { withClient } from './plain-client.ts';

it('marks other bots in reactions, among reactors and as members', async () => {
  const { server, ann, client, rest, heard } = await withClient();
  const robot = server.addMember('Robot', { bot: true });
  const message = ann.say('Hello');
  for (const person of [ann, robot]) {
    person.react(message, '✅');
    await once(client, 'messageReactionAdd');
  }
  expect(heard('MESSAGE_REACTION_ADD').map(({ member }) => member.user.bot)).toEqual([undefined, true]);

  const path = `/channels/${message.channelId}/messages/${message.id}/reactions/${encodeURIComponent('✅')}`;
  expect((await rest.get(path)).map(({ bot }) => bot)).toEqual([undefined, true]);
  expect((await rest.get(`/guilds/${server.id}/members/${robot.id}`)).user.bot).toBe(true);
});
