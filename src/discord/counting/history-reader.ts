import type { Guild } from 'discord.js';
import { SECOND_MS } from '../../runtime/clock.ts';
import { type Running, repeat } from '../../runtime/repeat.ts';
import { historyRecord, nextPassAt, startPass } from '../../servers/history.ts';
import { serverRecord } from '../../servers/server.ts';
import type { App } from '../app.ts';
import { readableChannels } from './channels.ts';
import { advance, type HeardAt, readPage } from './history-page.ts';

/** Four requests a second for the whole process, which leaves most of Discord's fifty to members. */
const PAUSE_MS = 250;
const RETRY_MS = 5 * SECOND_MS;
const LOOKED_AT_PER_ROUND = 25;

/** Reads recent history wherever an admin has allowed it, a page at a time, with servers taking turns. */
export function readHistory(app: App, heardAt: HeardAt): Running {
  const { client, clock, log, signals, store } = app;
  /** The servers that may have something to read, and from when. The store says whether they do. */
  const due = new Map<string, number>();
  const wake = (guildId: string): void => void due.set(guildId, 0);
  const onArrival = (guild: Guild): void => wake(guild.id);
  signals.on('community', wake);
  client.on('guildAvailable', onArrival).on('guildCreate', onArrival);

  /** Takes one step, and returns whether it made a request. */
  async function step(guild: Guild): Promise<boolean> {
    const history = await store.get(historyRecord, guild.id);
    if (!history || history.stopped) return false;
    if (history.pass) {
      await readPage(app, guild.id, history, history.pass, heardAt);
      wake(guild.id);
      return true;
    }
    const server = await store.get(serverRecord, guild.id);
    if (!server || server.nextSerial <= Math.max(history.covered, 1)) return false;
    if (clock.now() < nextPassAt(history)) {
      due.set(guild.id, nextPassAt(history));
      return false;
    }
    const channelIds = readableChannels(guild, server.ignoredChannels);
    // With nothing readable, no pair is marked as read: an admin may yet grant the permission.
    if (channelIds.length === 0) return false;
    await advance(app, guild.id, history, startPass(history, server.nextSerial, channelIds, clock.now()));
    wake(guild.id);
    return false;
  }

  const reading = repeat(app, 'read history', PAUSE_MS, async () => {
    const ready = [...due].filter(([, at]) => at <= clock.now()).slice(0, LOOKED_AT_PER_ROUND);
    for (const [guildId] of ready) {
      due.delete(guildId);
      const guild = client.guilds.cache.get(guildId);
      try {
        if (guild?.available && (await step(guild))) return;
      } catch (err) {
        due.set(guildId, clock.now() + RETRY_MS);
        return log.warn({ err, guildId }, 'could not read history');
      }
    }
  });
  return {
    stop() {
      client.off('guildAvailable', onArrival).off('guildCreate', onArrival);
      return reading.stop();
    },
  };
}
