import { expect, test } from 'vitest';
import { HOUR_MS, MINUTE_MS } from '../../src/runtime/clock.ts';
import { unreadableNames } from '../../src/stand-in/discord/names.ts';
import {
  editPlan,
  expectListed,
  fiveFriends,
  guestsOf,
  idOf,
  ids,
  invitationsIn,
  invite,
  more,
  NOW,
  stored,
} from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

const TEA = { what: 'Tea', people: 3 };

test('names are readable in previews, invitations and notices, and only guests are pinged', async () => {
  const { world, ann, bo, cy, di } = await fiveFriends();
  const carried = (shown) => shown.record.mentionIds.toSorted();
  expect(carried(await ann.run('plan', TEA))).toEqual(ids(bo, cy));
  expect(carried(await ann.run('me show'))).toHaveLength(4);

  const invitation = await invite(world, ann, { what: `Tea with ${di}`, with: [bo] });
  expect([carried(invitation), invitation.pinged.toSorted()]).toEqual([ids(ann, bo, cy), ids(bo, cy)]);
  await bo.press(invitation, "Can't make it");
  const notice = await world.post(/seat is held/);
  await expect.poll(() => carried(notice)).toEqual(ids(ann, bo));
  expect(notice.pinged).toEqual([ann.id]);

  expect([notice, invitation].flatMap(({ record }) => unreadableNames(record))).toEqual([]);
  await ann.press(notice, /Go on without/);
  await expect.poll(() => notice.deleted).toBe(true);
});

test('only those who could read and answer the invitation are proposed', async () => {
  const { world, ann, bo, cy, di, ed } = await fiveFriends();
  const lounge = world.server.addChannel('lounge', { type: 'voice' });
  lounge.overwrite(bo, { deny: ['ReadMessageHistory'] });
  lounge.overwrite(cy, { deny: ['Connect'] });
  di.timeOut(HOUR_MS);
  expect(guestsOf(await ann.in(lounge).run('plan', { ...TEA, people: 2 }), ann)).toEqual(ids(ed));

  await world.advance(HOUR_MS);
  const preview = await ann.in(lounge).run('plan', TEA);
  expect(guestsOf(preview, ann)).toEqual(ids(di, ed));
  lounge.overwrite(world.server.bot, { deny: ['Connect'] });
  expect((await ann.press(preview, 'Send invitations')).text).toContain('**Connect**');
});

test("in a member's private thread the bot asks to be mentioned, and offers no threads", async () => {
  const { world, ann, bo } = await fiveFriends();
  const { bot } = world.discord.platform;
  const thread = ann.startThread('Secret', { isPrivate: true });
  const wish = { ...TEA, people: 2, with: [bo] };
  expect((await ann.in(thread).run('plan', wish)).text).toContain(`mention <@${bot.id}>`);

  ann.in(thread).say({ mentions: [bot, bo] });
  const preview = await more(ann, await ann.in(thread).run('plan', wish));
  expect(preview.buttons).toContain('Discard');
  expect(preview.buttons).not.toContain('Send in a private thread');
  await ann.press(preview, 'Send invitations');
  const [invitation] = invitationsIn(thread);
  await bo.press(invitation, 'Going');
  await expect.poll(() => invitation.text).toContain('Confirmed');
  const panel = await more(ann, await ann.press(invitation, 'Manage'));
  expect(panel.buttons.filter((label) => /thread|event/.test(label))).toEqual([
    expect.stringMatching(/event/),
  ]);
});

test('a slow button shows that it is working, and pressing it again changes nothing', async () => {
  const { world, ann, bo, cy, di } = await fiveFriends();
  // Who is in a private thread is asked over REST, which can be held up.
  const thread = ann.startThread('Secret', { isPrivate: true });
  ann.in(thread).say({ mentions: [world.discord.platform.bot, bo, cy, di] });
  const preview = await more(ann, await ann.in(thread).run('plan', TEA));
  const otherGroups = idOf(preview, 'Other groups');
  let release: () => void;
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  world.discord.faults.onRequest = ({ path }) => (path.includes('thread-members') ? held : undefined);
  const first = ann.use(preview, otherGroups);
  await expect.poll(() => preview.content).toContain('Working');
  expect(preview.buttons).not.toContain('Other groups');

  const second = ann.use(preview, otherGroups);
  await world.discord.gateway.delivered();
  release();
  await Promise.all([first, second]);
  expect(preview.text).not.toMatch(/Working|changed just before/);
  expect(guestsOf(preview, ann)).not.toEqual(ids(bo, cy));
  expect((await stored(world, 'preview')).map(({ revision }) => revision)).toEqual([
    Number(otherGroups.split(':')[2]) + 1,
  ]);
});

test('an invitation that AutoMod is slow to block is taken back with the reason, and leaves the preview as it was', async () => {
  const { world, ann } = await fiveFriends();
  const preview = await ann.run('plan', TEA);
  const before = [preview.text, preview.buttons];
  world.discord.faults.onRequest = async ({ method, path }) => {
    if (method !== 'POST' || !path.endsWith('/messages')) return undefined;
    await expect.poll(() => preview.content).toContain('Working');
    return { status: 400, code: 200000 };
  };
  await ann.press(preview, 'Send invitations');
  await expect.poll(() => world.channel.record.messages.at(-1).content).toContain('AutoMod');
  expect([preview.text, preview.buttons]).toEqual(before);
  expect(await stored(world, 'plan')).toEqual([]);
});

