/**
 * The real bot on a temporary SQLite file, a stand-in for Discord with one server, and a feed server.
 * It cleans up after the test, and fails it on any violation of Discord's rules or any logged error.
 *
 *   const world = await createWorld({ now: '2027-03-01T09:00:00Z' });
 *   const [ann, bo, cy] = await world.join(['Ann', 'Bo', 'Cy']);      // addMember + /join, UTC, 08:00-23:00
 *   await world.befriend([ann, bo, cy]);                              // replies both ways, for every pair
 *   await world.linkCalendar(bo, busyCalendar([['2027-03-01T09:00Z', '2027-03-02T00:00Z']]));
 *   const preview = await ann.run('plan', { what: 'Board games', people: 3, with: [bo] });
 *   await ann.press(preview, 'Send invitations');
 *   const invitation = await world.post(/Board games/);               // waits for the bot to post it
 *   await bo.press(invitation, 'Going');
 *   await expect.poll(() => invitation.listed('Going')).toEqual([ann.id, bo.id]);
 *   await world.advance(2 * HOUR_MS);
 *
 * The classes are in src/stand-in/driver/:
 * - Person: `run('me hours', {…})`, `autocomplete(command, option, typed)`, `press(message, label)`,
 *   `choose(message, placeholder, picks)`, `submit(answer, { labelOrId: value })` and `use(message, customId)` resolve
 *   to the visible answer, deferred or not. A file option takes `{ name, data }`. `say({ replyTo, mentions, at, unheard })`,
 *   `react`, `unreact`, `joinVoice`, `leaveVoice`, `startThread`, `leave`, `timeOut` and `setRoles` return at once.
 *   `ann.in(room).run(…)` acts elsewhere, and `ann.dm.posts` are her DMs. `${ann}` is her mention.
 * - Shown: `text`, `buttons`, `selects`, `files`, `pinged`, `mentions`, `times`, `listed('Going')`, `reactions`,
 *   `ephemeral`, `deleted`, `delete()`. It is live, so copy `text` to compare before with after.
 *   An answer also has `modal`, `followUps` and `interaction.responseType`.
 * - Server (`world.server`, `world.addServer`): `general`, `addMember(nameOrPerson, { admin, roles, locale, acceptsDms })`,
 *   `setLocale`, `addRole`, `deleteRole`, `addChannel(name, { type, visibleTo })`, `threads`, `events`, `denyBot`, `addBot`, `removeBot`, `beginOutage`.
 * - Room: `posts`, `memberIds`, `overwrite(server.bot, { deny })`, `archive`, `delete`.
 * - `world.discord`: `requests`, `faults.failNext(/POST .*messages$/, { status: 500, when: 'after' })`, `faults.onRequest`,
 *   `faults.afterRequest`, `faults.onEvent = () => 'duplicate'`, `gateway.drop({ resumable })`.
 *
 * Events reach the bot a moment after they are made. `await world.idle()` waits until it has dealt with them all, so
 * what has not happened by then will not happen until time moves. Move time with `await world.advance(ms)`.
 *
 * For `kill -9` and shards: `createWorld({ start: false })`, then `await world.spawn({ SHARD_IDS: '0' })`.
 */
import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { expect, onTestFinished, vi } from 'vitest';
import type { RunningBot } from '../../src/bot/start-bot.ts';
import type { Log } from '../../src/runtime/log.ts';
import { MovableClock } from '../../src/runtime/movable-clock.ts';
import { namesLeftUnreadable } from '../../src/stand-in/discord/names.ts';
import { StandIn } from '../../src/stand-in/discord/stand-in.ts';
import type { Person } from '../../src/stand-in/driver/person.ts';
import type { Room } from '../../src/stand-in/driver/room.ts';
import { type MemberOptions, Server, type ServerOptions } from '../../src/stand-in/driver/server.ts';
import type { BotReply, Shown } from '../../src/stand-in/driver/shown.ts';
import { FeedServer } from '../../src/stand-in/feed-server.ts';
import { Activity } from './activity.ts';
import { BotProcess, type BotProcessOptions } from './bot-process.ts';
import { checkBody } from './openapi.ts';
import { reuseThreads } from './reused-threads.ts';
import { shiftedDate } from './shifted-date.ts';
import { routesOf, TRIED_ROUTES } from './tried-routes.ts';

export { calendarOf } from '../../src/stand-in/feed-server.ts';
export { busyCalendar } from './busy-calendar.ts';

