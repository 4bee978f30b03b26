import { z } from 'zod';
import { quoted } from '../runtime/strings.ts';
import type { Finding } from './finding.ts';

const DISCORD_API_URL = 'https://discord.com/api';
const PORTAL_URL = 'https://discord.com/developers/applications';
const TIMEOUT_MS = 10_000;

const gatewaySchema = z.object({ shards: z.int().default(1) });
const applicationSchema = z.object({
  id: z.string().regex(/^\d+$/),
  name: z.string().optional(),
  interactions_endpoint_url: z.string().nullish(),
  bot_require_code_grant: z.boolean().optional(),
});
type Application = z.infer<typeof applicationSchema>;

interface DiscordAccess {
  token?: string | undefined;
  apiUrl?: string | undefined;
  shardCount?: number | undefined;
}

/** Asks the REST API only, so that no gateway session is used up and a running bot is not disturbed. */
export async function checkDiscord(
  access: DiscordAccess,
): Promise<{ findings: Finding[]; applicationId?: string }> {
  try {
    if (!access.token) throw new Error(`DISCORD_TOKEN is not set. Get one at ${PORTAL_URL}, under Bot.`);
    const { shards } = await get(access, '/gateway/bot', gatewaySchema);
    // A proxy may not pass the first route. The bot's own user has the application's id.
    const application = await get(access, '/applications/@me', applicationSchema).catch(() =>
      get(access, '/users/@me', applicationSchema),
    );
    return { findings: assess(application, shards, access.shardCount), applicationId: application.id };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return { findings: [{ subject: 'Token', state: 'problem', text: error.message }] };
  }
}

function assess(application: Application, advisedShards: number, shardCount: number | undefined): Finding[] {
  const findings: Finding[] = [
    {
      subject: 'Token',
      state: 'ok',
      text: `Discord accepts it for ${quoted(application.name ?? application.id)}.`,
    },
  ];
  if (application.interactions_endpoint_url) {
    const text = `Commands go to another address, not to this bot. Clear "Interactions Endpoint URL" at ${PORTAL_URL}.`;
    findings.push({ subject: 'Discord', state: 'problem', text });
  }
  if (application.bot_require_code_grant) {
    const text = `The invite link cannot work. Turn off "Requires OAuth2 Code Grant" at ${PORTAL_URL}, under Bot.`;
    findings.push({ subject: 'Discord', state: 'problem', text });
  }
  if (shardCount !== undefined && shardCount < advisedShards) {
    const text = `SHARD_COUNT is ${shardCount}, and Discord advises ${advisedShards}.`;
    findings.push({ subject: 'Shards', state: 'warning', text });
  }
  return findings;
}

async function get<T>(
  { token, apiUrl = DISCORD_API_URL }: DiscordAccess,
  route: string,
  schema: z.ZodType<T>,
): Promise<T> {
  const { host } = new URL(apiUrl);
  const response = await fetch(`${apiUrl}/v10${route}`, {
    headers: { authorization: `Bot ${token}`, 'user-agent': 'DiscordBot (convene, doctor)' },
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((cause: unknown) => {
    throw new Error(`${host} cannot be reached. Check the network, and DISCORD_API_URL if it is set.`, {
      cause,
    });
  });
  const parsed = schema.safeParse(await response.json().catch(() => undefined));
  if (response.ok && parsed.success) return parsed.data;
  if (response.status === 401) {
    throw new Error(
      `Discord rejects DISCORD_TOKEN. Get a new one with "Reset Token" at ${PORTAL_URL}, under Bot.`,
    );
  }
  throw new Error(
    `${host} gave an unexpected answer (HTTP ${response.status}). Try again later, and check DISCORD_API_URL if it is set.`,
  );
}
