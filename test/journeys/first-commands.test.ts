import { expect, test } from 'vitest';
import { readRequest } from '../../src/matching/read-request.ts';
import { Catalogue } from '../../src/text/catalogue.ts';
import { LOCALE_NAMES } from '../../src/text/spoken-locales.ts';
import { fiveFriends, guestsOf, ids, NOW, stored } from '../support/friends.ts';

test('/plan with no options asks what, who, when and how many', async () => {
  const { world, ann, bo, di, ed } = await fiveFriends();
  const form = await ann.run('plan');
  const preview = await ann.submit(form, {
    'What?': 'Dinner',
    'Who?': [di, ed],
    'When?': 'fri 7pm',
    'How many people?': '3',
  });
  expect(guestsOf(preview, ann)).toEqual(ids(di, ed));

  expect(guestsOf(await ann.submit(await ann.run('plan'), { 'What?': 'Tea' }), ann)).toContain(bo.id);
  const mistaken = await ann.submit(await ann.run('plan'), { 'What?': 'Tea', 'How many people?': 'six' });
  expect(mistaken.text).toContain('whole number');
  expect(await stored(world, 'preview')).toHaveLength(2);
});

test('options that were typed without a title are kept, and not asked for again', async () => {
  const { world, ann } = await fiveFriends();
  const form = await ann.run('plan', { open: true, when: 'thu 7pm' });
  expect(form.modal.components.map(({ label }) => label)).toEqual(['What?', 'How many people?']);

  await ann.submit(form, { 'What?': 'Club night' });
  expect(await stored(world, 'preview')).toMatchObject([
    { request: { what: 'Club night', open: true, when: { fixed: true } } },
  ]);
});

test.each(Object.keys(LOCALE_NAMES))('the commands that /help shows in %s mean what it says', (locale) => {
  const asker = { guildId: '1', channelId: '2', organiserId: '3', member: { zone: 'UTC' }, locale };
  let nextId = 10;
  const requests = [
    ...new Catalogue()
      .textFor(locale)('help-commands')
      .matchAll(/`\/plan ([^`]+)`/g),
  ].map(([, line]) => {
    const pairs = line
      .replace(/@\p{L}+/gu, () => `<@${nextId++}>`)
      .matchAll(/([a-z-]+): (.+?)(?= [a-z-]+: |$)/g);
    const typed = Object.fromEntries([...pairs].map(([, name, value]) => [name, value]));
    const options = { ...typed, open: !!typed.open, atLeast: Number(typed['at-least']) || undefined };
    return readRequest(options, { ...asker, now: Date.parse(NOW) });
  });
  expect(requests).toMatchObject([
    { with: { length: 2 } },
    { needs: [{ kind: 'person' }], repeat: {}, when: { fixed: false } },
    { open: true, repeat: {}, when: { fixed: true } },
    { wholeDays: { days: 2 } },
  ]);
});

test('the entries of a member’s menu are registered with their translated names', async () => {
  const { world } = await fiveFriends();
  const entries = world.discord.platform.commands.filter(({ type }) => type === 2);
  expect(entries.map(({ name, name_localizations: names }) => [name, names.de])).toEqual([
    ['Plan with', 'Planen mit'],
    ['Add as friend', 'Als Freund nennen'],
  ]);
});

test('/me avoid does not claim to remove someone who was never listed', async () => {
  const { ann, bo } = await fiveFriends();
  const remove = async () => (await ann.run('me avoid', { member: bo, remove: true })).text;
  expect(await remove()).toContain('is not on your avoid list');
  await ann.run('me avoid', { member: bo });
  expect(await remove()).toContain('is off your avoid list');
});
