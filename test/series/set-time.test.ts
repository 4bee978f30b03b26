import { describe, expect, test } from 'vitest';
import { avoid } from '../../src/members/avoid.ts';
import { guestIds } from '../../src/plans/roster/standings.ts';
import { admitRequest, handPlanOver, inviteMore, uninvite } from '../../src/plans/use-cases/guest-list.ts';
import { plansShared } from '../../src/plans/use-cases/listing.ts';
import { invitationFrom } from '../../src/plans/use-cases/sending.ts';
import { DAY_MS } from '../../src/runtime/clock.ts';
import {
  dropRegular,
  keepForSeries,
  leaveSeries,
  skipRound,
  stopRepeating,
} from '../../src/series/use-cases/managing.ts';
import { launch, setRepeat } from '../../src/series/use-cases/starting.ts';
import { changeServer } from '../../src/servers/server.ts';
import { GUILD_ID } from '../support/circle/fake-server.ts';
import { rankedFriends } from '../support/circle/previews.ts';
import { circleOf } from '../support/circle.ts';
import { at, by, goAway, moveTo, nextRound, pingsOf, reword, roundTimes, timeOf } from '../support/rounds.ts';

const WEEKLY = { every: 'week', asks: false } as const;
const NAMED = { with: ['Bo', 'Cy'] };

/** Ann invites two people for Friday 5 March at seven. `one` and `other` are those two. */
async function planned(wish = {}) {
  const circle = await circleOf(['Ann', 'Bo', 'Cy', 'Di', 'Ed']);
  const first = await circle.invite('Ann', { people: 3, when: 'fri 7pm', ...wish });
  const [one, other] = guestIds(first);
  return {
    circle,
    first,
    one,
    other,
    repeat: (rhythm = WEEKLY) => circle.manage('Ann', first, setRepeat, rhythm, by('Ann')),
    next: () => nextRound(circle, first),
    keep: () => circle.manage('Ann', circle.latest(first), keepForSeries, by('Ann')),
    leave: (name: string) => circle.act((deps) => leaveSeries(deps, circle.latest(first), name)),
  };
}

async function weekly(wish = {}) {
  const series = await planned(wish);
  await series.repeat();
  return series;
}

describe('the time of a round', () => {
  test('moves to a like hour on a near day for a named regular, and the next is as usual', async () => {
    const { circle, next } = await weekly(NAMED);
    await goAway(circle, 'Bo', '12 March');
    expect(guestIds(await next())).toEqual(['Bo', 'Cy']);
    await next();
    expect(roundTimes(circle)).toEqual(['03-05T19:00', '03-13T19:00', '03-19T19:00']);
    expect(pingsOf(circle, 'round-changed')).toEqual([['Ann']]);
  });

  test('is not doubled where a round from two weeks before was moved to it', async () => {
    const { circle, first, next } = await weekly();
    await moveTo(circle, first, '19 March 7pm');
    await next();
    await next();
    expect(roundTimes(circle)).toEqual(['03-19T19:00', '03-12T19:00', '03-26T19:00']);
  });

  test.each([
    ['12 March 7pm', ['03-12T19:00', '03-19T19:00']],
    ['11 March 7pm', ['03-11T19:00', '03-12T19:00']],
    ['5 April 7pm', ['04-05T19:00', '03-12T19:00']],
  ])('moving it to %s swallows no round and doubles none', async (time, times) => {
    const { circle, first, next } = await weekly();
    await moveTo(circle, first, time);
    await next();
    expect(roundTimes(circle)).toEqual(times);
  });

  test('moving it and then skipping it costs no other round', async () => {
    const { circle, first, next } = await weekly();
    await moveTo(circle, first, '2027-04-05 19:00');
    await circle.manage('Ann', first, skipRound);
    expect(circle.starts(await next())).toEqual([at('03-12T19:00')]);
  });

  test('keeps an hour that was typed in UTC when a New Yorker’s clocks change', async () => {
    const circle = await circleOf({ Ann: { zone: 'America/New_York' }, Bo: {} });
    await circle.invite('Ann', { with: ['Bo'], people: 2, when: 'every saturday 19:00 UTC' });
    await circle.advanceTo(at('03-15T09:00'));
    expect(roundTimes(circle)).toEqual(['03-06T19:00', '03-13T19:00', '03-20T19:00']);
  });

  test('monthly from the first Friday is the first Friday of each month', async () => {
    const { circle, repeat, next } = await planned(NAMED);
    await repeat({ every: 'month', asks: false });
    const times = [];
    for (let month = 0; month < 3; month++) times.push(timeOf(circle.starts(await next())[0]));
    expect(times).toEqual(['04-02T19:00', '05-07T19:00', '06-04T19:00']);
  });

  test.each([
    ['every saturday 19:00 UTC', ['03-06T19:00', '03-13T19:00', '03-20T19:00']],
    ['every saturday 2pm', ['03-06T19:00', '03-13T19:00', '03-20T18:00']],
    ['every tue and thu 2pm', ['03-02T19:00', '03-04T19:00', '03-09T19:00']],
  ])('a New Yorker’s `%s` keeps its hour', async (when, times) => {
    const circle = await circleOf({ Ann: { zone: 'America/New_York' }, Bo: {} });
    const first = await circle.invite('Ann', { with: ['Bo'], when });
    for (const _ of [1, 2]) await nextRound(circle, first);
    expect(roundTimes(circle)).toEqual(times);
  });

  test('an open call is skipped while its organiser is away, however long, and they hear of each round', async () => {
    const { circle, next } = await weekly({ open: true });
    await goAway(circle, 'Ann', '8 March to 2 May');
    expect(circle.starts(await next())).toEqual([at('05-07T19:00')]);
    expect(pingsOf(circle, 'round-skipped')).toEqual(Array(8).fill(['Ann']));
  });

  test('a series of two outlasts the guest’s three weeks away', async () => {
    const { circle, next } = await weekly({ people: 2, with: ['Bo'] });
    await goAway(circle, 'Bo', '8 March to 29 March');
    expect(circle.starts(await next())).toEqual([at('04-02T19:00')]);
    expect(pingsOf(circle, 'series-in-doubt')).toEqual([]);
  });
});

