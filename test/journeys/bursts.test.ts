import { expect, test } from 'vitest';
import { HOUR_MS, SECOND_MS } from '../../src/runtime/clock.ts';
import { ids, invite } from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

test('after a burst of answers, the invitation is right as soon as Discord takes edits again', async () => {
  const world = await createWorld({ routeLimits: true });
  const [ann] = await world.join(['Ann']);
  const guests = Array.from({ length: 14 }, (_, number) => world.addMember(`Guest ${number}`));
  const invitation = await invite(world, ann, { people: 15, with: guests });
  // A message over an hour old takes three edits in twenty seconds.
  await world.advance(2 * HOUR_MS);
  for (const guest of guests) await guest.press(invitation, 'Going');
  await world.idle();
  expect(invitation.listed('Going').length).toBeLessThan(15);

  await world.advance(21 * SECOND_MS);
  expect(invitation.listed('Going').sort()).toEqual(ids(ann, ...guests));
});

test('in a crowd, the last press of each guest counts', async () => {
  const world = await createWorld();
  const [ann] = await world.join(['Ann']);
  const guests = Array.from({ length: 10 }, (_, number) => world.addMember(`Guest ${number}`));
  const invitation = await invite(world, ann, { people: 11, with: guests });
  // On a busy machine a few presses may miss Discord's three seconds, and they are saved all the same.
  world.tolerate(/not answered within 3 seconds|Unknown interaction/);
  const answers = [...Array(11).fill('Maybe'), 'Going'];
  await Promise.allSettled(
    answers.flatMap((answer) => guests.map((guest) => guest.press(invitation, answer))),
  );
  await world.idle();
  expect(invitation.listed('Going').sort()).toEqual(ids(ann, ...guests));
});
