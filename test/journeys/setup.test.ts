import { describe, expect, it } from 'vitest';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { attentionFrom, circleOf, idsOf } from '../support/closeness.ts';
import { createWorld } from '../support/world.ts';

const now = '2027-03-01T09:00:00Z';

async function withAdmin() {
  const world = await createWorld({ now });
  const admin = world.addMember('Admin', { admin: true });
  const [ann, bo] = await world.join(['Ann', 'Bo']);
  /** A reply each way that the bot was not there to hear. */
  const talkedBefore = (one, other, agoMs, room = world.channel) => {
    const past = { unheard: true, at: world.clock.now() - agoMs, in: room };
    one.say({ ...past, replyTo: other.say({ ...past, replyTo: one.say(past) }) });
  };
  const finished = () =>
    expect.poll(async () => (await admin.run('setup')).text, { interval: 300 }).toMatch(/Done.*joins later/);
  return { world, admin, ann, bo, talkedBefore, finished };
}

const historyRequests = (world) =>
  world.discord.requests.filter(({ method, path }) => method === 'GET' && /\/messages$/.test(path));

describe('the welcome', () => {
  it('greets a new server once, names what is missing, and opens setup only for an admin', async () => {
    const world = await createWorld({ now });
    const server = world.addServer('New', { withBot: false });
    server.denyBot('EmbedLinks', 'AttachFiles');
    server.addBot();
    const welcome = await world.post(/I am Convene/, server.general);
    expect(welcome.text).toContain('Embed Links and Attach Files');
    expect((await server.addMember('Bo').press(welcome, 'Set up')).text).toContain('Manage Server');
    const panel = await server.addMember('Admin', { admin: true }).press(welcome, 'Set up');
    expect([panel.ephemeral, panel.text.includes('Embed Links')]).toEqual([true, true]);
    await world.advance(HOUR_MS);
    await world.restart();
    await world.idle();
    expect(server.general.posts).toHaveLength(1);
  });

  it('greets a server that added the bot while it was not running', async () => {
    const world = await createWorld({ now, start: false });
    const server = world.addServer('New', { withBot: false });
    server.addBot();
    world.clock.advance(5 * MINUTE_MS);
    await world.start();
    expect((await world.post(/I am Convene/, server.general)).buttons).toContain('Set up');
  });

  it('tries again at the next connection if the welcome could not be sent', async () => {
    const world = await createWorld({ now });
    const server = world.addServer('New', { withBot: false });
    for (let tries = 0; tries < 4; tries++)
      world.discord.faults.failNext(/POST .*messages$/, { status: 500 });
    server.addBot();
    await expect.poll(() => world.logs.map(({ message }) => message)).toContain('could not post the welcome');
    await world.restart();
    expect((await world.post(/I am Convene/, server.general)).buttons).toContain('Set up');
  });
});

describe('the join card', () => {
  it('can be posted by a member straight after a try that failed, but not over and over', async () => {
    const { world, ann } = await withAdmin();
    world.tolerate(/interaction failed/);
    const offer = await ann.run('me friend', { member: world.addMember('Stranger') });
    for (let tries = 0; tries < 4; tries++)
      world.discord.faults.failNext(/POST .*messages$/, { status: 500 });
    expect((await ann.press(offer, 'Post the join card')).text).toContain('try again');
    expect((await ann.press(offer, 'Post the join card')).text).toContain('The join card is up');
    expect((await ann.press(offer, 'Post the join card')).text).toContain('just been posted');
    expect(world.channel.posts.filter(({ buttons }) => buttons.includes('Count me in'))).toHaveLength(1);
  });
});

describe('/setup', () => {
  it('turns counting off, which deletes the counts and keeps declared friends, and on again', async () => {
    const { world, admin, ann, bo } = await withAdmin();
    const [cy] = await world.join(['Cy']);
    await world.befriend([ann, bo]);
    await ann.run('me friend', { member: cy });
    const panel = await admin.press(
      await admin.press(await admin.run('setup'), 'Turn counting off'),
      'Turn counting off',
    );
    await world.befriend([ann, bo]);
    expect((await bo.run('me show')).text).toContain('Nobody yet. Name people');
    await admin.press(panel, 'Turn counting on');
    expect(await circleOf(ann)).toEqual([cy.id]);
    await world.befriend([ann, bo]);
    expect(await circleOf(ann)).toEqual(idsOf(bo, cy));
  });

  it('has no menu on its first screen, and one under its own label on each page', async () => {
    const { admin } = await withAdmin();
    const panel = await admin.run('setup');
    expect(panel.selects).toEqual([]);
    for (const label of ['Ignore channels', 'Who may plan', 'Language']) {
      const page = await admin.press(panel, label);
      expect(page.selects.map(({ placeholder }) => placeholder)).toEqual([
        expect.stringContaining(page.embeds[0].title),
      ]);
      expect((await admin.press(page, 'Back')).buttons).toContain(label);
    }
  });

  it('ignores a category with its channels and their threads', async () => {
    const { world, admin, ann, bo } = await withAdmin();
    const category = world.server.addChannel('Support', { type: 'category' });
    const room = world.server.addChannel('help', { category });
    await admin.choose(await admin.press(await admin.run('setup'), 'Ignore channels'), /ignore/, [category]);
    await world.befriend([ann.in(room), bo]);
    await world.befriend([ann.in(ann.in(room).startThread('Question')), bo]);
    expect(await attentionFrom(ann)).toEqual({});
  });

  it('limits planning to a role, and lifts that', async () => {
    const { world, admin, ann, bo } = await withAdmin();
    const hosts = world.server.addRole('Hosts');
    const plan = async () => (await ann.run('plan', { what: 'Chess', people: 2, with: [bo] })).buttons;
    const panel = await admin.choose(
      await admin.press(await admin.run('setup'), 'Who may plan'),
      /Who may plan/,
      [hosts],
    );
    expect(await plan()).not.toContain('Send invitations');
    await admin.choose(panel, /Who may plan/, []);
    expect(await plan()).toContain('Send invitations');
  });
});

