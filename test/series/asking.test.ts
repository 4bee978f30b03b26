import { DateTime } from 'luxon';
import { describe, expect, test } from 'vitest';
import { firstStartOf } from '../../src/plans/model/plan.ts';
import { isOn } from '../../src/plans/roster/being-on.ts';
import { guestIds } from '../../src/plans/roster/standings.ts';
import { addTypedTimes } from '../../src/plans/use-cases/asking.ts';
import { handPlanOver } from '../../src/plans/use-cases/guest-list.ts';
import { busyStarts, pickSameAsLastTime } from '../../src/plans/use-cases/picking.ts';
import { chooseTime } from '../../src/plans/use-cases/settling.ts';
import { DAY_MS } from '../../src/runtime/clock.ts';
import {
  askMeEveryTime,
  endSeries,
  leaveSeries,
  pauseSeries,
  resumeSeries,
  skipRound,
  stopRepeating,
  takeSeriesOver,
} from '../../src/series/use-cases/managing.ts';
import { stopPlansOf } from '../../src/series/use-cases/moderating.ts';
import { setRepeat } from '../../src/series/use-cases/starting.ts';
import { GUILD_ID } from '../support/circle/fake-server.ts';
import { circleOf, MODERATOR } from '../support/circle.ts';
import { at, by, goAway, nextRound, pickDays, pingsOf, startsOn, timeOf } from '../support/rounds.ts';

const EVERYONE = ['Ann', 'Bo', 'Cy', 'Di', 'Gwen'];
const ASK_WEEKLY = { every: 'week', asks: true } as const;
const allPick = (days: string) => Object.fromEntries(EVERYONE.map((name) => [name, days]));

/** On Monday 1 March, Ann starts a weekly campaign that takes Gwen, the game master, and two more. */
async function campaign(wish = {}) {
  const circle = await circleOf({ Ann: {}, Bo: {}, Cy: {}, Di: {}, Gwen: { roles: ['GM'] } });
  const terms = { with: EVERYONE.slice(1), people: 5, needs: { GM: 1 }, atLeast: 3 };
  const first = await circle.ask('Ann', { ...terms, when: 'every week', ...wish });
  return {
    circle,
    first,
    next: () => nextRound(circle, first),
    firstDay: (plan) => timeOf(circle.starts(plan)[0]).slice(0, 5),
    run: (useCase, plan = circle.latest(first)) => circle.manage('Ann', plan, useCase, by('Ann')),
    leave: (name: string) => circle.act((deps) => leaveSeries(deps, circle.plan(first), name)),
  };
}

