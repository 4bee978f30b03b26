import { execFileSync, spawnSync } from 'node:child_process';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serverKinds, useServer } from '../support/database-servers.ts';
import { at, expectListed, fiveFriends, invite, meet, postsLike } from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

describe.each(serverKinds())('%s', (kind) => {
  const server = useServer(kind);

  test.each([
    { state: 'stopped', fail: () => server.stop(), mend: () => server.start() },
    { state: 'frozen', fail: async () => server.freeze(), mend: async () => server.thaw() },
  ])('while it is $state nothing is confirmed, and afterwards the bot catches up', async ({ fail, mend }) => {
    const { world, ann, bo, cy } = await fiveFriends({ env: { DATABASE_URL: await server.newDatabase() } });
    onTestFinished(mend);
    const invitation = await invite(world, ann);
    await fail();

    cy.react(invitation, '✅');
    const answers = await Promise.all([
      bo.press(invitation, 'Going'),
      ann.run('plan', { what: 'Tea' }),
      ann.run('plans'),
    ]);
    for (const { text } of answers) expect(text).toMatch(/could not confirm.*try again/);
    expect(invitation.listed('Going')).toEqual([ann.id]);

    await mend();
    await expectListed(invitation, 'Going', ann, cy);
    await bo.press(invitation, 'Going');
    await expectListed(invitation, 'Going', ann, bo, cy);

    await world.idle();
    await fail();
    // Without its store the bot is never idle, so its first complaint shows that it has tried.
    const logged = world.logs.length;
    world.clock.advance(at('2027-03-05T18:30') - world.clock.now());
    await expect.poll(() => world.logs.slice(logged).map(({ level }) => level)).toContain('warn');
    await mend();
    await world.post(/Reminder/);
    await world.stop();
    expect(postsLike(world.channel, /Reminder/)).toHaveLength(1);
  });
});

// Linux's limit on the size of a process's files stands in for a full disk.
const hasPrlimit = !spawnSync('prlimit', ['--version']).error;

test.skipIf(!hasPrlimit && process.env.CI !== 'true')(
  'on a full disk nothing is confirmed, and nothing is lost',
  async () => {
    const world = await createWorld({ start: false });
    const bot = await world.spawn();
    const limitFiles = (bytes) => execFileSync('prlimit', [`--pid=${bot.child.pid}`, `--fsize=${bytes}:`]);
    const [ann, bo, cy] = await meet(world);
    const invitation = await invite(world, ann, { when: 'tomorrow 7pm' });
    await bo.press(invitation, 'Going');

    limitFiles(0);
    expect((await cy.press(invitation, 'Going')).text).toMatch(/could not confirm.*try again/);
    expect(invitation.listed('Not answered')).toEqual([cy.id]);
    limitFiles('unlimited');
    await cy.press(invitation, 'Going');
    await expectListed(invitation, 'Going', ann, bo, cy);
  },
);
