import { type Client, GatewayDispatchEvents as Dispatch, type GatewayDispatchPayload } from 'discord.js';
import { expireRations } from '../../members/rations.ts';
import type { PrivacyDeps } from '../../privacy/deps.ts';
import { finishDepartures, tidyServers } from '../../privacy/expiry.ts';
import { HOUR_MS, MINUTE_MS, SECOND_MS } from '../../runtime/clock.ts';
import type { Log } from '../../runtime/log.ts';
import { type Running, repeat } from '../../runtime/repeat.ts';

/** Notes which servers the bot has been removed from, and erases or expires whatever is due. */
export function keepHouse(deps: PrivacyDeps & { client: Client; log: Log }): Running {
  const { client, clock, signals } = deps;
  const stopping = new AbortController();
  /** The shard of each server that has the bot. discord.js keeps a server that went during a disconnection. */
  const present = new Map<string, number>();
  const changed = new Set<string>();
  let sweepAt = 0;
  let departuresAt = 0;
  let rationsAt = 0;

  function onPacket(packet: GatewayDispatchPayload, shardId: number): void {
    if (packet.t === Dispatch.Ready) {
      for (const [guildId, shard] of present) if (shard === shardId) present.delete(guildId);
      for (const { id } of packet.d.guilds) present.set(id, shardId);
      sweepAt = 0;
    } else if (packet.t === Dispatch.GuildCreate && !present.has(packet.d.id)) {
      present.set(packet.d.id, shardId);
      changed.add(packet.d.id);
    } else if (packet.t === Dispatch.GuildDelete && !packet.d.unavailable) {
      present.delete(packet.d.id);
      changed.add(packet.d.id);
    }
  }
  client.on('raw', onPacket);

  const keeping = repeat(deps, 'housekeeping', SECOND_MS, async () => {
    // Until every shard has listed its servers, one that is missing has not been removed.
    if (!client.isReady()) return;
    const uptime = clock.uptime();
    const sweep = uptime >= sweepAt;
    if (sweep || changed.size > 0) {
      const only = sweep ? undefined : [...changed];
      changed.clear();
      sweepAt = sweep ? uptime + HOUR_MS : sweepAt;
      await tidyServers(deps, {
        only,
        hasBot: (guildId) => present.has(guildId),
        signal: stopping.signal,
      }).catch((err: unknown) => {
        sweepAt = uptime + MINUTE_MS;
        deps.log.warn({ err }, 'could not tidy every server');
      });
    }
    // Departures and rations span servers, so they fall to whichever process has shard 0.
    if (uptime >= departuresAt && signals.owns('0')) {
      departuresAt = uptime + MINUTE_MS;
      await finishDepartures(deps, stopping.signal);
    }
    if (uptime >= rationsAt && signals.owns('0')) {
      rationsAt = uptime + HOUR_MS;
      await expireRations(deps.store, clock.now());
    }
  });
  return {
    stop() {
      client.off('raw', onPacket);
      stopping.abort();
      return keeping.stop();
    },
  };
}
