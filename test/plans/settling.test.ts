import { describe, expect, test, vi } from 'vitest';
import { calendarFile } from '../../src/plans/delivery/calendar-file.ts';
import { calendarLinks } from '../../src/plans/delivery/calendar-links.ts';
import { isOn } from '../../src/plans/roster/being-on.ts';
import { addTypedTimes, askAgain, setDeadline } from '../../src/plans/use-cases/asking.ts';
import {
  bestTimes,
  chooseTime,
  goAheadAsGuest,
  headcounts,
  recounted,
} from '../../src/plans/use-cases/settling.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../../src/runtime/clock.ts';
import { splitAutomatically } from '../../src/series/use-cases/splitting.ts';
import { circleOf } from '../support/circle.ts';
import {
  at,
  by,
  goAway,
  moveTo,
  nextRound,
  pickDays,
  pingsOf,
  startsOn,
  TYPIST,
  timeOf,
} from '../support/rounds.ts';

/** Ann asks about dinner next week, from Monday 8 March. */
async function asked(wish = {}, guests = ['Bo', 'Cy', 'Di']) {
  const circle = await circleOf(['Ann', 'Bo', 'Cy', 'Di', 'Ed', 'Fay']);
  const plan = await circle.ask('Ann', { what: 'Dinner', with: guests, people: guests.length + 1, ...wish });
  const timing = () => circle.plan(plan).timing;
  const day = () => (timing().kind === 'fixed' ? timeOf(timing().start).slice(0, 5) : 'none');
  const goAhead = (name: string) => circle.act((deps) => goAheadAsGuest(deps, circle.plan(plan), name));
  return { circle, plan, timing, day, goAhead, pick: (days) => pickDays(circle, plan, days) };
}

