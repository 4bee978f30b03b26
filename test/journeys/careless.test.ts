import { expect, test } from 'vitest';
import { at, fiveFriends, invitationsIn, invite, more, selectOf, stored } from '../support/friends.ts';

const panel = async (who) => more(who, await who.run('plans'));
const guestsView = async (who, invitation) =>
  who.press(await more(who, await who.press(invitation, 'Manage')), 'Guests and seats');

/** Ann has invited Bo and Cy, and Bo avoids Mo, who moderates. */
async function withAvoidedModerator() {
  const friends = await fiveFriends();
  const { world, ann, bo, cy } = friends;
  const mo = world.addMember('Mo', { admin: true });
  await bo.run('me avoid', { member: mo });
  return { ...friends, mo, invitation: await invite(world, ann, { with: [bo, cy] }) };
}

test('a moderator’s thread or second posting does not ping someone who avoids them', async () => {
  const { world, ann, bo, cy, mo, invitation } = await withAvoidedModerator();
  const controls = await more(mo, await mo.press(invitation, 'Manage'));
  await mo.press(controls, 'Start a thread');
  expect(world.server.threads[0].memberIds.filter((id) => [ann.id, bo.id, cy.id].includes(id))).toEqual([
    ann.id,
    cy.id,
  ]);

  invitation.delete();
  await world.idle();
  await mo.press(await mo.press(controls, 'Manage'), 'Post it again here');
  expect(invitationsIn(world.channel).at(-1).pinged).toEqual([cy.id]);
  expect(JSON.stringify(await stored(world, 'plan'))).not.toContain(mo.id);
});

test('whoever is handed one round is offered nothing that only the series’ organiser may do', async () => {
  const { world, ann, bo } = await fiveFriends();
  const invitation = await invite(world, ann, { with: [bo] });
  await bo.press(invitation, 'Going');
  await ann.choose(await panel(ann), 'Repeat', 'Repeat weekly');
  await ann.choose(await guestsView(ann, invitation), 'Hand the plan over', 'Bo');
  const [hers, his] = [await panel(ann), await panel(bo)];
  expect([hers.buttons.includes('Keep for every round'), selectOf(hers, 'Repeat')]).toEqual([
    true,
    expect.anything(),
  ]);
  expect([his.buttons.includes('Keep for every round'), selectOf(his, 'Repeat')]).toEqual([false, undefined]);
  expect((await bo.press(await bo.run('plans'), 'Cancel the plan')).buttons).toEqual([
    'Skip this one',
    'Back',
  ]);
});

test('an old confirmation does not end a series that has begun since', async () => {
  const { world, ann } = await fiveFriends();
  await invite(world, ann);
  const confirmation = await ann.press(await ann.run('plans'), 'Cancel the plan');
  await ann.choose(await panel(ann), 'Repeat', 'Repeat weekly');
  expect((await ann.press(confirmation, 'Yes, cancel it')).buttons).toContain('End the series');
  expect(await stored(world, 'series')).toHaveLength(1);
});

test('a typed time is read in the language of whoever types it', async () => {
  const { world, ann } = await fiveFriends();
  const mo = world.addMember('Mo', { admin: true, locale: 'fr' });
  const controls = await mo.press(await invite(world, ann), 'Manage');
  const question = await mo.submit(await mo.press(controls, controls.buttons[0]), { when: 'samedi 8h30' });
  expect(question.times[0]).toBe(at('2027-03-06T20:30'));
});

test('a chart that is opened late does not show a guest as free who has gone away since', async () => {
  const { ann, bo } = await fiveFriends();
  const preview = await ann.run('plan', { what: 'Tea', with: [bo], people: 2, when: 'tue or wed 7pm' });
  expect(preview.times[0]).toBe(at('2027-03-02T19:00'));
  await bo.run('me away', { dates: 'tue' });
  const fresh = await ann.press(preview, 'Chart');
  expect(fresh.times[0]).toBe(at('2027-03-03T19:00'));
  expect((await ann.press(fresh, 'Chart')).files[0].description).not.toContain('Tue');
});

test('a series whose organiser has erased their data is not said to be paused', async () => {
  const { world, ann, bo } = await fiveFriends();
  const invitation = await invite(world, ann, { with: [bo], when: 'every friday 7pm' });
  const confirmation = await ann.run('me forget');
  await ann.press(confirmation, confirmation.buttons[0]);
  await world.post(/unless one of you takes it over/);
  expect(invitation.text).toContain('Cancelled');
  expect(invitation.text).not.toContain('paused');
});
