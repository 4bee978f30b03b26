// Has the real bot write a small store for later versions to open: `npx tsx scripts/write-store-fixture.ts VERSION`.
import { existsSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { startBot } from '../src/bot/start-bot.ts';
import { MovableClock } from '../src/runtime/movable-clock.ts';
import { StandIn } from '../src/stand-in/discord/stand-in.ts';
import { Server } from '../src/stand-in/driver/server.ts';
import { FeedServer } from '../src/stand-in/feed-server.ts';
import { sqliteUrl } from '../src/store/database-url.ts';
import { busyCalendar } from '../test/support/busy-calendar.ts';

const base = resolve(import.meta.dirname, `../test/store/fixtures/bot-${process.argv[2]}`);
if (!process.argv[2] || existsSync(`${base}.db`)) throw new Error('Name a version that has no fixture yet.');

const clock = new MovableClock(Date.parse('2027-03-01T09:00Z'));
const [discord, feeds] = await Promise.all([StandIn.start({ clock }), FeedServer.start()]);
const server = new Server(discord, 'Fixture');
const secretKey = '5e'.repeat(32);
const env = { DATABASE_URL: sqliteUrl(`${base}.db`), SECRET_KEY: secretKey, FEED_ALLOW_HOSTS: feeds.host };
const bot = await startBot({ env: { ...discord.env, ...env, LOG_LEVEL: 'warn' }, clock });

const people = ['Ann', 'Bo', 'Cy', 'Di', 'Ed'].map((name) =>
  server.addMember(name, { admin: name === 'Ann' }),
);
const [ann, bo, cy, di, ed] = people;
for (const person of people) await person.run('join', { timezone: 'Berlin', hours: 'daily 17:00-01:00' });
for (const friend of [bo, cy, di]) ann.say({ replyTo: friend.say({ replyTo: ann.say() }) });
await ann.press(await ann.run('setup'), 'Read recent history');
await ann.run('me friend', { member: bo });
await cy.run('me avoid', { member: ed });
await ed.run('me invitations', { from: 'my circle' });
await cy.run('me away', { dates: '10-12 March' });
await bo.run('me reminders', { dm: true });
const calendar = busyCalendar([['2027-03-04T17:00Z', '2027-03-04T20:00Z']]);
await bo.submit(await bo.run('calendar link'), feeds.serve('Bo', calendar));
await di.run('calendar upload', { file: { name: 'work.ics', data: calendar } });

await ann.press(
  await ann.run('plan', { what: 'Games', people: 3, when: 'fri 7pm', where: 'Home' }),
  'Send invitations',
);
const invitation = server.general.posts.find(({ buttons }) => buttons.includes('Going'));
bo.react(invitation, '✅');
await cy.press(invitation, "Can't make it");
await ed.press(await ed.press(invitation, 'Going'), 'Ask for a seat');
const allControls = async () => ann.press(await ann.run('plans'), 'More');
await ann.press(await allControls(), /server event/);
await ann.choose(await allControls(), 'Repeat', 'Repeat weekly');
await ann.press(await ann.run('plan', { what: 'Dinner', people: 3, with: [bo, di] }), 'Ask which times work');
const question = server.general.posts.find(({ buttons }) => buttons.includes('Pick my times'));
const menu = await bo.press(question, 'Pick my times');
await bo.choose(menu, 'Times that work', menu.selects[0].options[0].value);
await ann.run('plan', { what: 'Tea', people: 2 });
await ann.run('plan', { what: 'Party', people: 20 });

const exports = [];
for (const person of people) {
  exports.push(JSON.parse(Buffer.from((await person.run('me export')).files[0].data).toString()));
}
const buttons = server.general.posts.flatMap(({ record }) =>
  record.components.flatMap((row) => row.components.flatMap(({ custom_id: id }) => id ?? [])),
);
await bot.stop();
const expected = { secretKey, now: clock.now(), guildId: server.id, exports, buttons };
writeFileSync(`${base}.json`, `${JSON.stringify(expected, undefined, 2)}\n`);
await Promise.all([discord.stop(), feeds.stop()]);
