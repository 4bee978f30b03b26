import { describe, expect, test } from 'vitest';
import { spendLooks } from '../../../src/members/rations.ts';
import { DAY_MS, HOUR_MS } from '../../../src/runtime/clock.ts';
import {
  fiveFriends,
  invitationsIn,
  invite,
  more,
  postsLike,
  selectOf,
  stored,
} from '../../support/friends.ts';
import { busyCalendar } from '../../support/world.ts';

describe('a calendar', () => {
  const APPOINTMENTS = [
    ['2027-03-03T12:00Z', '2027-03-03T13:30Z'],
    ['2027-03-03T17:00Z', '2027-03-03T18:00Z'],
  ];

  async function withStranger() {
    const friends = await fiveFriends();
    await friends.world.linkCalendar(friends.bo, busyCalendar(APPOINTMENTS));
    const [mal, sock] = await friends.world.join(['Mal', 'Sock'], { hours: 'daily 00:00-24:00' });
    return { ...friends, mal, sock };
  }

  test('shows a stranger with a second account only a few times, in a preview or a question', async () => {
    const { world, bo, mal, sock } = await withStranger();
    const preview = await mal.run('plan', {
      what: 'x',
      people: 3,
      with: [bo, sock],
      when: 'wednesday',
      duration: '30m',
    });
    expect(selectOf(preview, 'Other times').options).toHaveLength(5);
    await mal.press(preview, 'Chart');
    expect(preview.files[0].description).not.toMatch(/–12:00 and 13:30|–17:00 and 18:00/);
    await mal.press(preview, 'Ask which times work');
    const menu = await sock.press(await world.post(/which times work/), 'Pick my times');
    expect(selectOf(menu, 'Times that work').options.length).toBeLessThanOrEqual(5);
  });

  const LEFT_OUT = 'I did not check their calendar';

  /** Spends looks at Bo's calendar as so many commands would. */
  async function spend({ world, bo }, by, count) {
    const looks = Array.from({ length: count }, (_, look) => ({
      by,
      to: bo.id,
      occasion: `${by} ${look}`,
      byStranger: true,
    }));
    await spendLooks(world.bot.store, looks, world.clock.now());
  }

  test('counts each pick from Other times and each redrawing, and forgets them after a day', async () => {
    const people = await withStranger();
    const { world, bo, mal } = people;
    await spend(people, mal.id, 27);
    const first = await mal.run('plan', {
      what: 'x',
      people: 2,
      with: [bo],
      when: 'wednesday',
      duration: '30m',
    });
    const second = await mal.choose(first, 'Other times', [selectOf(first, 'Other times').options[0].label]);
    const third = await mal.press(second, 'More');
    expect(third.text).not.toContain(LEFT_OUT);
    expect((await mal.press(third, 'Less')).text).toContain(LEFT_OUT);

    await world.advance(DAY_MS + HOUR_MS);
    await expect.poll(() => stored(world, 'ration')).toEqual([]);
  });

  test('counts each search for another time for a plan', async () => {
    const people = await withStranger();
    const { world, ann, bo } = people;
    await invite(world, ann, { people: 2, with: [bo], when: 'wednesday 19:00', duration: '1h' });
    await spend(people, ann.id, 28);
    const search = async () => (await ann.press(await ann.run('plans'), 'Reschedule')).text;
    expect(await search()).not.toContain(LEFT_OUT);
    expect(await search()).toContain(LEFT_OUT);
  });

  test('counts a look when nothing fits, at a stranger who is declared a friend and never named', async () => {
    const people = await withStranger();
    const { bo, mal } = people;
    await mal.run('me friend', { member: bo });
    await spend(people, mal.id, 29);
    const look = () =>
      mal.run('plan', { what: 'x', people: 2, reach: 1, when: 'wednesday 14:00', duration: '4h' });
    expect((await look()).buttons).toContain('Shorter: 3 hours');
    expect((await look()).text).toContain(LEFT_OUT);
  });
});