type Env = Record<string, string | undefined>;

export interface WorldOptions {
  /** The date to start from. Default: `NOW`. */
  now?: string | number;
  /** Settings beside or in place of the world's own. */
  env?: Env;
  /** Off: no bot runs until `start()` or `spawn()`. */
  start?: boolean;
  shardCount?: number;
  /** Discord's global rate limits. Default on. */
  rateLimits?: boolean;
  /** The limits of single routes, which cost real time. Default off. */
  routeLimits?: boolean;
}

/** A Monday morning. */
export const NOW = '2027-03-01T09:00:00Z';

const WAIT = { timeout: 20_000, interval: 20 };
/** In memory where Linux offers it, since every commit would otherwise wait for the disk. */
const STORES = existsSync('/dev/shm') ? '/dev/shm' : tmpdir();

export async function createWorld(options: WorldOptions = {}): Promise<World> {
  const { now = NOW, shardCount, rateLimits, routeLimits } = options;
  reuseThreads();
  const clock = new WatchedClock(new Date(now).getTime());
  const discord = await StandIn.start({ clock, checkBody, shardCount, rateLimits, routeLimits });
  const folder = await mkdtemp(join(STORES, 'convene-test-'));
  const world = new World(clock, discord, await FeedServer.start(), folder, options.env);
  onTestFinished(() => world.close());
  if (options.start === false) return world;
  await world.start();
  // The welcome is posted in the background, and must not take a fault that a test means for something else.
  await world.idle();
  return world;
}

/** Whatever its alarms start counts as the bot's work, although it is a test that moves the clock. */
class WatchedClock extends MovableClock {
  readonly activity = new Activity();

  override advance(byMs: number): void {
    this.activity.run(() => super.advance(byMs));
  }
}

export class World {
  readonly clock: WatchedClock;
  readonly discord: StandIn;
  readonly feeds: FeedServer;
  /** A temporary folder, which holds the store. */
  readonly folder: string;
  readonly env: Env;
  readonly server: Server;
  /** Everything that a bot in this process has logged. */
  readonly logs: { level: keyof Log; message: string; fields: object }[] = [];
  readonly #expected: RegExp[] = [];
  readonly #processes: BotProcess[] = [];
  #bot: RunningBot | undefined;

  constructor(clock: WatchedClock, discord: StandIn, feeds: FeedServer, folder: string, env: Env = {}) {
    this.clock = clock;
    this.discord = discord;
    this.feeds = feeds;
    this.folder = folder;
    this.server = this.addServer('Test server');
    this.env = {
      ...discord.env,
      DATABASE_URL: `sqlite://${join(folder, 'convene.db')}`,
      SECRET_KEY: '5e'.repeat(32),
      FEED_ALLOW_HOSTS: `${feeds.host},${discord.host}`,
      ...env,
    };
  }

