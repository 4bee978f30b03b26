import { describe, expect, test } from 'vitest';
import { planRecord } from '../../../src/plans/storage/plan-record.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../../../src/runtime/clock.ts';
import {
  askTimes,
  at,
  expectListed,
  idOf,
  ids,
  invite,
  NOW,
  pickDays,
  postsLike,
  selectOf,
  stored,
} from '../../support/friends.ts';
import { busyCalendar, createWorld } from '../../support/world.ts';

/** Ann asks Bo, who has joined in Tokyo, and Cy and Di, who have not, about dinner from Tuesday to Sunday. */
async function asked(options = {}) {
  const world = await createWorld({ now: NOW });
  const [ann] = await world.join(['Ann']);
  const [bo] = await world.join(['Bo'], { timezone: 'Tokyo', hours: 'daily 00:00-24:00' });
  const [cy, di] = ['Cy', 'Di'].map((name) => world.addMember(name));
  const question = await askTimes(world, ann, { with: [bo, cy, di], ...options });
  return { world, ann, bo, cy, di, question };
}

/** Dinner in London is early the next day in Tokyo. */
const inTokyo = (day) => ({ Tue: 'Wed', Wed: 'Thu', Thu: 'Fri', Fri: 'Sat' })[day];
const pickAll = async ({ question, bo, cy, di }, [forBo, forCy, forDi]) => {
  await pickDays(bo, question, forBo.map(inTokyo));
  await pickDays(cy, question, forCy);
  return forDi && pickDays(di, question, forDi);
};
const startsIn = (menu) =>
  selectOf(menu, 'Times that work').options.map(({ value }) => Number(value) * SECOND_MS);