describe('settling', () => {
  test('waits two minutes for the last guest to use the other menu, and pings nobody meanwhile', async () => {
    const { circle, plan, day, pick } = await asked();
    await pick({ Bo: 'Wed', Cy: 'Wed' });
    circle.takePings();
    await circle.pick('Di', plan, startsOn(circle, plan, 'Fri'));
    await circle.advance(2 * MINUTE_MS - SECOND_MS);
    await circle.pick('Di', plan, startsOn(circle, plan, 'Wed'), 'if-need-be');
    await circle.advance(2 * MINUTE_MS - SECOND_MS);
    expect([day(), circle.takePings()]).toEqual(['none', {}]);
    await circle.advance(SECOND_MS);
    expect([day(), circle.lists(plan).going]).toEqual(['03-10', ['Ann', 'Bo', 'Cy', 'Di']]);
  });

  test('comes at once for a plain yes from all, which beats a time that is only if need be', async () => {
    const { circle, plan, day, pick } = await asked();
    await pick({ Bo: 'Wed Thu Fri', Cy: 'Thu' });
    await circle.pick('Cy', plan, startsOn(circle, plan, 'Wed'), 'if-need-be');
    await circle.pick('Cy', plan, startsOn(circle, plan, 'Fri'));
    await circle.pick('Di', plan, startsOn(circle, plan, 'Wed', 'Thu', 'Fri'));
    expect(day()).toBe('03-12');
  });

  test('tells the silent the time, and does not nudge them again for a plan that is on', async () => {
    const { circle, plan, pick } = await asked({ atLeast: 2 });
    await pick({ Bo: 'Sat' });
    await circle.advance(20 * DAY_MS);
    expect(circle.takePings().Cy).toEqual(['invitation', 'nudge', 'settled']);
    expect(circle.lists(plan).unanswered).toEqual(['Cy', 'Di']);
  });

  test('passes over a time at which someone has since accepted another plan', async () => {
    const { circle, plan: first, day, pick } = await asked({}, ['Bo']);
    const second = await circle.ask('Cy', { what: 'Dinner', with: ['Bo'] });
    const third = await circle.ask('Di', { what: 'Dinner', with: ['Bo'] });
    await pick({ Bo: 'Thu' });
    await circle.pick('Bo', second, [...circle.starts(first), ...startsOn(circle, second, 'Fri')]);
    await circle.pick('Bo', third, circle.starts(first));
    expect([day(), timeOf(circle.starts(second)[0]).slice(0, 5)]).toEqual(['03-11', '03-12']);
    expect(circle.plan(third).timing.kind).toBe('asking');
  });

  test('lets the last guest finish if the time that is a yes for all has been taken or has gone by', async () => {
    const { circle, plan, day, pick } = await asked({}, ['Bo', 'Cy']);
    await circle.manage('Ann', plan, setDeadline, at('03-10T09:00'));
    await pick({ Bo: 'Mon Thu Fri' });
    await circle.answer('Bo', await circle.invite('Ed', { with: ['Bo'], when: '11 march 7pm' }), 'going');
    await circle.advanceTo(at('03-09T12:00'));
    circle.takePings();
    await circle.pick('Cy', plan, startsOn(circle, plan, 'Mon', 'Thu'));
    expect(circle.takePings()).toEqual({});
    await circle.pick('Cy', plan, startsOn(circle, plan, 'Fri'), 'if-need-be');
    await circle.done('Cy', plan);
    expect(day()).toBe('03-12');
  });

  test('counts nobody at a time for which they have accepted another plan, even if they have not joined', async () => {
    const circle = await circleOf({ Ann: {}, Bo: { joined: false }, Cy: {}, Di: {} });
    const plan = await circle.ask('Ann', { what: 'Dinner', with: ['Bo', 'Cy', 'Di'] });
    await pickDays(circle, plan, { Bo: 'Thu Fri', Cy: 'Thu Fri' });
    await circle.answer('Bo', await circle.invite('Di', { with: ['Bo'], when: '11 march 7pm' }), 'going');
    const counts = await headcounts(circle.store, circle.plan(plan));
    expect(startsOn(circle, plan, 'Thu', 'Fri').map((start) => counts.get(start))).toEqual([2, 3]);
    expect((await circle.manage('Ann', plan, bestTimes)).map(({ ableIds }) => ableIds)).toEqual([
      ['Ann', 'Bo', 'Cy'],
      ['Ann', 'Cy'],
    ]);
  });

  test('counts a large open question by its picks, without reading a record for each person', async () => {
    const names = Array.from({ length: 51 }, (_, number) => `Guest${number}`);
    const circle = await circleOf(['Ann', ...names]);
    const plan = await circle.ask('Ann', { what: 'Club night', open: true });
    const [start] = circle.starts(plan);
    for (const name of names) await circle.pick(name, plan, [start]);
    const reader = { getMany: vi.fn(async () => []) };
    expect((await headcounts(reader, circle.plan(plan))).get(start)).toBeGreaterThanOrEqual(names.length);
    expect(reader.getMany.mock.calls.flatMap(([, ids]) => ids)).toEqual([]);
  });

  test('tells a guest who picked the time and got no seat', async () => {
    const { circle, plan, pick } = await asked({ people: 3 });
    await pick({ Bo: 'Fri', Cy: 'Fri', Di: 'Fri' });
    expect(circle.lists(plan).queue).toHaveLength(1);
    expect(pingsOf(circle, 'queued')).toEqual([circle.lists(plan).queue]);
  });

  test('does not show a named guest who never answered as having declined after a move', async () => {
    const { circle, plan, pick } = await asked({ people: 2 }, ['Bo', 'Cy']);
    await pick({ Bo: 'Fri' });
    await circle.advance(3 * DAY_MS);
    await moveTo(circle, plan, 'sat 7pm');
    expect(circle.lists(plan)).toMatchObject({ no: [], unanswered: ['Bo'] });
  });

  test('takes a time with the person who is needed over one with more people', async () => {
    const { circle, plan, day, pick } = await asked({ needs: { Di: 1 }, atLeast: 3 });
    await pick({ Bo: 'Tue Wed', Cy: 'Tue', Di: 'Wed' });
    expect([day(), isOn(circle.plan(plan))]).toEqual(['03-10', true]);
  });

  test('asks about weekends, which only away dates rule out, and ends on whole days', async () => {
    const circle = await circleOf({ Ann: {}, Bo: { zone: 'Asia/Tokyo', hours: 'daily 19:00-21:00' } });
    await goAway(circle, 'Bo', '13-14 March');
    const plan = await circle.ask('Ann', { with: ['Bo'], duration: '2 nights', when: 'next 3 months' });
    const starts = circle.starts(plan);
    expect(starts).toEqual(startsOn(circle, plan, 'Fri'));
    expect(starts.slice(0, 2).map(timeOf)).toEqual(['03-05T00:00', '03-19T00:00']);
    expect(plan.timing.deadline - circle.now).toBeGreaterThan(6 * DAY_MS);
    expect((await circle.pick('Bo', plan, [starts[4]])).timing).toMatchObject({
      start: starts[4],
      length: { wholeDays: { days: 3 } },
    });
  });
});