test('the limit on editing old messages does not hold up a cancellation', async () => {
  const { world, ann, bo, cy } = await fiveFriends({ routeLimits: true });
  const invitation = await invite(world, ann);
  await world.advance(2 * HOUR_MS);
  for (const [guest, answer] of [
    [bo, 'Maybe'],
    [cy, 'Maybe'],
    [bo, 'Going'],
  ])
    await guest.press(invitation, answer);
  await expectListed(invitation, 'Going', ann, bo);

  await ann.press(await ann.press(await ann.run('plans'), 'Cancel the plan'), 'Yes, cancel it');
  await world.post(/ on <t:\d+:F> is cancelled/);
  expect(invitation.buttons).toContain('Going');
  await world.advance(5000);
  expect(
    world.discord.requests.filter(({ method, status }) => method === 'PATCH' && status === 429),
  ).toHaveLength(1);
  await world.advance(MINUTE_MS);
  await expect.poll(() => invitation.buttons).toEqual([]);
});

test('the limit on renaming a thread does not hold up a notice', async () => {
  const { world, ann, bo } = await fiveFriends();
  await bo.press(await invite(world, ann), 'Going');
  await ann.press(await more(ann, await ann.run('plans')), 'Start a thread');
  world.discord.faults.onRequest = ({ method, body }) =>
    method === 'PATCH' && body?.name ? { status: 429, retryAfterMs: 10 * MINUTE_MS } : undefined;
  await editPlan(ann, await ann.run('plans'), { what: 'Chess' });
  await editPlan(ann, await ann.run('plans'), { where: 'The Crown' });
  expect((await world.post(/has a new place/)).pinged).toEqual([bo.id]);

  world.discord.faults.clear();
  await world.advance(11 * MINUTE_MS);
  expect(world.server.threads[0].record.name).toBe('Chess');
});

test('an edit that is retried or refused still ends up drawn, and files are left out where Discord takes none', async () => {
  const { world, ann, bo } = await fiveFriends();
  const thread = ann.startThread('Games');
  const invitation = await invite(world, ann.in(thread), { people: 2 });
  const edits = /PATCH \/channels\/\d+\/messages/;
  world.discord.faults.failNext(edits, { status: 403, code: 160005 });
  world.discord.faults.failNext(edits, { status: 400, code: 50083 });
  await bo.press(invitation, 'Going');
  await expect.poll(() => invitation.files.map(({ name }) => name)).toEqual(['plan.ics']);

  world.server.record.uploadsLimited = true;
  await bo.press(invitation, 'Maybe');
  await expectListed(invitation, 'Maybe', bo);
  expect((await bo.press(invitation, 'Going')).text).toMatch(/You are going.*not taking files/s);
  await expect.poll(() => invitation.text).toMatch(/Confirmed.*no calendar file/);
  const preview = await ann.press(await ann.run('plan', TEA), 'Chart');
  expect([preview.buttons.includes('Send invitations'), preview.embeds[0].image]).toEqual([true, undefined]);
  expect((await ann.run('me export')).text).toContain('in a DM');
});

test('when only the confirmation fails, the member is not told to try again', async () => {
  const { world, ann, bo } = await fiveFriends();
  const invitation = await invite(world, ann);
  world.discord.faults.onRequest = ({ body }) =>
    JSON.stringify(body ?? '').includes('You are going') ? { status: 500 } : undefined;
  expect((await bo.press(invitation, 'Going')).text).toMatch(/would not show my reply.*is saved/);
  await expectListed(invitation, 'Going', ann, bo);
});

test('it starts beside an Entry Point command, and answers interactions that lack a channel or the bot', async () => {
  const world = await createWorld({ now: NOW, start: false });
  const { platform, faults } = world.discord;
  const launch = { id: platform.newId(), type: 4, name: 'launch', description: 'Launch', handler: 2 };
  platform.commands.push(launch);
  await world.start();
  expect(platform.commands).toContainEqual(expect.objectContaining(launch));
  const own = platform.commands.filter(({ id }) => id !== launch.id);
  expect(own.filter(({ contexts, integration_types: types }) => !contexts || String(types) !== '0')).toEqual(
    [],
  );

  const server = world.addServer('Commands only', { withBot: false });
  server.record.hasCommandsOnly = true;
  const stranger = server.addMember('Flo');
  expect((await stranger.run('plan', TEA)).text).toContain(`client_id=${platform.bot.id}&scope=bot`);

  const [ann, bo] = await world.join(['Ann', 'Bo']);
  faults.onEvent = (name, data) => {
    if (name === 'INTERACTION_CREATE') data.channel = undefined;
  };
  expect((await invite(world, ann, { people: 2, with: [bo] })).pinged).toEqual([bo.id]);
});