describe('a question', () => {
  test('pings once, takes picks from those asked and no reaction, and becomes the invitation', async () => {
    const party = await asked();
    const { world, ann, bo, cy, di, question } = party;
    expect(question.pinged.sort()).toEqual(ids(bo, cy, di));
    expect((await world.addMember('Ed').press(question, 'Pick my times')).text).toContain(
      'You were not asked',
    );
    await pickAll(party, [
      ['Wed', 'Fri'],
      ['Thu', 'Fri'],
    ]);
    await expectListed(question, 'Answered', bo, cy);
    expect(question.reactions).toEqual({});

    cy.react(question, '❌');
    await world.idle();
    await world.restart();
    expect((await pickDays(di, question, ['Fri', 'Sat'])).text).toContain('You are **Going**');
    await expectListed(question, 'Going', ann, bo, cy, di);
    expect(question.times[0]).toBe(at('2027-03-05T18:30'));
    expect(question.text).toContain('everyone is going');
    await expect.poll(() => Object.keys(question.reactions).sort()).toEqual(['✅', '❌']);
    await world.advance(2 * DAY_MS);
    await expectListed(question, 'Going', ann, bo, cy, di);
    expect(postsLike(world.channel, /Dinner/).map(({ pinged }) => pinged.sort())).toEqual([
      ids(bo, cy, di),
      ids(ann, bo, cy, di),
    ]);
  });

  test('offers each day before any twice, in Unix seconds, labelled in the reader’s zone', async () => {
    const { bo, cy, question } = await asked({ what: 'Chess', when: 'next 3 weeks' });
    const [forBo, forCy] = [
      await bo.press(question, 'Pick my times'),
      await cy.press(question, 'Pick my times'),
    ];
    expect(forCy.ephemeral).toBe(true);
    expect(startsIn(forCy)).toHaveLength(21);
    expect(new Set(startsIn(forCy).map((start) => Math.floor(start / DAY_MS))).size).toBeGreaterThanOrEqual(
      20,
    );
    expect([forBo, forCy].map((menu) => selectOf(menu, 'Times that work').options[0])).toMatchObject([
      { label: 'Tue 2 Mar, 21:00', value: String(at('2027-03-02T12:00') / SECOND_MS) },
      { label: 'Tue 2 Mar, 12:00' },
    ]);
    expect(forCy.text).toContain('These are UTC times');
  });

  test('counts who can make each time, tells a yes from an if need be, and takes more times and another deadline', async () => {
    const { world, ann, cy, di, question } = await asked();
    const menu = await pickDays(cy, question, ['Wed'], 'Only if need be');
    expect(menu.text).toContain('0 as a yes, and 1 only if need be');
    const { options } = selectOf(await di.press(question, 'Pick my times'), 'Times that work');
    expect(options.find(({ label }) => label.startsWith('Wed')).description).toBe('2 can make it');
    const panel = await ann.submit(await ann.press(await ann.press(question, 'Manage'), 'Add times'), {
      when: '9 march 7pm',
    });
    expect(startsIn(await di.press(await world.post(/more times/), 'Pick my times'))).toContain(
      at('2027-03-09T19:00'),
    );
    await ann.choose(await ann.press(panel, 'Deadline'), 'New deadline', 'Fri 5 Mar, 20:00');
    await expect.poll(() => question.times.at(-1)).toBe(at('2027-03-05T20:00'));
  });

  test('nudges the silent once, and settles at its deadline if enough can come', async () => {
    const party = await asked({ 'at-least': 3 });
    const { world, ann, bo, cy, di, question } = party;
    const deadline = question.times.at(-1);
    await pickAll(party, [['Thu'], ['Thu']]);
    const menu = await di.press(question, 'Pick my times');
    await world.advance(deadline - HOUR_MS - world.clock.now());
    expect((await world.post(/others are waiting/)).pinged).toEqual([di.id]);
    expect(question.buttons).toContain('Pick my times');
    await world.advance(2 * HOUR_MS);
    await expectListed(question, 'Going', ann, bo, cy);
    await expectListed(question, 'Not answered', di);

    expect((await pickDays(di, menu, ['Thu'])).text).toMatch(/is settled for.*You are \*\*Going/);
    await expectListed(question, 'Going', ann, bo, cy, di);
  });

  test('heeds the organiser’s own picks, and can be settled early', async () => {
    const party = await asked();
    const { ann, bo, cy, di, question } = party;
    await pickDays(ann, question, ['Thu']);
    await pickAll(party, [
      ['Wed', 'Thu'],
      ['Wed', 'Thu'],
    ]);
    expect((await bo.use(question, idOf(await ann.run('plans'), 'Settle now'))).text).toContain(
      'Only the organiser',
    );
    const best = await ann.press(await ann.press(question, 'Manage'), 'Settle now');
    expect(best.text).toContain(`${ann}, ${bo}, ${cy}`);
    expect(question.buttons).toContain('Pick my times');
    await ann.press(best, /^Settle on Thu/);
    expect(question.times[0]).toBe(at('2027-03-04T18:30'));
    await expectListed(question, 'Not answered', di);
    await expectListed(question, 'Going', ann, bo, cy);
  });

  test('that promised that nobody sees picks shows neither counts nor names, also with more times', async () => {
    const { world, ann, cy, di, question } = await asked();
    const [plan] = await stored(world, planRecord.kind);
    plan.timing.picksAreSecret = true;
    await world.bot.store.transact(async (tx) => tx.put(planRecord, plan.id, plan));
    await pickDays(cy, question, ['Wed']);
    const panel = await ann.submit(await ann.press(await ann.press(question, 'Manage'), 'Add times'), {
      when: '9 march 7pm',
    });
    expect((await ann.press(panel, 'Settle now')).mentions).toEqual([]);
    expect(question.text).toContain('Nobody sees what you pick');
    const { options } = selectOf(await di.press(question, 'Pick my times'), 'Times that work');
    expect(options.filter(({ description }) => description)).toEqual([]);
  });

  test('whose message is deleted can be answered from /plans', async () => {
    const { ann, bo, cy, di, world, question } = await asked();
    question.delete();
    await world.idle();
    for (const guest of [bo, cy, di])
      await pickDays(guest, await guest.press(await guest.run('plans'), /^Pick times/), ['Thu', 'Fri']);
    expect((await ann.run('plans')).text).toContain('4 of 4 going');
  });
});

