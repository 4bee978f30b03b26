import { describe, expect, test } from 'vitest';
import { HOUR_MS } from '../../src/runtime/clock.ts';
import { at, guestsOf, ids, NOW } from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

/** Six members who are free all day, on a Monday morning. */
async function six() {
  const world = await createWorld({ now: NOW });
  const [ann, ...others] = await world.join(['Ann', 'Bo', 'Cy', 'Di', 'Ed', 'Flo'], {
    hours: 'daily 05:00-23:30',
  });
  return { world, ann, others, bo: others[0], cy: others[1] };
}

describe('other readings of a /plan', () => {
  test.each([
    ['Chess', 'samedi 6h', 0, '2027-03-06T06:00'],
    ['Chess', 'samedi 6h', 1, '2027-03-06T18:00'],
    ['Jogging', 'sunday 6:30', 0, '2027-03-07T06:30'],
  ])('%s at %s is asked about, and button %i gives %s', async (what, when, index, start) => {
    const { ann, bo } = await six();
    const question = await ann.run('plan', { what, when, people: 2, with: [bo] });
    expect(question.buttons).toHaveLength(2);
    const preview = await ann.press(question, question.buttons[index]);
    expect([preview.times[0], guestsOf(preview, ann)]).toEqual([at(start), ids(bo)]);
  });

  test('a title that settles the half of the day needs no question', async () => {
    const { ann } = await six();
    const preview = await ann.run('plan', { what: 'Breakfast', when: 'sunday 9:30' });
    expect(preview.times[0]).toBe(at('2027-03-07T09:30'));
  });

  test('a time and a person in the title are one tap away', async () => {
    const { ann, others } = await six();
    const flo = others[4];
    const first = await ann.run('plan', { what: `Games with <@${flo.id}> on Friday at 7pm`, people: 2 });
    expect(first.buttons).toContain('Send invitations');
    expect(first.buttons.at(-1)).toMatch(/^Fri 5 Mar.*With Flo$/);
    const preview = await ann.press(first, first.buttons.at(-1));
    expect([preview.times[0], guestsOf(preview, ann)]).toEqual([at('2027-03-05T19:00'), ids(flo)]);
    expect(preview.text).not.toMatch(/7pm|seems to say/);
  });

  test('an hour in the title joins the day in `when`, and a name is left alone', async () => {
    const { ann } = await six();
    const first = await ann.run('plan', { what: 'Games at 7pm', when: 'thursday' });
    expect((await ann.press(first, first.buttons.at(-1))).times[0]).toBe(at('2027-03-04T19:00'));
    expect((await ann.run('plan', { what: 'Friday Night Magic' })).text).not.toContain('seems to say');
  });

  test('`with: @everyone` offers all who have joined, or some of them', async () => {
    const { ann, others } = await six();
    const question = await ann.run('plan', { what: 'Games', with: '@everyone' });
    expect(question.buttons).toEqual(['Everyone in @everyone who has joined (5)', 'Choose 3 from @everyone']);
    expect(guestsOf(await ann.press(question, question.buttons[0]), ann)).toEqual(ids(...others));
  });

  test('a role in `with` offers its members, beside anyone named', async () => {
    const { world, ann, others } = await six();
    const [bo, cy, di] = others;
    const chess = world.server.addRole('Chess');
    for (const player of [cy, di]) player.setRoles([chess]);
    const question = await ann.run('plan', { what: 'Games', with: `<@&${chess.id}> and <@${bo.id}>` });
    expect(question.buttons).toEqual(['Choose 2 from @Chess']);
    expect(guestsOf(await ann.press(question, question.buttons[0]), ann)).toEqual(ids(bo, cy, di));
  });

  test('a button that has outlived its hour says what to do', async () => {
    const { world, ann } = await six();
    const question = await ann.run('plan', { what: 'Chess', when: 'samedi 6h' });
    await world.advance(2 * HOUR_MS);
    expect((await ann.press(question, question.buttons[0])).text).toContain('no longer open');
  });
});

describe('what the options mean', () => {
  test.each(['and', 'und', 'et', 'y', 'e'])('"%s" between names is nobody', async (word) => {
    const { ann, bo, cy } = await six();
    const preview = await ann.run('plan', {
      what: 'Games',
      people: 3,
      with: `<@${bo.id}> ${word} <@${cy.id}>`,
    });
    expect(guestsOf(preview, ann)).toEqual(ids(bo, cy));
  });

  test('`asap` is tonight with whoever is free, although a closer friend is not', async () => {
    const world = await createWorld({ now: NOW });
    const [ann, bo, cy] = await world.join(['Ann', 'Bo', 'Cy'], { hours: 'default' });
    await world.befriend([ann, bo], 8);
    await bo.run('me away', { dates: 'today' });
    const preview = await ann.run('plan', { what: 'Chess', people: 2, when: 'asap' });
    expect([preview.times[0], guestsOf(preview, ann)]).toEqual([at('2027-03-01T18:00'), ids(cy)]);
  });

  test('`weekdays` is not offered a weekend as the way out', async () => {
    const world = await createWorld({ now: NOW });
    const [ann, bo] = await world.join(['Ann', 'Bo'], { hours: 'weekends 10:00-22:00' });
    const reply = await ann.run('plan', { what: 'Chess', people: 2, with: [bo], when: 'weekdays' });
    expect(reply.buttons).toContain('Make it an open call');
    expect(reply.buttons.join()).not.toMatch(/Sat|Sun/);
  });

  test('a long hike is over before dusk', async () => {
    const world = await createWorld({ now: '2027-01-08T17:00Z' });
    const [ann, bo] = await world.join(['Ann', 'Bo'], { hours: 'default' });
    const preview = await ann.run('plan', { what: 'Hike', people: 2, with: [bo], duration: '4h' });
    expect(preview.times[0]).toBe(at('2027-01-10T11:00'));
  });
});
