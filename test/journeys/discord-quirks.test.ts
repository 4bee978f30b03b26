import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { fiveFriends } from '../support/friends.ts';
import { createWorld } from '../support/world.ts';

const now = '2027-03-01T09:00:00Z';

test('a place that the bot cannot see keeps its name, unless the organiser cannot see it either', async () => {
  const { world, ann, bo } = await fiveFriends();
  const den = world.server.addChannel('Den', { type: 'voice', visibleTo: [ann] });
  const plan = { what: 'Raid', people: 2, where: `<#${den.id}>` };

  expect((await ann.run('plan', plan)).text).toContain(`<#${den.id}>`);
  expect((await bo.run('plan', plan)).text).toContain('#a channel');
  expect((await ann.run('plan', { ...plan, what: `Raid in <#${den.id}>` })).text).toContain('Raid in #Den');
});

test('Manage Events does not allow creating an event, and a pending member is not invited', async () => {
  const { world, ann, bo, cy } = await fiveFriends();
  ann.setRoles([world.server.addRole('Event managers', ['ManageEvents'])]);
  cy.setPending(true);
  expect((await ann.run('plan', { what: 'Quiz', with: [cy] })).buttons).not.toContain('Send invitations');

  await ann.press(await ann.run('plan', { what: 'Quiz', people: 2, with: [bo] }), 'Send invitations');
  const panel = await ann.press(await world.post(/Quiz/), 'Manage');
  expect((await ann.press(await ann.press(panel, /More/), /server event/)).text).toContain(
    '**Create Events** permission',
  );
});

test('a join card that was deleted can be posted again at once, and a double press still posts one', async () => {
  const world = await createWorld({ now });
  const admin = world.addMember('Ada', { admin: true });
  const welcome = await world.post(/Convene/);
  const cards = () => world.channel.posts.filter(({ buttons }) => buttons.includes('Count me in'));
  await admin.press(welcome, /join card/);
  cards()[0].delete();

  await Promise.all([admin.press(welcome, /join card/), admin.press(welcome, /join card/)]);
  expect(cards()).toHaveLength(1);
});

test('a server that adds the bot again is welcomed, although it deleted the last welcome', async () => {
  const world = await createWorld({ now });
  (await world.post(/Convene/)).delete();
  world.server.removeBot();
  await world.advance(1000);
  world.server.addBot();
  expect((await world.post(/Convene/)).deleted).toBe(false);
});

test('a server that cannot set a language takes that of the first admin to set the bot up', async () => {
  const world = await createWorld({ now });
  const club = world.addServer('Verein', { isCommunity: false });
  const ada = club.addMember('Ada', { admin: true, locale: 'de' });
  await ada.press(await world.post(/Convene/, club.general), /join card/);

  expect(club.general.posts.at(-1).buttons).not.toContain('Count me in');
  expect((await club.addMember('Al', { admin: true }).run('setup')).text).toContain('I post in **Deutsch**');
  expect((await world.addMember(ada, { admin: true }).run('setup')).text).toContain('**English, UK**');
});

test('on a phone, the hours form starts from the present hours', async () => {
  const world = await createWorld({ now });
  const [ann] = await world.join(['Ann']);
  const openForm = async () => ann.press(await ann.run('me hours'), /Change/);
  await ann.submit(await openForm(), { hours: 'daily 18:00-22:00' });

  expect((await ann.submit(await openForm())).text).toContain('18:00');
});

test('an export that is too large for Discord comes compressed', async () => {
  const world = await createWorld({ now });
  const [ann] = await world.join(['Ann']);
  const [plain] = (await ann.run('me export')).files;
  world.discord.platform.largestFileBytes = plain.data.length - 1;

  const [packed] = (await ann.run('me export')).files;
  expect(packed.name).toBe('convene-data.json.gz');
  expect(JSON.parse(gunzipSync(packed.data))).toEqual({
    ...JSON.parse(plain.data),
    exportedAt: expect.any(String),
  });
});
