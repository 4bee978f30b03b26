import type { Client } from 'discord.js';
import type { Catalogue, Text } from '../../text/catalogue.ts';
export interface ServerTextDeps {
  client: Client;
  catalogue: Catalogue;
}

/** The wording of what the bot posts for a whole server to read. */
export function serverText({ client, catalogue }: ServerTextDeps, guildId: string): Text {
  return catalogue.textFor(client.guilds.cache.get(guildId)?.preferredLocale);
}
