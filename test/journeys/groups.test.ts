import { expect, test } from 'vitest';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import { at, ids, invitationsIn, NOW, pickDays, postsLike } from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

const names = (prefix: string, count: number) =>
  Array.from({ length: count }, (_, index) => `${prefix}${index}`);

/** The groups that a message shows, by number. */
function groupsIn(message) {
  const groups = [...message.text.matchAll(/\*\*Group (\d+)\*\*.*\n(.*)/g)];
  return new Map(groups.map(([, number, people]) => [Number(number), people.match(/\d{17,}/g).sort()]));
}

const groupOf = (message, { id }) => [...groupsIn(message)].find(([, people]) => people.includes(id))?.[0];

async function openCall(world, organiser, options, send = 'Post the open call') {
  const reply = await organiser.press(await organiser.run('plan', { open: true, ...options }), send);
  await world.idle();
  expect(reply.text).not.toMatch(/wrong/);
  return world.channel.posts.findLast(({ buttons }) => buttons.includes('Manage'));
}

async function previewOfGroups(organiser, message, size) {
  const first = await organiser.press(await organiser.press(message, 'Manage'), 'Split into groups');
  return organiser.choose(first, 'Group size', size);
}

test('a club night seats friends together, fits in latecomers, and splits every round', async () => {
  const world = await createWorld({ now: NOW });
  const joined = await world.join(names('Member', 8));
  const circles = [joined.slice(0, 4), joined.slice(4)];
  for (const circle of circles) await world.befriend(circle);
  const [ann] = joined;
  const [gus, hal, late, ...visitors] = names('Visitor', 9).map((name) => world.addMember(name));
  const call = await openCall(world, ann, { what: 'Club night', when: 'every thursday 7pm' });
  await Promise.all([...joined.slice(1), gus, hal, ...visitors].map((person) => person.press(call, 'Going')));
  await gus.choose(await gus.press(call, 'Seat me with'), 'Seat me with', [hal]);

  const preview = await previewOfGroups(ann, call, '4-5');
  const done = await ann.press(preview, 'Post the groups');
  const posted = await world.post(/The groups for/);
  const before = groupsIn(posted);
  for (const circle of circles) expect(new Set(circle.map((one) => groupOf(posted, one))).size).toBe(1);
  expect(groupOf(posted, gus)).toBe(groupOf(posted, hal));
  expect(posted.pinged).toHaveLength(15);

  await late.press(call, 'Going');
  await world.idle();
  expect(postsLike(world.channel, /Your group/).map(({ pinged }) => pinged)).toEqual([[late.id]]);
  const others = (groups) => [...groups.values()].map((people) => people.filter((id) => id !== late.id));
  expect(others(groupsIn(posted))).toEqual(others(before));
  expect(groupOf(posted, late)).toBeDefined();

  await ann.press(done, 'Split every round');
  await world.advance(4 * DAY_MS);
  const next = invitationsIn(world.channel).at(-1);
  expect(next.times[0]).toBe(at('2027-03-11T19:00'));
  await Promise.all(joined.slice(1).map((person) => person.press(next, 'Going')));
  await world.advance(at('2027-03-11T16:00') - world.clock.now());
  const [, second] = postsLike(world.channel, /The groups for/);
  expect([...groupsIn(second).values()].sort()).toEqual(circles.map((circle) => ids(...circle)).sort());
});

test('as many full parties as can be are formed, and the rest are told which role is short', async () => {
  const world = await createWorld({ now: NOW });
  const [ann] = await world.join(['Ann']);
  const [tank, healer, damage] = ['Tank', 'Healer', 'Damage'].map((name) => world.server.addRole(name));
  const withRole = (role, count) =>
    names(role.name, count).map((name) => {
      const person = world.addMember(name);
      person.setRoles([role]);
      return person;
    });
  ann.setRoles([damage]);
  const [tanks, healers, others] = [withRole(tank, 2), withRole(healer, 3), withRole(damage, 8)];
  const needs = `1 <@&${tank.id}>, 1 <@&${healer.id}>, 3 <@&${damage.id}>`;
  const call = await openCall(world, ann, { what: 'Dungeons', when: 'fri 8pm', needs });
  expect(call.text).toContain(`<@&${tank.id}> 0/1`);
  await Promise.all([...tanks, ...healers, ...others].map((person) => person.press(call, 'Going')));

  await ann.press(await previewOfGroups(ann, call, '5-5'), 'Post the groups');
  const posted = await world.post(/The groups for/);
  expect(tanks.map((one) => groupOf(posted, one)).sort()).toEqual([1, 2]);
  const leftOver = await world.post(/No group at/);
  expect(leftOver.text).toContain(`would need 1 <@&${tank.id}>.`);
  expect(leftOver.mentions).toHaveLength(4);

  await withRole(tank, 1)[0].press(call, 'Going');
  await world.idle();
  expect(groupsIn(posted).size).toBe(3);
  expect(leftOver.deleted).toBe(true);
});

