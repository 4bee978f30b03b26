import {
  Client,
  Events,
  GatewayDispatchEvents,
  type GatewayDispatchPayload,
  GatewayIntentBits,
  Options,
} from 'discord.js';
import { Agent } from 'undici';
import type { Shards } from '../../servers/signals.ts';

export interface ClientSettings {
  apiUrl?: string;
  requestsPerSecond?: number;
  shardCount?: number;
  shardIds?: number[];
}

/** Discord's usual limit for the bot as a whole. Each process takes the share of its shards. */
const REQUESTS_PER_SECOND = 50;

/** A client with no privileged intent, which pings nobody by default and keeps nothing about other users. */
export function createClient({
  apiUrl,
  requestsPerSecond = REQUESTS_PER_SECOND,
  shardCount,
  shardIds,
}: ClientSettings): Client {
  // discord.js reads this variable for itself, and takes a blank one for zero shards.
  if (!shardCount) delete process.env.SHARD_COUNT;
  const share = shardCount && shardIds ? shardIds.length / shardCount : 1;
  const onlyTheBot = {
    maxSize: 0,
    keepOverLimit: (user: { id: string; client: Client }) => user.id === user.client.user?.id,
  };
  const client = new Client({
    intents: [
      GatewayIntentBits.Guilds,
      GatewayIntentBits.GuildMessages,
      GatewayIntentBits.GuildMessageReactions,
      GatewayIntentBits.GuildVoiceStates,
    ],
    allowedMentions: { parse: [] },
    failIfNotExists: false,
    ...(shardCount ? { shardCount, ...(shardIds && { shards: shardIds }) } : { shards: 'auto' }),
    rest: {
      // From Node 24 on, the global dispatcher may be Node's own undici, with which discord.js's uploads can hang.
      agent: new Agent(),
      ...(apiUrl && { api: apiUrl }),
      globalRequestsPerSecond: Math.max(1, Math.floor(requestsPerSecond * share)),
    },
    makeCache: Options.cacheWithLimits({
      MessageManager: 0,
      GuildMessageManager: 0,
      DMMessageManager: 0,
      ReactionManager: 0,
      GuildEmojiManager: 0,
      GuildStickerManager: 0,
      GuildScheduledEventManager: 0,
      PresenceManager: 0,
      VoiceStateManager: 0,
      GuildMemberManager: onlyTheBot,
      ThreadMemberManager: onlyTheBot,
      UserManager: onlyTheBot,
    }),
  });
  // Discord may leave this field out, and discord.js then takes the server for unavailable for ever.
  client.on(Events.Raw, (packet: GatewayDispatchPayload) => {
    if (packet.t === GatewayDispatchEvents.GuildCreate) packet.d.unavailable ??= false;
  });
  return client;
}

export function shardsOf(client: Client): Shards {
  const { shardCount = 1, shards } = client.options;
  return { count: shardCount, ids: Array.isArray(shards) ? shards : [0] };
}
