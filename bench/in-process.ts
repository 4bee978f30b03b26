import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startBot } from '../src/bot/start-bot.ts';
import { MovableClock } from '../src/runtime/movable-clock.ts';
import { StandIn } from '../src/stand-in/discord/stand-in.ts';
import { FeedServer } from '../src/stand-in/feed-server.ts';
import { sqliteUrl } from '../src/store/database-url.ts';

const PATIENCE_MS = 120_000;
/** In memory where Linux offers it, since every commit would otherwise wait for the disk. */
const STORES = existsSync('/dev/shm') ? '/dev/shm' : tmpdir();

export type Rig = Awaited<ReturnType<typeof startRig>>;

/** The whole bot in this process, on the stand-in and a clock that can jump. Closing it throws if anything went wrong. */
export async function startRig(now: number, { firstResponseMs }: { firstResponseMs?: number } = {}) {
  const clock = new MovableClock(now);
  const discord = await StandIn.start({ clock, rateLimits: false, firstResponseMs });
  const feeds = await FeedServer.start();
  const folder = await mkdtemp(join(STORES, 'convene-bench-'));
  const errors: string[] = [];
  const error = (fields: object, message: string): void => {
    console.error(message, fields);
    errors.push(message);
  };
  const log = { debug() {}, info() {}, warn: console.warn, error };
  const env = {
    ...discord.env,
    DATABASE_URL: sqliteUrl(join(folder, 'convene.db')),
    SECRET_KEY: '5e'.repeat(32),
    FEED_ALLOW_HOSTS: feeds.host,
    DISCORD_REQUESTS_PER_SECOND: '1000',
  };
  const bot = await startBot({ env, clock, log });
  return {
    clock,
    discord,
    feeds,
    store: bot.store,
    /** Moves the clock on to `time`, with what came before delivered first. */
    async advanceTo(time: number): Promise<void> {
      await discord.idle();
      clock.advance(Math.max(0, time - clock.now()));
      await discord.idle();
    },
    async close(): Promise<void> {
      await bot.stop();
      await Promise.all([discord.stop(), feeds.stop()]);
      await rm(folder, { recursive: true, force: true });
      const problems = [...discord.violations, ...errors];
      if (problems.length > 0) throw new Error(problems.join('\n'));
    },
  };
}

export async function until(what: string, holds: () => boolean | Promise<boolean>): Promise<void> {
  const giveUpAt = performance.now() + PATIENCE_MS;
  while (!(await holds())) {
    if (performance.now() > giveUpAt) throw new Error(`Gave up waiting for ${what}.`);
    await sleep(50);
  }
}

export function percent(count: number, total: number): string {
  return `${((100 * count) / total).toFixed(1)}%`;
}
