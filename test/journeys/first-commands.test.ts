import { expect, test } from 'vitest';
import { fiveFriends, guestsOf, ids, stored } from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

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

test('the entries of a member’s menu are registered with their translated names', async () => {
  const { world } = await fiveFriends();
  const entries = world.discord.platform.commands.filter(({ type }) => type === 2);
  expect(entries.map(({ name, name_localizations: names }) => [name, names.de])).toEqual([
    ['Plan with', 'Planen mit'],
    ['Add as friend', 'Als Freund nennen'],
  ]);
});

test('a form that is refused opens again as it was filled in, and a field can then be emptied', async () => {
  const world = await createWorld();
  const [ann, bo, cy] = await world.join(['Ann', 'Bo', 'Cy']);
  const forms = [
    [await ann.run('plan', { where: 'The Crown' }), { 'Who?': [bo, cy], 'How many people?': '3' }],
    [await ann.runOn('Plan with', bo), {}],
  ];
  const previews = [];
  for (const [form, fields] of forms) {
    const refused = await ann.submit(form, { 'What?': 'Quiz', 'When?': 'blorp', ...fields });
    expect(refused.text).toContain('blorp');
    const again = await ann.press(refused, 'Edit');
    expect(JSON.stringify(again.modal)).toContain('"value":"blorp"');
    previews.push(await ann.submit(again, { 'When?': '' }));
    expect(refused.buttons).toContain('Send invitations');
  }
  expect(previews.map(({ text }) => /Quiz/.test(text))).toEqual([true, true]);
  expect(previews.map(({ mentions }) => [bo, cy].filter(({ id }) => mentions.includes(id)).length)).toEqual([
    2, 1,
  ]);
  expect(previews[0].text).toContain('The Crown');
});

test('the form counts the roles of those who are picked, and spells out a pasted channel, as the options do', async () => {
  const { world, ann, bo, cy, di, ed } = await fiveFriends();
  const tank = world.server.addRole('Tank');
  bo.setRoles([tank]);
  const form = await ann.run('plan', { needs: `1 <@&${tank.id}>` });
  const preview = await ann.submit(form, { 'What?': `Raid <#${world.channel.id}>`, 'Who?': [cy, di, ed] });
  expect(guestsOf(preview, ann)).toEqual(ids(bo, cy, di, ed));
  expect(await stored(world, 'preview')).toMatchObject([{ request: { what: 'Raid #general' } }]);
});