describe('a round', () => {
  test('that is settled on a time two weeks on is that week’s round, and leaves the week between its own', async () => {
    const { circle, first, next, firstDay } = await campaign();
    await pickDays(circle, first, allPick('Tue'));
    const second = await next();
    expect(firstDay(second)).toBe('03-08');
    await circle.manage('Ann', second, addTypedTimes, '24 March 7pm', { zone: 'UTC', locale: 'en-GB' });
    for (const name of EVERYONE) await circle.pick(name, second, [at('03-24T19:00')]);
    expect(circle.starts(second)).toEqual([at('03-24T19:00')]);
    expect([firstDay(await next()), firstDay(await next())]).toEqual(['03-15', '03-29']);
  });

  test('that is the first, and is settled months ahead, does not silence the weeks until then', async () => {
    const { circle, first, next, firstDay } = await campaign();
    await circle.manage('Ann', first, addTypedTimes, '23 June 7pm', { zone: 'UTC', locale: 'en-GB' });
    for (const name of EVERYONE) await circle.pick(name, first, [at('06-23T19:00')]);
    expect(circle.starts(first)).toEqual([at('06-23T19:00')]);
    expect(firstDay(await next())).toBe('03-08');
  });

  test('that is short pings its organiser once, also when the game master’s only day goes by', async () => {
    const { circle, first, next } = await campaign();
    await pickDays(circle, first, { Gwen: 'Tue', Ann: 'Tue Sat', Bo: 'Sat', Cy: 'Sat', Di: 'Sat' });
    await next();
    expect(pingsOf(circle, 'no-time')).toEqual([['Ann']]);
  });

  test('is asked on the Thursday before its week, and pings everyone three times, the organiser too', async () => {
    const { circle, first, next, firstDay } = await campaign();
    await pickDays(circle, first, allPick('Tue'));
    const second = await next();
    expect([timeOf(circle.now), firstDay(second)]).toEqual(['03-04T17:00', '03-08']);
    await pickDays(circle, second, allPick('Wed'));
    await circle.advanceTo(at('03-11T09:00'));
    const posts = circle.channel.posts.filter(({ planId }) => planId === second.id);
    expect(posts.map(({ kind, pingedIds }) => [kind, pingedIds])).toEqual(
      ['invitation', 'settled', 'reminder'].map((kind) => [kind, EVERYONE]),
    );
  });

  test('goes ahead without the organiser, never without the game master, and costs nobody a strike', async () => {
    const { circle, first, next } = await campaign({ when: 'every week from 8 march' });
    await pickDays(circle, first, { Ann: 'Tue', Bo: 'Tue Wed', Cy: 'Tue Wed', Di: 'Tue', Gwen: 'Wed' });
    expect([circle.lists(first).going, isOn(circle.plan(first))]).toEqual([['Bo', 'Cy', 'Gwen'], true]);
    await next();
    expect(circle.series(first).misses).toEqual({});
  });

  test('offers the same as last time, less the days that are taken now', async () => {
    const { circle, first, next } = await campaign();
    await pickDays(circle, first, allPick('Tue Wed'));
    await goAway(circle, 'Bo', '9 March');
    const second = await next();
    expect(await busyStarts(circle.deps, second, 'Bo')).toEqual(startsOn(circle, second, 'Tue'));
    const { roster } = await circle.act((deps) => pickSameAsLastTime(deps, second, circle.presser('Bo')));
    const picks = roster.guests
      .find(({ userId }) => userId === 'Bo')
      .times.filter(({ works }) => works === 'yes');
    expect(picks.map(({ start }) => start)).toEqual(startsOn(circle, second, 'Wed'));
  });

  test('offers a day on which a player is away, but none on which the game master is', async () => {
    const { circle, next } = await campaign();
    await goAway(circle, 'Bo', '9 March');
    await goAway(circle, 'Gwen', '10 March');
    const second = await next();
    expect(startsOn(circle, second, 'Tue', 'Wed').map(timeOf)).toEqual(['03-09T19:00']);
  });

  test('does not ask or wait for a regular who is away all week', async () => {
    const { circle, next } = await campaign({ atLeast: undefined });
    await goAway(circle, 'Bo', '8-14 March');
    const second = await next();
    await pickDays(circle, second, { Ann: 'Tue', Cy: 'Tue', Di: 'Tue', Gwen: 'Tue' });
    expect(isOn(circle.plan(second))).toBe(true);
    expect(guestIds(await next())).toContain('Bo');
  });

  test('is still asked when no day is free for all, since the guests may go ahead with fewer', async () => {
    const { circle, next, firstDay } = await campaign({ atLeast: undefined });
    await goAway(circle, 'Bo', '8-10 March');
    await goAway(circle, 'Cy', '11-14 March');
    expect(firstDay(await next())).toBe('03-08');
  });

  test.each([[['Gwen']], [['Bo', 'Cy', 'Di']]])('is skipped in one line while %j are away', async (names) => {
    const { circle, first, next, firstDay } = await campaign();
    await pickDays(circle, first, allPick('Tue'));
    for (const name of names) await goAway(circle, name, '8-14 March');
    expect(firstDay(await next())).toBe('03-15');
    expect(pingsOf(circle, 'round-skipped')).toEqual([EVERYONE]);
  });

  test('without a time is skipped, and after three the organiser is asked whether to go on', async () => {
    const { circle, first, run } = await campaign();
    await circle.advanceTo(at('03-22T09:00'));
    expect(pingsOf(circle, 'round-skipped')).toEqual([EVERYONE, EVERYONE, EVERYONE]);
    expect(pingsOf(circle, 'series-in-doubt')).toEqual([['Ann']]);
    await run(resumeSeries);
    await circle.advance(35 * DAY_MS);
    expect(circle.series(first)).toBeDefined();
    await circle.advance(7 * DAY_MS);
    expect([circle.series(first), pingsOf(circle, 'series-ended')]).toEqual([undefined, [EVERYONE]]);
  });
});

