import { describe, expect, test } from 'vitest';
import { SECOND_MS } from '../../src/runtime/clock.ts';
import { recordsHolding } from '../support/closeness.ts';
import { expectListed, guestsOf, ids, invitationsIn, invite, NOW } from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

/** Only Ann has joined. */
async function annAlone() {
  const world = await createWorld({ now: NOW });
  const [ann] = await world.join([world.addMember('Ann', { admin: true })]);
  const [bo, cy, di] = ['Bo', 'Cy', 'Di'].map((name) => world.addMember(name));
  return { world, ann, bo, cy, di };
}

async function openCall(world, organiser, options = {}) {
  const preview = await organiser.run('plan', { what: 'Party', people: 6, when: 'fri 7pm', ...options });
  await organiser.press(await organiser.press(preview, 'Make it an open call'), 'Post the open call');
  return invitationsIn(world.channel).at(-1);
}

const forget = async (person) => person.press(await person.run('me forget'), 'Erase my data');

describe('a guest who has not joined', () => {
  test('is offered joining at their first answer, and not again', async () => {
    const { world, ann, bo } = await annAlone();
    const first = await invite(world, ann, { people: 2, with: [bo] });
    const second = await invite(world, ann, { people: 2, with: [bo], when: 'sat 7pm' });
    const replies = [
      await bo.press(first, 'Maybe'),
      await bo.press(first, 'Going'),
      await bo.press(second, 'Going'),
    ];
    expect(replies.map(({ buttons }) => buttons.includes('Count me in'))).toEqual([true, false, false]);
    expect((await bo.run('plans')).text).toContain('you said going');
  });

  test('can be added to a preview and to "nothing fits", if they are a person who can read the channel', async () => {
    const { world, ann, bo, cy, di } = await annAlone();
    const preview = await ann.run('plan', { what: 'Tea', people: 3 });
    expect(preview.text).toContain('Too few people have joined');
    await ann.choose(preview, 'Add people', [bo, cy, ann]);
    expect(guestsOf(preview, ann)).toEqual(ids(bo, cy));
    await ann.choose(preview, 'Add people', [di]);
    expect(guestsOf(preview, ann)).toEqual(ids(bo, cy, di));
    expect(preview.buttons).toContain('Send invitations');

    const robot = world.addMember('Robot', { bot: true });
    expect((await ann.choose(preview, 'Add people', [bo, robot])).text).toContain(`${robot} is a bot`);
    const hidden = world.server.addChannel('hidden', { visibleTo: [ann, world.server.bot] });
    expect((await ann.in(hidden).run('plan', { what: 'Tea', with: [bo] })).text).toContain('cannot see');
  });

  test('takes a seat at an open call by button or reaction, even while the bot is down, but a bot does not', async () => {
    const { world, ann, bo, cy, di } = await annAlone();
    const call = await openCall(world, ann);
    world.addMember('Robot', { bot: true }).react(call, '✅');
    await bo.press(call, 'Going');
    cy.react(call, '✅');
    await expectListed(call, 'Going', ann, bo, cy);
    await world.stop();
    di.react(call, '✅');
    await world.start();
    await expectListed(call, 'Going', ann, bo, cy, di);

    cy.unreact(call, '✅');
    await expect.poll(() => recordsHolding(world.bot.store, cy.id)).toEqual([]);
  });

  test('can erase themselves, and their old reaction does not bring them back', async () => {
    const { world, ann, bo } = await annAlone();
    const call = await openCall(world, ann);
    bo.react(call, '✅');
    await expectListed(call, 'Going', ann, bo);
    await ann.run('plan', { what: 'Tea', with: [bo] });
    await bo.run('me invitations', { from: 'nobody' });
    await forget(bo);
    await world.restart();
    await world.advance(5 * SECOND_MS);
    await expectListed(call, 'Going', ann);
    expect(await recordsHolding(world.bot.store, bo.id)).toEqual([]);
  });
});

describe('/me invitations', () => {
  test('works without joining, and stores only that', async () => {
    const { world, ann, bo } = await annAlone();
    const naming = () => ann.run('plan', { what: 'Tea', people: 2, with: [bo] });
    await bo.run('me invitations', { from: 'nobody' });
    expect((await naming()).text).toContain('limited who may invite them');
    expect(await recordsHolding(world.bot.store, bo.id)).toEqual(['invitations-from']);
    expect((await bo.run('me invitations', { from: 'my circle' })).text).toContain('your circle is empty');

    await bo.run('me invitations', { from: 'anyone' });
    expect(await recordsHolding(world.bot.store, bo.id)).toEqual([]);
    const preview = await naming();
    await bo.run('me invitations', { from: 'nobody' });
    await ann.press(preview, 'Send invitations');
    expect(invitationsIn(world.channel)).toEqual([]);
  });
});

test('an admin can keep a server to joined members', async () => {
  const { world, ann, bo, cy } = await annAlone();
  const earlier = await ann.run('plan', { what: 'Tea', people: 2, with: [bo] });
  const panel = await ann.press(
    await ann.press(await ann.run('setup'), 'Who may plan'),
    'Joined members only',
  );
  expect((await ann.run('plan', { what: 'Tea', with: [bo] })).text).toContain('has not joined');
  await ann.press(earlier, 'Send invitations');
  expect(invitationsIn(world.channel)).toEqual([]);
  const call = await openCall(world, ann);
  cy.react(call, '✅');
  await bo.press(await bo.press(call, 'Going'), /^Yes/);
  await expectListed(call, 'Going', ann, bo);

  await ann.press(panel, 'Let anyone be a guest');
  expect((await cy.press(call, 'Going')).text).toContain('You are going');
});
