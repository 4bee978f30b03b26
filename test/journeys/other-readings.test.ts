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
  return { world, ann, others, bo: others[0] };
}

describe('other readings of a /plan', () => {
  test('an hour that could be either half of the day is asked about, by buttons that last an hour', async () => {
    const { world, ann, bo } = await six();
    const ask = () => ann.run('plan', { what: 'Chess', when: 'samedi 6h', people: 2, with: [bo] });
    for (const [index, start] of ['2027-03-06T06:00', '2027-03-06T18:00'].entries()) {
      const question = await ask();
      expect(question.buttons).toHaveLength(2);
      const preview = await ann.press(question, question.buttons[index]);
      expect([preview.times[0], guestsOf(preview, ann)]).toEqual([at(start), ids(bo)]);
    }
    const question = await ask();
    await world.advance(2 * HOUR_MS);
    expect((await ann.press(question, question.buttons[0])).text).toContain('no longer open');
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
});
