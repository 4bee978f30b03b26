import { describe, expect, test } from 'vitest';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import {
  at,
  expectListed,
  fiveFriends,
  ids,
  invite,
  pickDays,
  postsLike,
  selectOf,
} from '../support/friends.ts';

const NO = "Can't make it";
const CHOICES = ['Reschedule', 'Ask which times work', 'Find a replacement', 'Go on without'];

describe('a named guest who cannot come', () => {
  async function birthday() {
    const friends = await fiveFriends();
    const { world, ann, bo, cy } = friends;
    const invitation = await invite(world, ann, { with: [bo, cy] });
    await cy.press(invitation, 'Going');
    const reply = await bo.press(invitation, NO);
    return { ...friends, invitation, reply, notice: await world.post(/You named them/) };
  }

  test('is not replaced, and one notice stands however often they change their mind', async () => {
    const { world, ann, bo, invitation, notice } = await birthday();
    expect([notice.pinged, notice.buttons]).toEqual([[ann.id], CHOICES]);
    for (const answer of ['Going', NO, 'Maybe', NO]) await bo.press(invitation, answer);
    await world.advance(DAY_MS);
    expect(postsLike(world.channel, /Board games/)).toHaveLength(2);
    await expectListed(invitation, 'Not answered');
    expect((await ann.run('plans')).buttons).toEqual(expect.arrayContaining(CHOICES));
  });

  test('says which times work, and the plan moves to one of those and no other', async () => {
    const { ann, bo, cy, invitation, reply, notice } = await birthday();
    const labels = (message, placeholder) => selectOf(message, placeholder).options.map(({ label }) => label);
    const shown = labels(reply, 'Times that work');
    expect(shown).toContain('Sat 6 Mar, 19:00');
    await pickDays(bo, reply, ['Tue 9']);

    const times = await ann.press(notice, 'Reschedule');
    expect(
      labels(times, 'Other times').filter((label) => [...shown, 'Fri 5 Mar, 19:30'].includes(label)),
    ).toEqual([]);
    await ann.press(times, 'Move to Tue 9 Mar, 19:00');
    await expectListed(invitation, 'Going', ann, bo);
    await expectListed(invitation, 'Not answered', cy);
    await expect.poll(() => notice.deleted).toBe(true);
  });

  test('can be asked with everyone else, on the same message, and never about the time declined', async () => {
    const { world, ann, bo, cy, invitation, notice } = await birthday();
    await ann.press(notice, 'Ask which times work');
    const asked = await world.post(/needs another time/);
    expect(asked.pinged.sort()).toEqual(ids(bo, cy));
    const menu = await bo.press(invitation, 'Pick my times');
    expect(selectOf(menu, 'Times that work').options.map(({ label }) => label)).not.toContain(
      'Fri 5 Mar, 19:00',
    );
    await pickDays(bo, menu, ['Sun 7']);
    await pickDays(cy, asked, ['Sun 7']);
    await expectListed(invitation, 'Going', ann, bo, cy);
    expect(invitation.times[0]).toBe(at('2027-03-07T19:00'));
  });

  test('is replaced if the organiser says so, and the offer goes once answered', async () => {
    const { world, ann, cy, di, invitation, notice } = await birthday();
    expect((await cy.press(notice, 'Find a replacement')).text).toContain('Only the organiser');
    await ann.press(notice, 'Find a replacement');
    const offer = await world.post(/A seat has opened/);
    await di.press(offer, 'Take the seat');
    await expectListed(invitation, 'Going', ann, cy, di);
    await expect.poll(() => offer.deleted).toBe(true);
    expect(invitation.text).not.toContain('everyone is going');
  });

  test('can be gone on without, and can still come', async () => {
    const { world, ann, bo, invitation, notice } = await birthday();
    await ann.press(notice, 'Go on without');
    expect(invitation.text).toContain('enough are going');
    await bo.press(invitation, 'Going');
    await expect.poll(() => invitation.text).toContain('everyone is going');
    expect(postsLike(world.channel, /A seat has opened/)).toEqual([]);
  });
});

describe('a guest who stays silent', () => {
  async function oneSilent() {
    const friends = await fiveFriends();
    const { world, ann, bo } = friends;
    const invitation = await invite(world, ann);
    await bo.press(invitation, 'Going');
    for (let day = 0; day < 3; day++) await world.advance(DAY_MS + HOUR_MS);
    expect(postsLike(world.channel, /is coming up/)).toEqual([]);
    await world.advance(8 * HOUR_MS);
    return { ...friends, invitation, notice: await world.post(/needs 3 people and has 2/) };
  }

  test('is nudged once, and a day before the organiser hears and can replace them', async () => {
    const { world, ann, cy, di, invitation, notice } = await oneSilent();
    expect(postsLike(world.channel, /Can you make/).map(({ pinged }) => pinged)).toEqual([[cy.id]]);
    expect([notice.pinged, notice.buttons]).toEqual([[ann.id], CHOICES]);
    await ann.press(notice, 'Find a replacement');
    await expectListed(invitation, 'Not answered', di);
  });

  test('can be gone on without', async () => {
    const { ann, invitation, notice } = await oneSilent();
    await ann.press(notice, 'Go on without');
    expect(invitation.text).toContain('enough are going');
  });

  test('troubles no organiser whose plan is on', async () => {
    const { world, ann, bo } = await fiveFriends();
    await bo.press(await invite(world, ann, { 'at-least': 2 }), 'Going');
    await world.advance(4 * DAY_MS);
    await world.post(/Can you make/);
    expect(postsLike(world.channel, /is coming up/)).toEqual([]);
  });
});
