import { describe, expect, test, vi } from 'vitest';
import { stopCounting } from '../../src/servers/settings.ts';
import { GUILD_ID } from '../support/circle/fake-server.ts';
import {
  guestsOf,
  rankedFriends,
  setBusy,
  startOf,
  strangers,
  takeRemedy,
  talk,
} from '../support/circle/previews.ts';
import { avoids } from '../support/circle/steps.ts';
import { goAway } from '../support/rounds.ts';

test('a fixed time takes the closest of those who are free then, even off the quarter hour', async () => {
  const circle = await rankedFriends();
  setBusy(circle, 'Bo', ['03-05T21:05', '03-05T22:00']);
  const preview = await circle.preview('Ann', { people: 3, when: '2027-03-05 19:10' });
  expect([guestsOf(preview), startOf(preview)]).toEqual([['Cy', 'Di'], '03-05T19:10']);
});

test('a calendar that changed since it was last read is refreshed, and the group solved again', async () => {
  const circle = await rankedFriends();
  setBusy(circle, 'Bo', ['03-20T10:00', '03-20T11:00']);
  vi.spyOn(circle.deps.feeds, 'refreshStale').mockImplementationOnce(async (names) => {
    setBusy(circle, 'Bo', ['03-05T18:00', '03-05T23:00']);
    return names.includes('Bo');
  });
  expect(guestsOf(await circle.preview('Ann', { people: 2, when: 'fri 7pm' }))).toEqual(['Cy']);
});

test('with, role and a declared friend each work with no history and counting off', async () => {
  const circle = await strangers(['Ann', 'Bo', 'Cy', 'Di']);
  await stopCounting(circle.deps, GUILD_ID);
  circle.server.setRoles('Cy', ['Chess']);
  const guests = async (name, wish) => guestsOf(await circle.preview(name, { people: 2, ...wish }));
  expect(await guests('Ann', { with: ['Bo'] })).toEqual(['Bo']);
  expect(await guests('Ann', { roleId: 'Chess' })).toEqual(['Cy']);
  await circle.befriend('Ann', ['Di']);
  expect(await guests('Ann', {})).toEqual(['Di']);
  // Declaring someone a friend does not put you into their plans.
  expect(await guests('Di', { reach: 1 })).toEqual([]);
});

test('automatic strangers prefers a tight group to a closer, looser one', async () => {
  const circle = await strangers(['Ann', 'Bo', 'Cy', 'Di', 'Ed']);
  for (const name of ['Bo', 'Cy']) await talk(circle, ['Ann', name], 8);
  await talk(circle, ['Ann', 'Di', 'Ed']);
  expect(guestsOf(await circle.preview('Ann', { people: 3 }))).toEqual(['Di', 'Ed']);
  expect(guestsOf(await circle.preview('Ann', { people: 3, strangers: 1 }))).toEqual(['Bo', 'Cy']);
});

test('an avoid list outlasts the erasure of whoever is on it', async () => {
  const circle = await strangers(['Ann', 'Bo']);
  await avoids(circle, 'Bo', 'Ann');
  await circle.erase('Ann');
  await circle.add('Ann');
  await circle.befriend('Ann', ['Bo']);
  expect(guestsOf(await circle.preview('Ann', { people: 2 }))).toEqual([]);
  await circle.invite('Ann', { with: ['Bo'] });
  expect(circle.takePings()).toEqual({});
});

describe('with too few ties', () => {
  /** Ann knows Bo, who knows Cy. Di and Ed know only each other. */
  async function thinServer() {
    const circle = await strangers(['Ann', 'Bo', 'Cy', 'Di', 'Ed'], { roles: ['Player'] });
    await talk(circle, ['Ann', 'Bo']);
    await talk(circle, ['Bo', 'Cy']);
    await talk(circle, ['Di', 'Ed']);
    return circle;
  }

  test('a role does not put two strangers who know each other before friends', async () => {
    const circle = await thinServer();
    await circle.add('Flo', { roles: ['Player'] });
    await goAway(circle, 'Cy', 'this month');
    await talk(circle, ['Ann', 'Flo'], 8);
    expect(guestsOf(await circle.preview('Ann', { people: 3, roleId: 'Player' }))).toEqual(['Bo', 'Flo']);
    expect(guestsOf(await circle.preview('Ann', { roleId: 'Player' }))).toEqual(
      expect.arrayContaining(['Bo', 'Flo']),
    );
  });

  test('a limit on strangers holds, with filling the seats as a remedy', async () => {
    const circle = await thinServer();
    const preview = await circle.preview('Ann', { strangers: 2 });
    expect(startOf(preview)).toBe('too-few-ties');
    expect(guestsOf(await takeRemedy(circle, preview, 'fill'))).toHaveLength(3);
  });

  test('a seat among friends is never offered to a stranger unseen', async () => {
    const circle = await thinServer();
    const plan = await circle.invite('Ann', { people: 3 });
    circle.takePosts();
    await circle.answer('Cy', plan, 'no');
    expect(circle.takePings()).toEqual({ Ann: ['unfilled'] });
  });
});

describe('how many', () => {
  test('more names than seats fills them from the names, before any friend', async () => {
    const named = ['Bo', 'Cy', 'Di', 'Ed', 'Flo'];
    const circle = await strangers(['Ann', 'Friend', ...named]);
    await talk(circle, ['Ann', 'Friend'], 8);
    for (const name of ['Bo', 'Flo']) await goAway(circle, name, 'until 1 June');
    expect(guestsOf(await circle.preview('Ann', { with: named, people: 4 }))).toEqual(['Cy', 'Di', 'Ed']);
  });

  test('the largest group in the range is found, and the closest of that size', async () => {
    const circle = await rankedFriends();
    await goAway(circle, 'Bo', 'friday');
    const guests = async (people) =>
      guestsOf(await circle.preview('Ann', { people, atLeast: 2, when: 'friday' }));
    expect(await guests(9)).toEqual(['Cy', 'Di', 'Ed']);
    expect(await guests(3)).toEqual(['Cy', 'Di']);
  });
});

test('the organiser fills a needed role that they hold, and otherwise gets a seat beside the needs', async () => {
  const circle = await rankedFriends();
  for (const name of ['Bo', 'Cy', 'Di', 'Ed']) circle.server.setRoles(name, ['Healer']);
  const preview = (needs) => circle.preview('Ann', { when: 'fri 7pm', needs });
  expect(guestsOf(await preview({ Healer: 4 }))).toEqual(['Bo', 'Cy', 'Di', 'Ed']);
  circle.server.setRoles('Ann', ['Healer']);
  expect(guestsOf(await preview({ Healer: 4 }))).toEqual(['Bo', 'Cy', 'Di']);
  const needingHerself = await preview({ Ann: 1, Healer: 3 });
  expect([guestsOf(needingHerself), needingHerself.request.with]).toEqual([['Bo', 'Cy', 'Di'], []]);
});
