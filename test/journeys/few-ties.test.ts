import { describe, expect, test } from 'vitest';
import { guestsOf, ids, NOW } from '../support/friends.ts';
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

    const strict = await ann.run('plan', { what: 'Tea', strangers: 2 });
    expect(guestsOf(await ann.press(strict, 'Fill the seats with other members'), ann)).toHaveLength(3);
  });
});