  get bot(): RunningBot {
    if (!this.#bot) throw new Error('No bot is running in this process.');
    return this.#bot;
  }

  /** The first server's #general. */
  get channel(): Room {
    return this.server.general;
  }

  addServer(name: string, options?: ServerOptions): Server {
    return new Server(this.discord, name, options);
  }

  /** Somebody on the first server who has not run `/join`. */
  addMember(name: string | Person, options?: MemberOptions): Person {
    return this.server.addMember(name, options);
  }

  /** Has these people run `/join`. Names are first added to the first server. */
  async join(
    people: (string | Person)[],
    options: { timezone?: string; hours?: string } = {},
  ): Promise<Person[]> {
    const members = people.map((who) => (typeof who === 'string' ? this.addMember(who) : who));
    for (const member of members)
      await member.run('join', { timezone: 'UTC', hours: 'daily 08:00-23:00', ...options });
    return members;
  }

  /** Has every pair of these people reply to each other. */
  async befriend(people: Person[], replies = 1): Promise<void> {
    for (const [index, one] of people.entries()) {
      for (const other of people.slice(index + 1)) {
        let last = one.say({ unheard: true });
        for (let turn = 0; turn < 2 * replies; turn++) last = (turn % 2 ? one : other).say({ replyTo: last });
      }
    }
    await this.idle();
  }

  /** Serves a calendar and has its owner link it. Serve another under their name to change it. */
  async linkCalendar(owner: Person, calendar: string | Uint8Array): Promise<BotReply> {
    return owner.submit(await owner.run('calendar link'), this.feeds.serve(owner.name, calendar));
  }

  /** Waits for a public message of the bot's whose text matches, and gives the first. */
  post(pattern: RegExp, room: Room = this.channel): Promise<Shown> {
    return vi.waitFor(() => {
      const post = room.posts.find(({ text }) => pattern.test(text));
      if (post) return post;
      throw new Error(`No post matches ${pattern}: ${inspect(room.posts.map(({ text }) => text))}`);
    }, WAIT);
  }

  /**
   * Waits until the bot has read every event and has finished all that follows from them. Alarms that are not yet
   * due on the clock do not count: `advance` reaches those. A bot from `spawn` can only be seen to fall silent.
   */
  async idle(): Promise<void> {
    if (this.#processes.length > 0) await this.discord.idle();
    const { activity } = this.clock;
    const giveUpAt = performance.now() + WAIT.timeout;
    // The second calm round lets the answer arrive to whatever the bot sent on the gateway during the first.
    for (let calmRounds = 0; calmRounds < 2; ) {
      const { begun } = activity;
      await this.discord.gateway.delivered();
      await nextTurn();
      calmRounds = begun === activity.begun ? calmRounds + 1 : 0;
      for (let work = activity.inFlight(); work; work = activity.inFlight()) {
        calmRounds = 0;
        if (performance.now() > giveUpAt) throw new Error(`The bot is still waiting for ${work}`);
        await sleep(1);
      }
      if (performance.now() > giveUpAt) throw new Error('The bot keeps starting new work.');
    }
  }

  /** Moves the clock on, with what came before delivered first and the timers that it passes fired. */
  async advance(byMs: number): Promise<void> {
    await this.idle();
    this.clock.advance(byMs);
    await this.idle();
  }

  /** Lets logged errors and violations that match pass. */
  tolerate(pattern: RegExp): void {
    this.#expected.push(pattern);
  }

  async start(env: Env = {}): Promise<void> {
    const { startBot } = await import('../../src/bot/start-bot.ts');
    const at = (level: keyof Log) => (fields: object, message: string) => {
      this.logs.push({ level, message, fields });
    };
    const log = { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
    const options = { env: { ...this.env, ...env }, clock: this.clock, log };
    this.#bot = await this.clock.activity.run(() => startBot(options));
  }

  async stop(): Promise<void> {
    const bot = this.#bot;
    this.#bot = undefined;
    await this.discord.gateway.delivered();
    await bot?.stop();
  }

  async restart(env?: Env): Promise<void> {
    await this.stop();
    await this.start(env);
  }

  /** Starts the bot as a process of its own on the same store and date, and waits until it is connected. */
  async spawn(env: Env = {}, options?: BotProcessOptions): Promise<BotProcess> {
    const settings: Env = { ...shiftedDate(this.clock), ...this.env, ...env };
    const shardIds = (settings.SHARD_IDS ?? '0').split(',').map(Number);
    // The connection of a process that was just killed may not have been seen to close yet.
    await this.discord.gateway.delivered();
    const bot = new BotProcess(settings, options);
    this.#processes.push(bot);
    await bot.ready(this.discord, shardIds);
    return bot;
  }

  async close(): Promise<void> {
    this.discord.faults.clear();
    await Promise.all([this.stop(), ...this.#processes.map((bot) => bot.kill())]);
    await Promise.all([this.discord.stop(), this.feeds.stop()]);
    this.clock.activity.close();
    await rm(this.folder, { recursive: true, force: true });
    // A bot that was killed or refused may not have got to the edit that follows a post.
    const wasHindered = this.#processes.length > 0 || this.discord.faults.hasFailedRequests;
    const problems = [
      ...this.discord.violations,
      ...routesOf(this.discord.requests)
        .filter((route) => !TRIED_ROUTES.includes(route))
        .map((route) => `convene selftest does not try ${route}`),
      ...(wasHindered ? [] : namesLeftUnreadable(this.discord.platform)),
      ...this.logs
        .filter(({ level }) => level === 'error')
        .map(({ message, fields }) => `${message} ${inspect(fields)}`),
      ...this.#processes.flatMap(({ output }) =>
        output.split('\n').filter((line) => /"level":(50|60|"error"|"fatal")/.test(line)),
      ),
    ].filter((problem) => !this.#expected.some((pattern) => pattern.test(problem)));
    expect(problems, 'violations and logged errors (see world.tolerate)').toEqual([]);
  }
}
