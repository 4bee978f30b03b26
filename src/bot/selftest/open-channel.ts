import {
  type APIGatewayBotInfo,
  ChannelType,
  RESTJSONErrorCodes as Code,
  Routes,
  ShardClientUtil,
  type TextChannel,
} from 'discord.js';
import { z } from 'zod';
import { findChannel } from '../../discord/plumbing/channels.ts';
import { createClient } from '../../discord/plumbing/client.ts';
import { Connection } from '../../discord/plumbing/connect.ts';
import { refusedWith } from '../../discord/plumbing/failures.ts';
import { pauseBeforeLogin } from '../../discord/plumbing/logins.ts';
import { couldNot } from '../../discord/plumbing/patience.ts';
import type { Clock } from '../../runtime/clock.ts';
import { InputError } from '../../runtime/input-error.ts';
import type { Log } from '../../runtime/log.ts';
import { requireToken, type Settings } from '../settings.ts';

const ignore = (): void => {};
/** The lines of the checks are all the output. */
const NO_LOG: Log = { debug: ignore, info: ignore, warn: ignore, error: ignore };

const channelSchema = z.object({ type: z.literal(ChannelType.GuildText), guild_id: z.string() });

/** Logs in as the bot does, but only to the shard of the channel's server, and runs `task`. */
export async function inChannel(
  settings: Settings,
  channelId: string,
  { clock, signal }: { clock: Clock; signal: AbortSignal },
  task: (channel: TextChannel, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const token = requireToken(settings);
  const shards = await findShard(settings, token, channelId);
  const client = createClient({ ...settings, ...shards });
  const lost = new AbortController();
  const either = AbortSignal.any([signal, lost.signal]);
  const onLost = (reason: Error): void => lost.abort(reason);
  const connection = new Connection({ client, token, clock, log: NO_LOG, signal: either, onLost });
  try {
    await connection.open();
    const channel = await findChannel(client, channelId);
    if (channel?.type !== ChannelType.GuildText) throw unseen(channelId);
    await task(channel, either);
  } finally {
    lost.abort();
    await connection.stop();
  }
}

async function findShard(
  settings: Settings,
  token: string,
  channelId: string,
): Promise<{ shardCount: number; shardIds: number[] }> {
  const rest = createClient(settings).rest.setToken(token);
  const fail = (error: unknown): never => {
    throw refusedWith(error, Code.UnknownChannel, Code.MissingAccess)
      ? unseen(channelId)
      : couldNot('reach Discord', error);
  };
  const gateway = (await rest.get(Routes.gatewayBot()).catch(fail)) as APIGatewayBotInfo;
  if (pauseBeforeLogin(gateway.session_start_limit, 1) > 0)
    throw new InputError('Few of the day’s logins are left, and the bot needs them. Try again tomorrow.');
  const channel = channelSchema.safeParse(await rest.get(Routes.channel(channelId)).catch(fail));
  if (!channel.success)
    throw new InputError(
      `${channelId} is not an ordinary text channel of a server. Give --channel the id of one.`,
    );
  const shardCount = settings.shardCount ?? gateway.shards;
  return { shardCount, shardIds: [ShardClientUtil.shardIdForGuildId(channel.data.guild_id, shardCount)] };
}

function unseen(channelId: string): InputError {
  return new InputError(
    `The bot cannot see a channel ${channelId}. Check the id, add the bot with the link that \`convene doctor\` prints, and grant it View Channel.`,
  );
}
