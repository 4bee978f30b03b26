import type { Guild } from 'discord.js';
import pLimit from 'p-limit';
import { type Backoff, pauseAfter } from '../../runtime/backoff.ts';
import { MINUTE_MS, SECOND_MS } from '../../runtime/clock.ts';
import { type Running, repeat } from '../../runtime/repeat.ts';
import { type History, historyRecord, nextPassAt, startPass } from '../../servers/history.ts';
import { serverRecord } from '../../servers/server.ts';
import { readableChannels } from './channels.ts';
import type { Hearing } from './chat-counter.ts';
import type { CountingDeps } from './deps.ts';
import { arrivalOf, noteGaps } from './gaps.ts';
import { advance, readPage } from './history-page.ts';
import { gapStep, passStep } from './history-steps.ts';

/** Ten requests a second for the whole process, which leaves most of Discord's fifty to members. */
const PAUSE_MS = 100;
const RETRIES: Backoff = { firstMs: 5 * SECOND_MS, longestMs: 10 * MINUTE_MS };
const LOOKED_AT_PER_PASS = 25;

/** Reads recent history wherever an admin has allowed it, a page at a time, with servers taking turns. */
export function readHistory(deps: CountingDeps, hearing: Hearing): Running {
  const { client, clock, log, signals, store } = deps;
  /** The servers that may have something to read, and from what uptime. The store says whether they do. */
  const due = new Map<string, number>();
  const failuresInARow = new Map<string, number>();
  const noting = pLimit(1);
  const wake = (guildId: string): void => void due.set(guildId, 0);

  function onArrival(guild: Guild): void {
    void noting(noteGaps, store, arrivalOf(guild, hearing))
      .catch((err: unknown) => log.warn({ err, guildId: guild.id }, 'could not note missed messages'))
      .then(() => wake(guild.id));
  }
  signals.on('community', wake);
  client.on('guildAvailable', onArrival).on('guildCreate', onArrival);

  /** Starts a pass if members are waiting for one and it is due, and returns whether the record has changed. */
  async function beginPass(guild: Guild, history: History): Promise<boolean> {
    const server = await store.get(serverRecord, guild.id);
    if (!server || server.nextSerial <= Math.max(history.covered, 1)) return false;
    if (clock.now() < nextPassAt(history)) {
      due.set(guild.id, clock.uptime() + nextPassAt(history) - clock.now());
      return false;
    }
    const channelIds = readableChannels(guild, server.ignoredChannels);
    // With nothing readable, no pair is marked as read: an admin may yet grant the permission.
    if (channelIds.length === 0) return false;
    await advance(deps, guild.id, history, startPass(history, server.nextSerial, channelIds, clock.now()));
    wake(guild.id);
    return true;
  }

  /** Takes one step, and returns whether it made a request. */
  async function takeStep(guild: Guild): Promise<boolean> {
    const history = await store.get(historyRecord, guild.id);
    if (!history || history.stopped) return false;
    if (!history.pass && (await beginPass(guild, history))) return false;
    const step = passStep(history, hearing, clock) ?? gapStep(history, hearing);
    if (!step) return false;
    await readPage(deps, guild.id, step);
    failuresInARow.delete(guild.id);
    wake(guild.id);
    return true;
  }

  const reading = repeat(deps, 'read history', PAUSE_MS, async () => {
    const ready = [...due].filter(([, at]) => at <= clock.uptime()).slice(0, LOOKED_AT_PER_PASS);
    for (const [guildId] of ready) {
      due.delete(guildId);
      const guild = client.guilds.cache.get(guildId);
      try {
        if (guild?.available && (await takeStep(guild))) return;
      } catch (err) {
        const failures = (failuresInARow.get(guildId) ?? 0) + 1;
        failuresInARow.set(guildId, failures);
        due.set(guildId, clock.uptime() + pauseAfter(failures, RETRIES));
        return log.warn({ err, guildId }, 'could not read history');
      }
    }
  });
  return {
    async stop() {
      client.off('guildAvailable', onArrival).off('guildCreate', onArrival);
      noting.clearQueue();
      await Promise.all([reading.stop(), noting(() => {})]);
    },
  };
}
