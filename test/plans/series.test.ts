import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import solution from '../../src/matching/solver-worker.ts';
import { memberRecord } from '../../src/members/member.ts';
import { mayAnswer, press } from '../../src/plans/rules/answers.ts';
import { edit } from '../../src/plans/rules/editing.ts';
import { newPlan } from '../../src/plans/rules/plan.ts';
import { guestIds } from '../../src/plans/rules/seating.ts';
import { usualStart } from '../../src/plans/rules/series.ts';
import { changePlan, plansOf, savePlan } from '../../src/plans/storage/plan-store.ts';
import { cancelPlan, leaveSeries, setRepeat } from '../../src/plans/use-cases/repeating.ts';
import { startNextRound } from '../../src/plans/use-cases/rounds.ts';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import { MovableClock } from '../../src/runtime/movable-clock.ts';
import { PLAIN_MEMBER } from '../support/members.ts';
import { requestFor } from '../support/requests.ts';
import { tempStore } from '../support/temp-store.ts';

const ZONE = 'Europe/Berlin';
const local = (at) => DateTime.fromMillis(at, { zone: ZONE });
/** A Friday, three weeks before the clocks change. */
const FIRST = DateTime.fromISO('2027-03-05T19:00', { zone: ZONE }).toMillis();
const NAMES = ['ann', 'bo', 'cy', 'di', 'ed', 'fay'];
const REGULARS = ['bo', 'cy'];

const step = fc.record({
  moveByDays: fc.constantFrom(0, 0, 0, -1, 1, 3, 7),
  skips: fc.constantFrom(false, false, false, true),
  declining: fc.subarray(REGULARS),
  leaving: fc.constantFrom(...Array(10).fill(undefined), ...REGULARS),
  awayNext: fc.subarray(['ann', ...REGULARS], { maxLength: 2 }),
});

/** Matching on the real store and solver, among people who all know each other. Each run has a server of its own. */
function depsFor(store, id, clock) {
  const members = new Set(NAMES.map(id));
  const tiesOf = (userId) => [...members].filter((other) => other !== userId).map((other) => [other, 30]);
  return {
    store,
    clock,
    signals: { send: async () => {} },
    choreRunner: { tend: async () => {} },
    feeds: { busyOf: async () => new Map(), refreshStale: async () => false },
    communities: { get: async () => ({ members, barredIds: [], tiesOf, friendsOf: () => [] }) },
    solver: { ask: async (_, task) => solution(task) },
    directory: {
      lookUp: async (_, userIds) =>
        new Map(userIds.map((name) => [name, { name, roleIds: [], mayPost: true }])),
    },
  };
}

