import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { spanOf } from '../../src/matching/windows.ts';
import { changeMember } from '../../src/members/preferences.ts';
import { guestIds } from '../../src/plans/roster/standings.ts';
import { confirmMove, editPlan } from '../../src/plans/use-cases/editing.ts';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import { ruleFrom, usualNextRound } from '../../src/series/rules/schedule.ts';
import { leaveSeries, skipRound } from '../../src/series/use-cases/managing.ts';
import { setRepeat } from '../../src/series/use-cases/starting.ts';
import { circleOf } from '../support/circle.ts';
import { scaled } from '../support/seeded-runs.ts';

const ZONE = 'Europe/Berlin';
const local = (at) => DateTime.fromMillis(at, { zone: ZONE });
/** A Friday, three weeks before the clocks change. */
const FIRST = DateTime.fromISO('2027-03-05T19:00', { zone: ZONE });
const NAMES = ['Ann', 'Bo', 'Cy', 'Di', 'Ed', 'Fay'];
const REGULARS = ['Bo', 'Cy'];

const step = fc.record({
  moveByDays: fc.constantFrom(0, 0, 0, -1, 1, 3),
  skips: fc.constantFrom(false, false, false, true),
  declining: fc.subarray(REGULARS),
  leaving: fc.constantFrom(...Array(10).fill(undefined), ...REGULARS),
  awayNext: fc.subarray(['Ann', ...REGULARS], { maxLength: 2 }),
});

/** Ann's series, for which the bot chose Bo and Cy. */
async function seriesEvery(every) {
  const circle = await circleOf(Object.fromEntries(NAMES.map((name) => [name, { zone: ZONE }])));
  const first = await circle.invite('Ann', { when: 'friday 7pm', people: 3, without: ['Di', 'Ed', 'Fay'] });
  await circle.manage('Ann', first, setRepeat, { every, asks: false }, { userId: 'Ann', isModerator: false });
  return { circle, first };
}

async function playRound(circle, plan, { moveByDays, skips, declining, leaving }) {
  const { start, length } = plan.timing;
  await circle.manage('Ann', plan, editPlan, { words: { what: 'Just this once', note: '' } }, {});
  await circle.manage('Ann', plan, confirmMove, { start: start + moveByDays * DAY_MS, length });
  for (const name of guestIds(plan))
    await circle.answer(name, plan, declining.includes(name) ? 'no' : 'going');
  // Replacements accept too.
  for (const name of circle.lists(plan).unanswered) await circle.answer(name, plan, 'going');
  if (guestIds(plan).includes(leaving)) await circle.act((deps) => leaveSeries(deps, plan, leaving));
  if (skips) await circle.manage('Ann', plan, skipRound);
}

test('through any moves, declines, absences and skips, a series keeps its rule, its size and its regulars', async () => {
  const seen = new Set();
  const steps = fc.array(step, { minLength: 4, maxLength: 7 });
  const property = fc.asyncProperty(fc.constantFrom(1, 2), steps, async (weeks, rounds) => {
    const { circle, first } = await seriesEvery(weeks === 1 ? 'week' : 'fortnight');
    const misses = { Bo: 0, Cy: 0 };
    const gone = new Set();

    for (const [index, round] of rounds.entries()) {
      const { skips, declining, leaving, awayNext } = round;
      const plan = circle.latest(first);
      await playRound(circle, plan, round);
      for (const name of REGULARS.filter((each) => guestIds(plan).includes(each))) {
        if (!skips) misses[name] = declining.includes(name) ? misses[name] + 1 : 0;
        if (misses[name] === 3 || name === leaving) gone.add(name);
      }

      const usual = FIRST.plus({ weeks: weeks * (index + 1) });
      for (const name of NAMES) {
        await changeMember(circle.store, name, (member) => {
          member.away = awayNext.includes(name) ? [{ from: usual.toISODate(), to: usual.toISODate() }] : [];
        });
      }
      circle.takePosts();
      await circle.advanceTo(
        Math.max(circle.starts(plan)[0], usual.minus({ weeks }).toMillis()) + 3 * HOUR_MS,
      );
      expect(circle.plans().filter((each) => each.round?.isLatest)).toHaveLength(1);

      const next = circle.latest(first);
      const { regularIds } = circle.series(first);
      const isMoved =
        awayNext.includes('Ann') ||
        (regularIds.length > 0 && regularIds.every((name) => awayNext.includes(name)));
      const start = local(next.timing.start);
      const daysOff = Math.abs(start.startOf('day').diff(usual.startOf('day'), 'days').days);
      expect([start.toFormat('HH:mm'), daysOff]).toEqual(['19:00', Number(isMoved)]);
      const expected = REGULARS.filter((name) => !gone.has(name) && (isMoved || !awayNext.includes(name)));
      expect(REGULARS.filter((name) => guestIds(next).includes(name))).toEqual(expected);
      expect([guestIds(next).length, next.details.what, next.roster.criteria.without]).toEqual([
        2,
        'Chess',
        [],
      ]);
      if (isMoved || REGULARS.some((name) => !gone.has(name) && awayNext.includes(name)))
        expect(circle.takePings().Ann).toContain('round-changed');
      seen.add(isMoved ? 'moved' : 'usual').add(gone.size > 0 ? 'lost a regular' : 'whole');
    }
  });
  await fc.assert(property, { seed: 14, numRuns: scaled(40) });
  expect(seen).toEqual(new Set(['moved', 'usual', 'lost a regular', 'whole']));
});

test('a monthly series has one round in every month, on its weekday and at its hour', () => {
  const property = fc.property(fc.nat(365), (day) => {
    const first = FIRST.plus({ days: day });
    const rule = ruleFrom({ every: 'month', asks: false }, first.toMillis(), ZONE, { minutes: 120 });
    let start = first;
    for (let round = 1; round <= 30; round++) {
      start = local(
        spanOf(usualNextRound({ rule, lastStart: start.toMillis(), details: { zone: ZONE } }))[0],
      );
      expect([start.toFormat('yyyy-MM'), start.weekday, start.hour]).toEqual([
        first.plus({ months: round }).toFormat('yyyy-MM'),
        first.weekday,
        19,
      ]);
      const isFifthAndLast = first.day > 28 && start.plus({ weeks: 1 }).month !== start.month;
      expect(Math.ceil(start.day / 7) === Math.ceil(first.day / 7) || isFifthAndLast).toBe(true);
    }
  });
  fc.assert(property, { seed: 15, numRuns: scaled(100) });
});
