import { once } from 'node:events';
import { type Client, DiscordjsErrorCodes, Events, GatewayCloseCodes } from 'discord.js';
import { hasCode } from '../../runtime/has-code.ts';
import { InputError } from '../../runtime/input-error.ts';
import type { Log } from '../../runtime/log.ts';
import { oneLine } from '../../runtime/strings.ts';

const BAD_TOKEN =
  'Discord does not accept DISCORD_TOKEN. Reset it on the Bot page at https://discord.com/developers/applications and set the new one.';

/** Logs in, and resolves once the servers have arrived. */
export async function connect(client: Client, token: string, log: Log): Promise<void> {
  client.on(Events.Error, (err) => log.warn({ err }, 'the Discord client reported an error'));
  client.on(Events.ShardError, (err, shard) => log.warn({ err, shard }, 'a gateway connection failed'));
  client.on(Events.ShardReconnecting, (shard) => log.info({ shard }, 'a gateway connection closed'));
  try {
    await Promise.all([once(client, Events.ClientReady), client.login(token)]);
  } catch (cause) {
    if (!(cause instanceof Error)) throw cause;
    if (hasCode(cause, DiscordjsErrorCodes.TokenInvalid)) throw new InputError(BAD_TOKEN, { cause });
    throw new InputError(
      `Could not connect to Discord (${oneLine(cause.message)}). Check the network, DISCORD_API_URL and the shard settings, or run \`convene doctor\`.`,
      { cause },
    );
  }
}

/** Calls `listener` if Discord closes a connection for good. discord.js reconnects after anything else. */
export function onShutOut(client: Client, listener: (reason: Error) => void): void {
  client.once(Events.ShardDisconnect, ({ code }) => {
    const other = `Discord closed the connection for good, with code ${code}. Check the shard settings with \`convene doctor\`.`;
    listener(new InputError(code === GatewayCloseCodes.AuthenticationFailed ? BAD_TOKEN : other));
  });
}