describe('what a series keeps', () => {
  test('a change holds for its round alone, unless it is kept for every round', async () => {
    const { circle, first, next, keep } = await weekly();
    await reword(circle, first, 'Poker');
    await moveTo(circle, first, '20:00');
    const second = await next();
    expect(second.details.what).toBe('Chess');
    await reword(circle, second, 'Go');
    await moveTo(circle, second, 'saturday 18:00');
    await keep();
    expect((await next()).details.what).toBe('Go');
    expect(roundTimes(circle)).toEqual(['03-05T20:00', '03-13T18:00', '03-20T18:00']);
  });

  test('its size, its regulars and the hour that was picked, whatever one round came to', async () => {
    const circle = await rankedFriends();
    const preview = await circle.preview('Ann', { people: 3, with: ['Bo'], when: 'friday evening' });
    const picked = { ...preview.outcome.proposal, start: at('03-05T20:00') };
    const first = await circle.act(async (deps) =>
      launch(deps, await invitationFrom(deps, preview, picked, false)),
    );
    await circle.manage('Ann', first, setRepeat, WEEKLY, by('Ann'));
    await circle.answer('Cy', first, 'no');
    await circle.answer('Di', first, 'going');
    await circle.answer('Ed', first, 'ask');
    await circle.manage('Ann', first, admitRequest, 'Ed', true);
    expect(circle.lists(first).going).toEqual(['Ann', 'Di', 'Ed']);
    const second = await nextRound(circle, first);
    expect([guestIds(second), circle.starts(second)]).toEqual([['Bo', 'Cy'], [at('03-12T20:00')]]);
  });

  test('a seat added before repeating is kept, and `without` is not', async () => {
    const { circle, first, one, other, repeat, next } = await planned({ without: ['Bo'] });
    const asker = ['Cy', 'Di', 'Ed'].find((name) => ![one, other].includes(name));
    await circle.answer(asker, first, 'ask');
    await circle.manage('Ann', first, admitRequest, asker, true);
    await repeat({ every: 'fortnight', asks: false });
    const second = await next();
    expect([guestIds(second).sort(), circle.starts(second)]).toEqual([
      ['Cy', 'Di', 'Ed'],
      [at('03-19T19:00')],
    ]);
    await circle.answer(one, second, 'no');
    expect(guestIds(circle.plan(second))).toContain('Bo');
  });

  test('a guest who is removed for every round is not invited to the next', async () => {
    const { circle, first, one, next, keep } = await weekly();
    await circle.manage('Ann', first, uninvite, one);
    await keep();
    expect(guestIds(await next())).not.toContain(one);
  });

  test('a guest who is added in place of an absent regular does not push anyone out of later rounds', async () => {
    const { circle, next, keep } = await weekly(NAMED);
    await goAway(circle, 'Bo', '8-15 March');
    await circle.manage('Ann', await next(), inviteMore, ['Di']);
    await keep();
    expect(guestIds(await next()).sort()).toEqual(['Bo', 'Cy', 'Di']);
  });

  test('whoever is handed the whole series is told so, and the former organiser can then leave', async () => {
    const { circle, first, next, keep, leave } = await weekly(NAMED);
    await circle.answer('Bo', first, 'going');
    await circle.manage('Ann', first, handPlanOver, 'Bo');
    await keep();
    await leave('Ann');
    expect(pingsOf(circle, 'series-handed-over')).toEqual([['Bo']]);
    const second = await next();
    expect([second.details.organiserId, guestIds(second)]).toEqual(['Bo', ['Cy']]);
  });
});

