import fc from 'fast-check';
import { expect, test } from 'vitest';
import { askForSeat, mayAnswer, press, react, unreact } from '../../src/plans/rules/answers.ts';
import { dueTimes } from '../../src/plans/rules/due.ts';
import {
  admit,
  cancel,
  nudge,
  removeMember,
  reschedule,
  returnable,
  shrink,
  turnDown,
} from '../../src/plans/rules/organising.ts';
import { guestIn, newPlan, planRecord } from '../../src/plans/rules/plan.ts';
import { idsOf, listsOf, rsvpOf, seated, vacancies } from '../../src/plans/rules/seating.ts';
import { advance, offerSeats } from '../../src/plans/rules/settle.ts';
import { HOUR_MS } from '../../src/runtime/clock.ts';
import { Refusal } from '../../src/text/refusal.ts';
import { requestFor } from '../support/requests.ts';

const START = 100 * HOUR_MS;
const PEOPLE = ['ann', 'bo', 'cy', 'di', 'ed', 'fay', 'gus', 'hal'];
const avoids = (a, b) => ['ed,fay', 'bo,gus', 'ann,hal'].includes([a, b].join());
const person = fc.constantFrom(...PEOPLE);
const yesOrNo = fc.constantFrom('going', 'no');

const step = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(fc.constant('press'), person, fc.constantFrom('going', 'maybe', 'no')) },
  { weight: 4, arbitrary: fc.tuple(fc.constantFrom('react', 'unreact'), person, yesOrNo) },
  {
    weight: 6,
    arbitrary: fc.tuple(fc.constantFrom('offer', 'offer', 'ask', 'admit', 'addSeat', 'turnDown'), person),
  },
  { weight: 2, arbitrary: fc.tuple(fc.constant('wait'), fc.integer({ min: 1, max: 40 })) },
  {
    weight: 1,
    arbitrary: fc.tuple(fc.constantFrom('shrink', 'nudge', 'move', 'move', 'erase', 'cancel'), person),
  },
);

const TRANSITIONS = {
  press: (plan, context, who, rsvp) => mayAnswer(plan, who) && press(plan, who, rsvp, context),
  react: (plan, context, who, rsvp) => react(plan, who, rsvp, context),
  unreact: (plan, _, who, rsvp) => unreact(plan, who, rsvp),
  offer: (plan, context, who) => offerSeats(plan, [who], context),
  ask: (plan, context, who) => askForSeat(plan, who, context),
  admit: (plan, _, who) => admit(plan, who, false),
  addSeat: (plan, _, who) => admit(plan, who, true),
  turnDown: (plan, _, who) => turnDown(plan, who),
  erase: (plan, _, who) => removeMember(plan, who),
  move: (plan, context) =>
    reschedule(
      plan,
      { start: plan.start + 24 * HOUR_MS, returning: returnable(plan), actorId: 'ann' },
      context,
    ),
  nudge: (plan, { now }) => nudge(plan, now),
  shrink,
  cancel: (plan, _, who) => cancel(plan, who),
  wait: () => {},
};

function fresh(open = false) {
  const guestIds = open ? [] : ['bo', 'cy', 'di'];
  return newPlan(
    'p',
    requestFor({ organiserId: 'ann', people: 4, open }),
    { guestIds, start: START, untiedIds: [] },
    { now: 0, privateThread: false },
  );
}