test.each(['America/Los_Angeles', 'Pacific/Auckland'])(
  'a weekend that is asked about from %s ends as an all-day entry on its own dates',
  async (zone) => {
    const circle = await circleOf({ Ann: { zone }, Bo: {} });
    const question = await circle.ask('Ann', { with: ['Bo'], duration: '2 nights', when: 'april' });
    const plan = await circle.pick('Bo', question, [circle.starts(question)[0]]);
    expect(calendarFile([plan])).toContain('DTSTART;VALUE=DATE:20270402\r\nDTEND;VALUE=DATE:20270405');
    expect(calendarLinks(plan)).toMatchObject({
      google: expect.stringContaining('dates=20270402%2F20270405'),
      outlook: expect.stringContaining('startdt=2027-04-02&enddt=2027-04-05&allday=true'),
    });
  },
);

test('a regular who keeps picking another day than the one that is settled on stays a regular', async () => {
  const circle = await circleOf(['Ann', 'Bo', 'Cy']);
  let round = await circle.invite('Ann', {
    what: 'Dinner',
    people: 3,
    atLeast: 2,
    when: 'every thursday 7pm',
  });
  for (let count = 0; count < 4; count++) {
    await circle.manage('Ann', round, askAgain);
    const [other, settled] = circle.starts(round).slice(-8);
    await circle.pick('Cy', round, [other], 'if-need-be');
    for (const name of ['Ann', 'Bo']) await circle.pick(name, round, [settled]);
    await circle.advance(2 * MINUTE_MS);
    expect(circle.lists(round)).toMatchObject({ going: ['Ann', 'Bo'], no: ['Cy'] });
    round = await nextRound(circle, round);
  }
  expect(circle.series(round).regularIds).toContain('Cy');
});

describe('an open question', () => {
  test('takes a newcomer who was still picking when it was settled', async () => {
    const { circle, plan, pick } = await asked({ open: true, people: 4, atLeast: 2 }, []);
    const [thursday, friday] = startsOn(circle, plan, 'Thu', 'Fri');
    await pick({ Bo: 'Thu' });
    await circle.advance(3 * DAY_MS);
    await circle.pick('Cy', plan, [thursday]);
    await circle.pick('Di', plan, [friday]);
    expect(circle.lists(plan)).toMatchObject({ going: ['Ann', 'Bo', 'Cy'], unanswered: [], queue: [] });
  });

  test('is no way back in for someone who has dropped out and lost its role', async () => {
    const circle = await circleOf({ Ann: {}, Bo: { roles: ['Raider'] } });
    const plan = await circle.invite('Ann', { open: true, roleId: 'Raider' });
    for (const answer of ['going', 'no']) await circle.answer('Bo', plan, answer);
    circle.server.setRoles('Bo', []);
    await circle.manage('Ann', plan, askAgain);
    await expect(circle.pick('Bo', plan, circle.starts(plan))).rejects.toThrow(/Raider/);
  });
});