describe('choosing Ask every week', () => {
  test('asks about the organiser’s weeks, also where the hour was typed in another zone', async () => {
    const circle = await circleOf({ Ann: { zone: 'America/New_York' }, Bo: {} });
    const first = await circle.invite('Ann', { with: ['Bo'], people: 2, when: 'every saturday 19:00 UTC' });
    await circle.manage('Ann', first, setRepeat, ASK_WEEKLY, by('Ann'));
    expect(circle.series(first).rule.zone).toBe('America/New_York');
  });

  test('keeps the needs and `at-least` that the first evening went ahead without', async () => {
    const { circle, first, next } = await campaign({ when: 'this week' });
    await pickDays(circle, first, { Bo: 'Wed', Cy: '', Di: '', Gwen: '' });
    await circle.manage('Ann', first, chooseTime, startsOn(circle, first, 'Wed')[0]);
    await circle.manage('Ann', first, setRepeat, ASK_WEEKLY, by('Ann'));
    expect((await next()).roster).toMatchObject({ atLeast: 3, needs: [{ id: 'GM', count: 1 }] });
  });

  test.each([
    ['03-05', '03-08'],
    ['03-10', '03-15'],
  ])('on a question about two weeks that is settled on %s next asks from %s', async (settled, asked) => {
    const { circle, first, next, firstDay } = await campaign({ when: 'next 14 days' });
    await circle.manage('Ann', first, setRepeat, ASK_WEEKLY, by('Ann'));
    const starts = circle.starts(first).filter((start) => timeOf(start).startsWith(settled));
    for (const name of EVERYONE.slice(1)) await circle.pick(name, first, starts);
    expect(firstDay(await next())).toBe(asked);
  });
});

describe('this week’s round, once next week’s is asked', () => {
  async function overlapping() {
    const series = await campaign();
    await pickDays(series.circle, series.first, { Ann: 'Sat', Bo: 'Sat', Gwen: 'Sat' });
    return { ...series, second: await series.next() };
  }

  test('can be skipped by itself', async () => {
    const { circle, first, second } = await overlapping();
    await circle.manage('Ann', first, skipRound);
    expect([first, second].map((plan) => circle.plan(plan).ended)).toEqual(['cancelled', undefined]);
    expect(pingsOf(circle, 'cancelled')).toEqual([EVERYONE.slice(1)]);
  });

  test('is cancelled with the series, whoever ends that', async () => {
    const stop = ({ circle }) => circle.act((deps) => stopPlansOf(deps, GUILD_ID, 'Ann', MODERATOR));
    for (const end of [({ run, first }) => run(endSeries, first), stop]) {
      const series = await overlapping();
      await end(series);
      expect(series.circle.plans().map(({ ended }) => ended)).toEqual(['cancelled', 'cancelled']);
      expect(pingsOf(series.circle, 'series-ended')[0]).toEqual(expect.arrayContaining(EVERYONE.slice(1)));
    }
  });

  test('goes ahead as a single plan when the series only stops repeating', async () => {
    const { circle, first, run } = await overlapping();
    await run(stopRepeating);
    expect([circle.plan(first).ended, circle.plan(first).round]).toEqual([undefined, undefined]);
  });

  test('says nothing more to a silent regular who leaves', async () => {
    const { circle, first, leave } = await overlapping();
    await leave('Cy');
    circle.takePings();
    await circle.manage('Ann', first, skipRound);
    await circle.advance(14 * DAY_MS);
    expect(circle.takePings().Cy).toBeUndefined();
  });
});

