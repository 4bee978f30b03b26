import type { Client } from 'discord.js';
import { serverRecord } from '../../servers/server.ts';
import type { Store } from '../../store/store.ts';
import type { Catalogue, Text } from '../../text/catalogue.ts';

export interface ServerTextDeps {
  client: Client;
  store: Store;
  catalogue: Catalogue;
}

/** The wording of what the bot posts for a whole server to read. */
export async function serverText(
  { client, store, catalogue }: ServerTextDeps,
  guildId: string,
): Promise<Text> {
  const chosen = (await store.get(serverRecord, guildId))?.locale;
  return catalogue.textFor(chosen ?? client.guilds.cache.get(guildId)?.preferredLocale);
}
