import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { countLive } from '../../src/discord/counting/live.ts';
import { createClient } from '../../src/discord/plumbing/client.ts';
import { systemClock } from '../../src/runtime/clock.ts';
import { Communities } from '../../src/servers/communities.ts';
import { enrol } from '../../src/servers/roster.ts';
import { openServer, saveServer } from '../../src/servers/server.ts';
import { Signals } from '../../src/servers/signals.ts';
import { sqliteUrl } from '../../src/store/database-url.ts';
import { openStore } from '../../src/store/open-store.ts';
import { seededRandom } from '../solver/community.ts';

/** Each member talks to the ten on either side of them. */
export const PARTNERS = 20;
const CHANNELS = 20;

export const guildIdOf = (server: number): string => `9${String(server).padStart(17, '0')}`;
export const userIdOf = (server: number, member: number): string =>
  `8${String(server * 1e6 + member).padStart(17, '0')}`;

/** The bot's own listeners and store, on a client that never connects, with every member joined. */
export async function openRig(servers: number, members: number) {
  const folder = mkdtempSync(join(tmpdir(), 'convene-bench-'));
  const store = await openStore({
    databaseUrl: sqliteUrl(join(folder, 'convene.db')),
    secretKey: '5e'.repeat(32),
  });
  const log = { debug() {}, info() {}, warn: console.warn, error: console.error };
  const signals = new Signals(() => ({ count: 1, ids: [0] }));
  const deps = { store, clock: systemClock, log, signals, counting: true };
  for (let index = 0; index < servers; index++) {
    const guildId = guildIdOf(index);
    await store.transact(async (tx) => {
      const server = await openServer(tx, guildId, 1);
      for (let member = 0; member < members; member++)
        await enrol({ tx, guildId, server }, userIdOf(index, member), 1);
      await saveServer(tx, signals, guildId, server);
    });
  }
  const client = createClient({ apiUrl: 'http://127.0.0.1:1/api' });
  const communities = new Communities(deps);
  const live = countLive({ ...deps, client, communities });
  const random = seededRandom(5);
  const below = (limit: number): number => Math.floor(random() * limit);
  let serial = 0;

  /** Of ten events, five are replies, two mentions, two reactions and one a plain message. */
  function packet(): string {
    const server = below(servers);
    const member = below(members);
    const step = (1 + below(PARTNERS / 2)) * (below(2) ? 1 : -1);
    const author = { id: userIdOf(server, member), username: 'someone' };
    const other = { id: userIdOf(server, (member + step + members) % members), username: 'another' };
    const id = `7${String(serial++).padStart(17, '0')}`;
    const place = { guild_id: guildIdOf(server), channel_id: `${server}-${below(CHANNELS)}` };
    const kind = below(10);
    if (kind < 2) {
      const d = {
        ...place,
        message_id: id,
        user_id: author.id,
        message_author_id: other.id,
        emoji: { name: '👍' },
      };
      return JSON.stringify({ t: 'MESSAGE_REACTION_ADD', d });
    }
    const reply = kind >= 5 ? { type: 19, referenced_message: { author: other } } : { type: 0 };
    const mentions = kind === 2 ? [] : [other];
    const d = { ...place, ...reply, id, author, mentions, timestamp: new Date().toISOString(), content: '' };
    return JSON.stringify({ t: 'MESSAGE_CREATE', d });
  }

  return {
    deps,
    communities,
    packets: (amount: number): string[] => Array.from({ length: amount }, packet),
    async deliver(packets: readonly string[]): Promise<void> {
      for (const [index, text] of packets.entries()) {
        client.emit('raw', JSON.parse(text), 0);
        if (index % 100 === 99) await breathe();
      }
    },
    async close(): Promise<void> {
      await live.stop();
      await communities.stop();
      await Promise.all([client.destroy(), store.close()]);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
