// Plans that a released bot left in mid-life carry on. `support/mid-life-scenes.ts` says how each came about.
// These tests see only what members see, so they hold whatever shape the records take.
import { describe, expect, test } from 'vitest';
import { SECOND_MS } from '../../src/runtime/clock.ts';
import { COMPONENT } from '../../src/stand-in/discord/kinds.ts';
import { flatten } from '../../src/stand-in/discord/rules.ts';
import { FORMAT } from '../../src/store/format.ts';
import { at, expectListed, pickDays } from '../support/friends.ts';
import { eventsIn } from '../support/subscribing.ts';
import { rawEntries } from './support/records.ts';
import { RELEASES, upgradedWorld } from './support/upgraded-world.ts';

const NO = "Can't make it";

const sequenceOf = ({ files }) => Number(/SEQUENCE:(\d+)/.exec(files[0].data.toString())[1]);

/** The start made no change on Discord but to send the nudge that was owed, and to register the commands. */
async function expectQuietStart({ world, scene }) {
  const { room, pingsFor } = scene('owed');
  await expect.poll(() => pingsFor(/Can you make/)).toEqual([['Ed']]);
  await world.idle();
  const nudge = `/channels/${room.id}/messages/${room.posts.at(-1).id}`;
  const changes = world.discord.requests
    .filter(({ method, path }) => method !== 'GET' && !path.endsWith('/commands') && path !== nudge)
    .map(({ method, path }) => `${method} ${path}`);
  expect(changes).toEqual([`POST /channels/${room.id}/messages`]);
}

async function expectSameExports({ saved, scene }) {
  const people = Object.values(scene('general'));
  for (const { exportedAt: _, ...before } of saved.exports) {
    const reply = await people.find((one) => one?.id === before.userId).run('me export');
    const { exportedAt: __, ...after } = JSON.parse(reply.files[0].data.toString());
    // An export may gain fields, and loses none.
    expect(after).toMatchObject(before);
  }
}

async function moveTo(organiser, invitation, when: string) {
  const form = await organiser.press(await organiser.press(invitation, 'Manage'), 'Edit');
  await organiser.press(await organiser.submit(form, { when }), /^Move to/);
}

