import { expect, test, vi } from 'vitest';
import { HOUR_MS, SECOND_MS } from '../../src/runtime/clock.ts';
import type { BotReply } from '../../src/stand-in/driver/shown.ts';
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

/** The same for a press. On a busy machine one may outlast the bot's patience, and only then may it be deferred. */
async function requestsOfPress(world: World, press: () => Promise<BotReply>) {
  let reply: BotReply;
  const requests = await requestsOf(world, async () => {
    reply = await press();
  });
  const hadToDefer = reply.interaction.acknowledgedInMs > 0.9 * SECOND_MS;
  return requests.filter((line) => !(hadToDefer && line.includes('/webhooks')));
}

/** Runs `act` once the invitation is up, and tells the bot its id only after the bot has heard of that. */
function inTheInstantAfterThePost(world: World, act: (invitation) => unknown) {
  world.discord.faults.afterRequest = async ({ method, path }) => {
    if (method !== 'POST' || !path.endsWith('/messages')) return;
    world.discord.faults.afterRequest = undefined;
    await act(invitationsIn(world.channel)[0]);
    await world.discord.gateway.delivered();
  };
}

test('sending takes five requests, and an answer two', async () => {
  const { world, ann, bo } = await fiveFriends();
  const preview = await ann.run('plan', TEA);
  expect(await requestsOfPress(world, () => ann.press(preview, 'Send invitations'))).toEqual([
    EDIT,
    POST,
    CALLBACK,
    'PUT /channels/messages/reactions/✅/@me',
    'PUT /channels/messages/reactions/❌/@me',
  ]);
  expect(preview.buttons).toEqual(['Open the invitation']);
  const [invitation] = invitationsIn(world.channel);
  expect(await requestsOfPress(world, () => bo.press(invitation, 'Going'))).toEqual([EDIT, CALLBACK]);
});

test('asking takes three requests, and picking times two', async () => {
  const { world, ann, bo } = await fiveFriends();
  const preview = await ann.run('plan', TEA);
  expect(await requestsOfPress(world, () => ann.press(preview, 'Ask which times work'))).toEqual([
    EDIT,
    POST,
    CALLBACK,
  ]);
  const menu = await bo.press(await world.post(/which times work/), 'Pick my times');
  expect(await requestsOfPress(world, () => pickDays(bo, menu, ['Wed']))).toEqual([EDIT, CALLBACK]);
});

test('the reply to sending does not wait for what follows the post', async () => {
  const { world, ann } = await fiveFriends();
  const preview = await ann.run('plan', TEA);
  const sending = ann.press(preview, 'Send invitations');
  world.discord.faults.afterRequest = ({ method, path }) =>
    method !== 'POST' && path.startsWith('/channels/') && sending;
  expect((await sending).buttons).toEqual(['Open the invitation']);
});

test('a restart reads each invitation with one request, the soonest first, and lists only what members added', async () => {
  const { world, ann, bo } = await fiveFriends();
  const [friday, wednesday, thursday] = [
    await invite(world, ann, { when: 'fri 7pm' }),
    await invite(world, ann, { when: 'wed 7pm' }),
    await invite(world, ann, { when: 'thu 7pm' }),
  ];
  await world.advance(2 * SECOND_MS);
  await world.stop();
  bo.react(thursday, '✅');
  const from = world.discord.requests.length;
  await world.start();
  await world.advance(2 * SECOND_MS);
  const read = world.discord.requests
    .slice(from)
    .flatMap(({ method, path }) => (method === 'GET' && path.split('/messages/')[1]) || []);
  expect(read).toEqual([wednesday.id, thursday.id, `${thursday.id}/reactions/✅`, friday.id]);
  await expectListed(thursday, 'Going', ann, bo);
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
    world.clock.advance(20);
    // A button pressed after the reaction stands, though the reaction is applied later.
    void cy.press(invitation, 'Maybe');
    await expect
      .poll(async () => (await stored(world, 'plan'))[0].roster.guests[2].standing.answer)
      .toBe('maybe');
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
    await new Promise<void>((resolve) => world.clock.after(0, resolve));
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
