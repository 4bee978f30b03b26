import { describe, expect, test } from 'vitest';
import { readCalendar } from '../../../src/calendar/read-calendar.ts';
import {
  at,
  editPlan,
  expectListed,
  fiveFriends,
  guestsOf,
  ids,
  invite,
  more,
  postsLike,
  selectOf,
} from '../../support/friends.ts';

const NO = "Can't make it";
const openForm = async (who) => who.press(await who.run('plans'), 'Edit');
const edit = async (who, values) => editPlan(who, await who.run('plans'), values);
const guestsView = async (who) => who.press(await more(who, await who.run('plans')), 'Guests and seats');
const textOf = ({ data }) => Buffer.from(data).toString();

/** Bo is going to Ann's plan, and Cy has not answered. */
async function accepted(options = {}) {
  const friends = await fiveFriends();
  const invitation = await invite(friends.world, friends.ann, options);
  return { ...friends, invitation, reply: await friends.bo.press(invitation, 'Going') };
}

describe('Edit', () => {
  test('opens filled in, and mends words and a shorter length without asking again', async () => {
    const { world, ann, bo, invitation } = await accepted({ what: 'Bord games', where: 'Home' });
    const { modal } = await openForm(ann);
    expect(modal.components.map(({ component }) => component.value)).toEqual([
      'Bord games',
      'Home',
      undefined,
      '2027-03-05 19:00',
      '2h',
    ]);
    await edit(ann, { what: 'Board games', where: '', note: 'Bring *dice* @everyone', duration: '90 min' });

    expect(invitation.text).toMatch(/Board games.*1 hour 30 minutes\n📝 Bring \\\*dice\\\* @everyone/s);
    await expectListed(invitation, 'Going', ann, bo);
    expect(postsLike(world.channel, /Your answer stands/).map(({ pinged }) => pinged.length)).toEqual([1, 2]);
    expect(
      (await bo.use(invitation, (await ann.run('plans')).record.components[0].components[0].custom_id)).text,
    ).toContain('Only the organiser');
  });

  test('keeps the rest when parts cannot be read, and an old form does not undo a move', async () => {
    const { ann, invitation } = await accepted();
    const oldForm = await openForm(ann);
    expect((await edit(ann, { what: 'Chess', when: 'blue moon' })).text).toMatch(
      /Saved.*left one part.*moon/s,
    );
    expect(invitation.embeds[0].title).toBe('Chess');
    const { text } = await edit(ann, { when: 'xyzzy', duration: 'plugh' });
    expect(text.match(/I left .*? as/g)).toEqual(['I left 2 parts as']);
    expect(text).toMatch(/plugh.*xyzzy/s);

    await edit(ann, { when: 'sat 2-5pm' });
    await ann.submit(oldForm, { what: 'Go' });
    expect([invitation.times[0], invitation.text]).toEqual([
      at('2027-03-06T14:00'),
      expect.stringContaining('3 hours'),
    ]);
  });
});

describe('Reschedule', () => {
  test('offers times like the plan’s own first, and takes a typed one', async () => {
    const { ann, invitation } = await accepted({ when: 'sat 8pm' });
    const times = await ann.press(await ann.run('plans'), 'Reschedule');
    expect(times.buttons).toEqual([
      'Move to Sun 7 Mar, 20:00',
      'Type a time',
      'Ask which times work',
      'Back',
    ]);
    expect(
      selectOf(times, 'Other times')
        .options.slice(0, 2)
        .map(({ label }) => label),
    ).toEqual(['Sat 6 Mar, 20:30', 'Sat 13 Mar, 20:00']);
    await ann.press(await ann.submit(await ann.press(times, 'Type a time'), 'tuesday 7:15pm'), /^Move to/);
    expect(invitation.times[0]).toBe(at('2027-03-02T19:15'));
  });

  test('says what to press in place of a reaction that is still lit', async () => {
    const { world, ann, cy, invitation } = await accepted();
    cy.react(invitation, '✅');
    await world.idle();
    await edit(ann, { when: 'sat 7pm' });
    for (const message of [invitation, await world.post(/has moved/)])
      expect(message.text).toContain('no longer counts. Press **Going**');
  });
});

