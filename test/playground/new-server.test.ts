import { expect, it, onTestFinished } from 'vitest';
import { CLUBS } from '../../src/playground/sample/clubs.ts';
import { openSandbox } from '../../src/playground/sandbox.ts';
import { screenFor } from '../../src/playground/web/screen.ts';
import { Visit } from '../../src/playground/web/visit.ts';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { channelPermissions, grants } from '../../src/stand-in/discord/permissions.ts';

it('starts a new server with weeks of chat, then the welcome, and an admin who has done nothing', async () => {
  const sandbox = await openSandbox({ clubs: CLUBS.slice(0, 1), isNew: true });
  onTestFinished(() => sandbox.close());
  const { discord, community } = sandbox;
  const { isNew, me, bot, messages, now } = screenFor(new Visit(sandbox), {});
  const { general } = community.server;

  expect(isNew).toBe(true);
  expect(now - messages[0].at).toBeGreaterThan(14 * DAY_MS);
  expect(messages.filter(({ author }) => author.id === bot.id)).toEqual([messages.at(-1)]);
  expect(general.posts[0].buttons).not.toEqual([]);
  expect(discord.platform.interactions.size).toBe(0);
  const visitor = discord.platform.users.get(me.id);
  expect(grants(channelPermissions(general.record, visitor), 'ManageGuild')).toBe(true);
  expect(discord.violations).toEqual([]);
});
