import { describe, expect, it } from 'vitest';
import { circleOf, exportOf, idsOf, recordsHolding } from '../../support/closeness.ts';
import { createWorld } from '../../support/world.ts';

const now = '2027-03-01T09:00:00Z';

describe('/me', () => {
  it('points a newcomer to /join, and gives a member something useful without options', async () => {
    const world = await createWorld({ now });
    const [ann] = await world.join(['Ann']);
    const stranger = world.addMember('Stranger');
    const expected = {
      show: 'Nobody yet',
      hours: 'daily 08:00–23:00',
      away: 'no away dates',
      friend: 'no friends',

      reminders: '**off**',
    };
    for (const [name, text] of Object.entries(expected)) {
      expect((await stranger.run(`me ${name}`)).text).toContain('/join');
      expect((await ann.run(`me ${name}`)).text).toContain(text);
    }
    for (const name of ['export', 'forget']) {
      expect((await stranger.run(`me ${name}`)).text).toContain('nothing stored');
    }
  });

  it('shows a picture of my week and only my own circle', async () => {
    const world = await createWorld({ now });
    const [ann, bo, cy] = await world.join(['Ann', 'Bo', 'Cy']);
    await world.befriend([ann, bo]);
    await world.befriend([bo, cy]);
    const shown = await ann.run('me show');
    expect(shown.mentions).toEqual([bo.id]);
    expect(shown.files).toHaveLength(1);
    expect((await ann.in(ann.dm).run('me show')).mentions).toEqual([]);
  });

  it('changes hours by option or form, and keeps them after a mistake', async () => {
    const world = await createWorld({ now });
    const [ann] = await world.join(['Ann']);
    const saved = await ann.run('me hours', { hours: 'fri 8pm-2am' });
    expect(saved.text).toContain('20:00–02:00');
    await ann.run('me hours', { hours: 'blue', timezone: 'Lima' });
    expect((await exportOf(ann)).timeZone).toBe('UTC');
    const changed = await ann.submit(await ann.press(saved, 'Change'), { timezone: 'Tokyo' });
    expect(changed.text).toMatch(/Asia\/Tokyo[\s\S]*20:00–02:00/);
  });

  it('declares and takes back a friend, who is not told and must have joined', async () => {
    const world = await createWorld({ now });
    const [ann, bo, cy] = await world.join(['Ann', 'Bo', 'Cy']);
    const declared = await ann.run('me friend', { member: bo });
    await ann.run('me friend', { member: cy });
    expect([await circleOf(ann), await circleOf(bo)]).toEqual([idsOf(bo, cy), []]);
    await ann.press(declared, 'Undo');
    await ann.run('me friend', { member: cy, remove: true });
    expect(await circleOf(ann)).toEqual([]);
    expect((await ann.run('me friend', { member: ann })).text).toContain('That is you');

    const stranger = world.addMember('Stranger');
    expect((await ann.run('me friend', { member: stranger })).text).toContain('nothing was saved');
    expect(await recordsHolding(world.bot.store, stranger.id)).toEqual([]);
  });

  it('keeps an avoid list from the person on it, can undo it, and needs neither to have joined', async () => {
    const world = await createWorld({ now });
    const [ann, bo] = await world.join(['Ann', 'Bo']);
    await world.befriend([ann, bo]);
    const { exportedAt: _, ...before } = await exportOf(bo);
    const avoided = await ann.run('me avoid', { member: bo });
    expect((await ann.run('me avoid')).mentions).toEqual([bo.id]);
    expect([await circleOf(ann), await circleOf(bo)]).toEqual([[], [ann.id]]);
    expect(await exportOf(bo)).toEqual({ ...before, exportedAt: expect.any(String) });
    await ann.press(avoided, 'Undo');
    expect(await circleOf(ann)).toEqual([bo.id]);

    const [flo, gus] = [world.addMember('Flo'), world.addMember('Gus')];
    const remove = async () => (await flo.run('me avoid', { member: gus, remove: true })).text;
    expect(await remove()).toContain('is not on your avoid list');
    await flo.run('me avoid', { member: gus });
    expect(await remove()).toContain('is off your avoid list');
    expect((await flo.run('me avoid')).text).toContain('is empty');
  });

  it('turns reminders by direct message on and off', async () => {
    const world = await createWorld({ now });
    const [ann] = await world.join(['Ann']);
    const on = await ann.run('me reminders', { dm: true });
    expect((await exportOf(ann)).remindByDm).toBe(true);
    await ann.press(on, 'Turn off');
    expect((await exportOf(ann)).remindByDm).toBe(false);
  });
});
