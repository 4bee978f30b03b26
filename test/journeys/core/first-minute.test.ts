import { describe, expect, test, vi } from 'vitest';
import { MINUTE_MS } from '../../../src/runtime/clock.ts';
import { circleOf } from '../../support/closeness.ts';
import { expectListed, guestsOf, ids, invitationsIn, NOW } from '../../support/friends.ts';
import { createWorld } from '../../support/world.ts';

async function newServer(options = {}) {
  const world = await createWorld({ now: NOW, ...options });
  const server = world.addServer('New', { withBot: false });
  const admin = server.addMember('Ann', { admin: true });
  const friends = ['Bo', 'Cy', 'Di'].map((name) => server.addMember(name));
  server.addBot();
  return { world, server, admin, friends, welcome: await world.post(/I am Convene/, server.general) };
}

test('from adding the bot to "Going (4)": one command, one form, and a tap from each friend', async () => {
  const { server, admin: ann, friends } = await newServer();
  const prompt = await ann.run('plan', { what: 'Board games', with: friends });
  const joined = await ann.submit(await ann.press(prompt, 'Count me in'));
  const preview = await vi.waitUntil(() =>
    joined.followUps.find(({ buttons }) => buttons.includes('Send invitations')),
  );
  expect(preview.text).toContain('only guess whether your guests are free');
  await ann.press(preview, 'Send invitations');

  const [invitation] = invitationsIn(server.general);
  expect(invitation.pinged.sort()).toEqual(ids(...friends));
  for (const friend of friends.slice(0, 2))
    expect((await friend.press(invitation, 'Going')).text).toContain('You are going');
  friends[2].react(invitation, '✅');
  await expect.poll(() => invitation.text).toContain('Going (4)');
  await expectListed(invitation, 'Going', ann, ...friends);
});

describe('joining', () => {
  test('is one tap in the zone of most members, and planning carries on', async () => {
    const world = await createWorld({ now: NOW });
    const [bo] = await world.join(['Bo', 'Cy'], { timezone: 'UTC+5:30' });
    await world.join(['Di'], { timezone: 'Lima' });
    const ann = world.addMember('Ann');
    const prompt = await ann.run('plan', { what: 'Tea', people: 2, with: [bo] });
    expect(prompt.text).toContain('Is it 14:30 where you are?');

    const joined = await ann.press(prompt, 'Yes, it is 14:30');
    expect(joined.text).toContain('where it is 14:30 now');
    await expect.poll(() => joined.followUps.at(-1)?.buttons).toContain('Send invitations');
  });

  test('on an empty server offers the zone that goes with the reader’s language', async () => {
    const world = await createWorld({ now: NOW });
    const zones = { de: 'Europe/Berlin', 'pt-BR': 'America/Sao_Paulo', 'en-GB': 'Europe/London' };
    for (const [locale, zone] of Object.entries(zones)) {
      const ann = world.addServer(locale).addMember('Ann', { locale });
      const form = await ann.run('join');
      expect(form.text).toMatch(/\b\d\d:00\b.*\?/);
      expect((await ann.submit(form)).text).toContain(zone);
    }
  });

  test('takes hours from the boxes, unless some are typed', async () => {
    const world = await createWorld({ now: NOW });
    const joinWith = async (values) => {
      const person = world.addMember('Someone');
      return (await person.submit(await person.run('join'), values)).text;
    };
    expect(await joinWith({})).toContain('the default');
    expect(await joinWith({ boxes: [] })).toContain('the default');
    expect(await joinWith({ boxes: [/^Weekday mornings/, /^Weekday afternoons/] })).toContain(
      'weekdays 08:00–18:00\n',
    );
    expect(await joinWith({ boxes: [/^Late nights/] })).toContain('23:00–02:00');
    expect(await joinWith({ timezone: 'Tokyo', hours: 'fri 7-9pm' })).toMatch(
      /Asia\/Tokyo.*Fri 19:00–21:00\n/s,
    );
  });

  test('by an old prompt leaves a zone chosen since alone', async () => {
    const ann = (await createWorld({ now: NOW })).addMember('Ann');
    const prompt = await ann.run('plan', { what: 'Tea' });
    await ann.run('join', { timezone: 'Tokyo' });
    expect((await ann.press(prompt, /^Yes/)).text).toContain('Asia/Tokyo');
  });
});