test('each group of a question gets an evening that all its people picked, as a plan of its own', async () => {
  const world = await createWorld({ now: NOW });
  const [ann] = await world.join(['Ann']);
  const people = names('Player', 7).map((name) => world.addMember(name));
  const [early, late, alone] = [people.slice(0, 3), people.slice(3, 6), people[6]];
  const question = await openCall(
    world,
    ann,
    { what: 'One-shots', when: 'next week evenings' },
    'Ask which times work',
  );
  for (const person of early) await pickDays(person, question, ['Tue']);
  for (const person of late) await pickDays(person, question, ['Thu']);
  await pickDays(alone, question, ['Sun']);

  await ann.press(await previewOfGroups(ann, question, '3-4'), 'Post the groups');
  await world.idle();
  const tables = invitationsIn(world.channel).toSorted((a, b) => a.times[0] - b.times[0]);
  expect(
    tables.map((table) => [
      new Date(table.times[0]).getUTCDay(),
      table.listed('Going').sort(),
      table.pinged.sort(),
    ]),
  ).toEqual([
    [2, ids(...early), ids(...early)],
    [4, ids(...late), ids(...late)],
  ]);
  expect(tables.map(({ text }) => /Group \d/.exec(text)[0]).sort()).toEqual(['Group 1', 'Group 2']);
  expect((await world.post(/no group for you/)).pinged).toEqual([alone.id]);
  expect(question.text).toContain('has become 2 groups');
  expect((await ann.press(tables[0], 'Manage')).buttons).toContain('Reschedule');
});

test('introductions run by themselves after one press, and ping those who asked', async () => {
  const world = await createWorld({ now: NOW });
  const people = await world.join(names('Member', 9));
  const admin = world.addMember('Admin', { admin: true });
  const start = async () => admin.press(await admin.run('setup'), 'Start introductions');
  await start();
  expect((await start()).text).toContain('running already');
  const question = () => world.channel.posts.findLast(({ buttons }) => buttons.includes('Ask me every time'));
  async function playRound() {
    const known = invitationsIn(world.channel).length;
    for (const person of people) await pickDays(person, question(), ['Tue', 'Wed']);
    await world.advance(3 * DAY_MS);
    return invitationsIn(world.channel)
      .slice(known)
      .map((group) => group.listed('Going'));
  }
  await people[0].press(question(), 'Ask me every time');
  const first = await playRound();
  expect(first.flat().sort()).toEqual(ids(...people));

  await world.advance(at('2027-03-18T17:00') - world.clock.now());
  expect((await world.post(/is being planned/)).pinged).toEqual([people[0].id]);
  const second = await playRound();
  const shared = second.flatMap((group) =>
    first.map((earlier) => group.filter((id) => earlier.includes(id)).length),
  );
  expect([second.length, Math.max(...shared)]).toEqual([3, 1]);
});

test('a call for right now fills from whoever presses first, and pings them once', async () => {
  const world = await createWorld({ now: '2027-03-01T23:20:00Z' });
  const [ann] = await world.join(['Ann']);
  const [bo, cy, di, ed] = names('Owl', 4).map((name) => world.addMember(name));
  const call = await openCall(world, ann, { what: 'Ranked', when: 'now', people: 4 });
  for (const person of [bo, cy, di, ed]) await person.press(call, 'Going');
  await world.advance(HOUR_MS);

  expect(call.listed('Waiting list')).toEqual([ed.id]);
  expect(postsLike(world.channel, /right now/).map(({ pinged }) => pinged.sort())).toEqual([
    ids(ann, bo, cy, di),
  ]);
});
