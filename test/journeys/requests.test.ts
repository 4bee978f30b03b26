import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { HOUR_MS, SECOND_MS } from '../../src/runtime/clock.ts';
import {
  at,
  expectListed,
  fiveFriends,
  invitationsIn,
  invite,
  pickDays,
  stored,
} from '../support/friends.ts';
import type { World } from '../support/world.ts';

const TEA = { what: 'Tea', people: 3, when: 'this week' };
const CALLBACK = 'POST /interactions/callback';
const POST = 'POST /channels/messages';
const EDIT = 'PATCH /channels/messages';

/** Every request from an act until all is quiet, the rounds of rereading included, sorted and without ids. */
async function requestsOf(world: World, act: () => Promise<unknown>) {
  await world.advance(2 * SECOND_MS);
  const from = world.discord.requests.length;
  await act();
  await world.advance(2 * SECOND_MS);
  await world.advance(2 * SECOND_MS);
  return world.discord.requests
    .slice(from)
    .map(({ method, path }) => `${method} ${path.replace(/\/\d+(\/[^/]+(?=\/callback))?/g, '')}`)
    .sort();
}

function slowDown(world: World, ms: number) {
  world.discord.faults.afterRequest = () => sleep(ms);
}

/** Runs `act` once the invitation is up, and tells the bot its id only after the bot has heard of that. */
function inTheInstantAfterThePost(world: World, act: (invitation) => unknown) {
  world.discord.faults.afterRequest = async ({ method, path }) => {
    if (method !== 'POST' || !path.endsWith('/messages')) return;
    world.discord.faults.afterRequest = undefined;
    await act(invitationsIn(world.channel)[0]);
    await world.discord.gateway.delivered();
    await sleep(50);
  };
}

test.each([0, 200])('sending takes five requests when each takes %i ms, and an answer two', async (ms) => {
  const { world, ann, bo } = await fiveFriends();
  const preview = await ann.run('plan', TEA);
  slowDown(world, ms);
  expect(await requestsOf(world, () => ann.press(preview, 'Send invitations'))).toEqual([
    EDIT,
    POST,
    CALLBACK,
    'PUT /channels/messages/reactions/✅/@me',
    'PUT /channels/messages/reactions/❌/@me',
  ]);
  expect(preview.buttons).toEqual(['Open the invitation']);
  const [invitation] = invitationsIn(world.channel);
  expect(await requestsOf(world, () => bo.press(invitation, 'Going'))).toEqual([EDIT, CALLBACK]);
});

test('asking takes three requests, and picking times two', async () => {
  const { world, ann, bo } = await fiveFriends();
  const preview = await ann.run('plan', TEA);
  slowDown(world, 200);
  expect(await requestsOf(world, () => ann.press(preview, 'Ask which times work'))).toEqual([
    EDIT,
    POST,
    CALLBACK,
  ]);
  const menu = await bo.press(await world.post(/which times work/), 'Pick my times');
  expect(await requestsOf(world, () => pickDays(bo, menu, ['Wed']))).toEqual([EDIT, CALLBACK]);
});

test('a press is acknowledged while the post still hangs', async () => {
  const { world, ann } = await fiveFriends();
  const preview = await ann.run('plan', TEA);
  const from = world.discord.requests.length;
  world.discord.faults.afterRequest = ({ method, path }) =>
    method === 'POST' &&
    path.endsWith('/messages') &&
    vi.waitUntil(
      () => world.discord.requests.slice(from).some((seen) => /callback$/.test(seen.path)),
      20_000,
    );
  const sent = await ann.press(preview, 'Send invitations');
  expect([sent.interaction.responseType, sent.buttons]).toEqual([6, ['Open the invitation']]);
});

test('a reaction in the instant after the post counts without being read again', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  inTheInstantAfterThePost(world, async (invitation) => {
    bo.react(invitation, '✅');
    cy.react(invitation, '✅');
    await world.discord.gateway.delivered();
    await sleep(20);
    // A button pressed after the reaction stands, though the reaction is applied later.
    void cy.press(invitation, 'Maybe');
    await expect.poll(async () => (await stored(world, 'plan'))[0].guests[2].pressed).toBe('maybe');
  });
  const requests = await requestsOf(world, () => invite(world, ann));
  const [invitation] = invitationsIn(world.channel);
  await expectListed(invitation, 'Going', ann, bo);
  await expectListed(invitation, 'Maybe', cy);
  expect(requests.filter((line) => line.startsWith('GET'))).toEqual([]);
});

test('a reaction in that instant counts even if its event is lost in an outage', async () => {
  const { world, ann, bo } = await fiveFriends();
  world.discord.faults.onEvent = (name) => (name === 'MESSAGE_REACTION_ADD' ? 'lose' : undefined);
  inTheInstantAfterThePost(world, async (invitation) => {
    bo.react(invitation, '✅');
    world.server.beginOutage();
    world.server.endOutage();
    await world.discord.gateway.delivered();
    // The round of rereading comes while the id is still unknown.
    world.clock.advance(SECOND_MS);
  });
  await expectListed(await invite(world, ann), 'Going', ann, bo);
});

test('a reaction counts although the answer to the post was lost', async () => {
  const { world, ann, bo } = await fiveFriends();
  world.discord.faults.failNext(/POST \/channels\/\d+\/messages$/, { status: 500, when: 'after' }, 4);
  inTheInstantAfterThePost(world, (invitation) => bo.react(invitation, '✅'));
  await expectListed(await invite(world, ann), 'Going', ann, bo);
});

test('the channel for direct messages is opened once, and forgotten with the choice', async () => {
  const { world, ann, bo } = await fiveFriends();
  await bo.run('me reminders', { dm: true });
  for (const when of ['thu 7pm', 'fri 7pm']) await bo.press(await invite(world, ann, { when }), 'Going');
  for (const [count, day] of [
    [1, '04'],
    [2, '05'],
  ] as const) {
    await world.restart();
    await world.advance(at(`2027-03-${day}T19:00`) - HOUR_MS - world.clock.now());
    await expect.poll(() => bo.dm.posts).toHaveLength(count);
    await world.idle();
  }
  expect(world.discord.requests.filter(({ path }) => path === '/users/@me/channels')).toHaveLength(1);
  await bo.run('me reminders', { dm: false });
  expect(JSON.stringify(await stored(world, 'member'))).not.toContain(bo.dm.id);
});
