import { expect, test } from 'vitest';
import { fiveFriends, guestsOf, ids, stored } from '../../support/friends.ts';

const raid = { what: 'Raid', when: 'fri 7pm' };

/** Ed, the least close to Ann, is the only tank. Di and Ed can heal. */
async function guild() {
  const friends = await fiveFriends();
  const [tank, healer] = ['Tank', 'Healer'].map((name) => friends.world.server.addRole(name));
  friends.ed.setRoles([tank, healer]);
  friends.di.setRoles([healer]);
  await friends.world.idle();
  return { ...friends, tank, healer, Tank: `<@&${tank.id}>`, Healer: `<@&${healer.id}>` };
}

test('the closest group that meets the needs is proposed, or else the role that is short is named', async () => {
  const { ann, bo, di, ed, Tank, Healer } = await guild();
  const preview = await ann.run('plan', { ...raid, needs: `${Healer} ${Tank}` });

  expect(guestsOf(preview, ann)).toEqual(ids(bo, di, ed));
  expect(preview.text).toContain(`Needs 1 ${Healer} and 1 ${Tank}`);

  const none = await ann.run('plan', { ...raid, needs: `${Healer}, ${Tank} x2` });
  expect(none.text).toContain(`short of 1 ${Tank}.`);
  const lowered = await ann.press(none, 'Go without 1 @Tank');
  expect(guestsOf(lowered, ann)).toEqual(expect.arrayContaining(ids(di, ed)));
});

test('a needed person is required even with at-least, and is named when they are what is short', async () => {
  const { ann, bo, cy, di, ed } = await guild();
  const campaign = { ...raid, with: [bo, cy, di], needs: `${ed}`, 'at-least': 3 };
  expect(guestsOf(await ann.run('plan', { ...campaign, people: 3 }), ann)).toContain(ed.id);

  await ed.run('me away', { dates: 'friday' });
  const none = await ann.run('plan', campaign);
  expect(none.text).toContain(`short of ${ed}`);
  expect(guestsOf(await ann.press(none, 'Go without Ed'), ann)).toEqual(ids(bo, cy, di));
});

test('too few seats are refused, or offered more when the organiser fills no need', async () => {
  const { ann, di, ed, Healer } = await guild();
  expect((await ann.run('plan', { ...raid, people: 2, needs: `3 ${Healer}` })).text).toContain('`people: 3`');

  const none = await ann.run('plan', { ...raid, people: 2, needs: `2 ${Healer}` });
  expect(none.text).toContain('2 seats are too few');
  expect(guestsOf(await ann.press(none, 'More people: 3'), ann)).toEqual(ids(di, ed));
});

test('a role that is lost or deleted before sending or asking sends nothing', async () => {
  const { world, ann, di, ed, healer, Healer } = await guild();
  const preview = await ann.run('plan', { ...raid, people: 2, needs: Healer });
  const open = await ann.run('plan', { ...raid, when: 'next week', people: 2, needs: Healer });
  di.setRoles([]);
  expect(guestsOf(await ann.press(open, 'Ask which times work'), ann)).toEqual(ids(ed));
  const fresh = await ann.press(preview, 'Send invitations');
  expect(guestsOf(fresh, ann)).toEqual(ids(ed));

  world.server.deleteRole(healer);
  await world.idle();
  expect((await ann.press(fresh, 'Send invitations')).text).toContain('not on this server any more');
  expect(await stored(world, 'plan')).toEqual([]);
});
