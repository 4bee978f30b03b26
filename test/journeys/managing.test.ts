import { expect, test } from 'vitest';
import { DAY_MS } from '../../src/runtime/clock.ts';
import {
  at,
  expectListed,
  fiveFriends,
  guestsOf,
  ids,
  invitationsIn,
  invite,
  more,
  postsLike,
} from '../support/friends.ts';
import { busyCalendar } from '../support/world.ts';

test('every control is checked on every click, and the organiser’s cancelling tells the guests', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  const invitation = await invite(world, ann);
  const panel = await more(ann, await ann.run('plans'));
  const controlIds = panel.record.components.flatMap((row) =>
    row.components.flatMap((part) => part.custom_id ?? []),
  );
  expect(controlIds.length).toBeGreaterThan(5);
  for (const id of controlIds) expect((await bo.use(invitation, id)).text).toContain('Only the organiser');
  expect((await bo.run('plans')).buttons).toEqual([]);

  const moderator = world.addMember('Moderator', { admin: true });
  const asked = await moderator.press(await moderator.press(invitation, 'Manage'), 'Cancel the plan');
  moderator.setRoles([]);
  expect((await moderator.press(asked, 'Yes, cancel it')).text).toContain('Only the organiser');
  expect(invitation.buttons).toContain('Going');

  await ann.press(await ann.press(await ann.run('plans'), 'Cancel the plan'), 'Yes, cancel it');
  expect((await world.post(/ on <t:\d+:F> is cancelled/)).pinged.sort()).toEqual(ids(bo, cy));
  expect(invitation.buttons).toEqual([]);
});

test('rescheduling finds the next common time at that hour, asks everyone again, and brings back someone who declined', async () => {
  const { world, ann, bo, cy, di, ed } = await fiveFriends();
  await world.linkCalendar(cy, busyCalendar([['2027-03-05T21:00Z', '2027-03-07T12:00Z']]));
  const invitation = await invite(world, ann, { people: 5 });
  cy.react(invitation, '✅');
  await bo.press(invitation, "Can't make it");
  const times = await ann.press(await world.post(/found nobody/), 'Find another time');
  await ann.press(times, 'Move to Sun 7 Mar, 19:00');

  await expectListed(invitation, 'Not answered', bo, cy, di, ed);
  expect(invitation.times[0]).toBe(at('2027-03-07T19:00'));
  expect((await world.post(/has moved/)).pinged.sort()).toEqual(ids(bo, cy, di, ed));
  await world.advance(at('2027-03-05T18:30') - world.clock.now());
  expect(postsLike(world.channel, /Reminder/)).toEqual([]);
  await world.advance(at('2027-03-07T18:01') - world.clock.now());
  expect((await world.post(/Reminder/)).pinged).toEqual([ann.id]);
});

test('a finished plan can be planned again with the same people', async () => {
  const { world, ann, bo, ed } = await fiveFriends();
  await invite(world, ann, { with: [ed] });
  await world.advance(6 * DAY_MS);
  const preview = await ann.press(await more(ann, await ann.run('plans')), 'Plan again');

  expect(guestsOf(preview, ann)).toEqual(ids(bo, ed));
  await ann.press(preview, 'Send invitations');
  expect(invitationsIn(world.channel)).toHaveLength(2);
});

test('a plan can have a thread and a server event, which follows the plan', async () => {
  const { world, ann, bo } = await fiveFriends();
  ann.setRoles([world.server.addRole('Hosts', ['CreateEvents'])]);
  const invitation = await invite(world, ann, { people: 2, where: 'The Crown' });
  await bo.press(invitation, 'Going');
  const rare = async () => more(ann, await ann.press(invitation, 'Manage'));
  await ann.press(await rare(), 'Start a thread');
  expect(world.server.threads.map(({ id }) => id)).toEqual([invitation.id]);

  // The first answer is lost, so discord.js creates the event twice.
  world.discord.faults.failNext(/POST .*scheduled-events$/, { status: 500, when: 'after' });
  const panel = await ann.press(await ann.press(await rare(), /server event/), 'Manage');
  const events = () =>
    world.server.events.map((event) => [
      Date.parse(event.scheduled_start_time),
      event.entity_metadata.location,
    ]);
  await expect.poll(events).toEqual([[at('2027-03-05T19:00'), 'The Crown']]);

  await ann.press(await ann.press(panel, 'Reschedule'), /^Move to/);
  await expect.poll(events).toEqual([[at('2027-03-06T19:00'), 'The Crown']]);
  await ann.press(await ann.press(panel, 'Cancel the plan'), 'Yes, cancel it');
  await expect.poll(events).toEqual([]);
});

test('/plans lists many plans within the limits, and manages any of them', async () => {
  const { world, ann } = await fiveFriends({ rateLimits: false });
  for (let day = 10; day < 22; day++) {
    await invite(world, ann, { what: `${day}${'_'.repeat(98)}`, people: 2, when: `2027-03-${day} 19:00` });
  }
  const plans = await ann.run('plans');
  expect(plans.text).toContain('And 3 more');
  await ann.choose(plans, 'Manage a plan', `21${'_'.repeat(98)}`);
  expect(plans.embeds[0].title).toMatch(/^21/);
});
