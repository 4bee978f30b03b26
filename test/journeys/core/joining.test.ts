import { describe, expect, it } from 'vitest';
import { recordsHolding } from '../../support/closeness.ts';
import { createWorld } from '../../support/world.ts';

describe('joining', () => {
  it('takes a city, says which hours it assumed, and keeps hours when run again or on another server', async () => {
    const world = await createWorld();
    const ann = world.addMember('Ann');
    expect((await ann.autocomplete('join', 'timezone', 'berl'))[0].value).toBe('Europe/Berlin');
    const first = await ann.run('join', { timezone: 'berlin' });
    expect(first.ephemeral).toBe(true);
    expect(first.text).toMatch(/Europe\/Berlin[\s\S]*the default/);
    await ann.run('join', { hours: 'weekends 10am-1am' });
    expect((await ann.run('join', { timezone: 'Tokyo' })).text).toMatch(
      /Asia\/Tokyo[\s\S]*weekends 10:00–01:00/,
    );

    const there = world.addServer('Second').addMember(ann);
    expect((await there.run('join')).text).toMatch(/You are in[\s\S]*Tokyo[\s\S]*weekends 10:00–01:00/);
  });

  it('refuses a bad zone or bad hours with an example, and stores nothing', async () => {
    const world = await createWorld();
    const ann = world.addMember('Ann');
    expect((await ann.run('join', { timezone: 'Qqqq' })).text).toContain('Berlin');
    expect((await ann.run('join', { timezone: 'UTC', hours: 'blue' })).text).toContain('daily 08:00-23:00');
    expect((await ann.run('join', { hours: 'daily 08:00-23:00' })).text).toContain('time zone');
    expect(await recordsHolding(world.bot.store, ann.id)).toEqual([]);
  });

  it('joins from the card through a form, which can be tried again', async () => {
    const world = await createWorld();
    const [admin, bo] = [world.addMember('Admin', { admin: true }), world.addMember('Bo')];
    await admin.press(await admin.run('setup'), 'Post the join card');
    const card = await world.post(/invited to things/);
    const mistake = await bo.submit(await bo.press(card, 'Count me in'), { timezone: 'Qqqq' });
    const joined = await bo.submit(await bo.press(mistake, 'Count me in'), { timezone: 'Lima' });
    expect(joined.text).toMatch(/You are in[\s\S]*America\/Lima/);
    expect([mistake.ephemeral, joined.ephemeral]).toEqual([true, true]);
    expect(card.buttons).toContain('Count me in');
  });

  it('keeps the typed hours while it asks for a zone, or which city was meant', async () => {
    const world = await createWorld();
    const [bo, cy] = [world.addMember('Bo'), world.addMember('Cy')];
    const hours = 'daily 09:00-10:00';
    const question = await bo.run('join', { hours });
    expect((await bo.press(question, question.buttons[0])).text).toMatch(/You are in[\s\S]*09:00–10:00/);
    const form = await cy.press(await cy.run('join', { hours }), 'Count me in');
    expect((await cy.submit(form, { timezone: 'Lima' })).text).toMatch(/Lima[\s\S]*09:00–10:00/);

    const di = world.addMember('Di');
    const which = await di.submit(await di.run('join'), { timezone: 'Springfield', hours });
    expect((await di.press(which, /^America\/Chicago/)).text).toMatch(
      /You are in[\s\S]*Chicago[\s\S]*09:00–10:00/,
    );
  });

  it('explains itself to anyone, with the privacy policy', async () => {
    const world = await createWorld();
    const ann = world.addMember('Ann');
    const help = await ann.run('help');
    expect((await ann.press(help, 'What is stored')).text).toContain('Until you join');
    const [policy] = (await ann.press(help, 'Privacy policy')).files;
    expect(Buffer.from(policy.data).toString()).toContain('/me forget');
  });
});
