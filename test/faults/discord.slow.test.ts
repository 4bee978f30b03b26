import { expect, test } from 'vitest';
import { Random } from '../../src/playground/sample/random.ts';
import { MINUTE_MS } from '../../src/runtime/clock.ts';
import {
  at,
  expectListed,
  fiveFriends,
  guestsOf,
  ids,
  invitationsIn,
  invite,
  postsLike,
} from '../support/friends.ts';

test.each([true, false])('answers made during a gateway drop arrive (resumable: %s)', async (resumable) => {
  const { world, ann, bo, cy } = await fiveFriends();
  const invitation = await invite(world, ann);
  await world.advance(5000);
  world.discord.gateway.drop({ resumable });
  bo.react(invitation, '✅');

  await expectListed(invitation, 'Going', ann, bo);
  // The reaction may have been read over REST before the bot is back, and a click needs the gateway.
  await expect.poll(() => world.discord.gateway.shardIds).toEqual([0]);
  await cy.press(invitation, 'Going');
  await expectListed(invitation, 'Going', ann, bo, cy);
});

test('with every event delivered twice, everything happens once', async () => {
  const { world, ann, bo, cy, di } = await fiveFriends();
  world.discord.faults.onEvent = () => 'duplicate';
  const invitation = await invite(world, ann);
  bo.react(invitation, '❌');
  await cy.press(invitation, 'Going');
  await world.advance(MINUTE_MS);

  await expectListed(invitation, 'Not answered', di);
  await world.post(/seat has opened/);
  await world.idle();
  expect([invitationsIn(world.channel).length, postsLike(world.channel, /seat has opened/).length]).toEqual([
    1, 1,
  ]);
});

test('a reaction whose removal overtakes it ends up taken back', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const invitation = await invite(world, ann);
  await world.advance(5000);
  world.discord.faults.onEvent = (name) => (name === 'MESSAGE_REACTION_ADD' ? 'delay' : undefined);
  bo.react(invitation, '✅');
  bo.unreact(invitation, '✅');
  cy.react(invitation, '✅');

  await expectListed(invitation, 'Going', ann, cy);
  await expectListed(invitation, 'Not answered', bo);
});

test('when the gateway does not answer a member request, REST does', async () => {
  const { world, ann, bo, cy, di } = await fiveFriends();
  world.discord.faults.onEvent = (name) => (name === 'GUILD_MEMBERS_CHUNK' ? 'lose' : undefined);
  bo.leave();
  expect(guestsOf(await ann.run('plan', { what: 'Tea', people: 3 }), ann)).toEqual(ids(cy, di));
  // A departure is checked over REST anyway, so only someone who stayed shows which way was taken.
  expect(world.discord.requests.map(({ path }) => path)).toContain(
    `/guilds/${world.server.id}/members/${cy.id}`,
  );
});

test('a server outage delays a reminder, and loses nothing', async () => {
  const { world, ann } = await fiveFriends();
  await invite(world, ann);
  world.server.beginOutage();
  await world.advance(at('2027-03-05T18:30') - world.clock.now());
  expect(postsLike(world.channel, /Reminder/)).toEqual([]);
  world.server.endOutage();
  await world.post(/Reminder/);
});

test.each([1, 2, 3])(
  'a plan runs its course once through 429s, 5xxs and lost answers (seed %i)',
  async (seed) => {
    const { world, ann, bo, cy, di } = await fiveFriends();
    const random = new Random(seed);
    const faults = [
      { status: 429, retryAfterMs: 50 },
      { status: 500 },
      { status: 502, when: 'after' },
      { status: 'reset', when: 'after' },
    ];
    let failed = 0;
    // Never twice in a row, since a member whose reply fails four times over gets none.
    const justFailed = new Set();
    world.discord.faults.onRequest = ({ path }) => {
      if (justFailed.delete(path) || random.oneIn(2)) return undefined;
      justFailed.add(path);
      failed++;
      return faults[random.below(faults.length)];
    };

    const invitation = await invite(world, ann);
    await bo.press(invitation, "Can't make it");
    await world.post(/seat has opened/);
    await world.idle();
    expect(postsLike(world.channel, /seat has opened/)).toHaveLength(1);
    for (const guest of [cy, di]) await guest.press(invitation, 'Going');
    await expectListed(invitation, 'Going', ann, cy, di);
    await world.advance(at('2027-03-05T18:30') - world.clock.now());
    await world.post(/Reminder/);
    await world.stop();

    expect(failed).toBeGreaterThan(3);
    expect(
      [/ invites /, /seat has opened/, /Reminder/].map((kind) => postsLike(world.channel, kind).length),
    ).toEqual([1, 0, 1]);
  },
);

test('it starts and plans although Discord leaves out optional fields and cannot list the commands', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  world.discord.faults.failNext(/GET .*commands$/, { status: 503 }, 4);
  world.discord.faults.onEvent = (name, data) => {
    if (name === 'GUILD_CREATE') Object.assign(data, { unavailable: undefined, members: [] });
  };
  await world.restart();
  await expectListed(await invite(world, ann), 'Not answered', bo, cy);
});
