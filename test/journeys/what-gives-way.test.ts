// What the bot says when a repetition, a need or an answer is about to be left out.

import { expect, test } from 'vitest';
import { createWorld } from '../support/world.ts';

test('a repetition is named on the button that reads a title, and where nothing fits', async () => {
  const world = await createWorld();
  const [ann, bo] = await world.join(['Ann', 'Bo']);
  const pair = { with: [bo], people: 2 };
  const preview = await ann.run('plan', { ...pair, what: 'Chess every thursday 8pm' });
  expect(preview.buttons.at(-1)).toBe('every week, Thu, 20:00');
  const noMatch = await ann.run('plan', { ...pair, what: 'Chess', when: 'every thursday 5am' });
  expect(noMatch.text).toContain('Repeats every week, Thu, 05:00');
});

test('a question keeps **Settle now** when times are added, and says which need is short', async () => {
  const world = await createWorld();
  const [ann, bo, gwen] = await world.join(['Ann', 'Bo', 'Gwen']);
  const wish = {
    what: 'Campaign',
    with: [bo],
    needs: `${gwen}`,
    people: 3,
    'at-least': 2,
    when: 'next week',
  };
  await ann.press(await ann.run('plan', wish), 'Ask which times work');
  const question = await world.post(/which times work/);
  const menu = await bo.press(question, 'Pick my times');
  await bo.choose(menu, 'Times that work', menu.selects[0].options[0].value);
  await bo.press(menu, 'Done');
  await gwen.press(await gwen.press(question, 'Pick my times'), 'None of these');
  const short = await world.post(/everyone who is needed/);
  expect(short.text).toContain(`That would be without ${gwen}.`);

  const panel = await ann.submit(await ann.press(short, 'Add times'), { 'More times': 'thu 9pm' });
  expect((await ann.press(panel, 'Settle now')).text).toContain('lacks someone who is needed');
});

test('an invitation with enough going says whom it still needs', async () => {
  const world = await createWorld();
  const [ann, bo, gwen] = await world.join(['Ann', 'Bo', 'Gwen']);
  const wish = { what: 'Campaign', with: [bo], needs: `${gwen}`, people: 3, 'at-least': 2, when: 'thu 7pm' };
  await ann.press(await ann.run('plan', wish), 'Send invitations');
  const invitation = await world.post(/Campaign/);
  await bo.press(invitation, 'Going');
  await expect.poll(() => invitation.text).toContain(`It is not confirmed: it still needs ${gwen}.`);
});

test('mixing it up brings in somebody new when nobody has had an invitation yet', async () => {
  const world = await createWorld();
  const [ann, bo, cy, newcomer] = await world.join(['Ann', 'Bo', 'Cy', 'Flo']);
  await world.befriend([ann, bo, cy]);
  const preview = await ann.press(await ann.run('plan', { what: 'Chess', people: 3 }), 'More');
  expect((await ann.press(preview, 'Mix it up')).mentions).toContain(newcomer.id);
});

test('a round that is cancelled because its organiser has left says so', async () => {
  const world = await createWorld();
  const [ann, bo] = await world.join(['Ann', 'Bo']);
  const wish = { what: 'Campaign', with: [bo], people: 2, when: 'every week' };
  await ann.press(await ann.run('plan', wish), 'Ask which times work');
  await world.post(/which times work/);
  const warning = await ann.run('me forget');
  await ann.press(warning, warning.buttons[0]);
  expect((await world.post(/is cancelled, because it no longer has an organiser/)).pinged).toEqual([bo.id]);
});

test('an invitation for more than a day shows when it ends', async () => {
  const world = await createWorld();
  const [ann, bo] = await world.join(['Ann', 'Bo']);
  const preview = await ann.run('plan', { what: 'Cabin', with: [bo], people: 2, when: 'fri 6pm to sun 4pm' });
  await ann.press(await ann.press(preview, 'Plan the whole stretch'), 'Send invitations');
  expect((await world.post(/Cabin/)).times).toContain(Date.parse('2027-03-07T16:00Z'));
});
