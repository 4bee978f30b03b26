import { describe, expect, test } from 'vitest';
import { HOUR_MS } from '../../src/runtime/clock.ts';
import { fiveFriends, invite, more, NOW, pickDays } from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

const NO = "Can't make it";

/** Only Ann has joined. */
async function annAlone() {
  const world = await createWorld({ now: NOW });
  const [ann] = await world.join([world.addMember('Ann', { admin: true })]);
  const [bo, cy, di] = ['Bo', 'Cy', 'Di'].map((name) => world.addMember(name));
  return { world, ann, bo, cy, di };
}

describe('the menu that follows declining', () => {
  test('does not read a pick as "none of these" once the plan has moved, to a time not said to suit everyone', async () => {
    const { world, ann, bo, cy } = await annAlone();
    const menu = await bo.press(await invite(world, ann, { with: [bo, cy] }), NO);
    const times = await ann.press(await world.post(/You named them/), 'Reschedule');
    expect(times.text).not.toContain('suits everyone');
    await ann.press(times, /^Move to/);
    expect((await pickDays(bo, menu, ['Tue 9'])).text).not.toContain('none of these works');
  });

  test('promises no seat to a guest who has been replaced', async () => {
    const { world, ann, bo, di } = await fiveFriends();
    const invitation = await invite(world, ann);
    const menu = await bo.press(invitation, NO);
    await di.press(await world.post(/A seat has opened/), 'Take the seat');
    const promised = (await pickDays(bo, menu, ['Sat 6'])).text.includes('you are **Going**');
    await ann.press(await ann.press(await ann.run('plans'), 'Reschedule'), 'Move to Sat 6 Mar, 19:00');
    await world.post(/has moved/);
    expect(invitation.listed('Going (').includes(bo.id)).toBe(promised);
  });
});

test('a server event does not keep a time that the plan has given up', async () => {
  const { world, ann, bo, cy } = await annAlone();
  const invitation = await invite(world, ann, { with: [bo, cy] });
  ann.setRoles([world.server.addRole('Hosts', ['CreateEvents'])]);
  await ann.press(await more(ann, await ann.run('plans')), /^Add a server event/);
  expect(world.server.events).toHaveLength(1);
  await bo.press(invitation, NO);
  await ann.press(await world.post(/You named them/), 'Ask which times work');
  await world.advance(HOUR_MS);
  expect(world.server.events).toHaveLength(0);
});
