import { GatewayDispatchEvents as Dispatch, type GatewayDispatchPayload } from 'discord.js';
import { MINUTE_MS, SECOND_MS } from '../../runtime/clock.ts';
import { type Running, repeat } from '../../runtime/repeat.ts';
import { countedIn } from './channels.ts';
import { ChatCounter, type CountLive, type Hearing } from './chat-counter.ts';
import type { CountingDeps } from './deps.ts';
import { VoiceCounter } from './voice-counter.ts';

/** A call that is still going is counted this often. */
const VOICE_EVERY_MS = 30 * SECOND_MS;

/** Counts messages, reactions and voice time as the gateway reports them. */
export function countLive(deps: CountingDeps): Running & { hearing: Hearing } {
  const { client, clock, communities } = deps;
  const count: CountLive = (guildId, channelId, contacts, sentAt) => {
    const channelIds = contacts.length > 0 && countedIn(client, channelId);
    if (!channelIds) return;
    const heardAt = clock.now();
    // The event may wait for the roster to be read, and someone who joins meanwhile had not consented to it.
    communities.count(guildId, { channelIds, contacts, sentAt, admits: (_, since) => since <= heardAt });
  };
  const chat = new ChatCounter(clock, count);
  const voice = new VoiceCounter(clock, count);

  function onPacket(packet: GatewayDispatchPayload, shardId: number): void {
    if (packet.t === Dispatch.MessageCreate) chat.message(packet.d);
    else if (packet.t === Dispatch.MessageReactionAdd) chat.reaction(packet.d);
    else if (packet.t === Dispatch.VoiceStateUpdate) voice.update(packet.d, shardId);
    else if (packet.t === Dispatch.GuildCreate) voice.serverArrived(packet.d, shardId);
    else if (packet.t === Dispatch.GuildDelete) voice.serverGone(packet.d.id);
    else if (packet.t === Dispatch.Resumed) voice.setConnected(shardId, true);
    else if (packet.t === Dispatch.Ready) {
      for (const { id } of packet.d.guilds) voice.serverGone(id);
      voice.setConnected(shardId, true);
    }
  }
  const onDrop = (shardId: number): void => voice.setConnected(shardId, false);
  client.on('raw', onPacket).on('shardReconnecting', onDrop);

  const tasks = [
    repeat(deps, 'count voice', VOICE_EVERY_MS, async () => voice.countCalls()),
    repeat(deps, 'forget quiet channels', 30 * MINUTE_MS, async () => chat.forgetQuietChannels()),
  ];
  return {
    hearing: chat,
    async stop() {
      client.off('raw', onPacket).off('shardReconnecting', onDrop);
      await Promise.all(tasks.map((task) => task.stop()));
      voice.countCalls();
    },
  };
}
