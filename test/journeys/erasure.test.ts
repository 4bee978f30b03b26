import { describe, expect, it } from 'vitest';
import { memberRecord } from '../../src/members/member.ts';
import { GRACE_MS, withdraw } from '../../src/privacy/departure.ts';
import { HOUR_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { serverRecord } from '../../src/servers/server.ts';
import { Signals } from '../../src/servers/signals.ts';
import { circleOf, exportOf, recordsHolding, serialsStored } from '../support/closeness.ts';
import { busyCalendar, createWorld } from '../support/world.ts';

/** Bo has left every kind of trace: ties, friends, an avoid list, a calendar, plans and a preview. */
async function livedIn() {
  const world = await createWorld({ now: '2027-03-01T09:00:00Z' });
  const [ann, bo, cy, , ed] = await world.join(['Ann', 'Bo', 'Cy', 'Di', 'Ed']);
  await world.befriend([ann, bo, cy]);
  await ann.run('me friend', { member: bo });
  await bo.run('me friend', { member: cy });

  await bo.run('me avoid', { member: ed });
  await world.linkCalendar(bo, busyCalendar([['2027-03-02T09:00Z', '2027-03-02T10:00Z']]));
  for (const [organiser, what] of [
    [ann, 'Chess'],
    [bo, 'Darts'],
  ]) {
    await organiser.press(await organiser.run('plan', { what, people: 3 }), 'Send invitations');
  }
  await bo.press(await world.post(/Chess/), 'Going');
  await cy.run('plan', { what: 'Picnic', people: 3 });
  await world.advance(MINUTE_MS);
  return { world, ann, bo, cy, holding: (who) => recordsHolding(world.bot.store, who.id) };
}

const removedAt = async (world) => (await world.bot.store.get(serverRecord, world.server.id))?.removedAt;

describe('a member’s data', () => {
  it('is exported whole in a direct message, and is in no record after forget, on any server', async () => {
    const { world, ann, bo, cy, holding } = await livedIn();
    const data = await exportOf(bo.in(bo.dm));
    expect(data).toMatchObject({ userId: bo.id, timeZone: 'UTC', avoids: [expect.any(String)] });
    expect(data.servers).toMatchObject([
      { guildId: world.server.id, friends: [cy.id], attentionGiven: [{ to: ann.id }, { to: cy.id }] },
    ]);
    expect(data.calendars).toHaveLength(1);
    expect(data.plans.map(({ what }) => what).sort()).toEqual(['Chess', 'Darts']);

    await world.join([world.addServer('Second').addMember(bo)]);
    await bo.press(await bo.run('me forget'), 'Keep it');
    expect(await holding(bo)).toEqual(expect.arrayContaining(['member', 'roster', 'plan', 'preview']));
    ann.say({ mentions: [bo, cy] });

    const inDm = bo.in(bo.dm);
    expect((await inDm.press(await inDm.run('me forget'), 'Erase my data')).text).toContain('is erased');
    expect(await holding(bo)).toEqual([]);
    expect(await serialsStored(world.bot.store)).toEqual([0, 2, 3, 4]);
    await world.befriend([ann, bo]);
    await world.restart();
    expect(await holding(bo)).toEqual([]);
    expect(await serialsStored(world.bot.store)).toEqual([0, 2, 3, 4]);
    expect(await circleOf(ann)).toEqual([cy.id]);
    await world.join([bo]);
    expect(await circleOf(bo)).toEqual([]);
  });

  it('goes even if the erasure got no further than its first step', async () => {
    const { world, bo, holding } = await livedIn();
    await world.bot.store.transact(async (tx) => {
      const member = await tx.get(memberRecord, bo.id);
      const signals = new Signals(() => ({ count: 1, ids: [0] }));
      await withdraw(tx, signals, { userId: bo.id, member, guildIds: member.servers, eraseAt: 0 });
    });
    await world.restart();
    await expect.poll(() => holding(bo)).toEqual([]);
  });

  it('leaves a server when they are found to have left, and the store after the grace period', async () => {
    const { world, ann, bo, cy, holding } = await livedIn();
    bo.leave();
    await world.advance(2 * HOUR_MS);
    await ann.run('plan', { what: 'Walk', people: 3 });
    await expect.poll(() => holding(bo)).not.toContain('roster');
    expect(await circleOf(ann)).toEqual([cy.id]);
    expect((await exportOf(bo.in(bo.dm))).servers).toEqual([]);
    await world.advance(GRACE_MS + HOUR_MS);
    await expect.poll(() => holding(bo)).toEqual([]);
  });
});

describe('a server’s data', () => {
  it.each(['running', 'stopped'])(
    'goes after the grace period if the bot is removed while %s',
    async (state) => {
      const { world, ann, bo, holding } = await livedIn();
      const [annThere] = await world.join([world.addServer('Second').addMember(ann)]);
      if (state === 'stopped') await world.stop();
      world.server.removeBot();
      if (state === 'stopped') await world.start();
      await expect.poll(() => removedAt(world)).toBeDefined();
      await world.advance(GRACE_MS - 2 * HOUR_MS);
      expect(await holding(bo)).toContain('roster');
      await world.advance(4 * HOUR_MS);
      await expect.poll(() => holding(world.server)).toEqual([]);
      expect(await holding(bo)).toEqual([]);
      expect((await exportOf(annThere)).servers).toHaveLength(1);
    },
  );

  it('stays if the bot is added again in time, and through a long outage', async () => {
    const { world, ann } = await livedIn();
    world.server.removeBot();
    await expect.poll(() => removedAt(world)).toBeDefined();
    world.server.addBot();
    await expect.poll(() => removedAt(world)).toBeUndefined();
    await world.advance(2 * GRACE_MS);
    expect(await circleOf(ann)).toHaveLength(2);

    world.server.beginOutage();
    for (let round = 0; round < 3; round++) await world.advance(GRACE_MS);
    expect(await removedAt(world)).toBeUndefined();
    world.server.endOutage();
    expect(await circleOf(ann)).toHaveLength(2);
  });
});
