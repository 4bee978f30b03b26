import { Random } from '../../src/playground/sample/random.ts';
import { systemClock } from '../../src/runtime/clock.ts';
import { StandIn } from '../../src/stand-in/discord/stand-in.ts';
import { FeedServer } from '../../src/stand-in/feed-server.ts';
import type { Checkout } from './checkout.ts';
import { Fleet } from './fleet.ts';
import { type Populated, populate, type Size } from './populate.ts';
import { INTERACTION_PATH, requestsAfter } from './requests.ts';
import { STORES } from './stores.ts';
import { ASK, drive, type Rates, SEND } from './traffic.ts';

const SECRET_KEY = '5e'.repeat(32);
const SERVERS_PER_SHARD = 2500;
const PROBLEMS_SHOWN = 10;

export interface Run extends Size, Rates {
  store: string;
  processes: number;
  /** How often the bot is started and asked for a first preview. The last start takes the load. */
  starts: number;
  /** Further options for the bot's Node, such as a profiler's. */
  nodeOptions: string[];
}

export type Figures = Record<string, number | undefined>;

export async function measure(checkout: Checkout, run: Run): Promise<Figures> {
  const shardCount = Math.max(run.processes, Math.ceil(run.servers / SERVERS_PER_SHARD));
  const database = await STORES[run.store]();
  const discord = await StandIn.start({ clock: systemClock, keepHistory: false, shardCount });
  const feeds = await FeedServer.start();
  const random = new Random(7);
  const env = { ...discord.env, DATABASE_URL: database.url, SECRET_KEY, FEED_ALLOW_HOSTS: feeds.host };
  let fleet: Fleet | undefined;
  try {
    const access = { databaseUrl: database.url, secretKey: SECRET_KEY };
    const servers = await populate(run, { checkout, discord, feeds, access, random });
    const startSeconds: number[] = [];
    const firstPreviewMs: number[] = [];
    while (startSeconds.length < run.starts) {
      await fleet?.stop();
      const spawnedAt = performance.now();
      fleet = new Fleet([...run.nodeOptions, ...checkout.program], env, shardCount, run.processes);
      await fleet.ready();
      const readyAt = performance.now();
      await servers[0].people[0].run('plan', { what: 'First' });
      firstPreviewMs.push(performance.now() - readyAt);
      startSeconds.push((readyAt - spawnedAt) / 1000);
    }
    return {
      ...(await underLoad(fleet, discord, servers, run, random)),
      'start, s': percentile(startSeconds, 50),
      'first preview after it, ms': percentile(firstPreviewMs, 50),
      'first preview, slowest start, ms': percentile(firstPreviewMs, 100),
      'store, MB': (await database.bytes()) / 1e6,
    };
  } finally {
    await fleet?.stop();
    await Promise.all([discord.stop(), feeds.stop(), database.destroy()]);
  }
}

async function underLoad(fleet: Fleet, discord: StandIn, servers: Populated[], rates: Rates, random: Random) {
  const requests = { limited: 0, aboutMembers: 0 };
  discord.faults.afterRequest = ({ path }) => {
    if (!INTERACTION_PATH.test(path)) requests.limited++;
    if (path.includes('/members/')) requests.aboutMembers++;
  };
  const cpuBefore = fleet.cpuSeconds;
  const { acknowledgeMs, previewMs, failures, ...counts } = await drive(servers, rates, random);
  const cpuSeconds = fleet.cpuSeconds - cpuBefore;
  discord.faults.clear();
  const toSend = await requestsAfter(SEND, discord, servers[0]);
  const toAsk = await requestsAfter(ASK, discord, servers[0]);
  const peakMb = fleet.peakMb;
  // The table of places is read only now, as on a server where somebody joins.
  const typedAt = performance.now();
  await servers[0].people[0].autocomplete('join', 'timezone', 'lond');
  const firstPlaceMs = performance.now() - typedAt;
  // How names show is for the journeys to check. An older peer gets it wrong in every message.
  const violations = discord.violations.filter((violation) => !violation.includes('may show as digits'));
  const problems = [...failures, ...violations, ...fleet.errors];
  for (const problem of problems.slice(0, PROBLEMS_SHOWN)) console.error(problem);
  return {
    messages: counts.messages,
    previews: previewMs.length,
    'previews with a group': counts.proposals,
    'invitations answered': counts.invitations,
    'questions settled': counts.questions,
    interactions: acknowledgeMs.length,
    failures: problems.length,
    'acknowledge p50, ms': percentile(acknowledgeMs, 50),
    'acknowledge p99, ms': percentile(acknowledgeMs, 99),
    'preview p50, ms': percentile(previewMs, 50),
    'preview p90, ms': percentile(previewMs, 90),
    'preview p99, ms': percentile(previewMs, 99),
    'preview max, ms': percentile(previewMs, 100),
    'requests a second in the global limit': requests.limited / rates.seconds,
    'those that ask about a member': requests.aboutMembers / rates.seconds,
    'requests to send a plan': toSend?.all,
    'those of a send in the global limit': toSend?.limited,
    'requests to ask a question': toAsk?.all,
    'those of a question in the global limit': toAsk?.limited,
    'CPU, s': cpuSeconds,
    'peak memory of a process, MB': peakMb,
    'the same once a city is typed, MB': fleet.peakMb,
    'first suggestions of a city, ms': firstPlaceMs,
  };
}

function percentile(values: number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1];
}