describe('the times and the deadline', () => {
  test('are evenings and a waking whole hour, whatever the title', async () => {
    const { circle, plan, timing } = await asked({ what: 'Board games', when: 'next 14 days' });
    expect(circle.starts(plan).map(timeOf).join()).toMatch(/T(18|19|20):/);
    expect(timeOf(timing().deadline)).toMatch(/T(0[89]|1\d|2[0-2]):00/);
  });

  test('added times keep the picks, and everyone is asked to look', async () => {
    const { circle, plan, day, pick } = await asked({}, ['Bo', 'Cy']);
    await pick({ Bo: 'Tue', Cy: 'Wed' });
    await circle.manage('Ann', plan, addTypedTimes, '16 march 7pm, 17 march 7pm', TYPIST);
    expect(pingsOf(circle, 'times-added')).toEqual([['Bo', 'Cy']]);
    await circle.done('Bo', plan);
    await circle.pick('Cy', plan, startsOn(circle, plan, 'Tue'));
    expect(day()).toBe('03-09');
  });

  test.each([
    ['sat 3pm and sun 4pm', ['03-13T15:00', '03-14T16:00']],
    ['samstag 15 Uhr oder sonntag 16 Uhr', ['03-13T15:00', '03-14T16:00']],
    ['sat and sun 4pm', ['03-13T16:00', '03-14T16:00']],
  ])('"%s" adds times in the week that is asked about', async (typed, times) => {
    const { circle, plan } = await asked();
    const { addedStarts } = await circle.manage('Ann', plan, addTypedTimes, typed, TYPIST);
    expect(addedStarts.map(timeOf)).toEqual(times);
  });

  test('a whole day that is added leaves room for more', async () => {
    const { circle, plan } = await asked();
    const { addedStarts } = await circle.manage('Ann', plan, addTypedTimes, 'fri 8pm, sat', TYPIST);
    expect(addedStarts.length).toBeLessThanOrEqual(6);
  });

  test('a deadline can move, but not into the past or beyond the last time', async () => {
    const { circle, plan, day, pick } = await asked({ atLeast: 2 });
    await pick({ Bo: 'Fri' });
    for (const time of ['03-01T08:00', '03-20T09:00'])
      await expect(circle.manage('Ann', plan, setDeadline, at(time))).rejects.toThrow(/deadline/);
    await circle.manage('Ann', plan, setDeadline, at('03-06T09:00'));
    await circle.advanceTo(at('03-06T08:59'));
    expect(day()).toBe('none');
    await circle.advance(MINUTE_MS);
    expect(day()).toBe('03-12');
  });

  test('days that nobody has answered about are asked about again', async () => {
    const { circle, plan } = await asked();
    await circle.advance(3 * DAY_MS);
    await circle.manage('Ann', plan, askAgain);
    expect(timeOf(circle.starts(plan)[0])).toMatch(/^03-08/);
  });
});