describe('the guests', () => {
  test('can be added, and fill new seats, which never go below those taken', async () => {
    const { world, ann, bo, cy, di, invitation } = await accepted();
    const flo = world.addMember('Flo');
    expect((await ann.choose(await guestsView(ann), 'Add people', [flo, bo])).text).toContain(
      `Already asked: ${bo}`,
    );
    expect((await world.post(/invites you/)).pinged).toEqual([flo.id]);
    await expectListed(invitation, 'Not answered', cy, flo);
    expect(invitation.text).toContain('4 seats');

    const view = await guestsView(ann);
    expect(selectOf(view, 'Change the seats').options[0].value).toBe('4');
    await ann.choose(view, 'Change the seats', '5');
    await expectListed(invitation, 'Not answered', cy, di, flo);
  });

  test('can be handed the plan, if they have joined', async () => {
    const { world, ann, bo, invitation } = await accepted();
    const flo = world.addMember('Flo');
    await ann.choose(await guestsView(ann), 'Add people', [flo]);
    await flo.press(invitation, 'Going');
    // Cy has not answered, and Flo has not joined.
    expect(selectOf(await guestsView(ann), 'Hand the plan over').options.map(({ label }) => label)).toEqual([
      'Bo',
    ]);
    await ann.choose(await guestsView(ann), 'Hand the plan over', 'Bo');
    expect((await world.post(/You now organise/)).pinged).toEqual([bo.id]);
    expect((await ann.press(invitation, 'Manage')).text).toContain('Only the organiser');
    await edit(bo, { what: 'Chess' });
    expect(invitation.content).toMatch(new RegExp(`^${bo} invites ${ann}.*Chess`));
  });

  test('are brought into a new thread by one message, a later one follows, and so does the title', async () => {
    const { world, ann, bo, cy, di, invitation } = await accepted();
    await ann.press(await more(ann, await ann.run('plans')), 'Start a thread');
    await world.idle();
    const [thread] = world.server.threads;
    expect([thread.memberIds.sort(), thread.posts.length, thread.systemLines]).toEqual([
      ids(ann, bo, cy),
      1,
      0,
    ]);
    await cy.press(invitation, NO);
    await expect.poll(() => world.server.threads[0].memberIds.sort()).toEqual(ids(ann, bo, cy, di));
    await edit(ann, { what: 'Chess' });
    expect(world.server.threads[0].record.name).toBe('Chess');
  });
});

describe('calendars', () => {
  const linksOf = ({ record }) => record.components[0].components.map(({ url }) => new URL(url));

  test('whoever says Going gets a file that can be updated, and links that fit', async () => {
    const what = `${'🎲'.repeat(45)} & more`;
    const { reply } = await accepted({ what, where: '茶'.repeat(100) });
    expect(textOf(reply.files[0])).toMatch(/METHOD:PUBLISH.*UID:\w+@convene.*SEQUENCE:\d.*ORGANIZER/s);
    const [google, outlook] = linksOf(reply);
    expect([google.searchParams.get('dates'), outlook.searchParams.get('startdt')]).toEqual([
      '20270305T190000Z/20270305T210000Z',
      '2027-03-05T19:00:00Z',
    ]);
    expect(google.searchParams.get('text')).toMatch(/^🎲🎲/u);
  });

  test('/plans gives the accepted ones as one file', async () => {
    const { world, ann, bo } = await accepted();
    await bo.press(await invite(world, ann, { when: 'sun 2pm' }), 'Going');
    await invite(world, ann, { when: 'sat 2pm' });
    const [file] = (await bo.run('plans')).files;
    const { busy } = readCalendar(Buffer.from(file.data), {
      window: [at('2027-03-01T00:00'), at('2027-04-01T00:00')],
      zone: 'UTC',
    });
    expect(busy.map(([start]) => start)).toEqual([at('2027-03-05T19:00'), at('2027-03-07T14:00')]);
  });

  test('a plan’s own entry in a guest’s feed blocks neither a move nor the time once it is cancelled', async () => {
    const { world, ann, bo, reply } = await accepted();
    await world.linkCalendar(bo, textOf(reply.files[0]));
    const times = await ann.press(await ann.run('plans'), 'Reschedule');
    await ann.choose(times, 'Other times', 'Fri 5 Mar, 20:00');
    await ann.press(await ann.press(await ann.run('plans'), 'Cancel the plan'), 'Yes, cancel it');
    expect(guestsOf(await ann.run('plan', { what: 'Tea', people: 2, when: 'fri 7pm' }), ann)).toEqual([
      bo.id,
    ]);
  });

  test('a voice channel stays a link, and makes an event there that is started and follows edits', async () => {
    const { world, ann } = await fiveFriends();
    ann.setRoles([world.server.addRole('Hosts', ['CreateEvents'])]);
    const lounge = world.server.addChannel('lounge', { type: 'voice' });
    const invitation = await invite(world, ann, { where: `in <#${lounge.id}> *now*` });
    expect(invitation.text).toContain(`📍 in <#${lounge.id}> \\*now\\*`);
    await ann.press(await more(ann, await ann.run('plans')), /server event/);
    await edit(ann, { what: 'Raid' });
    expect(world.server.events).toMatchObject([{ name: 'Raid', entity_type: 2, channel_id: lounge.id }]);
    await world.advance(at('2027-03-05T19:01') - world.clock.now());
    await expect.poll(() => world.server.events[0].status).toBe(2);
  });
});
