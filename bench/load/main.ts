import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Random } from '../../src/playground/sample/random.ts';
import { systemClock } from '../../src/runtime/clock.ts';
import { StandIn } from '../../src/stand-in/discord/stand-in.ts';
import { FeedServer } from '../../src/stand-in/feed-server.ts';
import { sqliteUrl } from '../../src/store/database-url.ts';
import { openStore } from '../../src/store/open-store.ts';
import { BotProcess } from '../../test/support/bot-process.ts';
import { populate, type Size } from './populate.ts';
import { drive, type Rates } from './traffic.ts';

const SECRET_KEY = '5e'.repeat(32);
const FULL = { messagesPerSecond: 500, plansPerSecond: 2 };
const TENTH = { messagesPerSecond: 50, plansPerSecond: 0.2 };
const SCENARIOS = {
  'large-tenth': { servers: 1, members: 1000, calendarEvery: 1, ...TENTH },
  large: { servers: 1, members: 10_000, calendarEvery: 1, ...FULL },
  'many-tenth': { servers: 250, members: 50, calendarEvery: 10, ...TENTH },
  many: { servers: 2500, members: 50, calendarEvery: 10, ...FULL },
};

/** `npm run bench -- load [SCENARIO...] [--seconds 100]`. It reads the bot's use of the machine from Linux's /proc. */
export async function run(args: string[]): Promise<void> {
  const options = { seconds: { type: 'string', default: '100' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const results = {};
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    if (positionals.length > 0 && !positionals.includes(name)) continue;
    console.error(`Running ${name}…`);
    for (const [figure, value] of Object.entries(
      await measure({ ...scenario, seconds: Number(values.seconds) }),
    )) {
      results[figure] = { ...results[figure], [name]: Math.round(value * 10) / 10 };
    }
  }
  console.table(results);
}

async function measure(scenario: Size & Rates): Promise<Record<string, number>> {
  const folder = mkdtempSync(join(tmpdir(), 'convene-load-'));
  const path = join(folder, 'convene.db');
  const discord = await StandIn.start({ clock: systemClock, keepHistory: false });
  const feeds = await FeedServer.start();
  const random = new Random(7);
  let bot: BotProcess | undefined;
  try {
    const store = await openStore({ databaseUrl: sqliteUrl(path), secretKey: SECRET_KEY });
    const servers = await populate(scenario, { discord, feeds, store, random });
    await store.close();

    const spawnedAt = performance.now();
    const env = { ...discord.env, DATABASE_URL: sqliteUrl(path), SECRET_KEY, FEED_ALLOW_HOSTS: feeds.host };
    bot = new BotProcess(env, { built: true });
    await bot.ready(discord, [0]);
    const startSeconds = (performance.now() - spawnedAt) / 1000;
    const askedAt = performance.now();
    await servers[0].people[0].run('plan', { what: 'First' });
    const firstPreviewMs = performance.now() - askedAt;
    const before = usageOf(bot);
    const { acknowledgeMs, previewMs, messages, proposals, failures } = await drive(
      servers,
      scenario,
      random,
    );
    const after = usageOf(bot);
    for (const problem of [...failures, ...discord.violations]) console.error(problem);
    return {
      messages,
      plans: previewMs.length,
      'plans with a group': proposals,
      interactions: acknowledgeMs.length,
      failures: failures.length + discord.violations.length,
      'acknowledge p50, ms': percentile(acknowledgeMs, 50),
      'acknowledge p99, ms': percentile(acknowledgeMs, 99),
      'preview p50, ms': percentile(previewMs, 50),
      'preview p99, ms': percentile(previewMs, 99),
      'preview max, ms': percentile(previewMs, 100),
      'first preview after the start, ms': firstPreviewMs,
      'start, s': startSeconds,
      'CPU, s': after.cpuSeconds - before.cpuSeconds,
      'peak memory, MB': after.peakMb,
      'store, MB': statSync(path).size / 1e6,
    };
  } finally {
    await bot?.stop();
    await Promise.all([discord.stop(), feeds.stop()]);
    rmSync(folder, { recursive: true, force: true });
  }
}

function usageOf({ child: { pid } }: BotProcess): { cpuSeconds: number; peakMb: number } {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8')
    .split(') ')[1]
    .split(' ')
    .slice(11, 13)
    .map(Number);
  const peakKib = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]);
  return { cpuSeconds: (user + system) / 100, peakMb: (peakKib * 1024) / 1e6 };
}

function percentile(values: number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1];
}