describe('a question that is short', () => {
  test('tells the organiser of a fifth who picks late, and is settled by the sixth', async () => {
    const { circle, day, pick } = await asked({}, ['Bo', 'Cy', 'Di', 'Ed', 'Fay']);
    await pick({ Bo: 'Fri', Cy: 'Fri', Di: 'Fri' });
    await circle.advance(2 * DAY_MS + HOUR_MS);
    await pick({ Ed: 'Fri' });
    expect(pingsOf(circle, 'no-time')).toEqual([['Ann'], ['Ann']]);
    await pick({ Fay: 'Fri' });
    expect(day()).toBe('03-12');
    expect(
      circle.channel.posts.filter(({ kind, state }) => kind === 'no-time' && state !== 'deleted'),
    ).toEqual([]);
  });

  test('is still settled by a guest who changes their answer', async () => {
    const { circle, plan, day, pick } = await asked();
    await pick({ Bo: 'Thu', Cy: 'Thu Fri', Di: '' });
    expect(pingsOf(circle, 'no-time')).toEqual([['Ann']]);
    await pick({ Di: 'Thu' });
    expect([day(), circle.lists(plan).going]).toEqual(['03-11', ['Ann', 'Bo', 'Cy', 'Di']]);
  });

  test('sends no nudge beside the news after an outage', async () => {
    const { circle } = await asked();
    circle.takePosts();
    circle.now += 3 * DAY_MS;
    await circle.runDue();
    expect(circle.takePings()).toEqual({ Ann: ['no-time'] });
  });

  test('lets any guest go ahead once the organiser has let a day pass', async () => {
    const { circle, plan, goAhead, pick } = await asked();
    await pick({ Bo: 'Fri', Cy: 'Fri', Di: '' });
    await expect(goAhead('Bo')).rejects.toThrow(/nothing is settled/);
    await circle.advance(DAY_MS);
    expect(pingsOf(circle, 'may-go-ahead')).toEqual([['Bo', 'Cy']]);
    await expect(goAhead('Ed')).rejects.toThrow(/not asked/);
    await goAhead('Di');
    expect([isOn(circle.plan(plan)), circle.lists(plan).going]).toEqual([true, ['Ann', 'Bo', 'Cy']]);
  });

  test('offers the guests a time that they can still make, and goes ahead with no fewer than it said', async () => {
    const { circle, plan, timing, goAhead, pick } = await asked();
    const accept = async (name: string, when: string) =>
      circle.answer(name, await circle.invite('Ed', { with: [name], when }), 'going');
    await pick({ Bo: 'Thu Fri', Cy: 'Thu Fri', Di: '' });
    await accept('Bo', '11 march 7pm');
    await circle.advance(DAY_MS);
    expect(timing().shortfall.best).toMatchObject({ start: at('03-12T18:30'), people: 3 });
    await accept('Cy', '12 march 7pm');
    await expect(goAhead('Bo')).rejects.toThrow(/nothing is settled/);
    await circle.act((deps) => recounted(deps, circle.plan(plan)));
    expect(timing().shortfall.best.people).toBe(2);
    expect(isOn(await goAhead('Bo'))).toBe(true);
  });

  test('does not let a guest go ahead once the only holder of a needed role has lost it', async () => {
    const circle = await circleOf({ Ann: {}, Bo: { roles: ['Tank'] }, Cy: {}, Di: {} });
    const plan = await circle.ask('Ann', { with: ['Bo', 'Cy', 'Di'], people: 4, needs: { Tank: 1 } });
    await pickDays(circle, plan, { Bo: 'Thu', Cy: 'Thu', Di: '' });
    await circle.advance(DAY_MS);
    expect(circle.plan(plan).timing.shortfall.guestsMayDecide).toBe(true);
    circle.server.setRoles('Bo', []);
    await expect(
      circle.act(async (deps) => goAheadAsGuest(deps, await recounted(deps, circle.plan(plan)), 'Cy')),
    ).rejects.toThrow(/who are needed/);
  });

  test('is settled when a guest who has given up another plan picks the same time again', async () => {
    const { circle, day, pick } = await asked({}, ['Bo']);
    const other = await circle.invite('Ed', { with: ['Bo'], when: '11 march 7pm' });
    await circle.answer('Bo', other, 'going');
    await pick({ Bo: 'Thu' });
    await circle.answer('Bo', other, 'no');
    expect(day()).toBe('none');
    await pick({ Bo: 'Thu' });
    expect(day()).toBe('03-11');
  });

  test('has nobody else invited by a guest who goes ahead where no group could be made', async () => {
    const { circle, plan, goAhead, pick } = await asked({ people: 4, atLeast: 2 }, []);
    await circle.manage('Ann', plan, splitAutomatically, { sizes: [4, 5], mix: false }, by('Ann'));
    const [first, second, third] = circle.lists(plan).unanswered.filter((name) => name !== 'Ann');
    await pick({ [first]: 'Fri', [second]: 'Fri', [third]: '' });
    await circle.advance(DAY_MS);
    circle.takePings();
    await goAhead(first);
    expect(circle.takePings()).toEqual({ Ann: ['settled'], [second]: ['settled'] });
  });

  test.each([{ atLeast: 4 }, { needs: { Di: 1 } }])(
    'leaves it to the organiser to go against %j',
    async (wish) => {
      const { circle, plan, goAhead, pick } = await asked(wish);
      await pick({ Bo: 'Fri', Cy: 'Fri', Di: '' });
      await circle.advance(2 * DAY_MS);
      await expect(goAhead('Bo')).rejects.toThrow(/nothing is settled/);
      const [best] = await circle.manage('Ann', plan, bestTimes);
      expect(isOn(await circle.manage('Ann', plan, chooseTime, best.start))).toBe(true);
    },
  );

  test('pings nobody for a guest who changes their picks back and forth', async () => {
    const { circle, pick } = await asked({ atLeast: 3 });
    await pick({ Bo: 'Fri', Cy: '', Di: '' });
    const loose = await circle.ask('Ed', { what: 'Dinner', with: ['Bo', 'Cy'] });
    await pickDays(circle, loose, { Bo: 'Fri', Cy: '' });
    await circle.advance(DAY_MS);
    circle.takePings();
    for (const days of ['', 'Fri', '', 'Fri']) {
      await pick({ Bo: days });
      await pickDays(circle, loose, { Bo: days });
    }
    expect(circle.takePings()).toEqual({});
  });

  test('moves on to the next best time once the best has passed', async () => {
    const { circle, plan, timing, pick } = await asked({}, ['Bo', 'Cy']);
    await pick({ Bo: 'Tue Sat', Cy: '' });
    await circle.advanceTo(at('03-10T09:00'));
    expect(startsOn(circle, plan, 'Sat')).toContain(timing().shortfall.best.start);
  });
});