/** By scene: what members do next, and what must come of it. */
const NEXT_STEPS = {
  async rations({ mal, kim, invitation, pingsFor }) {
    // That release's looks at Kim's calendar are fewer than today's cap, so it is used. Its pings still count.
    const look = await mal.run('plan', { what: 'Look', people: 2, with: [kim], when: '3 march 19:00' });
    expect(look.buttons).not.toContain('Send invitations');
    await moveTo(mal, invitation, '18:00');
    await expect.poll(() => pingsFor(/has moved/)).toEqual([[]]);
  },
  async preview({ ann, bo, cy, invitations }, { privateReply }) {
    await ann.press(privateReply('preview'), 'Send invitations');
    await expect.poll(invitations).toHaveLength(1);
    await expectListed(invitations()[0], 'Not answered', bo, cy);
    expect(invitations()[0].times[0]).toBe(at('2027-03-08T19:00'));
  },
  async question({ ida, bo, cy, invitation, pingsFor }, { privateReply, release }) {
    // Version 0.2.0 posted it with the promise that nobody sees what a guest picks.
    const showsPicks = release !== '0.2.0';
    const tally = await ida.press(await ida.press(invitation, 'Manage'), 'Settle now');
    expect(tally.mentions.includes(bo.id)).toBe(showsPicks);
    const menus = JSON.stringify((await cy.press(invitation, 'Pick my times')).selects);
    expect(menus.includes('can make it')).toBe(showsPicks);
    await pickDays(cy, privateReply('pick menu'), ['Mon', 'Tue']);
    await expectListed(invitation, 'Going', ida, bo, cy);
    expect(new Date(invitation.times[0]).toISOString()).toContain('2027-03-16');
    await expect.poll(() => pingsFor(/is set for/)).toEqual([['Bo', 'Cy', 'Ida']]);
  },
  async stalled({ ida, di, invitation, notice }) {
    const [best] = notice.times;
    await ida.press(notice, 'Go ahead with 2');
    await expectListed(invitation, 'Going', ida, di);
    expect(invitation.times[0]).toBe(best);
  },
  async settled({ ida, bo, cy, invitation, notice }) {
    expect((await bo.press(notice, 'Add to my calendar')).files).toHaveLength(1);
    await cy.press(invitation, 'Maybe');
    await expectListed(invitation, 'Going', ida, bo);
  },
  async 'open-call'({ fay, bo, cy, di, jo, invitation, pingsFor }) {
    await bo.press(invitation, NO);
    await expectListed(invitation, 'Going', fay, cy, di);
    await expectListed(invitation, 'Waiting list', jo);
    await expect.poll(() => pingsFor(/You now have a seat/)).toEqual([['Di']]);
  },
  async held({ ann, cy, di, invitation, notice, pingsFor }) {
    await ann.press(notice, 'Find a replacement');
    await expect.poll(() => pingsFor(/A seat has opened/)).toEqual([['Di']]);
    await di.press(invitation, 'Going');
    await expectListed(invitation, 'Going', ann, cy, di);
  },
  async offer({ ann, cy, di, invitation, notice }) {
    await di.press(notice, 'Take the seat');
    await expectListed(invitation, 'Going', ann, cy, di);
    expect(invitation.text).toContain('Confirmed');
  },
  async request({ fay, bo, ed, invitation, notice, pingsFor }) {
    await fay.press(await fay.press(notice, 'Decide'), 'Add a seat for them');
    await expectListed(invitation, 'Going', fay, bo, ed);
    await expect.poll(() => pingsFor(/You now have a seat/)).toEqual([['Ed']]);
  },
  async removed({ fay, bo, cy, invitation }) {
    await cy.press(invitation, 'Going');
    await bo.press(invitation, 'Going');
    await expectListed(invitation, 'Going', fay, bo);
    expect(invitation.text).toContain('Confirmed');
  },
  async answers({ gus, bo, cy, di, ed, invitation }) {
    bo.unreact(invitation, '✅');
    await expectListed(invitation, 'Going', gus);
    await expectListed(invitation, 'Maybe', cy);
    await expectListed(invitation, NO, di, ed);
    // A guest who declined can come back to a seat that is still free.
    await di.press(invitation, 'Going');
    await expectListed(invitation, 'Going', gus, di);
  },
  async moved({ gus, bo, cy, invitation }, { saved }) {
    // Bo's ✅ is from before the move, and must not count.
    await cy.press(invitation, 'Going');
    await expectListed(invitation, 'Going', gus, cy);
    expect(sequenceOf(await bo.press(invitation, 'Going'))).toBeGreaterThan(saved.sequences.moved);
  },
  async 'thread-and-event'({ hal, bo, invitation, thread }, { world, saved }) {
    const before = saved.sequences['thread-and-event'];
    expect(sequenceOf(await bo.press(invitation, 'Going'))).toBeGreaterThanOrEqual(before);
    await moveTo(hal, invitation, '9 march 10:00');
    const { events } = world.discord.platform.guilds.get(saved.discord.guilds[0].id);
    await expect
      .poll(() => [...events.values()].map((event) => Date.parse(event.scheduled_start_time)))
      .toEqual([at('2027-03-09T10:00')]);
    expect(sequenceOf(await bo.press(invitation, 'Going'))).toBeGreaterThan(before);
    expect(invitation.text).toContain(`${thread}`);
  },
  async private({ hal, invitation, room, pingsFor }) {
    await hal.press(await hal.press(invitation, 'Manage'), 'Nudge');
    await expect.poll(() => pingsFor(/Can you make/)).toEqual([['Cy']]);
    expect(room.record.thread.parent.messages).toEqual([]);
  },
  async campaign({ hal, kim, mal, gus, invitation }) {
    // Three have picked Thursday, and it waits for the one who must be there.
    await pickDays(kim, invitation, ['Thu']);
    await expectListed(invitation, 'Going', hal, kim, mal, gus);
    expect(invitation.text).toMatch(/every week/i);
  },
  async tables({ ed, room, pingsFor }) {
    const [call] = room.posts;
    await ed.press(call, 'Going');
    await expect.poll(() => pingsFor(/Group \d/)).toEqual([['Ed']]);
  },
  async trip({ jo, kim, mal, invitation }) {
    await pickDays(mal, invitation, ['Fri 16']);
    await expectListed(invitation, 'Going', jo, kim, mal);
    expect(String(invitation.files[0].data)).toContain('DTSTART;VALUE=DATE:20270416');
  },
  async subscription(_, { world, saved }) {
    const response = await fetch(new URL(saved.linkPaths.subscription, world.env.PUBLIC_URL));
    expect(eventsIn(await response.text())).toContainEqual(
      expect.objectContaining({ title: 'subscription', start: '2027-03-29T19:00:00Z' }),
    );
  },
  async cancelled({ di }) {
    expect((await di.run('plans')).text).not.toContain('**cancelled**');
  },
};

const FAILURE = /went wrong|do not know that|no longer stored|has expired|keep up with|Only the organiser/;
/** Buttons that end their plan or preview. They are pressed last, so that the others meet one that is live. */
const FINAL = /^(Yes, cancel it|Call it off|Discard|Send|Go ahead)/;

/** One of each kind of button and menu on these messages: those that differ only in their ids count as one. */
function kindsOfControl(messages) {
  const controls = messages.flatMap((message) =>
    flatten(message.record.components)
      .filter((part) => part.custom_id && !part.disabled)
      .map((part) => ({ message, part })),
  );
  const kindOf = ({ part }) => {
    const [name, _id, ...rest] = part.custom_id.split(':');
    return [name, ...rest, part.label].join(':').replace(/\d+/g, '');
  };
  const kinds = [...new Map(controls.map((control) => [kindOf(control), control])).values()];
  return kinds.sort((a, b) => Number(FINAL.test(a.part.label)) - Number(FINAL.test(b.part.label)));
}

