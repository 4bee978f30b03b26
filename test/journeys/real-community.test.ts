import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { DAY_MS, HOUR_MS } from '../../src/runtime/clock.ts';
import { Communities } from '../../src/servers/communities.ts';
import { Signals } from '../../src/servers/signals.ts';
import { bestPlan } from '../support/best-plan.ts';
import { invitationsIn } from '../support/friends.ts';
import { sharedPath } from '../support/shared-data.ts';
import { createWorld } from '../support/world.ts';

const events = sharedPath('data/graphs/collegemsg.events.csv');
const calendars = sharedPath('data/calendars/public');

/** A week in which several of the public calendars have events. The messages are shifted to end just before it. */
const WEEK = [Date.parse('2024-10-21T00:00Z'), Date.parse('2024-10-28T00:00Z')];
const HOURS = [
  [8, 23],
  [12, 22],
  [17, 23],
  [6, 14],
];

function messagesAmongMostActive(count) {
  const rows = readFileSync(events, 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));
  const activity = new Map();
  for (const person of rows.flatMap(([, from, to]) => [from, to]))
    activity.set(person, (activity.get(person) ?? 0) + 1);
  const active = [...activity]
    .sort((a, b) => b[1] - a[1] || a[0] - b[0])
    .slice(0, count)
    .map(([person]) => person);
  const shiftMs = WEEK[0] - 6 * HOUR_MS - rows.at(-1)[0] * 1000;
  const messages = rows
    .map(([seconds, from, to]) => ({
      at: seconds * 1000 + shiftMs,
      from: active.indexOf(from),
      to: active.indexOf(to),
    }))
    .filter(({ from, to }) => from >= 0 && to >= 0);
  return messages;
}

function calendarsBusyThatWeek() {
  const cases = JSON.parse(readFileSync(join(calendars, 'cases.json'), 'utf8'));
  return cases
    .map((entry) => ({ ...entry, busy: entry.busy.map((span) => span.map(Date.parse)) }))
    .filter(({ from, to }) => Date.parse(from) <= WEEK[0] && Date.parse(to) >= WEEK[1] + DAY_MS)
    .filter(({ busy }) => busy.some(([start, end]) => start < WEEK[1] && end > WEEK[0]));
}

test.skipIf(!events || !calendars)(
  'on real messages and real calendars, the posted group and time are the best that exist',
  { timeout: 600_000 },
  async () => {
    const messages = messagesAmongMostActive(200);
    const cases = calendarsBusyThatWeek();
    const world = await createWorld({ now: messages[0].at - HOUR_MS, rateLimits: false });

    const people = [];
    const habits = new Map();
    for (let index = 0; index < 200; index++) {
      const calendar = index % 4 === 0 ? cases[(index / 4) % cases.length] : undefined;
      const [from, to] = calendar ? HOURS[0] : HOURS[(index >> 2) % HOURS.length];
      const zone = calendar?.tz ?? 'Europe/London';
      const [person] = await world.join([`Student ${index}`], {
        timezone: zone,
        hours: `daily ${from}:00-${to}:00`,
      });
      people.push(person);
      habits.set(person.id, { zone, from, to, calendar, busy: [...(calendar?.busy ?? [])] });
    }

    const latest = people.map((person) => person.say({ unheard: true }));
    const replied = new Set();
    for (const { at, from, to } of messages) {
      if (at > world.clock.now())
        await world.advance(Math.min(at + 7 * DAY_MS, WEEK[0] - 5 * HOUR_MS) - world.clock.now());
      latest[from] = people[from].say({ replyTo: latest[to], at });
      replied.add(`${people[from].id} ${people[to].id}`);
    }
    await world.advance(WEEK[0] - 4 * HOUR_MS - world.clock.now());
    for (const person of people) {
      const { calendar } = habits.get(person.id);
      if (calendar) await world.linkCalendar(person, readFileSync(join(calendars, calendar.file)));
    }

    // Distances come from what was stored. Everything else below is worked out apart from the bot.
    await world.restart();
    const signals = new Signals(() => ({ count: 1, ids: [0] }));
    const communities = new Communities({
      store: world.bot.store,
      clock: world.clock,
      log: console,
      signals,
      counting: true,
    });
    const community = await communities.get(world.server.id);
    const ties = new Map(people.map(({ id }) => [id, [...community.tiesOf(id)]]));
    const mutual = [...replied].map((pair) => pair.split(' ')).filter(([a, b]) => replied.has(`${b} ${a}`));
    expect(mutual.length).toBeGreaterThan(2000);
    expect(mutual.filter(([a, b]) => !ties.get(a).some(([other]) => other === b))).toEqual([]);

    const localTimes = new Map();
    const localTime = (at, zone) => {
      const key = `${at} ${zone}`;
      if (!localTimes.has(key)) localTimes.set(key, DateTime.fromMillis(at, { zone }));
      return localTimes.get(key);
    };
    const isFree = (id, start) => {
      const { zone, from, to, busy } = habits.get(id);
      const { hour, minute } = localTime(start, zone);
      const isUsual = hour >= from && hour + minute / 60 + 2 <= to;
      return isUsual && !busy.some(([since, until]) => since < start + 2 * HOUR_MS && start < until);
    };

    const queries = [
      { organiser: 1, people: 4, reach: 2 },
      { organiser: 0, people: 4, reach: 2, strangers: 1 },
      { organiser: 4, people: 5, reach: 1, strangers: 2 },
      { organiser: 8, people: 3, reach: 2, strangers: 0 },
      { organiser: 150, people: 4, reach: 2 },
    ];
    for (const { organiser: index, ...options } of queries) {
      const organiser = people[index];
      const first = DateTime.fromISO('2024-10-22', { zone: habits.get(organiser.id).zone }).toMillis();
      const starts = Array.from({ length: 2 * 48 }, (_, half) => first + (half * HOUR_MS) / 2);
      const best = bestPlan({
        ...options,
        organiser: organiser.id,
        tiesOf: (id) => ties.get(id),
        starts,
        isFree,
      });

      const preview = await organiser.run('plan', { what: 'Study group', when: '22-23 October', ...options });
      await organiser.press(preview, 'Send invitations');
      const invitation = invitationsIn(world.channel).at(-1);
      expect(best.groups).toContainEqual(invitation.listed('Not answered').sort());
      const [start] = invitation.times;
      const shared = starts.filter((other) =>
        [organiser.id, ...invitation.listed('Not answered')].every((id) => isFree(id, other)),
      );
      const isAfternoon = (other) => localTime(other, habits.get(organiser.id).zone).hour >= 12;
      expect(shared.some(isAfternoon) ? shared.filter(isAfternoon) : shared).toContain(start);
      habits.get(organiser.id).busy.push([start, start + 2 * HOUR_MS]);
    }
  },
);
