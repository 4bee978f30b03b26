import { z } from 'zod';
import { quoted } from '../runtime/strings.ts';
import type { Finding } from './finding.ts';

const DISCORD_API_URL = 'https://discord.com/api';
const PORTAL_URL = 'https://discord.com/developers/applications';
const TIMEOUT_MS = 10_000;
const ENTRY_POINT_COMMAND = 4;
const SERVER_INSTALL = '0';
const ADMINISTRATOR = 1n << 3n;

const gatewaySchema = z.object({ shards: z.int().default(1) });
const installSchema = z
  .object({ scopes: z.array(z.string()), permissions: z.string().regex(/^\d+$/) })
  .nullish();
const commandsSchema = z.array(z.object({ name: z.string(), type: z.int().optional() }));
const applicationSchema = z.object({
  id: z.string().regex(/^\d+$/),
  name: z.string().optional(),
  interactions_endpoint_url: z.string().nullish(),
  bot_require_code_grant: z.boolean().optional(),
  install_params: installSchema,
  integration_types_config: z
    .record(z.string(), z.object({ oauth2_install_params: installSchema }).nullable())
    .nullish(),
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
  wantedPermissions = 0n,
): Promise<{ findings: Finding[]; applicationId?: string }> {
  try {
    if (!access.token) throw new Error(`DISCORD_TOKEN is not set. Get one at ${PORTAL_URL}, under Bot.`);
    const { shards } = await get(access, '/gateway/bot', gatewaySchema);
    // A proxy may not pass the first route. The bot's own user has the application's id.
    const application = await get(access, '/applications/@me', applicationSchema).catch(() =>
      get(access, '/users/@me', applicationSchema),
    );
    const commands = await get(access, `/applications/${application.id}/commands`, commandsSchema).catch(
      () => [],
    );
    const findings = [
      ...assess(application, shards, access.shardCount),
      ...assessInstall(application, wantedPermissions),
      ...commands.filter(({ type }) => type === ENTRY_POINT_COMMAND).map(entryPointFinding),
    ];
    return { findings, applicationId: application.id };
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

/** What Discord's own "Add App" button grants, as opposed to the link that doctor prints. */
function assessInstall(
  { install_params, integration_types_config: contexts }: Application,
  wanted: bigint,
): Finding[] {
  const where = `at ${PORTAL_URL}, under Installation`;
  if (contexts && Object.keys(contexts).length > 0 && !(SERVER_INSTALL in contexts)) {
    const text = `No server can add the bot. Turn on "Guild Install" ${where}.`;
    return [{ subject: 'Install', state: 'problem', text }];
  }
  const defaults = contexts?.[SERVER_INSTALL]?.oauth2_install_params ?? install_params;
  if (!defaults) return [];
  if (!defaults.scopes.includes('bot')) {
    const text = `"Add App" adds the commands without the bot. Add the scope "bot" to Default Install Settings ${where}.`;
    return [{ subject: 'Install', state: 'warning', text }];
  }
  const granted = BigInt(defaults.permissions);
  if (granted & ADMINISTRATOR || (granted & wanted) === wanted) return [];
  const text = `"Add App" grants fewer permissions than the link below. Add them to Default Install Settings ${where}.`;
  return [{ subject: 'Install', state: 'warning', text }];
}

function entryPointFinding({ name }: { name: string }): Finding {
  const text = `Members see the Entry Point command ${quoted(name)}, which the bot keeps but does not use. It comes with Activities, at ${PORTAL_URL}.`;
  return { subject: 'Commands', state: 'warning', text };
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