describe.each(RELEASES)('after an upgrade from version %s', (release) => {
  test('the start is quiet, exports are as they were, and members carry each plan on', async () => {
    const upgraded = await upgradedWorld(release);
    await expectQuietStart(upgraded);
    const { DATABASE_URL: databaseUrl, SECRET_KEY: secretKey } = upgraded.world.env;
    expect(JSON.parse((await rawEntries({ databaseUrl, secretKey })).get('header')).format).toBe(FORMAT);
    await expectSameExports(upgraded);
    const played = Object.keys(NEXT_STEPS).filter(upgraded.hasScene);
    expect(played).toHaveLength({ '0.1.0': 9, '0.2.0': 15, '0.3.0': 18 }[release]);
    for (const name of played) await NEXT_STEPS[name](upgraded.scene(name), upgraded);
  });

  test('its backup restores, and deadlines, reminders and series keep their times', async () => {
    const upgraded = await upgradedWorld(release, 'backup');
    const { scene, hasScene, passTo } = upgraded;
    await expectQuietStart(upgraded);
    const { bo, cy } = scene('general');
    async function expectNextRound(name: string, start: string, ...guests) {
      const { invitations, invitation } = scene(name);
      const rounds = () => invitations().slice(invitations().findIndex(({ id }) => id === invitation.id) + 1);
      await expect.poll(() => rounds().map(({ times }) => times[0])).toEqual([at(`2027-${start}`)]);
      await expectListed(rounds()[0], 'Not answered', ...guests);
    }

    await passTo('03-01T09:30');
    const offers = () => scene('offer').pingsFor(/A seat has opened/);
    await passTo('03-02T06:55');
    expect(offers()).toEqual([]);
    await passTo('03-02T07:10');
    await expect.poll(offers).toEqual([['Ed']]);

    if (hasScene('strikes')) {
      // Cy and Bo both ignore this round. It is Cy's third in a row, and Bo's first. Cy was named, so Ida decides.
      await passTo('03-02T21:05');
      await expectNextRound('strikes', '03-09T19:00', bo, cy);
      expect(scene('strikes').pingsFor(new RegExp(`${cy} has missed`))).toEqual([['Ida']]);
      // Only Bo has picked a time by the deadline.
      await passTo('03-03T09:05');
      await expect.poll(() => scene('question').pingsFor(/No time suits 3/)).toEqual([['Ida']]);
    }

    await passTo('03-03T18:05');
    const reminders = () => scene('round-open').pingsFor(/Reminder/);
    await expect.poll(reminders).toEqual([['Ann', 'Bo']]);
    await passTo('03-03T21:05');
    await expectNextRound('round-open', '03-10T19:00', bo, cy);
    expect(scene('round-open').invitations().at(-1).text).toContain('Home');
    expect(scene('between-rounds').invitations()).toHaveLength(1);

    await passTo('03-05T09:00');
    await expectNextRound('between-rounds', '03-11T19:00', bo);
    if (hasScene('skipped')) await expectNextRound('skipped', '03-11T16:00', scene('skipped').di);
    // Version 0.2.0 did not note since when a question was short, and an upgrade must not be what pings its guests.
    if (hasScene('stalled'))
      expect(scene('stalled').pingsFor(/./)).toEqual(release === '0.2.0' ? [] : [['Di']]);
    expect(reminders()).toHaveLength(1);
    expect(scene('reminded').pingsFor(/Reminder/)).toEqual([]);
    expect(scene('cancelled').pingsFor(/./)).toEqual([]);
  });

  test('every kind of button and menu that it posted is answered', async () => {
    const { world, savedMessages, scene } = await upgradedWorld(release);

    const { hal, kim, ...others } = scene('general');
    const people = [hal, kim, ...Object.values(others)];
    const controls = kindsOfControl(savedMessages);
    // A notice is deleted once it no longer holds, and its other buttons could then not be tried.
    world.discord.faults.failNext(/^DELETE .*messages\/\d+$/, { status: 403, code: 50013 }, controls.length);
    expect(controls.length).toBeGreaterThan(30);
    for (const { message, part } of controls) {
      // A public message names first whom it is for. Hal is an admin.
      const userId = message.record.viewer?.id ?? message.mentions[0] ?? hal.id;
      const person = people.find((one) => one?.id === userId);
      const values = [part.options?.[0].value ?? kim.id];
      const picked = part.type === COMPONENT.button ? {} : { component_type: part.type, values };
      const reply = await person.use(message, part.custom_id, picked);
      expect(reply.text, `${part.label ?? part.placeholder} (${part.custom_id})`).not.toMatch(FAILURE);
      world.clock.advance(2 * SECOND_MS);
    }
  });
});
