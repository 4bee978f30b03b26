import { expect, test } from 'vitest';
import { MINUTE_MS } from '../../src/runtime/clock.ts';
import { at, fiveFriends, guestsOf, more, NOW, stored } from '../support/friends.ts';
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
  const preview = await ann.run('plan', club);
  expect(preview.buttons).toContain('Post the open call');
  expect(preview.buttons).not.toContain('Ask which times work');

  await ann.press(preview, 'Post the open call');
  expect(await stored(world, 'plan')).toMatchObject([{ roster: { isOpen: true, seats: 500, atLeast: 2 } }]);
});

test('it keeps its role, and is on from the total of its needs', async () => {
  const { world, ann } = await alone();
  const role = world.server.addRole('Raiders');
  const preview = await ann.run('plan', { ...club, role, needs: `5 <@&${role.id}>` });

  expect(preview.text).toContain(`Only members with <@&${role.id}> can sign up`);
  expect(await requestsIn(world, 'preview')).toMatchObject([{ roleId: role.id, people: 500, atLeast: 5 }]);
});

test('only an open call takes more than 25', async () => {
  const { ann } = await alone();
  expect((await ann.run('plan', { ...club, people: 40 })).text).toContain('39 seats');
  expect((await ann.run('plan', { ...club, open: false, people: 40 })).text).toContain('`open: True`');
});

test('an open call with no fixed time can be a question', async () => {
  const { world, ann } = await alone();
  await ann.press(await ann.run('plan', { ...club, when: 'next week' }), 'Ask which times work');

  const [plan] = await stored(world, 'plan');
  expect(plan.roster.isOpen).toBe(true);
  expect(plan.timing.starts.length).toBeGreaterThanOrEqual(7);
});

test.each([
  [{}, { people: 500, atLeast: 2 }],
  [{ people: 3 }, { people: 3 }],
])('a proposal for %o becomes an open call at the same time', async (options, size) => {
  const { world, ann } = await fiveFriends();
  const preview = await ann.run('plan', { what: 'Dinner', when: 'next week', ...options });
  const [start] = preview.times;
  const open = await ann.press(await more(ann, preview), 'Make it an open call');

  expect(open.times[0]).toBe(start);
  expect(guestsOf(open, ann)).toEqual([]);
  expect(await requestsIn(world, 'preview')).toMatchObject([{ open: true, ...size }]);
});

test('an open call for now starts when it is posted, also late at night', async () => {
  const { world, ann } = await alone('2027-03-01T23:20:00Z');
  const preview = await ann.run('plan', { ...club, people: 4, when: 'now' });
  expect(preview.text).toContain('**Right now**, for 2 hours');

  await world.advance(7 * MINUTE_MS);
  expect((await ann.press(preview, 'Post the open call')).text).toContain('has been sent');
  const [plan] = await stored(world, 'plan');
  expect(Math.floor(plan.timing.start / MINUTE_MS) * MINUTE_MS).toBe(at('2027-03-01T23:27'));
});

test('now without an open call says how to get one', async () => {
  const { ann } = await alone();
  expect((await ann.run('plan', { what: 'Game', when: 'now' })).text).toContain('`open: True`');
});

test('a role in `with` is offered as who may sign up, and leaves the size alone', async () => {
  const { world, ann } = await alone();
  const role = world.server.addRole('Raiders');
  await ann.press(await ann.run('plan', { ...club, with: `<@&${role.id}>` }), 'Open it to @Raiders');
  expect(await requestsIn(world, 'preview')).toMatchObject([{ roleId: role.id, people: 500 }]);
});