describe('when no time suits enough people', () => {
  async function stuck() {
    const party = await asked();
    await pickAll(party, [['Thu'], ['Thu', 'Fri']]);
    const menu = await party.di.press(await party.di.press(party.question, 'Pick my times'), 'None of these');
    await party.world.advance(2 * MINUTE_MS);
    return { ...party, menu, notice: await party.world.post(/No time suits 4/) };
  }

  test('the organiser is told, and can go ahead with fewer', async () => {
    const { ann, bo, cy, di, question, notice } = await stuck();
    expect([notice.pinged, notice.buttons]).toEqual([
      [ann.id],
      ['Go ahead with 3', 'Add times', 'Ask about other days', 'Call it off'],
    ]);
    await ann.press(notice, 'Go ahead with 3');
    await expectListed(question, 'Going', ann, bo, cy);
    await expectListed(question, "Can't make it", di);
    expect(question.text).toContain('enough are going');
    await expect.poll(() => notice.deleted).toBe(true);
  });

  test('neither the organiser nor a guest goes ahead with anything but what they were shown', async () => {
    const { world, ann, bo, cy, di, question, notice, menu } = await stuck();
    await world.advance(DAY_MS);
    const offer = postsLike(world.channel, /Any guest can press/).at(-1);
    await cy.press(await pickDays(cy, question, ['Fri']), 'Done');
    expect((await ann.press(notice, 'Go ahead with 3')).text).toContain('nothing is settled yet');
    await di.press(await pickDays(di, menu, ['Fri']), 'Done');
    const corrected = await cy.press(offer, 'Go ahead');
    expect([corrected.times, question.buttons]).toEqual([
      [at('2027-03-05T18:30')],
      expect.arrayContaining(['Pick my times']),
    ]);
    await cy.press(corrected, 'Go ahead');
    await expectListed(question, 'Going', ann, cy, di);
    await expectListed(question, "Can't make it", bo);
  });

  test('a guest is told if fewer can come than the button was shown with, and can then go ahead', async () => {
    const { world, ann, bo, cy, question } = await stuck();
    await world.advance(DAY_MS);
    const offer = postsLike(world.channel, /Any guest can press/).at(-1);
    const [ed] = await world.join(['Ed']);
    await cy.press(await invite(world, ed, { people: 2, with: [cy], when: 'thu 7pm' }), 'Going');
    const corrected = await bo.press(offer, 'Go ahead');
    expect(corrected.text).toMatch(/nothing is settled yet.*2 can make/);
    const { options } = selectOf(await cy.press(question, 'Pick my times'), 'Times that work');
    expect(options.find(({ label }) => label.startsWith('Thu')).description).toBe('2 can make it');
    await bo.press(corrected, 'Go ahead');
    await expectListed(question, 'Going', ann, bo);
  });

  test('it says how to go on when nobody has answered, or nobody is left to ask', async () => {
    const { world, bo } = await asked();
    await world.advance(2 * DAY_MS);
    expect((await world.post(/Nobody has answered/)).buttons).toEqual([
      'Nudge',
      'Deadline',
      'Ask about other days',
      'Call it off',
    ]);
    const [ed] = await world.join(['Ed']);
    await askTimes(world, ed, { people: 2, with: [bo] });
    await bo.press(await bo.run('me forget'), 'Erase my data');
    expect((await world.post(/nobody left to ask. <\/plan:/)).buttons).toEqual(['Call it off']);
  });

  test('other days are asked once however often that is pressed, and a stale pick leads to them', async () => {
    const party = await stuck();
    const { world, ann, bo, cy, di, question, notice, menu } = party;
    const id = idOf(notice, 'Ask about other days');
    await Promise.all([ann.use(notice, id), ann.use(notice, id)]);
    expect(postsLike(world.channel, /needs another time/).map(({ pinged }) => pinged.sort())).toEqual([
      ids(bo, cy, di),
    ]);
    expect((await pickDays(di, menu, ['Thu'])).text).toContain('That menu was from earlier');
    expect(new Date(Math.min(...startsIn(menu))).getUTCDate()).toBe(8);
    await expectListed(question, 'Not answered', bo, cy, di);
    await pickAll(party, [['Wed'], ['Wed'], ['Wed']]);
    await expect.poll(() => question.times[0]).toBe(at('2027-03-10T18:30'));
  });

  test('it can be called off, and otherwise lapses with its last time', async () => {
    const { world, ann, bo, cy, di, question, notice, menu } = await stuck();
    const left = await askTimes(world, ann, { what: 'Lunch', people: 2, with: [cy] });
    await ann.press(await ann.press(notice, 'Call it off'), 'Yes, cancel it');
    expect(
      postsLike(world.channel, /Dinner\*\* is cancelled/)
        .at(-1)
        .pinged.sort(),
    ).toEqual(ids(bo, cy, di));
    expect(question.buttons).toEqual([]);
    expect((await pickDays(di, menu, ['Thu'])).text).toContain('was cancelled');
    await world.advance(8 * DAY_MS);
    await expect.poll(() => left.text).toContain('No time was found');
    expect(postsLike(world.channel, /Reminder/)).toEqual([]);
  });
});

test('asking comes first where a time is a guess, and is offered where usual hours leave none', async () => {
  const world = await createWorld({ now: NOW });
  const [ann, bo] = await world.join(['Ann', 'Bo']);
  const preview = (when) => ann.run('plan', { what: 'Dinner', people: 2, with: [bo], when });
  const primary = ({ record }) => record.components[0].components.find(({ style }) => style === 1).label;
  expect(primary(await preview('next week'))).toBe('Ask which times work');
  expect((await preview('fri 7pm')).buttons).not.toContain('Ask which times work');
  await world.linkCalendar(bo, busyCalendar([['2027-03-09T00:00Z', '2027-03-10T00:00Z']]));
  expect(primary(await preview('next week'))).toBe('Send invitations');

  await bo.run('me hours', { hours: 'daily 05:00-07:00' });
  const noMatch = await preview('next week');
  expect(noMatch.text).toContain('no common time');
  await ann.press(noMatch, 'Ask which times work');
  const menu = await bo.press(await world.post(/which times work/), 'Pick my times');
  expect([...new Set(startsIn(menu).map((start) => new Date(start).getUTCDate()))]).toEqual([
    8, 10, 11, 12, 13, 14,
  ]);
});
