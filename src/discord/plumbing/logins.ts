// Discord resets the token of a bot that logs in 1,000 times in a day, which a loop of restarts or of new sessions would do.
import {
  type APIGatewayBotInfo,
  type APIGatewaySessionStartLimit,
  type Client,
  DiscordAPIError,
  Routes,
} from 'discord.js';
import { pause } from '../../runtime/pause.ts';
import type { ClientSettings } from './client.ts';
import { type Patience, persist } from './patience.ts';

const GOAL = 'connect to Discord';
/** Starts are slowed down once less than this share of the day's logins is left. */
const LOW_SHARE = 1 / 4;
/** Left for the connections that a running bot has to open again. */
const RESERVED_LOGINS = 20;

/** Checks the token without logging in, and waits if few logins are left. Gives the application's id. */
export async function prepareLogin(
  client: Client,
  token: string,
  { shardIds, shardCount }: ClientSettings,
  patience: Patience,
): Promise<string> {
  client.rest.setToken(token);
  const { shards, session_start_limit: limit } = await persist(
    patience,
    GOAL,
    () => client.rest.get(Routes.gatewayBot()) as Promise<APIGatewayBotInfo>,
  );
  await waitForLogin(patience, limit, shardIds?.length ?? shardCount ?? shards);
  return persist(patience, GOAL, () => applicationIdOf(client));
}

export async function waitForLogin(
  { clock, log, signal }: Patience,
  limit: APIGatewaySessionStartLimit,
  shards: number,
): Promise<void> {
  const waitMs = pauseBeforeLogin(limit, shards);
  if (waitMs === 0) return;
  log.warn({ remaining: limit.remaining, waitMs }, 'few logins are left for today, so connecting is put off');
  await pause(clock, waitMs, signal);
}

/** Spreads the logins that are left evenly over the time until Discord renews them. */
export function pauseBeforeLogin(
  { total, remaining, reset_after: resetInMs }: APIGatewaySessionStartLimit,
  shards: number,
): number {
  if (remaining - shards >= total * LOW_SHARE) return 0;
  const startsLeft = Math.floor((remaining - RESERVED_LOGINS) / shards);
  return Math.ceil(resetInMs / Math.max(1, startsLeft));
}

async function applicationIdOf({ rest }: Client): Promise<string> {
  const found = await rest.get(Routes.currentApplication()).catch((error: unknown) => {
    if (!(error instanceof DiscordAPIError) || error.status === 401) throw error;
    // A proxy may not pass the first route. The bot's own user has the application's id.
    return rest.get(Routes.user());
  });
  return (found as { id: string }).id;
}