describe('the bot does only what a member could', () => {
  test('threads and server events', async () => {
    const { world, ann, bo } = await fiveFriends();
    world.channel.overwrite(ann, { deny: ['CreatePublicThreads', 'CreatePrivateThreads'] });
    const preview = await more(ann, await ann.run('plan', { what: 'Tea', people: 2 }));
    expect((await ann.press(preview, /private thread/)).text).toContain(
      'you lack **Create Private Threads**',
    );
    const invitation = await invite(world, ann, { people: 2 });
    await bo.press(invitation, 'Going');
    const panel = () => ann.run('plans').then((shown) => more(ann, shown));
    expect((await ann.press(await panel(), 'Start a thread')).text).toContain(
      'you lack **Create Public Threads**',
    );
    expect((await ann.press(await panel(), /server event/)).text).toContain('which you lack');
    expect([world.server.threads, world.server.events]).toEqual([[], []]);
  });

  test('posting, by a preview, a change or a series; though they can still cancel', async () => {
    const { world, ann } = await fiveFriends();
    const invitation = await invite(world, ann);
    const panel = await ann.choose(
      await more(ann, await ann.press(invitation, 'Manage')),
      'Repeat',
      'Repeat weekly',
    );
    const usual = await ann.press(invitation, 'Manage');
    const preview = await ann.run('plan', { what: 'Tea', people: 2 });
    world.channel.overwrite(ann, { deny: ['SendMessages'] });
    for (const [message, label] of [
      [preview, 'Send invitations'],
      [panel, 'Plan again'],
      [usual, 'Nudge'],
    ])
      expect((await ann.press(message, label)).text).toContain('you lack **Send Messages**');
    await ann.press(await ann.press(usual, 'Cancel the plan'), 'Skip this one');
    await world.advance(5 * DAY_MS);
    await expect.poll(async () => (await stored(world, 'series'))[0].state.kind).toBe('paused');
    expect(invitationsIn(world.channel)).toHaveLength(1);
  });

  test('no invite to a server, in a title, a place or a note', async () => {
    const { world, ann } = await fiveFriends();
    expect((await ann.run('plan', { what: 'Join discord.gg/abc' })).text).toContain('cannot carry an invite');
    expect((await ann.run('plan', { what: 'Tea', where: 'https://discord.com/invite/abc' })).text).toContain(
      'cannot carry an invite',
    );
    const invitation = await invite(world, ann);
    const form = await ann.press(await ann.run('plans'), 'Edit');
    expect((await ann.submit(form, { what: 'Chess', note: 'DISCORD . GG / abc' })).text).toContain(
      'cannot carry an invite',
    );
    expect([invitation.embeds[0].title, invitation.text]).toEqual([
      'Chess',
      expect.not.stringContaining('abc'),
    ]);
  });
});

test('a moderator finds a plan whose invitation is deleted, bars its organiser and stops all of theirs', async () => {
  const { world, ann, bo } = await fiveFriends();
  const mod = world.addMember('Mod', { admin: true });
  (await invite(world, ann, { what: 'Spam' })).delete();
  await invite(world, ann, { what: 'More spam', when: 'sat 7pm' });
  expect((await bo.run('plans')).buttons).not.toContain('Moderate');
  const list = await mod.press(await mod.run('plans'), 'Moderate');
  const plan = await mod.choose(list, /^Open a plan/, 'Spam');
  expect(plan.buttons).toContain('Cancel the plan');
  await mod.press(await mod.press(plan, 'Bar the organiser'), 'Cancel their 2 plans');
  expect((await stored(world, 'plan')).map(({ ended }) => ended)).toEqual(['cancelled', 'cancelled']);
  // The one whose invitation was deleted is not advertised again.
  expect(postsLike(world.channel, /\*\*Spam/)).toEqual([]);

  await ann.press(await ann.run('me forget'), 'Erase my data');
  await world.join([ann]);
  expect((await ann.run('plan', { what: 'Spam' })).text).toContain('barred you');
  await mod.choose(await mod.press(await mod.run('setup'), 'Moderate'), 'Let a member plan again', [ann]);
  expect((await ann.run('plan', { what: 'Tea', people: 2 })).buttons).toContain('Send invitations');
});