test('commands in replies can be tapped, also after a restart, but never those that a member typed', async () => {
  const world = await createWorld({ now: NOW });
  const { id } = world.discord.platform.commands.find(({ name }) => name === 'me');
  await world.restart();
  const [ann] = await world.join(['Ann']);
  expect((await ann.run('me away')).text).toContain(`</me away:${id}> \`dates: next week\``);
  expect((await ann.run('me away', { dates: '/help' })).text).not.toContain('</help');
});

describe('the welcome', () => {
  const START = 'Post the join card and read history';

  test('sets up in one press, and whoever joins later has their ties within a minute', async () => {
    const { world, server, admin: ann, friends, welcome } = await newServer();
    const [bo, cy] = friends;
    for (const friend of [bo, cy]) {
      ann.say({ replyTo: friend.say({ replyTo: ann.say({ unheard: true }), unheard: true }), unheard: true });
    }
    await world.advance(MINUTE_MS);
    expect(welcome.text).toMatch(/count replies between members who join.*never read/);
    expect((await bo.press(welcome, START)).text).toContain('Manage Server');
    await Promise.all([ann.press(welcome, START), ann.press(welcome, START)]);
    expect(server.general.posts.filter(({ buttons }) => buttons.includes('Count me in'))).toHaveLength(1);

    await world.join([ann, bo]);
    await expect.poll(() => circleOf(ann), { interval: 300 }).toEqual([bo.id]);
    await world.advance(120 * MINUTE_MS);
    await world.join([cy]);
    await expect.poll(() => circleOf(cy), { interval: 300 }).toEqual([ann.id]);
  });

  test('offers no history where the operator has turned counting off', async () => {
    const { admin, welcome } = await newServer({ env: { COUNTING: 'off' } });
    expect(welcome.text).not.toContain('count replies');
    expect((await admin.press(welcome, 'Post the join card')).text).not.toContain('history');
  });
});

describe('right-clicking a member', () => {
  test('"Plan with" asks what for, and previews the two of them', async () => {
    const world = await createWorld({ now: NOW });
    const [ann] = await world.join(['Ann', 'Cy']);
    const bo = world.addMember('Bo');
    const preview = await ann.submit(await ann.runOn('Plan with', bo), 'Coffee');
    expect(guestsOf(preview, ann)).toEqual([bo.id]);
    expect(
      (await ann.submit(await ann.runOn('Plan with', bo), { what: 'Tea', people: 'xx' })).text,
    ).toContain('whole number');
    expect((await ann.runOn('Plan with', world.addMember('Robot', { bot: true }))).text).toContain(
      'is a bot',
    );
  });

  test('"Add as friend" declares them, after joining if need be', async () => {
    const world = await createWorld({ now: NOW });
    const [bo] = await world.join(['Bo']);
    const ann = world.addMember('Ann');
    await ann.press(await ann.runOn('Add as friend', bo), /^Yes/);
    await expect.poll(() => circleOf(ann)).toEqual([bo.id]);
    expect((await ann.runOn('Add as friend', ann)).text).toContain('That is you');
  });
});

test('/me friend takes several people, typed or picked, and says who has not joined', async () => {
  const world = await createWorld({ now: NOW });
  const [ann, bo, cy, di, ed] = await world.join(['Ann', 'Bo', 'Cy', 'Di', 'Ed']);
  const flo = world.addMember('Flo');
  const reply = await ann.run('me friend', { members: [bo, cy, flo] });
  expect(reply.text).toContain(`${flo} has not joined`);
  await ann.choose(reply, 'Add friends', [di, ed, ann]);
  expect(await circleOf(ann)).toEqual(ids(bo, cy, di, ed));
  await ann.run('me friend', { members: [bo, di], remove: true });
  expect(await circleOf(ann)).toEqual(ids(cy, ed));
});