describe('the series', () => {
  test('asks nothing while it is paused, and one question when it is resumed late in a week', async () => {
    const { circle, first, run, firstDay } = await campaign();
    await pickDays(circle, first, allPick('Tue'));
    await run(pauseSeries);
    await circle.advanceTo(at('03-19T09:00'));
    expect(circle.channel.posts.filter(({ kind }) => kind === 'invitation')).toHaveLength(1);
    circle.takePosts();
    await run(resumeSeries);
    expect(circle.takePosts().map(({ kind }) => kind)).toEqual(['invitation']);
    expect(firstDay(circle.latest(first))).toBe('03-22');
    expect(circle.channel.posts.find(({ kind }) => kind === 'series-paused').state).toBe('deleted');
  });

  test('is refused to someone who may not plan, is paused once they may not, and stays so', async () => {
    const { circle, first, run } = await campaign();
    const single = await circle.invite('Ann', { with: ['Bo'] });
    circle.server.members.get('Ann').mayPost = false;
    await expect(circle.manage('Ann', single, setRepeat, ASK_WEEKLY, by('Ann'))).rejects.toThrow(
      /may not plan/,
    );
    await circle.advance(4 * DAY_MS);
    await expect(run(resumeSeries)).rejects.toThrow(/may not plan/);
    expect([circle.latest(first).id, pingsOf(circle, 'series-paused')]).toEqual([first.id, [EVERYONE]]);
  });

  test('does not promise its organiser the pings of Ask me every time', async () => {
    const circle = await circleOf(['Ann']);
    const first = await circle.ask('Ann', { open: true, when: 'every week' });
    await expect(askMeEveryTime(circle.deps, first, circle.presser('Ann'))).rejects.toThrow(/You organise/);
  });

  test('pauses when the person whom it needs leaves it', async () => {
    const { circle, first, leave } = await campaign({ needs: { Gwen: 1 } });
    await leave('Gwen');
    expect(circle.series(first).state.kind).toBe('paused');
  });

  test('outlives its organiser if a regular takes it over, with the round that was being asked', async () => {
    const { circle, first, next, firstDay } = await campaign();
    const second = await next();
    await circle.leave('Ann', { noticed: true });
    expect(pingsOf(circle, 'series-orphaned')).toEqual([EVERYONE.slice(1)]);
    const takeOver = (name: string) => circle.act((deps) => takeSeriesOver(deps, second, name));
    await circle.add('Mal');
    await expect(takeOver('Mal')).rejects.toThrow(/Only a regular/);
    await takeOver('Bo');

    const again = circle.latest({ id: first.id });
    expect([again.details.organiserId, guestIds(again), firstDay(again)]).toEqual([
      'Bo',
      ['Cy', 'Di', 'Gwen'],
      '03-08',
    ]);
  });

  test.each([
    ['03-08T10:00', '03-09'],
    ['03-10T10:00', '03-11'],
    ['03-11T18:00', '03-15'],
  ])('taken over on %s, in the week of its cancelled round, asks from %s', async (time, asked) => {
    const { circle, first, next, firstDay } = await campaign();
    const second = await next();
    await pickDays(circle, second, allPick('Sat'));
    await circle.advanceTo(at('03-08T09:00'));
    await circle.leave('Ann', { noticed: true });
    await circle.advanceTo(at(time));
    circle.takePosts();
    await circle.act((deps) => takeSeriesOver(deps, second, 'Bo'));
    expect(circle.takePosts().map(({ kind }) => kind)).toEqual(['invitation']);
    expect(firstDay(circle.latest(first))).toBe(asked);
  });

  test('keeps the dates of whole days when the regular lives in another zone', async () => {
    const circle = await circleOf({
      Ann: { zone: 'Europe/Berlin' },
      Bo: { zone: 'America/New_York' },
      Cy: {},
    });
    const first = await circle.invite('Ann', {
      with: ['Bo', 'Cy'],
      when: 'every saturday',
      duration: 'all day',
    });
    const startOf = (plan) =>
      DateTime.fromMillis(firstStartOf(plan), { zone: plan.details.zone }).toFormat('c HH:mm');
    const saturdayAtMidnight = '6 00:00';
    await circle.erase('Ann');
    expect(startOf(circle.plan(first))).toBe(saturdayAtMidnight);
    await circle.act((deps) => takeSeriesOver(deps, circle.plan(first), 'Bo'));
    expect(circle.latest(first).details.organiserId).toBe('Bo');
    expect(startOf(circle.latest(first))).toBe(saturdayAtMidnight);
  });

  test('does not make its new organiser a regular too, for coming to a round that had been handed over', async () => {
    const circle = await circleOf(['Ann', 'Bo', 'Cy', 'Di']);
    const first = await circle.invite('Ann', { people: 4, when: 'every thursday 7pm' });
    for (const name of ['Bo', 'Cy']) await circle.answer(name, first, 'going');
    await circle.manage('Ann', first, handPlanOver, 'Bo');
    await circle.erase('Ann');
    await circle.act((deps) => takeSeriesOver(deps, circle.plan(first), 'Cy'));
    await circle.act((deps) => leaveSeries(deps, circle.plan(first), 'Di'));
    await circle.advance(4 * DAY_MS);
    expect(circle.latest(first).round).toMatchObject({ organiserId: 'Cy', regularIds: ['Bo'] });
  });

  test('ends a week after its organiser has left if nobody does', async () => {
    const { circle, first } = await campaign();
    await circle.erase('Ann');
    await circle.advance(7 * DAY_MS);
    expect([circle.series(first), circle.plans()]).toEqual([undefined, []]);
  });
});
