import { expect, test } from 'vitest';
import { DAY_MS } from '../../../src/runtime/clock.ts';
import { numbered as names } from '../../support/circle/club.ts';
import { at, ids, invitationsIn, NOW, pickDays, postsLike } from '../../support/friends.ts';
import { groupOf, groupsIn, openCall, previewOfGroups } from '../../support/groups.ts';
import { createWorld } from '../../support/world.ts';

test('a club night seats people with whom they asked for, takes a move across a restart, and fits in a latecomer', async () => {
  const world = await createWorld({ now: NOW, env: { COUNTING: 'off' } });
  const [ann] = await world.join(['Ann']);
  const [gus, hal, ivy, late] = names('Visitor', 4).map((name) => world.addMember(name));
  const call = await openCall(world, ann, { what: 'Club night', when: 'every thursday 7pm' });
  for (const person of [gus, hal, ivy]) await person.press(call, 'Going');
  await gus.choose(await gus.press(call, 'Seat me with'), 'Seat me with', [hal]);

  const preview = await previewOfGroups(ann, call, '2-3');
  expect(groupOf(preview, gus)).toBe(groupOf(preview, hal));
  const target = groupOf(preview, gus);
  await world.restart();
  const moved = await ann.choose(
    await ann.choose(preview, 'Move someone', [ivy]),
    'Move to',
    `Group ${target}`,
  );
  const done = await ann.press(moved, 'Post the groups');
  const posted = await world.post(/The groups for/);
  expect([groupOf(posted, ivy), posted.pinged.sort()]).toEqual([target, ids(gus, hal, ivy)]);
  expect((await ann.press(done, 'Split every round')).text).toContain('three hours before');

  await late.press(call, 'Going');
  await world.idle();
  expect(postsLike(world.channel, /Your group/).map(({ pinged }) => pinged)).toEqual([[late.id]]);
  const again = await ann.press(await ann.press(call, 'Manage'), 'Split into groups');
  expect(groupsIn(again)).toEqual(groupsIn(posted));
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
  const [tanks, healers, others] = [withRole(tank, 1), withRole(healer, 2), withRole(damage, 1)];
  const needs = `1 <@&${tank.id}>, 1 <@&${healer.id}>, 1 <@&${damage.id}>`;
  const call = await openCall(world, ann, { what: 'Dungeons', when: 'fri 8pm', needs });
  await Promise.all([...tanks, ...healers, ...others].map((person) => person.press(call, 'Going')));

  expect((await previewOfGroups(ann, call, '2-2')).text).toContain('Each group takes 3 people');
  await ann.press(await previewOfGroups(ann, call, '3-3'), 'Post the groups');
  const posted = await world.post(/The groups for/);
  const leftOver = await world.post(/No group at/);
  expect(leftOver.text).toContain(`would need 1 <@&${tank.id}>.`);

  await withRole(tank, 1)[0].press(call, 'Going');
  await world.idle();
  expect([groupsIn(posted).size, leftOver.deleted]).toEqual([2, true]);
});

test('each group of a question gets an evening that all its people picked, as a plan of its own', async () => {
  const world = await createWorld({ now: NOW });
  const [ann] = await world.join(['Ann']);
  const people = names('Player', 5).map((name) => world.addMember(name));
  const [early, late, alone] = [people.slice(0, 2), people.slice(2, 4), people[4]];
  const question = await openCall(
    world,
    ann,
    { what: 'One-shots', when: 'next week evenings' },
    'Ask which times work',
  );
  for (const person of early) await pickDays(person, question, ['Tue']);
  for (const person of late) await pickDays(person, question, ['Thu']);
  await pickDays(alone, question, ['Sun']);

  await ann.press(await previewOfGroups(ann, question, '2-2'), 'Post the groups');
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
  expect((await ann.run('plans')).selects.at(-1).options[0].label).toMatch(/^Group \d · One-shots/);

  await early[0].press(tables[0], "Can't make it");
  expect(tables[0].text).toContain('You all picked this time');
  await alone.press(tables[0], 'Going');
  await world.idle();
  expect(tables[0].text).not.toContain('You all picked this time');
});

test('introductions run by themselves after one press, and ping those who asked', async () => {
  const world = await createWorld({ now: NOW });
  const people = await world.join(names('Member', 3));
  const admin = world.addMember('Admin', { admin: true });
  const start = async () => admin.press(await admin.run('setup'), 'Start introductions');
  await start();
  expect((await start()).text).toContain('running already');
  const question = () => world.channel.posts.findLast(({ buttons }) => buttons.includes('Ask me every time'));
  await people[0].press(question(), 'Ask me every time');
  for (const person of people) await pickDays(person, question(), ['Tue']);
  await world.advance(3 * DAY_MS);
  expect(invitationsIn(world.channel).map((group) => group.listed('Going').sort())).toEqual([ids(...people)]);

  await world.advance(at('2027-03-18T17:00') - world.clock.now());
  expect((await world.post(/is being planned/)).pinged).toEqual([people[0].id]);
});
