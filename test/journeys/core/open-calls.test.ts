import { describe, expect, test } from 'vitest';
import { HOUR_MS } from '../../../src/runtime/clock.ts';
import { editPlan, expectListed, invitationsIn } from '../../support/friends.ts';
import { createWorld } from '../../support/world.ts';

async function post(world, organiser, options = {}) {
  const preview = await organiser.run('plan', { what: 'Raid', open: true, when: 'thu 7pm', ...options });
  await organiser.press(preview, 'Post the open call');
  return invitationsIn(world.channel).at(-1);
}

/** Bo is a raider and Cy is not. Only Ann has joined. */
async function raiders({ mentionable = true } = {}) {
  const world = await createWorld();
  const role = world.server.addRole('Raiders', [], { mentionable });
  const [ann] = await world.join(['Ann']);
  return { world, role, ann, bo: world.addMember('Bo', { roles: [role] }), cy: world.addMember('Cy') };
}

describe('the role of an open call', () => {
  test('alone may sign up, and is pinged once whatever happens later', async () => {
    const { world, role, ann, bo, cy } = await raiders();
    const call = await post(world, ann, { role });
    expect(call.pinged).toEqual([bo.id]);
    expect((await cy.press(call, 'Going')).text).toContain(`Only members with <@&${role.id}>`);
    for (const member of [cy, bo]) member.react(call, '✅');
    await expectListed(call, 'Going', ann, bo);

    await editPlan(ann, await ann.run('plans'), { when: '20:00' });
    call.delete();
    await world.idle();
    await ann.press(await ann.run('plans'), 'Post it again here');
    expect(world.channel.posts.flatMap(({ record }) => record.mentionRoleIds)).toEqual([]);
  });

  test('is pinged beside a named guest, and by a question', async () => {
    const { world, role, ann, bo, cy } = await raiders();
    expect((await post(world, ann, { role, with: [cy] })).pinged).toEqual([cy.id, bo.id]);
    await ann.press(
      await ann.run('plan', { what: 'Trip', open: true, role, when: 'next week' }),
      'Ask which times work',
    );
    expect((await world.post(/which times work/)).pinged).toEqual([bo.id]);
  });

  test('is pinged only if the organiser could ping it', async () => {
    const { world, role, ann, bo } = await raiders({ mentionable: false });
    world.channel.overwrite(world.server.bot, { allow: ['MentionEveryone'] });
    world.channel.overwrite(ann, { deny: ['MentionEveryone'] });
    expect((await post(world, ann, { role })).pinged).toEqual([]);
    world.channel.overwrite(ann, { allow: ['MentionEveryone'] });
    expect((await post(world, ann, { role, when: 'fri 7pm' })).pinged).toEqual([bo.id]);
  });
});

test('the invitation counts each need, and whoever waits for a kept seat reads why', async () => {
  const { world, role, ann, bo, cy } = await raiders();
  const call = await post(world, ann, { people: 2, needs: `<@&${role.id}>` });
  expect(call.text).toContain(`<@&${role.id}> 0/1`);
  expect((await cy.press(call, 'Going')).text).toContain('kept for people whom it still needs');
  await bo.press(call, 'Going');
  expect(call.text).toMatch(/1\/1.*Confirmed.*It is full/s);
});

test('a call for right now that has not filled closes after an hour, and says why', async () => {
  const { world, ann, bo } = await raiders();
  const call = await post(world, ann, { people: 3, when: 'now' });
  await bo.press(call, 'Going');
  expect(call.text).toMatch(/It ends <t:\d+:R> if too few have come/);
  await world.advance(HOUR_MS);
  expect(call.text).toContain('too few came in time');
  expect([call.buttons, world.channel.posts.at(-1).id]).toEqual([[], call.id]);
});

test('a crowd is cut short, and anyone sees the rest in private under Who is going', async () => {
  const world = await createWorld({ rateLimits: false });
  const [ann] = await world.join(['Ann']);
  const call = await post(world, ann);
  expect(call.buttons).not.toContain('Who is going');
  const crowd = Array.from({ length: 26 }, (_, index) => world.addMember(`Guest ${index}`));
  for (const guest of crowd) guest.react(call, '✅');
  await world.idle();
  expect(call.text).toMatch(/Going \(27\).*and 2 more/s);
  const list = await world.addMember('Onlooker').press(call, 'Who is going');
  expect([list.ephemeral, list.mentions.length]).toEqual([true, 27]);
});