describe('the regulars', () => {
  test('are not decided by a seat that is on offer when Repeat is chosen', async () => {
    const { circle, first, one, other, repeat, next } = await planned();
    const offered = () => guestIds(circle.plan(first)).find((name) => name !== other);
    await circle.answer(one, first, 'no');
    await repeat();
    await circle.answer(offered(), first, 'no');
    const came = offered();
    await circle.answer(came, first, 'going');
    expect(guestIds(await next())).toEqual([other, came]);
  });

  test('lose one whom the bot chose and who keeps declining, and both they and the organiser hear', async () => {
    const { circle, first, one, other, next } = await weekly();
    for (let round = 0; round < 3; round++) {
      const plan = circle.latest(first);
      await circle.answer(one, plan, 'no');
      for (const name of guestIds(circle.plan(plan))) await circle.answer(name, plan, 'going');
      await next();
    }
    expect(circle.series(first).regularIds).toEqual([other, expect.not.stringMatching(one)]);
    expect(pingsOf(circle, 'regular-dropped')).toEqual([['Ann', one]]);
  });

  test('keep one who was named until the organiser says otherwise', async () => {
    const { circle, first, next, keep } = await weekly(NAMED);
    for (let round = 0; round < 3; round++) {
      await circle.answer('Cy', circle.latest(first), 'going');
      await next();
    }
    const fourth = circle.latest(first);
    expect([guestIds(fourth), pingsOf(circle, 'regular-missing')]).toEqual([['Bo', 'Cy'], [['Ann']]]);
    circle.takePings();
    await circle.manage('Ann', first, dropRegular, 'Bo', by('Ann'));
    expect([circle.takePings(), guestIds(circle.plan(fourth))]).toEqual([
      { Bo: ['regular-dropped'] },
      ['Cy'],
    ]);
    await reword(circle, fourth, 'Go');
    await keep();
    expect(guestIds(await next())).toEqual(['Cy']);
  });

  test('keep one who has come to avoid another, and that one can see which series they share', async () => {
    const { circle, first, one, other, next } = await weekly();
    await avoid(circle.store, one, other);
    expect((await plansShared(circle.deps, one, other)).map(({ id }) => id)).toEqual([first.id]);
    expect(guestIds(await next())).toEqual([one, other]);
  });

  test('do not get back one who has left when a change is kept, and the organiser reads who left', async () => {
    const { circle, first, next, keep, leave } = await weekly(NAMED);
    await circle.answer('Bo', first, 'going');
    await leave('Bo');
    expect(circle.takePosts().at(-1)).toMatchObject({
      kind: 'regular-left',
      pingedIds: ['Ann'],
      aboutIds: ['Bo'],
    });
    await reword(circle, first, 'Go', 'The pub');
    await keep();
    expect(guestIds(await next())).toEqual(['Cy']);
  });

  test('do not get back one who has left when the round moves, or Repeat is turned off and on', async () => {
    const { circle, first, next, repeat, leave } = await weekly(NAMED);
    await leave('Bo');
    await moveTo(circle, first, 'sat 7pm');
    expect(pingsOf(circle, 'moved')).toEqual([['Cy']]);
    await circle.manage('Ann', first, stopRepeating, by('Ann'));
    await repeat();
    expect(guestIds(await next())).toEqual(['Cy']);
  });

  test('include a named one who has not joined', async () => {
    const circle = await circleOf({ Ann: {}, Bo: { joined: false } });
    const first = await circle.invite('Ann', { with: ['Bo'] });
    await circle.manage('Ann', first, setRepeat, WEEKLY, by('Ann'));
    await nextRound(circle, first);
    expect(pingsOf(circle, 'invitation')).toEqual([['Bo'], ['Bo']]);
  });

  test('get nobody unasked in place of a named one who is erased', async () => {
    const { circle, next } = await weekly(NAMED);
    await circle.erase('Bo');
    expect(guestIds(await next())).toEqual(['Cy']);
  });

  test('end the series when the last of them has left', async () => {
    const { circle, first, leave } = await weekly({ people: 2, with: ['Bo'] });
    await leave('Bo');
    await circle.advance(5 * DAY_MS);
    expect([circle.series(first), pingsOf(circle, 'series-ended')]).toEqual([undefined, [['Ann']]]);
    expect(pingsOf(circle, 'round-skipped')).toEqual([]);
  });
});

test('a series is paused once its organiser lacks the role for planning', async () => {
  const { circle, first } = await weekly();
  await changeServer(circle.deps, GUILD_ID, (server) => {
    server.plannerRoleId = 'Host';
  });
  await circle.advance(5 * DAY_MS);
  expect([circle.series(first).state.kind, roundTimes(circle)]).toEqual(['paused', ['03-05T19:00']]);
});
