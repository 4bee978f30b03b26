import { describe, expect, it } from 'vitest';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { attentionFrom, circleOf, recordsHolding } from '../support/closeness.ts';
import { createWorld } from '../support/world.ts';

const now = '2027-03-01T09:00:00Z';
const worth = (points) => expect.closeTo(Math.log2(1 + points), 1);

async function threeMembers() {
  const world = await createWorld({ now });
  const [ann, bo, cy] = await world.join(['Ann', 'Bo', 'Cy']);
  return { world, ann, bo, cy };
}

describe('counting messages', () => {
  it('counts a reply that pings once, even if delivered twice, and keeps it over a restart', async () => {
    const { world, ann, bo } = await threeMembers();
    world.discord.faults.onEvent = () => 'duplicate';
    ann.say({ replyTo: bo.say() });
    await world.restart();
    expect(await attentionFrom(ann)).toEqual({ [bo.id]: 1 });
    expect(await circleOf(ann)).toEqual([]);
    bo.say({ mentions: [ann] });
    expect(await circleOf(ann)).toEqual([bo.id]);
  });

  it('counts one reaction to a message, however it is toggled', async () => {
    const { ann, bo } = await threeMembers();
    const message = bo.say();
    for (const emoji of ['👍', '👍', '🎉']) {
      ann.react(message, emoji);
      ann.unreact(message, emoji);
    }
    expect(await attentionFrom(ann)).toEqual({ [bo.id]: worth(0.25) });
  });

  it('counts nothing for bots, webhooks, oneself, roles, everyone, pins or those who have not joined', async () => {
    const { world, ann, bo } = await threeMembers();
    const stranger = world.addMember('Stranger');
    ann.say({ replyTo: ann.say() });
    ann.say({ replyTo: world.addMember('Robot', { bot: true }).say() });
    ann.say({ replyTo: bo.say({ webhook: true }), ping: false });
    ann.say({ mentions: [bo], webhook: true });
    ann.say({ everyone: true, roles: [world.server.everyone] });
    ann.say({ replyTo: bo.say(), type: 6 });
    await world.befriend([ann, stranger]);
    expect(await attentionFrom(ann)).toEqual({});
    expect(await recordsHolding(world.bot.store, stranger.id)).toEqual([]);
    await world.join([stranger]);
    expect(await circleOf(stranger)).toEqual([]);
  });

  it('dates a message by its own timestamp', async () => {
    const { world, ann, bo } = await threeMembers();
    ann.say({ mentions: [bo], at: world.clock.now() - 90 * DAY_MS });
    ann.say({ mentions: [bo] });
    expect(await attentionFrom(ann)).toEqual({ [bo.id]: 1.5 });
  });

  it('acquaints two people who talk in turn in a thread', async () => {
    const { ann, bo } = await threeMembers();
    const thread = ann.startThread('Chess');
    for (const person of [ann, bo, ann, bo]) person.say({ in: thread });
    expect(await circleOf(ann)).toEqual([bo.id]);
  });
});

describe('counting voice', () => {
  it('shares time with people who have not joined, but not with bots or the deafened', async () => {
    const { world, ann, bo, cy } = await threeMembers();
    const lounge = world.server.addChannel('lounge', { type: 'voice' });
    const others = [world.addMember('Stranger'), world.addMember('Radio', { bot: true })];
    for (const person of [ann, bo, ...others]) person.joinVoice(lounge);
    cy.joinVoice(lounge, { deafened: true });
    await world.advance(HOUR_MS);
    bo.joinVoice(lounge, { muted: true });
    ann.leaveVoice();
    expect(await attentionFrom(ann)).toEqual({ [bo.id]: worth(30 / 3) });
  });

  it('counts nothing in a stage, the AFK channel or a channel hidden from the bot', async () => {
    const { world, ann, bo } = await threeMembers();
    for (const options of [{ type: 'stage' }, { afk: true }, { visibleTo: [ann, bo] }]) {
      const room = world.server.addChannel('room', { type: 'voice', ...options });
      for (const person of [ann, bo]) person.joinVoice(room);
      await world.advance(HOUR_MS);
      expect(await attentionFrom(ann), Object.keys(options)[0]).toEqual({});
    }
  });

  it('counts a call on both sides of a restart, and not the time between', async () => {
    const { world, ann, bo } = await threeMembers();
    const lounge = world.server.addChannel('lounge', { type: 'voice' });
    for (const person of [ann, bo]) person.joinVoice(lounge);
    await world.advance(30 * MINUTE_MS);
    await world.stop();
    world.clock.advance(5 * HOUR_MS);
    await world.start();
    await world.advance(30 * MINUTE_MS);
    bo.leaveVoice();
    expect(await attentionFrom(ann)).toEqual({ [bo.id]: worth(30) });
  });

  it('does not count a server’s outage as time together', async () => {
    const { world, ann, bo } = await threeMembers();
    const lounge = world.server.addChannel('lounge', { type: 'voice' });
    for (const person of [ann, bo]) person.joinVoice(lounge);
    await world.advance(HOUR_MS);
    world.server.beginOutage();
    await world.advance(5 * HOUR_MS);
    world.server.endOutage();
    bo.leaveVoice();
    expect(await attentionFrom(ann)).toEqual({ [bo.id]: worth(30) });
  });
});
