import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { planSchema } from '../../src/plans/model/plan.ts';
import { idsOf, party } from '../../src/plans/roster/standings.ts';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import { fiveFriends, stored } from '../support/friends.ts';
import { liftGatewayPace } from '../support/gateway-pace.ts';

const STEPS = 500;
const LEFT_ALONE = /^(Count me in|Yes, it is|What is stored|Post the join card|Discard|Less|Set up)/;
const TIMES = ['fri 7pm', 'sat 3pm', 'sunday', '8:30', 'tomorrow 20:00', 'in 30 minutes', 'soon'];

beforeEach(liftGatewayPace);

/** What must hold of the stored records once the bot has caught up. */
async function expectSoundRecords(world) {
  const [plans, series, diaries] = await Promise.all(
    ['plan', 'series', 'diary'].map((kind) => stored(world, kind)),
  );
  for (const plan of plans.filter(({ ended }) => !ended)) {
    const { guests, seats, atLeast, keptFilled, criteria } = plan.roster;
    const about = JSON.stringify(plan);
    expect(idsOf(guests), about).toContain(plan.details.organiserId);
    expect(
      idsOf(party(plan)).filter((userId) => criteria.without.includes(userId)),
      about,
    ).toEqual([]);
    expect(atLeast >= 2 && atLeast <= seats && keptFilled >= 1 && keptFilled <= seats, about).toBe(true);
    // The schema holds the rest: one standing each, and no more people than seats.
    expect(planSchema.safeParse(plan).error, about).toBeUndefined();
  }
  const latest = plans
    .filter(({ round }) => round?.isLatest)
    .map(({ round }) => [round.seriesId, round.organiserId]);
  expect(latest.sort()).toEqual(series.map(({ id, details }) => [id, details.organiserId]).sort());
  expect(
    diaries
      .flat()
      .map(({ planId }) => planId)
      .sort(),
  ).toEqual(plans.flatMap(({ id, roster }) => roster.guests.map(() => id)).sort());
}

test.each([1, 2])(
  'questions, series, edits, avoiding and moderation mix soundly, with seed %i',
  async (seed) => {
    const dice = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 40 * STEPS });
    const roll = (sides) => dice.pop() % sides;
    const any = (items) => items[roll(items.length)];
    const { world, ann, bo, cy, di, ed } = await fiveFriends({
      rateLimits: false,
      env: { DISCORD_REQUESTS_PER_SECOND: '1000' },
    });
    const [mo] = await world.join([world.addMember('Mo', { admin: true })]);
    const people = [ann, bo, cy, di, ed, mo, world.addMember('Flo')];
    const replies = new Map(people.map((person) => [person, []]));

    async function operate(person, message, wanted = /./) {
      const controls = (message?.record?.components ?? [])
        .flatMap((row) => row.components)
        .filter(
          ({ custom_id, label, placeholder }) =>
            custom_id && !LEFT_ALONE.test(label) && wanted.test(label ?? placeholder),
        );
      const control = any(controls);
      if (!control || message.deleted) return undefined;
      const values = control.options?.map(({ value }) => value);
      const picks = control.max_values > 1 && values ? values.slice(0, 1 + roll(9)) : [any(values ?? people)];
      let reply = await (control.label
        ? person.press(message, control.label)
        : person.choose(message, control.placeholder, picks));
      if (reply.modal) {
        const hasTime = JSON.stringify(reply.modal).includes('"when"');
        reply = await person.submit(reply, hasTime ? { when: any(TIMES) } : { what: 'Cake' });
        if (reply.buttons[0]?.startsWith('Move to')) reply = await person.press(reply, /^Move to/);
      }
      expect(reply.text).not.toMatch(/went wrong/);
      replies.get(person).push(reply);
      return reply;
    }
    async function follow(person, first, ...labels) {
      let message = first;
      for (const label of labels) message = await operate(person, message, label);
    }
    const recent = (messages) => any(messages.filter(({ buttons }) => buttons.length > 0).slice(-5));
    const organiser = () => any([ann, ann, bo, mo]);
    const manage =
      (...labels) =>
      async () => {
        const person = organiser();
        await follow(person, await person.run('plans'), ...labels);
      };
    const ACTIONS = [
      async () => {
        if (roll(2)) return;
        const person = organiser();
        const wish = {
          what: 'Tea',
          people: 2 + roll(3),
          ...(roll(2) && { with: [any(people), any(people)] }),
        };
        await follow(person, await person.run('plan', wish), /^(Send|Ask|Make it)/, /^Post the open/);
      },
      manage(/./, /./),
      manage(/^More/, /^Repeat/),
      manage(/^More/, /./, /./),
      manage(/^More/, /^Guests/, /./),
      manage(/^More/, /^Guests/, /^Hand/, /./),
      ...Array(5).fill((person) => follow(person, recent(world.channel.posts), /./, /./)),
      (person) => operate(person, recent(replies.get(person))),
      (person) => {
        const post = recent(world.channel.posts);
        if (post) person[any(['react', 'react', 'unreact'])](post, any(['✅', '❌']));
      },
      async (person) => {
        const rarely = [
          () => person.run('me avoid', { member: any(people), remove: roll(2) === 0 }),
          () => recent(world.channel.posts)?.delete(),
          () => world.advance(any([HOUR_MS, DAY_MS, 4 * DAY_MS])),
          () => world.advance(any([HOUR_MS, DAY_MS, 4 * DAY_MS])),
          async () => follow(mo, await mo.run('plans'), /^Moderate/, /./, /./),
          async () => {
            await operate(person, await person.run('me forget'), /^Erase/);
            await world.join([person]);
          },
        ];
        await any(rarely)();
      },
    ];

    for (let step = 1; step <= STEPS; step++) {
      await any(ACTIONS)(any(people));
      if (step % 10 > 0) continue;
      await world.idle();
      await vi.waitFor(() => expectSoundRecords(world));
    }
    expect(world.logs.filter(({ message }) => message.startsWith('work on a plan failed'))).toEqual([]);
  },
  300_000,
);