describe('reading history', () => {
  it('waits for an admin, shows its progress, and keeps to recent messages', async () => {
    const { world, admin, ann, bo, talkedBefore } = await withAdmin();
    const [cy] = await world.join(['Cy']);
    talkedBefore(ann, cy, 100 * DAY_MS);
    talkedBefore(ann, bo, DAY_MS);
    await world.advance(MINUTE_MS);
    expect(historyRequests(world)).toEqual([]);
    const panel = await admin.press(await admin.run('setup'), 'Read recent history');
    await expect.poll(() => panel.text).toMatch(/Done.* messages in 1 channel/);
    expect(await circleOf(ann)).toEqual([bo.id]);
  });

  it('catches up a later member, and counts nothing twice', async () => {
    const { world, admin, ann, bo, talkedBefore, finished } = await withAdmin();
    const cy = world.addMember('Cy');
    talkedBefore(ann, bo, HOUR_MS);
    await world.befriend([ann, bo]);
    await world.befriend([ann, cy]);
    await world.restart();
    const panel = await admin.press(await admin.run('setup'), 'Read recent history');
    await finished();
    await admin.press(await admin.press(panel, 'Stop reading history'), 'Read recent history');
    await world.join([cy]);
    await finished();
    expect(await attentionFrom(ann)).toEqual({ [bo.id]: expect.closeTo(Math.log2(3), 4), [cy.id]: 1 });
  });

  it('carries on after a restart and a failing request, with each page read once', async () => {
    const { world, admin, ann, bo, talkedBefore, finished } = await withAdmin();
    for (let left = 300; left > 0; left--) talkedBefore(ann, bo, left * 10_000);
    await admin.press(await admin.run('setup'), 'Read recent history');
    await expect.poll(() => historyRequests(world).length).toBeGreaterThan(1);
    await world.stop();
    for (let tries = 0; tries < 4; tries++) world.discord.faults.failNext(/GET .*messages$/, { status: 500 });
    await world.start();
    await finished();
    expect(await attentionFrom(ann)).toEqual({ [bo.id]: expect.closeTo(Math.log2(301), 4) });
  });

  it('catches up on what was said while it was offline, once, and only where that is allowed', async () => {
    const { world, admin, ann, bo, talkedBefore, finished } = await withAdmin();
    const offline = async (exchanges) => {
      await world.stop();
      world.clock.advance(HOUR_MS);
      for (let left = exchanges; left > 0; left--) talkedBefore(ann, bo, left * 1000);
      await world.start();
    };
    const replies = async () => Math.round(2 ** (await attentionFrom(ann))[bo.id] - 1);
    await offline(5);
    await world.befriend([ann, bo]);
    await admin.press(await admin.run('setup'), 'Read recent history');
    await finished();
    expect(await replies()).toBe(1);

    await offline(50);
    await expect.poll(replies, { interval: 300 }).toBe(51);
    await world.befriend([ann, bo]);
    await offline(0);
    await offline(1);
    await expect.poll(replies, { interval: 300 }).toBe(53);
    await world.advance(MINUTE_MS);
    expect(await replies()).toBe(53);
  });

  it('catches up after a server’s outage, without the counts that were not yet saved', async () => {
    const { world, admin, ann, bo, talkedBefore, finished } = await withAdmin();
    await admin.press(await admin.run('setup'), 'Read recent history');
    await finished();
    await world.befriend([ann, bo]);
    world.server.beginOutage();
    await world.idle();
    talkedBefore(ann, bo, 0);
    world.server.endOutage();
    await expect
      .poll(() => attentionFrom(ann), { interval: 300 })
      .toEqual({ [bo.id]: expect.closeTo(Math.log2(3), 4) });
  });

  it('says so when it can read no channel, and starts once it can', async () => {
    const { world, admin, ann, bo, talkedBefore, finished } = await withAdmin();
    talkedBefore(ann, bo, HOUR_MS);
    world.channel.overwrite(world.server.bot, { deny: ['ReadMessageHistory'] });
    const panel = await admin.press(await admin.run('setup'), 'Read recent history');
    expect(panel.text).toContain('no channel that I can read');
    await world.advance(MINUTE_MS);
    world.channel.overwrite(world.server.bot, {});
    await admin.press(panel, 'Refresh');
    await finished();
    expect(await circleOf(ann)).toEqual([bo.id]);
  });
});
