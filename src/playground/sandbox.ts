import { rmSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startBot } from '../bot/start-bot.ts';
import { DAY_MS } from '../runtime/clock.ts';
import type { Log } from '../runtime/log.ts';
import { MovableClock } from '../runtime/movable-clock.ts';
import { remove } from '../stand-in/discord/messages.ts';
import { StandIn } from '../stand-in/discord/stand-in.ts';
import { FeedServer } from '../stand-in/feed-server.ts';
import { freeLoopbackOrigin } from '../stand-in/loopback.ts';
import type { Reader } from '../store/store.ts';
import type { Club } from './sample/clubs.ts';
import { HISTORY_DAYS, SampleCommunity } from './sample/community.ts';
import { until } from './until.ts';

/** The signals that would otherwise end the process with the sandbox's store left behind. */
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface SandboxOptions {
  clubs: readonly Club[];
  /** The date to arrive at. Default: the real one. */
  now?: number;
  /** Hosts, beside the sandbox's own, whose calendars may be private or plain http. */
  feedAllowHosts?: string | undefined;
  /** The bot has only just been added, and nobody has joined it. */
  isNew?: boolean | undefined;
  log?: Log;
}

/** The real bot in a sample community. It shares no setting and no data with a real installation. */
export interface Sandbox {
  discord: StandIn;
  clock: MovableClock;
  feeds: FeedServer;
  community: SampleCommunity;
  /** The bot's store, which says when it next has something to do. */
  store: Reader;
  isNew: boolean;
  /** Stops everything and deletes the store. */
  close(): Promise<void>;
}

export async function openSandbox({
  clubs,
  now,
  feedAllowHosts,
  isNew = false,
  log,
}: SandboxOptions): Promise<Sandbox> {
  const today = new MovableClock(now);
  const clock = new MovableClock(today.now() - HISTORY_DAYS * DAY_MS);
  const undo: (() => Promise<void>)[] = [];
  const close = async (): Promise<void> => {
    for (let step = undo.pop(); step; step = undo.pop()) await step();
  };
  try {
    const folder = await mkdtemp(join(tmpdir(), 'convene-sandbox-'));
    const deleteFolder = (): void => rmSync(folder, { recursive: true, force: true });
    // A visitor's calendar is in there, so it goes even if the process ends without closing the sandbox.
    process.once('exit', deleteFolder);
    undo.push(async () => {
      process.off('exit', deleteFolder);
      deleteFolder();
    });
    const [discord, feeds] = await Promise.all([StandIn.start({ clock }), FeedServer.start()]);
    undo.push(
      () => discord.stop(),
      () => feeds.stop(),
    );
    const community = new SampleCommunity(discord, clock, clubs, { withBot: !isNew });
    const { origin, hostname, port } = await freeLoopbackOrigin();
    const env = {
      ...discord.env,
      DATABASE_URL: `sqlite://${pathToFileURL(join(folder, 'convene.db')).pathname}`,
      FEED_ALLOW_HOSTS: [feeds.host, discord.host, feedAllowHosts].filter(Boolean).join(),
      PUBLIC_URL: origin,
      PORT: port,
      METRICS_HOST: hostname,
      LOG_LEVEL: 'error',
    };
    const bot = await startBot({ env, clock, log });
    undo.push(() => bot.stop());

    if (isNew) {
      await community.liveUntil(() => today.now());
      community.server.addBot();
      await until('the welcome', () => community.server.general.posts[0]);
    } else {
      await community.join();
      await community.liveUntil(() => today.now());
      await community.linkCalendars(feeds);
    }
    await discord.idle();
    for (const message of community.server.general.record.messages) {
      if (message.viewer) remove(discord.platform, message);
    }
    return { discord, clock, feeds, community, store: bot.store, isNew, close };
  } catch (error) {
    await close();
    throw error;
  }
}