test('through any moves, declines, absences and skips, a series keeps its rule, its size and its regulars', async () => {
  const store = await tempStore();
  const seen = new Set();
  let run = 0;
  const property = fc.asyncProperty(
    fc.constantFrom(1, 2),
    fc.array(step, { minLength: 4, maxLength: 7 }),
    async (weeks, steps) => {
      const guildId = String(++run);
      const id = (name) => `${name}${guildId}`;
      const clock = new MovableClock(FIRST - 4 * DAY_MS);
      const deps = depsFor(store, id, clock);
      const ann = { userId: id('ann'), isModerator: false };
      const setAway = (names, date) =>
        store.transact(async (tx) => {
          for (const name of NAMES) {
            const away = names.includes(name) ? [{ from: date, to: date }] : [];
            tx.put(memberRecord, id(name), {
              ...PLAIN_MEMBER,
              zone: ZONE,
              hours: [[0, 7 * 24 * 60]],
              servers: [guildId],
              away,
            });
          }
        });
      await setAway([]);
      const request = requestFor({
        guildId,
        organiserId: ann.userId,
        zone: ZONE,
        people: 3,
        without: [id('di')],
      });
      const first = newPlan(
        `plan${guildId}`,
        request,
        { guestIds: REGULARS.map(id), start: FIRST, untiedIds: [] },
        { now: clock.now(), privateThread: false },
      );
      await store.transact((tx) => savePlan(tx, deps, first));
      let plan = await setRepeat(deps, first.id, weeks === 1 ? 'week' : 'fortnight', ann);
      const misses = { bo: 0, cy: 0 };
      const gone = new Set();
      let round = 0;

      for (const { moveByDays, skips, declining, leaving, awayNext } of steps) {
        const invited = REGULARS.filter((name) => guestIds(plan).includes(id(name)));
        ({ plan } = await changePlan(deps, plan.id, (current, context) => {
          edit(
            current,
            { start: current.start + moveByDays * DAY_MS, words: { what: 'Just this once' } },
            ann.userId,
            context,
          );
          for (const userId of guestIds(current).filter((other) => mayAnswer(current, other))) {
            press(current, userId, declining.map(id).includes(userId) ? 'no' : 'going', context);
          }
        }));
        if (invited.includes(leaving))
          await leaveSeries(deps, plan, id(leaving)).then(() => gone.add(leaving));
        if (skips) await cancelPlan(deps, plan.id, ann, { endsSeries: false });
        for (const name of skips ? [] : invited) {
          misses[name] = declining.includes(name) ? misses[name] + 1 : 0;
          if (misses[name] === 3) gone.add(name);
        }

        clock.advance(plan.start + 3 * HOUR_MS - clock.now());
        const usualAt = (index) => local(FIRST).plus({ weeks: weeks * index });
        do round++;
        while (usualAt(round).toMillis() < clock.now() + DAY_MS);
        await setAway(awayNext, usualAt(round).toISODate());
        await startNextRound(deps, (await changePlan(deps, plan.id, () => {})).plan);
        const latest = (await plansOf(deps, ann.userId)).filter((other) => other.round?.isLatest);
        expect(latest).toHaveLength(1);
        [plan] = latest;

        const isMoved =
          awayNext.includes('ann') ||
          (REGULARS.some((name) => !gone.has(name)) &&
            REGULARS.every((name) => gone.has(name) || awayNext.includes(name)));
        const daysOff = Math.abs(
          local(plan.start).startOf('day').diff(usualAt(round).startOf('day'), 'days').days,
        );
        expect([local(plan.start).toFormat('HH:mm'), daysOff]).toEqual(['19:00', Number(isMoved)]);
        const expected = REGULARS.filter((name) => !gone.has(name) && (isMoved || !awayNext.includes(name)));
        expect(REGULARS.filter((name) => guestIds(plan).includes(id(name)))).toEqual(expected);
        expect([guestIds(plan).length, plan.request.what, plan.request.without]).toEqual([2, 'Tea', []]);
        const isChanged = isMoved || REGULARS.some((name) => !gone.has(name) && awayNext.includes(name));
        if (isChanged) expect(plan.notices.map(({ kind }) => kind)).toEqual(['round-changed']);
        seen.add(isMoved ? 'moved' : 'usual').add(gone.size > 0 ? 'lost a regular' : 'whole');
      }
    },
  );
  await fc.assert(property, { seed: 14, numRuns: 25 });
  expect(seen).toEqual(new Set(['moved', 'usual', 'lost a regular', 'whole']));
});

test('a monthly series has one round in every month, on its weekday and at its hour', () => {
  const property = fc.property(fc.nat(365), fc.integer({ min: 1, max: 30 }), (day, round) => {
    const first = local(FIRST).plus({ days: day });
    const start = local(
      usualStart({ anchor: first.toMillis(), every: 'month', request: { zone: ZONE } }, round),
    );
    expect([start.toFormat('yyyy-MM'), start.weekday, start.hour]).toEqual([
      first.plus({ months: round }).toFormat('yyyy-MM'),
      first.weekday,
      19,
    ]);
    const isFifthAndLast = first.day > 28 && start.plus({ weeks: 1 }).month !== start.month;
    expect(Math.ceil(start.day / 7) === Math.ceil(first.day / 7) || isFifthAndLast).toBe(true);
  });
  fc.assert(property, { seed: 15, numRuns: 300 });
});
