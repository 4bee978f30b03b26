import { expect, test } from 'vitest';
import { HOUR_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { at, fiveFriends, guestsOf, ids, more, NOW, postsLike, stored } from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

async function alone(now = NOW) {
  const world = await createWorld({ now });
  const [ann] = await world.join(['Ann']);
  return { world, ann };
}

const club = { what: 'Club night', open: true, when: 'thu 7pm' };
const requestsIn = async (world, kind) => (await stored(world, kind)).map(({ request }) => request);

test('an open call needs nobody else to have joined, takes 500 and is on from two', async () => {
  const { world, ann } = await alone();
  expect((await ann.run('plan', { ...club, people: 40 })).text).toContain('39 seats');
  const preview = await ann.run('plan', club);
  expect(preview.buttons).toContain('Post the open call');
  expect(preview.buttons).not.toContain('Ask which times work');

  await ann.press(preview, 'Post the open call');
  expect(await stored(world, 'plan')).toMatchObject([{ roster: { isOpen: true, seats: 500, atLeast: 2 } }]);
});

test('it keeps its role, also one that was typed into `with`, and is on from the total of its needs', async () => {
  const { world, ann } = await alone();
  const role = world.server.addRole('Raiders');
  const preview = await ann.run('plan', { ...club, role, needs: `5 <@&${role.id}>` });
  expect(preview.text).toContain(`Only members with <@&${role.id}> can sign up`);
  expect(await requestsIn(world, 'preview')).toMatchObject([{ roleId: role.id, people: 500, atLeast: 5 }]);

  await ann.press(await ann.run('plan', { ...club, with: `<@&${role.id}>` }), 'Open it to @Raiders');
  expect(await requestsIn(world, 'preview')).toMatchObject(Array(2).fill({ roleId: role.id, people: 500 }));
});

test('a proposal becomes an open call at the same time', async () => {
  const { ann } = await fiveFriends();
  const preview = await ann.run('plan', { what: 'Dinner', when: 'next week' });
  const [start] = preview.times;
  const open = await ann.press(await more(ann, preview), 'Make it an open call');
  expect([open.times[0], guestsOf(open, ann)]).toEqual([start, []]);
  expect(open.buttons).toContain('Post the open call');
});

test('an open call for now starts when it is posted, also late at night, and pings those who fill it once', async () => {
  const { world, ann } = await alone('2027-03-01T23:20:00Z');
  const preview = await ann.run('plan', { ...club, people: 4, when: 'now' });
  expect(preview.text).toContain('**Right now**, for 2 hours');

  await world.advance(7 * MINUTE_MS);
  expect((await ann.press(preview, 'Post the open call')).text).toContain('has been sent');
  const [plan] = await stored(world, 'plan');
  expect(Math.floor(plan.timing.start / MINUTE_MS) * MINUTE_MS).toBe(at('2027-03-01T23:27'));

  const call = world.channel.posts.at(-1);
  const [bo, cy, di, ed] = ['Bo', 'Cy', 'Di', 'Ed'].map((name) => world.addMember(name));
  for (const person of [bo, cy, di, ed]) await person.press(call, 'Going');
  await world.advance(HOUR_MS);
  expect(call.listed('Waiting list')).toEqual([ed.id]);
  expect(postsLike(world.channel, /right now/).map(({ pinged }) => pinged.sort())).toEqual([
    ids(ann, bo, cy, di),
  ]);
});
