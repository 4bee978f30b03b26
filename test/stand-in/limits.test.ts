import { expect, test } from 'vitest';
import { HOUR_MS } from '../../src/runtime/clock.ts';
import { namesLeftUnreadable } from '../../src/stand-in/discord/names.ts';
import { withClient } from './plain-client.ts';

test('a name that a message does not carry is a violation, and an edit pings nobody', async () => {
  const { discord, server, ann, bo, rest, post } = await withClient();
  const nobody = { parse: [] };
  const { id } = await post({ content: `${ann}`, allowed_mentions: nobody });
  const edit = (body: object) => rest.patch(`/channels/${server.general.id}/messages/${id}`, { body });
  expect(namesLeftUnreadable(discord.platform)).toEqual([expect.stringContaining(`${ann}`)]);

  await edit({ content: `${ann}` });
  expect((await edit({ components: [], allowed_mentions: nobody })).mentions).toHaveLength(1);
  expect([namesLeftUnreadable(discord.platform), discord.violations, server.general.posts[0].pinged]).toEqual(
    [[], [], []],
  );
  await edit({ content: `${ann}`, embeds: [{ description: `${ann} and ${bo}` }] });
  expect(discord.violations).toEqual([expect.stringMatching(`^${bo} may show as digits`)]);
});

test('a route has a limit of its own in each channel', async () => {
  const { discord, server, clock } = await withClient({ routeLimits: true });
  const post = ({ id }: { id: string }) =>
    fetch(`${discord.env.DISCORD_API_URL}/v10/channels/${id}/messages`, {
      method: 'POST',
      headers: { authorization: `Bot ${discord.env.DISCORD_TOKEN}`, 'content-type': 'application/json' },
      body: JSON.stringify({ content: 'Hello' }),
    }).then(({ status, headers }) => `${status} ${headers.get('x-ratelimit-remaining')}`);
  const answers = await Promise.all(Array.from({ length: 6 }, () => post(server.general)));
  expect(answers.sort()).toEqual(['200 0', '200 1', '200 2', '200 3', '200 4', '429 0']);
  expect(await post(server.addChannel('other'))).toBe('200 4');
  clock.advance(5000);
  expect(await post(server.general)).toBe('200 4');
});

test('a time-out silences a member or the bot until it ends', async () => {
  const { discord, server, ann, clock, post } = await withClient();
  ann.timeOut(HOUR_MS);
  server.record.members.get(discord.platform.bot.id).timedOutUntil = clock.now() + HOUR_MS;
  expect(() => ann.say('Hello')).toThrow('time-out');
  await expect(post({ content: 'Hello' })).rejects.toMatchObject({ code: 50013 });
  clock.advance(HOUR_MS);
  ann.say('Hello');
  await post({ content: 'Hello' });
});

test('only a moderator adds people to a private thread that is not invitable', async () => {
  const { server, ann, rest } = await withClient();
  const body = { name: 'Secret', type: 12, invitable: false };
  const { id } = await rest.post(`/channels/${server.general.id}/threads`, { body });
  const add = () => rest.put(`/channels/${id}/thread-members/${ann.id}`);
  await expect(add()).rejects.toMatchObject({ code: 50001 });
  server.general.overwrite(server.bot, { allow: ['ManageThreads'] });
  await add();
  expect(server.threads[0].memberIds).toEqual([ann.id]);
});

test('an overwrite cannot remove an Entry Point command', async () => {
  const { discord, rest } = await withClient();
  const overwrite = (body: object[]) =>
    rest.put(`/applications/${discord.platform.bot.id}/commands`, { body });
  await overwrite([{ type: 4, name: 'launch', description: 'Launch', handler: 2 }]);
  await expect(overwrite([])).rejects.toMatchObject({ code: 50240 });
});
