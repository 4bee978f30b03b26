import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { systemClock } from '../../src/runtime/clock.ts';
import { StandIn } from '../../src/stand-in/discord/stand-in.ts';
import { Server } from '../../src/stand-in/driver/server.ts';
import { FeedServer } from '../../src/stand-in/feed-server.ts';
import { sqliteUrl } from '../../src/store/database-url.ts';
import { BotProcess } from '../../test/support/bot-process.ts';
import { HEAVY_FEEDS } from './heavy-feeds.ts';

/** How many members link each feed, all at once. */
type Scenario = Partial<Record<keyof typeof HEAVY_FEEDS, number>>;

const SCENARIOS: Record<string, Scenario> = {
  small: { small: 1 },
  ordinary: { ordinary: 1 },
  weekly: { weekly: 1 },
  'two-weekly': { weekly: 2 },
  bombs: { 'gzip bomb': 10, 'brotli bomb': 10, 'zip bomb': 4 },
  awkward: { 'long rules': 1, 'long ids': 1, 'just small': 2 },
  everything: {
    ordinary: 2,
    weekly: 2,
    'just small': 10,
    'long rules': 1,
    'long line': 1,
    'long ids': 1,
    'utf-16': 1,
    'gzip bomb': 2,
    'brotli bomb': 2,
    'zip bomb': 1,
    zip: 1,
  },
};

/** Each scenario has a bot process of its own, whose peak is read from Linux's /proc. */
export async function measureMemory(names: string[]): Promise<void> {
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    if (names.length === 0 || names.includes(name)) console.log(name, await measure(scenario));
  }
}

async function measure(scenario: Scenario): Promise<object> {
  const folder = mkdtempSync(join(tmpdir(), 'convene-memory-'));
  const discord = await StandIn.start({ clock: systemClock, keepHistory: false });
  const feeds = await FeedServer.start();
  const server = new Server(discord, 'Calendars');
  const links = Object.entries(scenario).flatMap(([kind, members]) => {
    const url = feeds.serve(kind, HEAVY_FEEDS[kind]());
    return Array.from({ length: members }, (_, n) => ({
      kind,
      url,
      person: server.addMember(`${kind} ${n}`),
    }));
  });
  const settings = {
    DATABASE_URL: sqliteUrl(join(folder, 'convene.db')),
    SECRET_KEY: '5e'.repeat(32),
    FEED_ALLOW_HOSTS: feeds.host,
  };
  const bot = new BotProcess({ ...discord.env, ...settings }, { built: true });
  try {
    await bot.ready(discord, [0]);
    const forms = [];
    for (const { person } of links) {
      await person.run('join', { timezone: 'UTC' });
      forms.push(await person.run('calendar link'));
    }
    const beforeMb = peakMb(bot);
    const replies: Record<string, number> = {};
    await Promise.all(
      links.map(async ({ kind, url, person }, index) => {
        const reply = await person.submit(forms[index], { url });
        while (reply.text.startsWith('⏳') && bot.child.exitCode === null) await sleep(100);
        const outcome = `${kind}: ${reply.text.split('.')[0]}`;
        replies[outcome] = (replies[outcome] ?? 0) + 1;
      }),
    );
    return { beforeMb, peakMb: peakMb(bot), replies };
  } finally {
    await bot.stop();
    await Promise.all([discord.stop(), feeds.stop()]);
    rmSync(folder, { recursive: true, force: true });
  }
}

function peakMb({ child }: BotProcess): number {
  const status = readFileSync(`/proc/${child.pid}/status`, 'utf8');
  return Math.round(Number(/VmHWM:\s*(\d+)/.exec(status)[1]) / 1024);
}
