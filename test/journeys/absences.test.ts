import { describe, expect, test } from 'vitest';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { expectListed, fiveFriends, invite, pickDays, selectOf } from '../support/friends.ts';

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

  test('is replaced if the organiser says so, and the offer goes once answered', async () => {
    const { world, ann, cy, di, invitation, notice } = await birthday();
    expect([notice.pinged, notice.buttons]).toEqual([[ann.id], CHOICES]);
    expect((await ann.run('plans')).buttons).toEqual(expect.arrayContaining(CHOICES));
    expect((await cy.press(notice, 'Find a replacement')).text).toContain('Only the organiser');
    await ann.press(notice, 'Find a replacement');
    const offer = await world.post(/A seat has opened/);
    await di.press(offer, 'Take the seat');
    await expectListed(invitation, 'Going', ann, cy, di);
    await expect.poll(() => offer.deleted).toBe(true);
    expect(invitation.text).not.toContain('everyone is going');
  });
});

test('a day before, the organiser reads who is silent, and can go on without them', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const invitation = await invite(world, ann);
  await bo.press(invitation, 'Going');
  await world.advance(4 * DAY_MS);
  const notice = await world.post(/needs 3 people and has 2/);
  expect(notice.text).toContain(`I have not heard from ${cy}`);
  expect([notice.pinged, notice.buttons]).toEqual([[ann.id], CHOICES]);
  await ann.press(notice, 'Go on without');
  expect(invitation.text).toContain('enough are going');
});
