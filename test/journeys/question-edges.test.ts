import { expect, test } from 'vitest';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import { askTimes, expectListed, NOW, pickDays, postsLike, selectOf } from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

/** Only Ann has joined. */
async function annAlone() {
  const world = await createWorld({ now: NOW });
  const [ann] = await world.join(['Ann']);
  const [bo, cy, di] = ['Bo', 'Cy', 'Di'].map((name) => world.addMember(name));
  return { world, ann, bo, cy, di };
}

const forget = async (person) => person.press(await person.run('me forget'), 'Erase my data');

test('two questions do not book a guest twice for one time when another suits all', async () => {
  const { world, ann, bo, cy } = await annAlone();
  await world.join([bo, cy]);
  const first = await askTimes(world, ann, { people: 2, with: [bo] });
  const second = await askTimes(world, cy, { people: 2, with: [bo] });
  await pickDays(bo, first, ['Wed', 'Thu']);
  await expectListed(first, 'Going', ann, bo);
  await pickDays(bo, second, ['Wed', 'Thu']);
  await expectListed(second, 'Going', cy, bo);
  expect(second.times[0]).not.toBe(first.times[0]);
});

test('going ahead with fewer moves on to the next best time once the best has passed', async () => {
  const { world, ann, bo, cy } = await annAlone();
  const question = await askTimes(world, ann, { people: 3, with: [bo, cy] });
  await pickDays(bo, question, ['Tue', 'Sat']);
  await cy.press(await cy.press(question, 'Pick my times'), 'None of these');
  await world.post(/No time suits 3/);
  await world.advance(2 * DAY_MS);
  await expect
    .poll(async () => (await ann.run('plans')).text)
    .toContain(`The best is <t:${Date.parse('2027-03-06T18:30Z') / 1000}`);
  expect((await ann.press(await ann.run('plans'), 'Go ahead with 2')).text).toContain('It is settled');
});

test('a named guest who never answered is not shown as having declined after a move', async () => {
  const { world, ann, bo, cy } = await annAlone();
  const question = await askTimes(world, ann, { people: 2, with: [bo, cy] });
  await pickDays(bo, question, ['Fri']);
  await world.advance(2 * DAY_MS);
  await expectListed(question, 'Going', ann, bo);
  const [before] = question.times;
  await ann.press(await ann.press(await ann.run('plans'), 'Reschedule'), /^Move to/);
  await expect.poll(() => question.times[0]).not.toBe(before);
  expect(question.listed("Can't make it (")).toEqual([]);
});

test('a question with nobody left to ask says how to go on', async () => {
  const { world, ann, bo } = await annAlone();
  await askTimes(world, ann, { people: 2, with: [bo] });
  await forget(bo);
  const notice = await world.post(/no time for/);
  expect(notice.text).toMatch(/nobody left to ask. <\/plan:/);
  expect(notice.buttons).toEqual(['Call it off']);
});

test('a guest who picked the settled time and got no seat is told', async () => {
  const { world, ann, bo, cy, di } = await annAlone();
  const question = await askTimes(world, ann, { people: 3, with: [bo, cy, di] });
  for (const guest of [bo, cy, di]) await pickDays(guest, question, ['Fri']);
  await world.post(/is set for/);
  await world.advance(HOUR_MS);
  const told = postsLike(world.channel, /^(?!.* invites )/).flatMap(({ pinged }) => pinged);
  expect(told).toEqual(expect.arrayContaining(question.listed('Waiting list (')));
});

test('a question about the next two weeks offers evenings, whatever its title', async () => {
  const { world, ann, bo, cy } = await annAlone();
  const question = await askTimes(world, ann, {
    what: 'Board games',
    when: 'next 14 days',
    people: 3,
    with: [bo, cy],
  });
  const { options } = selectOf(await bo.press(question, 'Pick my times'), 'Times that work');
  expect(options.map(({ label }) => label).join(' | ')).toMatch(/, (18|19|20):/);
});

test('a question about the next two weeks does not close in the small hours', async () => {
  const { world, ann, bo, cy } = await annAlone();
  const question = await askTimes(world, ann, {
    what: 'Board games',
    when: 'next 14 days',
    people: 3,
    with: [bo, cy],
  });
  expect(new Date(question.times.at(-1)).getUTCHours()).toBeGreaterThanOrEqual(8);
});
