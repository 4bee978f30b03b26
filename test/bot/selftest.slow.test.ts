import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Outcome } from '../../src/bot/selftest/check.ts';
import { selftest } from '../../src/bot/selftest/selftest.ts';
import { readSettings } from '../../src/bot/settings.ts';
import { withoutAddingByMention } from '../support/threads.ts';
import { routesOf, TRIED_ROUTES } from '../support/tried-routes.ts';
import { createWorld, type World } from '../support/world.ts';

const UNLIMITED = { start: false, rateLimits: false, env: { DISCORD_REQUESTS_PER_SECOND: '10000' } };

async function run(world: World, options = {}, report = (_outcome: Outcome) => {}) {
  const outcomes: Record<string, Outcome> = {};
  await selftest({
    settings: readSettings(world.env),
    channelId: world.channel.id,
    clock: world.clock,
    signal: new AbortController().signal,
    report(outcome) {
      outcomes[outcome.check] = outcome;
      report(outcome);
    },
    ...options,
  });
  return outcomes;
}

/** A world in which the checks of the views, which take longest, are skipped. */
async function withoutEmbeds() {
  const world = await createWorld(UNLIMITED);
  world.channel.overwrite(world.server.bot, { deny: ['EmbedLinks'] });
  return world;
}

function leftBehind({ discord: { platform }, server }: World) {
  return {
    messages: [...platform.channels.values()].flatMap(({ messages }) => messages).length,
    openThreads: server.threads.filter(({ record }) => !record.thread.archived).length,
    events: server.events.length,
    commands: platform.commands.length,
  };
}
const NOTHING = { messages: 0, openThreads: 0, events: 0, commands: 0 };

test('every check passes, tries every route that the bot may use, and leaves nothing behind', async () => {
  const world = await createWorld(UNLIMITED);
  world.server.addChannel('lounge', { type: 'voice' });
  const ann = world.addMember('Ann');
  const outcomes = await run(world, { memberId: ann.id });

  expect(Object.values(outcomes).filter(({ status }) => status !== 'ok')).toEqual([]);
  expect(Object.keys(outcomes).filter((name) => name.startsWith('views'))).toHaveLength(5);
  expect(routesOf(world.discord.requests).sort()).toEqual(TRIED_ROUTES.toSorted());
  expect(leftBehind(world)).toEqual(NOTHING);
  expect(existsSync(join(world.folder, 'convene.db'))).toBe(false);
  const pinged = [...world.discord.platform.byNonce.values()].flatMap(({ pingedIds }) => pingedIds);
  expect(pinged).toEqual([ann.id]);
});

test('what it lacks a permission, a channel or a member for is skipped with the reason', async () => {
  const world = await withoutEmbeds();
  expect(await run(world)).toMatchObject({
    nonce: { status: 'ok' },
    'views in de': { status: 'skipped', reason: expect.stringContaining('Embed Links') },
    'voice event': { status: 'skipped', reason: expect.stringContaining('no voice channel') },
    'mention in a thread': { status: 'skipped', reason: expect.stringContaining('--member') },
  });
});

test('a member who takes no direct messages is no failure', async () => {
  const world = await withoutEmbeds();
  const { id: memberId } = world.addMember('Ann', { acceptsDms: false });
  expect(await run(world, { memberId })).toMatchObject({
    'direct message': { status: 'skipped', reason: expect.stringContaining('privacy settings') },
  });
});

test('what the bot can do without is no failure, and is remarked on where members would notice', async () => {
  const world = await withoutEmbeds();
  const { faults, platform } = world.discord;
  withoutAddingByMention(world);
  faults.onEvent = (_name, data) => void Reflect.deleteProperty(data, 'message_author_id');
  faults.onRequest = ({ method, path }) => {
    // This Discord takes an edit in an archived thread.
    const thread = platform.channels.get(path.split('/')[2])?.thread;
    if (thread && method === 'PATCH' && path.includes('/messages/')) thread.archived = false;
  };
  expect(await run(world, { memberId: world.addMember('Ann').id })).toMatchObject({
    reactions: { status: 'ok', remarks: [expect.stringContaining('may go uncounted')] },
    'public thread': { status: 'ok' },
    'mention in a thread': {
      status: 'ok',
      remarks: expect.arrayContaining([expect.stringContaining('A ping does not add')]),
    },
  });
  expect(world.discord.requests.filter(({ method, status }) => method === 'PATCH' && status !== 200)).toEqual(
    [],
  );
});

test('a failure says what was expected and what came back, and the other checks go on', async () => {
  const world = await withoutEmbeds();
  world.discord.faults.failNext(/POST .*scheduled-events/, { status: 400, code: 30038 });
  world.discord.faults.afterRequest = () => world.discord.platform.byNonce.clear();
  expect(await run(world)).toMatchObject({
    nonce: { status: 'failed', expected: 'the first message again', got: 'a second message' },
    'external event': { status: 'failed', got: expect.stringContaining('HTTP 400, error 30038') },
    reactions: { status: 'ok' },
  });
  expect(leftBehind(world)).toEqual(NOTHING);
});

test('an interrupted run removes what it made', async () => {
  const world = await createWorld(UNLIMITED);
  const told = new AbortController();
  const interruptViews = ({ check }: Outcome) => {
    if (check !== 'voice event') return;
    world.discord.faults.afterRequest = () =>
      world.channel.posts.length > 0 && told.abort(new Error('Enough'));
  };
  await expect(run(world, { signal: told.signal }, interruptViews)).rejects.toThrow('Enough');
  expect(leftBehind(world)).toEqual(NOTHING);
});

test('it refuses to run beside the bot, and afterwards leaves the store and the commands as they were', async () => {
  const world = await withoutEmbeds();
  await world.start();
  await expect(run(world)).rejects.toThrow(/The bot is running/);
  await world.stop();

  const state = () => ({
    store: readFileSync(join(world.folder, 'convene.db')).toString('base64'),
    commands: world.discord.platform.commands.map((command) => ({ ...command, version: '' })),
  });
  const before = state();
  expect((await run(world)).commands.status).toBe('ok');
  expect(state()).toEqual(before);
});

test('a channel or a member that it cannot use is named', async () => {
  const world = await createWorld(UNLIMITED);
  const voice = world.server.addChannel('lounge', { type: 'voice' });
  await expect(run(world, { channelId: voice.id })).rejects.toThrow(/not an ordinary text channel/);
  await expect(run(world, { channelId: '100000000000000000' })).rejects.toThrow(/cannot see a channel/);
  await expect(run(world, { memberId: '100000000000000000' })).rejects.toThrow(/not on the channel/);
  await expect(run(world, { memberId: world.discord.platform.bot.id })).rejects.toThrow(/is a bot/);
});
