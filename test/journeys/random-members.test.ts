import fc from 'fast-check';
import { expect, test } from 'vitest';
import { party } from '../../src/plans/roster/standings.ts';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import { fiveFriends, postsLike, stored } from '../support/friends.ts';

const STEPS = 180;
/** These would erase the avoid lists that the run is about, or only lead away from plans. */
const LEFT_ALONE = /^(Count me in|Yes, it is|What is stored|Post the join card|Discard|Back|Less)/;
const ACCEPTED_NEWS = /Reminder|is cancelled|is skipped|series goes on/;

test('members who press whatever they see keep within the rules', async () => {
  const dice = fc.sample(fc.noBias(fc.nat(9999)), { seed: 1, numRuns: 20 * STEPS });
  const roll = (sides) => dice.pop() % sides;
  const any = (items) => items[roll(items.length)];
  const { world, ann, bo, cy, di, ed } = await fiveFriends();
  const flo = world.addMember('Flo');
  const people = [ann, bo, cy, di, ed, flo];
  const avoiding = [
    [bo, ann],
    [flo, cy],
    [di, ed],
  ];
  for (const [owner, member] of avoiding) await owner.run('me avoid', { member });

  const lastReply = new Map();
  async function operate(person, message, { usual = roll(3) === 0 } = {}) {
    const controls = (message?.record?.components ?? [])
      .flatMap((row) => row.components)
      .filter(({ custom_id, label = '' }) => custom_id && !LEFT_ALONE.test(label));
    if (controls.length === 0) return undefined;
    // The first control is the usual next step, which keeps plans coming.
    const control = usual ? controls[0] : any(controls);
    if (control.label) return person.press(message, control.label);
    return person.choose(message, control.placeholder, [
      control.options ? any(control.options).value : any(people),
    ]);
  }
  const posts = () => world.channel.posts.filter(({ buttons }) => buttons.length > 0).slice(-6);
  const ACTIONS = [
    (person) =>
      person.run('plan', { what: 'Tea', people: 2 + roll(3), ...(roll(2) && { with: [any(people)] }) }),
    async (person) => operate(person, await person.run('plans')),
    (person) => operate(person, any(posts())),
    (person) => operate(person, any(posts())),
    ...Array(4).fill((person) => operate(person, lastReply.get(person))),
  ];

  /** Ann invites Bo and Di to one evening after another, so that the limit is reached whatever the dice do. */
  async function pester(day) {
    const when = `${new Date(Date.parse('2027-04-01') + day * DAY_MS).toISOString().slice(0, 10)} 19:00`;
    await operate(ann, await ann.run('plan', { what: 'Pester', people: 3, with: [bo, di], when }), {
      usual: true,
    });
  }

  const pings = [];
  const counted = new Set();
  async function audit() {
    await world.idle();
    const plans = await stored(world, 'plan');
    for (const post of world.channel.posts.filter(({ id }) => !counted.has(id))) {
      counted.add(post.id);
      const invitationId = post.record.message_reference?.message_id ?? post.id;
      const organiserId = plans.find(({ delivery }) => delivery.invitation.id === invitationId)?.details
        .organiserId;
      for (const to of post.pinged)
        pings.push({ by: organiserId, to, at: world.clock.now(), text: post.text });
    }
    for (const plan of plans) {
      const isChosen = ({ origin }) => origin === 'chosen';
      const seated = party(plan);
      for (const pair of avoiding) {
        const both = pair.map(({ id }) => seated.find(({ userId }) => userId === id));
        expect(both.every(Boolean) && both.every(isChosen), 'two who avoid were both chosen').toBe(false);
      }
    }
    for (const { id } of people) {
      const cancelled = plans.filter(
        ({ details, ended }) => details.organiserId === id && ended === 'cancelled',
      );
      const running = plans.filter(
        ({ details, ended }) => details.organiserId === id && ended !== 'cancelled',
      );
      expect(cancelled.length).toBeLessThanOrEqual(6 + running.length);
    }
  }

  for (let step = 0; step < STEPS; step++) {
    if (step % 6 === 0) await pester(step / 6);
    const person = any([...people, ann, cy]);
    let reply = await any(ACTIONS)(person);
    if (reply?.modal) {
      const hasTime = JSON.stringify(reply.modal).includes('"when"');
      reply = await person.submit(reply, hasTime ? { when: any(['fri 7pm', 'sat 3pm', 'sunday']) } : {});
    }
    if (reply) {
      expect(reply.text).not.toMatch(/went wrong/);
      lastReply.set(person, reply);
    }
    if (step % 100 === 99) await world.advance(13 * HOUR_MS);
    await audit();
  }

  for (const [owner, member] of avoiding)
    expect(pings.filter(({ by, to }) => by === member.id && to === owner.id)).toEqual([]);
  const rationed = pings.filter(({ by, to, text }) => by && by !== to && !ACCEPTED_NEWS.test(text));
  const inADay = rationed.map(
    (first) =>
      rationed.filter(
        ({ by, to, at }) => by === first.by && to === first.to && at >= first.at && at - first.at < DAY_MS,
      ).length,
  );
  expect(Math.max(...inADay)).toBeLessThanOrEqual(10);
  const pestering = postsLike(world.channel, /invites .*Pester/);
  expect(new Set(pestering.map(({ pinged }) => pinged.includes(di.id)))).toEqual(new Set([true, false]));
}, 300_000);
