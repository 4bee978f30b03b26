// Has a released bot leave plans in mid-life, and saves its store, a backup and what Discord showed:
// `npx tsx scripts/write-mid-life-fixture.ts CHECKOUT`, where CHECKOUT is a built checkout of that release.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { MovableClock } from '../src/runtime/movable-clock.ts';
import { StandIn } from '../src/stand-in/discord/stand-in.ts';
import { Server } from '../src/stand-in/driver/server.ts';
import { sqliteUrl } from '../src/store/database-url.ts';
import { EARLIER_SCENES, SCENES } from '../test/store/support/mid-life-scenes.ts';
import { saveDiscord } from '../test/store/support/saved-discord.ts';
import { linkIn, servingEnv } from '../test/support/subscribing.ts';

/** Not every release can say when it is idle, so the script gives the bot this long. */
const PAUSE_MS = 1000;

if (!process.argv[2]) throw new Error('Name a built checkout of the release.');
const checkout = resolve(process.argv[2]);
const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
const folder = resolve(import.meta.dirname, `../test/store/fixtures/mid-life-${version}`);
if (existsSync(folder)) throw new Error(`Version ${version} has its fixture already.`);
const scratch = mkdtempSync(join(tmpdir(), 'convene-'));

const clock = new MovableClock(Date.parse('2027-02-15T09:00Z'));
const discord = await StandIn.start({ clock, rateLimits: false });
const server = new Server(discord, 'Fixture');
const secretKey = '5e'.repeat(32);
const env = {
  ...discord.env,
  ...(await servingEnv()),
  DATABASE_URL: sqliteUrl(join(scratch, 'convene.db')),
  SECRET_KEY: secretKey,
  FEED_ALLOW_HOSTS: discord.host,
  LOG_LEVEL: 'warn',
};
const starter = join(checkout, 'dist/src', version === '0.1.0' ? 'cli' : 'bot', 'start-bot.js');
const bot = await (await import(pathToFileURL(starter).href)).startBot({ env, clock });

const names = ['Ann', 'Bo', 'Cy', 'Di', 'Ed', 'Fay', 'Gus', 'Hal', 'Ida', 'Jo', 'Kim', 'Mal'];
const people = names.map((name) => server.addMember(name, { admin: name === 'Hal' }));
const privateReplies = {};
const sequences = {};
const linkPaths = {};
const idle = () => sleep(PAUSE_MS);

async function passTo(time) {
  await idle();
  clock.advance(Date.parse(`2027-${time}Z`) - clock.now());
  await sleep(3 * PAUSE_MS);
}

/** Opens the message's rare controls, unless it has `label` without them. */
function showing(person, message, label) {
  const isThere = [...message.buttons, ...message.selects.map(({ placeholder }) => placeholder)].some(
    (name) => name.match(label),
  );
  return isThere ? message : person.press(message, 'More');
}

/** The people, and the steps that scenes share, in a new channel. */
function stageFor(name) {
  const room = server.addChannel(name);
  const posts = () =>
    [room, ...server.threads.filter(({ record }) => record.thread.parent === room.record)].flatMap(
      (place) => place.posts,
    );
  const latestInvitation = () => posts().findLast(({ embeds }) => embeds.length > 0);
  const panelWith = async (person, invitation, label) =>
    showing(person, await person.press(invitation, 'Manage'), label);
  async function invite(organiser, options, label = 'Send invitations') {
    const size = options.with && options.with.length + 1;
    const preview = await organiser.run('plan', { what: name, people: size, ...options });
    await organiser.press(await showing(organiser, preview, label), label);
    await idle();
    return latestInvitation();
  }
  return {
    ...Object.fromEntries(people.map((person) => [person.name.toLowerCase(), person.in(room)])),
    idle,
    passTo,
    invite,
    latestInvitation,
    ask: (organiser, options) => invite(organiser, options, 'Ask which times work'),
    manage: async (person, invitation, label) =>
      person.press(await panelWith(person, invitation, label), label),
    /** Since version 0.3.0, some steps ask whether they are meant. */
    confirm: async (person, reply, label) =>
      reply.buttons.some((name) => name.match(label)) ? person.press(reply, label) : reply,
    repeatWeekly: async (person, invitation) =>
      person.choose(await panelWith(person, invitation, 'Repeat'), 'Repeat', 'Repeat weekly'),
    pick: async (guest, question, day) =>
      guest.choose(await guest.press(question, 'Pick my times'), 'Times that work', day),
    allowBot: (permission) => room.overwrite(server.bot, { allow: [permission] }),
    keep(label, reply) {
      privateReplies[label] = reply.id;
    },
    noteSequence({ files }) {
      sequences[name] = Number(/SEQUENCE:(\d+)/.exec(files[0].data.toString())[1]);
    },
    noteLink(reply) {
      linkPaths[name] = new URL(linkIn(reply)).pathname;
    },
    refusePosts() {
      discord.faults.failNext(new RegExp(`POST /channels/${room.id}/messages$`), { status: 500 }, Infinity);
    },
  };
}

const isLater = (one, other) => one.localeCompare(other, 'en', { numeric: true }) > 0;

async function playAll(scenes) {
  for (const [name, { since = version, until = version, play }] of Object.entries(scenes)) {
    if (isLater(since, version) || isLater(version, until)) continue;
    await play(stageFor(name));
    await idle();
  }
}

for (const person of people) await person.run('join', { timezone: 'UTC', hours: 'daily 08:00-23:00' });
const circle = people.slice(0, 5);
for (const [index, one] of circle.entries()) {
  for (const [distance, other] of circle.slice(index + 1).entries()) {
    const replies = index === 0 ? 2 ** (4 - distance) : 1;
    let last = one.say();
    for (let turn = 0; turn < 2 * replies; turn++) last = (turn % 2 ? one : other).say({ replyTo: last });
  }
}
await playAll(EARLIER_SCENES);
await passTo('03-01T07:00');
await playAll(SCENES);

const exports = [];
for (const person of people)
  exports.push(JSON.parse((await person.run('me export')).files[0].data.toString()));
await bot.stop();
execFileSync(process.execPath, [join(checkout, 'dist/src/cli/main.js'), 'backup', 'convene.backup'], {
  env,
  cwd: scratch,
});
const shown = saveDiscord(discord.platform, Object.values(privateReplies));
const saved = { secretKey, now: clock.now(), exports, sequences, linkPaths, privateReplies, discord: shown };
writeFileSync(join(scratch, 'shown.json'), JSON.stringify(saved));
mkdirSync(folder);
for (const name of ['convene.db', 'convene.backup', 'shown.json'])
  writeFileSync(join(folder, `${name}.gz`), gzipSync(readFileSync(join(scratch, name))));
rmSync(scratch, { recursive: true });
await discord.stop();
