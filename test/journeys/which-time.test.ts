import { describe, expect, test } from 'vitest';
import {
  at,
  expectListed,
  fiveFriends,
  guestsOf,
  ids,
  invitationsIn,
  invite,
  NOW,
  selectOf,
} from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

describe('the time proposed', () => {
  test('early on a Saturday, follows the title, and gives a day’s notice unless asked for sooner', async () => {
    const world = await createWorld({ now: '2027-03-06T06:00Z' });
    const [ann, bo] = await world.join(['Ann', 'Bo'], { hours: 'default' });
    const cases = [
      [{ what: 'Dinner' }, '2027-03-07T18:30', /^(?!.*title suggests)/s],
      [{ what: 'Lunch' }, '2027-03-07T12:00', /^(?!.*title suggests)/s],
      [{ what: 'Movie night' }, '2027-03-07T19:00', /^(?!.*title suggests)/s],
      [{ what: 'Chess' }, '2027-03-07T12:00', /^(?!.*title suggests)/s],
      [{ what: 'Breakfast' }, '2027-03-07T10:00', /breakfast time, but this is the nearest/],
      [{ what: 'Dinner', when: 'today' }, '2027-03-06T18:30', /^(?!.*notice)/s],
      [{ what: 'Chess', when: 'tuesday' }, '2027-03-09T19:00', /Tue 9 Mar/],
      [{ what: 'Dinner', when: 'sunday 11am' }, '2027-03-07T11:00', /^(?!.*title suggests)/s],
    ];
    for (const [options, start, words] of cases) {
      const preview = await ann.run('plan', { people: 2, with: [bo], ...options });
      expect([new Date(preview.times[0]), preview.text], options.what).toEqual([
        new Date(at(start)),
        expect.stringMatching(words),
      ]);
    }
  });

  test('is at short notice only when nothing else fits, and says so', async () => {
    const { ann, bo } = await fiveFriends();
    await bo.run('me away', { dates: '2-31 March' });
    const preview = await ann.run('plan', { what: 'Chess', people: 2, with: [bo] });
    expect(preview.times[0]).toBe(at('2027-03-01T12:00'));
    expect(preview.text).toContain('less than a day’s notice');
  });
});

describe('how many', () => {
  /** Six named people, of whom Flo is never free, and a close friend of Ann's who is not named. */
  async function sixNamed() {
    const world = await createWorld({ now: NOW });
    const [ann, friend, ...named] = await world.join(['Ann', 'Friend', 'Bo', 'Cy', 'Di', 'Ed', 'Gus', 'Flo']);
    await world.befriend([ann, friend], 8);
    const flo = named.at(-1);
    await flo.run('me away', { dates: 'until 1 June' });
    return { world, ann, friend, named, flo, free: named.slice(0, -1) };
  }

  test('any four of six named takes all who fit, is on at four, and leaves the other seat open', async () => {
    const { world, ann, named, flo, free } = await sixNamed();
    const preview = await ann.run('plan', { what: 'Games', with: named, 'at-least': 4 });
    expect(guestsOf(preview, ann)).toEqual(ids(...free));
    expect(preview.text).toContain(`Not in this group: ${flo}.`);
    await ann.press(preview, 'Send invitations');
    const [invitation] = invitationsIn(world.channel);
    for (const guest of free.slice(0, 2)) await guest.press(invitation, 'Going');
    expect(invitation.text).toContain('It is on once 4 are going');
    await free[2].press(invitation, 'Going');
    await expect.poll(() => invitation.text).toMatch(/enough are going, and 1 seat of 7 is free/);

    await flo.press(invitation, 'Going');
    await expectListed(invitation, 'Going', ann, flo, ...free.slice(0, 3));
    expect(world.channel.posts.filter(({ text }) => text.includes('Games'))).toHaveLength(1);
  });

  test('when nothing fits, it offers to go without the one or two who block it', async () => {
    const { ann, named, free } = await sixNamed();
    const ask = () => ann.run('plan', { what: 'Games', with: named });
    expect(guestsOf(await ann.press(await ask(), 'Go without Flo'), ann)).toEqual(ids(...free));
    await free[0].run('me away', { dates: 'this month' });
    expect((await ask()).buttons).toContain('Go without Bo and Flo');
    await free[1].run('me away', { dates: 'this month' });
    expect((await ask()).buttons.filter((label) => label.startsWith('Go without'))).toEqual([]);
  });
});

test('the preview, the panel and /help keep their rare parts behind one tap', async () => {
  const { world, ann } = await fiveFriends();
  const preview = await ann.run('plan', { what: 'Tea' });
  expect([...preview.buttons, ...preview.selects.map(({ placeholder }) => placeholder)]).toEqual([
    'Ask which times work',
    'Send invitations',
    'Chart',
    'More',
    'Other times',
    'Add people',
  ]);
  expect(selectOf(await ann.press(preview, 'More'), 'Swap someone out')).toBeDefined();
  await invite(world, ann);
  const panel = await ann.run('plans');
  expect([panel.buttons, panel.selects]).toEqual([
    ['Edit', 'Reschedule', 'Nudge', 'Cancel the plan', 'More'],
    [],
  ]);
  const help = await ann.run('help');
  expect(help.text.split(/\s+/).length).toBeLessThan(120);
  expect((await ann.press(help, 'What is stored')).text).toContain('Until you join');
});
