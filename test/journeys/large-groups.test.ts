// The stand-in fails a test on any message past Discord's limits, and on any name that a client could not show.

import { expect, test } from 'vitest';
import type { Guest } from '../../src/plans/model/roster.ts';
import { changePlan } from '../../src/plans/storage/plan-store.ts';
import { Catalogue } from '../../src/text/catalogue.ts';
import { numbered } from '../support/circle/club.ts';
import { ids, invitationsIn, stored } from '../support/friends.ts';
import { groupOf, groupsIn, openCall, previewOfGroups } from '../support/groups.ts';
import type { World } from '../support/world.ts';
import { createWorld } from '../support/world.ts';

/** The longest title, which escaping doubles. */
const WHAT = '*_'.repeat(50);

/** Puts a crowd on the only plan's roster at once. The load benchmark has them press. */
async function crowdOf(world: World, count: number, entry: (plan, index: number) => Partial<Guest>) {
  const people = numbered('Visitor', count).map((name) => world.addMember(name));
  const [{ id }] = await stored(world, 'plan');
  await changePlan({ store: world.bot.store, clock: world.clock, signals: { send() {} } }, id, (plan) => {
    for (const [index, person] of people.entries())
      plan.roster.guests.push({ userId: person.id, origin: 'came-forward', ...entry(plan, index) } as Guest);
    return [];
  });
  return people;
}

const going = () => ({ standing: { kind: 'seated', answer: 'going' } }) as const;

test.each(['on', 'off'])('40 keep their tables through late changes, with counting %s', async (counting) => {
  const world = await createWorld({ rateLimits: false, env: { COUNTING: counting } });
  const joined = await world.join(numbered('Member', 20));
  const circles = [0, 4, 8, 12, 16].map((from) => joined.slice(from, from + 4));
  for (const circle of circles) await world.befriend(circle);
  const [ann] = joined;
  const [late, later, ...visitors] = numbered('Visitor', 22).map((name) => world.addMember(name));
  const call = await openCall(world, ann, { what: 'Club night', when: 'every thursday 7pm' });
  for (const person of [...joined.slice(1), ...visitors]) await person.press(call, 'Going');
  for (const [one, ...others] of counting === 'off' ? circles : [])
    await one.choose(await one.press(call, 'Seat me with'), 'Seat me with', others);
  await ann.press(await previewOfGroups(ann, call, '4-5'), 'Post the groups');
  const posted = await world.post(/The groups for/);
  for (const circle of circles) expect(new Set(circle.map((one) => groupOf(posted, one))).size).toBe(1);

  const stayers = [...joined, ...visitors.slice(1)];
  const before = stayers.map((one) => groupOf(posted, one));
  for (const person of [late, later]) await person.press(call, 'Going');
  await visitors[0].press(call, "Can't make it");
  await world.idle();
  expect([...groupsIn(posted).values()].flat().sort()).toEqual(ids(late, later, ...stayers));
  expect(stayers.filter((one, index) => groupOf(posted, one) !== before[index]).length).toBeLessThanOrEqual(
    4,
  );
});

test.each(['en-GB', 'de', 'es-ES', 'fr', 'pt-BR'])('500 are split into pairs in %s', async (locale) => {
  const t = new Catalogue().textFor(locale);
  const world = await createWorld({ start: false, rateLimits: false });
  world.server.setLocale(locale);
  await world.start();
  await world.idle();
  const [ann] = await world.join([world.addMember('Ann', { locale })]);
  const call = await openCall(
    world,
    ann,
    { what: WHAT, when: '2027-03-04 19:00' },
    t('preview-post-open-call'),
  );
  const people = await crowdOf(world, 499, going);

  const first = await ann.press(await ann.press(call, t('manage-button')), t('split-button'));
  const preview = await ann.press(await ann.choose(first, t('split-size'), '2-2'), t('moderate-next-page'));
  expect([...groupsIn(preview).keys()].at(0)).toBe(26);
  const [mover, friend] = [people[7], people[400]];
  const asked = await ann.choose(preview, t('split-move'), [mover]);
  const moved = await ann.choose(asked, t('split-move-beside'), [friend]);
  expect(groupsIn(moved).get(groupOf(moved, friend))).toEqual(ids(mover, friend));
  await ann.press(moved, t('split-post'));
  await world.idle();

  const pages = world.channel.posts.filter((post) => groupsIn(post).size > 0);
  expect(pages.flatMap((page) => [...groupsIn(page).values()].flat()).sort()).toEqual(ids(ann, ...people));
  expect(pages.flatMap(({ pinged }) => pinged).sort()).toEqual(ids(...people));
});

test('when half of 200 drop out at once, those who are moved are told in messages that fit', async () => {
  const world = await createWorld({ rateLimits: false });
  const [ann] = await world.join(['Ann']);
  const call = await openCall(world, ann, { what: WHAT, when: 'thu 7pm' });
  await crowdOf(world, 199, going);
  await ann.press(await previewOfGroups(ann, call, '2-2'), 'Post the groups');
  await world.idle();
  const [{ id }] = await stored(world, 'plan');
  await changePlan(
    { store: world.bot.store, clock: world.clock, signals: { send() {} } },
    id,
    ({ roster }) => {
      const goneIds = roster.grouping.groups.map(({ userIds }) => userIds[1]);
      roster.guests = roster.guests.filter(({ userId }) => !goneIds.includes(userId));
      return [];
    },
  );
  await world.restart();
  await world.idle();
  const told = world.channel.posts.filter(({ text }) => text.startsWith('Your group'));
  expect(told.flatMap(({ pinged }) => pinged)).toHaveLength(50);
});

test('a question of 150 becomes a plan for each group', async () => {
  const world = await createWorld({ rateLimits: false });
  const [ann] = await world.join(['Ann']);
  const question = await openCall(world, ann, { what: WHAT, when: 'next week' }, 'Ask which times work');
  const people = await crowdOf(world, 150, ({ timing: { starts } }, index) => ({
    standing: { kind: 'asked', pickedAt: world.clock.now() },
    times: [{ start: starts[index % 5], works: 'yes' }],
  }));
  await ann.press(await previewOfGroups(ann, question, '2-2'), 'Post the groups');
  await world.idle();
  expect(
    invitationsIn(world.channel)
      .flatMap(({ pinged }) => pinged)
      .sort(),
  ).toEqual(ids(...people));
  expect((await ann.run('plans')).text).toContain('Group');
});