/** Every state that the steps lead through. A refused step changes nothing. */
function play(first, steps, from = 0) {
  const states = [{ plan: first, now: from, name: 'start' }];
  for (const [name, ...args] of steps) {
    const { plan: before, now: then } = states.at(-1);
    const now = then + (name === 'wait' ? args[0] * HOUR_MS : 0);
    const context = {
      now,
      avoids,
      mayTakePart: () => true,
      hasOtherPlan: () => false,
      remindByDm: (id) => id === 'cy',
    };
    try {
      const { plan } = advance(
        before,
        context,
        (current) => current.status === 'active' && TRANSITIONS[name](current, context, ...args),
      );
      states.push({ plan, now, name });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return states;
}

test('whatever happens in whatever order, the rules of a plan hold', () => {
  const property = fc.property(
    fc.boolean(),
    fc.array(step, { minLength: 10, maxLength: 50 }),
    (open, steps) => {
      const states = play(fresh(open), steps);
      for (const [index, { plan, now, name }] of states.entries()) {
        const before = states[index - 1]?.plan ?? plan;
        const seats = idsOf(seated(plan));
        const listed = Object.values(listsOf(plan)).flat();
        const rules = {
          'the group never exceeds its size': vacancies(plan) >= 0,
          'only the organiser changes the size':
            plan.seats === before.seats || ['addSeat', 'shrink'].includes(name),
          'nobody is there twice':
            new Set(idsOf(plan.guests)).size === plan.guests.length && new Set(listed).size === listed.length,
          'the bot never offers a seat beside someone to be kept apart':
            name !== 'offer' ||
            seats.every((a) => guestIn(before, a) || seats.every((b) => !avoids(a, b) && !avoids(b, a))),
          'someone whom the organiser avoids never sits': !seats.includes('hal'),
          'a decline frees the seat': seated(plan).every(
            (guest) => guest.userId === 'ann' || rsvpOf(guest) !== 'no',
          ),
          'nobody sits without the organiser’s word': seated(plan).every((guest) => guest.invited),
          'nobody waits beside a seat that they could take':
            plan.status !== 'active' ||
            vacancies(plan) === 0 ||
            !plan.guests.some(({ place, invited }) => place === 'queue' && invited),
          'a replacement is never someone asked before':
            name !== 'offer' || seats.every((id) => guestIn(before, id)?.place !== 'out'),
          'only their own word or erasure unseats someone who is going':
            ['press', 'react', 'unreact', 'erase'].includes(name) ||
            listsOf(before).going.every((id) => seats.includes(id)),
          'the sequence never falls, and rises with the time':
            plan.sequence >= before.sequence + Number(plan.start !== before.start),
          'a visible change is redrawn':
            plan.revision > before.revision ||
            JSON.stringify(listsOf(plan)) === JSON.stringify(listsOf(before)),
          'a seat lapses only where it was offered with a deadline': seated(plan).every(
            ({ userId, offerEndsAt }) =>
              offerEndsAt === undefined ||
              guestIn(before, userId)?.wasOffered ||
              plan.notices.some(({ kind, userIds }) => kind === 'offer' && userIds.includes(userId)),
          ),

          'time leaves nothing overdue': dueTimes(plan).passTime > now,
          'it can be stored': planRecord.schema.safeParse(plan).success,
        };
        expect(Object.keys(rules).filter((rule) => !rules[rule])).toEqual([]);
      }
    },
  );
  fc.assert(property, { seed: 6, numRuns: 400 });
});

test('whoever is going when a reminder falls due is reminded, and only once for each start time', () => {
  const kindsSeen = new Set();
  const property = fc.property(fc.array(step, { minLength: 10, maxLength: 50 }), (steps) => {
    const states = play(fresh(), steps);
    // Few runs would otherwise stop in the last hour before the start.
    const { plan: last, now: then } = states.at(-1);
    const hoursLeft = (last.start - then) / HOUR_MS;
    if (hoursLeft > 2) {
      const waits = [hoursLeft - 0.5, 0.25].map((hours) => ['wait', hours]);
      states.push(...play(last, waits, then).slice(1));
    }

    const reminded = new Map();
    for (const { plan } of states) {
      for (const { kind, number, userIds } of plan.notices.filter(({ kind }) =>
        kind.startsWith('reminder'),
      )) {
        kindsSeen.add(kind);
        for (const userId of userIds) {
          expect(reminded.get(`${plan.start} ${userId}`) ?? number).toBe(number);
          reminded.set(`${plan.start} ${userId}`, number);
        }
      }
    }
    if (hoursLeft > 2 && last.status === 'active')
      expect(listsOf(last).going.filter((userId) => !reminded.has(`${last.start} ${userId}`))).toEqual([]);
  });
  fc.assert(property, { seed: 7, numRuns: 300 });
  expect(kindsSeen).toEqual(new Set(['reminder', 'reminder-dm']));
});

test('different guests’ answers give the same lists in any order, and repeating an event changes nothing', () => {
  const answer = (who) => fc.tuple(fc.constantFrom('press', 'react'), fc.constant(who), yesOrNo);
  const answers = fc.tuple(answer('bo'), answer('cy'), answer('di'));
  const property = fc.property(
    answers,
    fc.shuffledSubarray([0, 0, 1, 1, 2, 2], { minLength: 6 }),
    (given, order) => {
      const lists = (steps) => listsOf(play(fresh(), steps).at(-1).plan);
      expect(lists(order.map((index) => given[index]))).toEqual(lists(given));
    },
  );
  fc.assert(property, { seed: 8, numRuns: 200 });
});
