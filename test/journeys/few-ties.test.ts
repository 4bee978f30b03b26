import { describe, expect, test } from 'vitest';
import { DAY_MS } from '../../src/runtime/clock.ts';
import { attentionFrom, circleOf } from '../support/closeness.ts';
import { guestsOf, ids, invite, NOW } from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

describe('with too few ties', () => {
  /** Ann knows Bo, who knows Cy. Di and Ed know only each other. */
  async function thinServer() {
    const world = await createWorld({ now: NOW });
    const role = world.server.addRole('Players');
    const people = await world.join(
      ['Ann', 'Bo', 'Cy', 'Di', 'Ed'].map((name) => world.addMember(name, { roles: [role] })),
    );
    const [ann, bo, cy, di, ed] = people;
    for (const pair of [
      [ann, bo],
      [bo, cy],
      [di, ed],
    ])
      await world.befriend(pair);
    return { world, role, ann, bo, cy, di, ed };
  }

  test('real ties come first, and the preview says that it knows nothing about one guest', async () => {
    const { world, ann, bo, cy, ed } = await thinServer();
    const flo = world.addMember('Flo');
    const room = world.server.addChannel('some', { visibleTo: [ann, bo, cy, ed, world.server.bot] });
    const preview = await ann.in(room).run('plan', { what: 'Tea' });
    expect(guestsOf(preview, ann)).toEqual(ids(bo, cy, ed));
    expect(preview.text).toContain('One seat went to a member you may not know');
    expect((await ann.run('plan', { what: 'Tea', people: 3 })).text).not.toContain('may not know');

    const added = await ann.choose(await ann.run('plan', { what: 'Tea', people: 3 }), 'Add people', [flo]);
    expect(guestsOf(added, ann)).toEqual(ids(bo, cy, flo));
  });

  test('a role does not put two strangers who know each other before friends', async () => {
    const { world, role, ann, bo, cy } = await thinServer();
    const [flo] = await world.join([world.addMember('Flo', { roles: [role] })]);
    await cy.run('me away', { dates: 'this month' });
    await world.befriend([ann, flo], 8);
    expect(guestsOf(await ann.run('plan', { what: 'Tea', people: 3, role }), ann)).toEqual(ids(bo, flo));
    expect(guestsOf(await ann.run('plan', { what: 'Tea', role }), ann)).toEqual(
      expect.arrayContaining(ids(bo, flo)),
    );
  });

  test('a limit on strangers holds, with filling the seats as a remedy', async () => {
    const { ann } = await thinServer();
    const preview = await ann.run('plan', { what: 'Tea', strangers: 2 });
    expect(preview.text).toContain('Too few people know each other');
    expect(guestsOf(await ann.press(preview, 'Fill the seats with other members'), ann)).toHaveLength(3);
  });

  test('a seat among friends is never offered to a stranger unseen', async () => {
    const { world, ann, cy } = await thinServer();
    await cy.press(await invite(world, ann), "Can't make it");
    expect((await world.post(/I found nobody/)).pinged).toEqual([ann.id]);
  });
});

describe('going to a plan', () => {
  async function meeting(before = async () => {}) {
    const world = await createWorld({ now: NOW });
    const [ann, bo, cy, di] = await world.join([world.addMember('Ann', { admin: true }), 'Bo', 'Cy', 'Di']);
    await before(ann);
    const invitation = await invite(world, ann, { people: 4 });
    for (const guest of [bo, cy]) await guest.press(invitation, 'Going');
    await di.press(invitation, 'Maybe');
    expect(await circleOf(bo)).toEqual([]);
    await world.advance(5 * DAY_MS);
    await expect.poll(() => invitation.text).toContain('This plan is over');
    await world.idle();
    return { world, ann, bo, cy, di };
  }

  test('makes a tie between those who went, once', async () => {
    const { world, ann, bo, cy, di } = await meeting();
    await expect.poll(() => circleOf(bo)).toEqual(ids(ann, cy));
    expect(await circleOf(di)).toEqual([]);
    const counted = await attentionFrom(bo);
    await world.restart();
    await world.idle();
    expect((await attentionFrom(bo))[cy.id]).toBeCloseTo(counted[cy.id]);
  });

  test('makes none where counting is off', async () => {
    const { bo } = await meeting(async (admin) =>
      admin.press(await admin.press(await admin.run('setup'), 'Turn counting off'), 'Turn counting off'),
    );
    expect(await attentionFrom(bo)).toEqual({});
  });
});
