import { Random } from '../../src/playground/sample/random.ts';
import { systemClock } from '../../src/runtime/clock.ts';
import { StandIn } from '../../src/stand-in/discord/stand-in.ts';
import { FeedServer } from '../../src/stand-in/feed-server.ts';
import type { StoreAccess } from '../../src/store/open-store.ts';
import type { Checkout } from './checkout.ts';
import { Fleet } from './fleet.ts';
import { type Link, linkTo } from './link.ts';
import { type Populated, populate, type Size } from './populate.ts';
import { type Database, STORES } from './stores.ts';

const SECRET_KEY = '5e'.repeat(32);
const SERVERS_PER_SHARD = 2500;
const PROBLEMS_SHOWN = 10;

export type Figures = Record<string, number | undefined>;

export interface Setting extends Size {
  store: string;
  processes: number;
  /** Further options for the bot's Node, such as a profiler's. */
  nodeOptions: string[];
  /** Puts a link in front of the database server, which adds this much to each round trip. */
  storeAwayMs?: number;
  /** Default on. */
  routeLimits?: boolean;
  /** Has the stand-in keep every message, request and interaction. */
  keepHistory?: boolean;
}

/** A populated stand-in and store, and the bot that runs on them once it is started. */
export interface Installation {
  checkout: Checkout;
  discord: StandIn;
  servers: Populated[];
  random: Random;
  database: Database;
  access: StoreAccess;
  link?: Link;
  fleet?: Fleet;
  /** Stops the bot if it runs, starts it, and gives the seconds until it was ready. */
  start(): Promise<number>;
}

export async function withInstallation(
  checkout: Checkout,
  setting: Setting,
  use: (installation: Installation) => Promise<Figures>,
): Promise<Figures> {
  const { processes, storeAwayMs, routeLimits = true, keepHistory = false } = setting;
  const shardCount = Math.max(processes, Math.ceil(setting.servers / SERVERS_PER_SHARD));
  const database = await STORES[setting.store]();
  const link = storeAwayMs === undefined ? undefined : await linkTo(database.url, storeAwayMs);
  const discord = await StandIn.start({ clock: systemClock, keepHistory, shardCount, routeLimits });
  const feeds = await FeedServer.start();
  const random = new Random(7);
  const access = { databaseUrl: database.url, secretKey: SECRET_KEY };
  const env = {
    ...discord.env,
    DATABASE_URL: (link ?? database).url,
    SECRET_KEY,
    FEED_ALLOW_HOSTS: feeds.host,
  };
  const installation: Installation = {
    ...{ checkout, discord, random, database, access, link, servers: [] },
    async start() {
      await installation.fleet?.stop();
      const spawnedAt = performance.now();
      installation.fleet = new Fleet(
        [...setting.nodeOptions, ...checkout.program],
        env,
        shardCount,
        processes,
      );
      await installation.fleet.ready();
      return (performance.now() - spawnedAt) / 1000;
    },
  };
  try {
    installation.servers = await populate(setting, { checkout, discord, feeds, access, random });
    return await use(installation);
  } finally {
    await installation.fleet?.stop();
    link?.close();
    await Promise.all([discord.stop(), feeds.stop(), database.destroy()]);
  }
}

/** Prints the first few of these failures, of Discord's rules that were broken and of logged errors, and counts all. */
export function countProblems({ discord, fleet }: Installation, failures: string[] = []): number {
  // How names show is for the journeys to check. An older peer gets it wrong in every message.
  const violations = discord.violations.filter((violation) => !violation.includes('may show as digits'));
  const problems = [...failures, ...violations, ...fleet.errors];
  for (const problem of problems.slice(0, PROBLEMS_SHOWN)) console.error(problem);
  return problems.length;
}

export function percentile(values: number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1];
}
