import { createHash } from 'node:crypto';
import type { Client } from 'discord.js';
import { z } from 'zod';
import type { Log } from '../../runtime/log.ts';
import type { RecordType, Store } from '../../store/store.ts';
import { english } from '../../text/catalogue.ts';
import type { Command } from './handlers.ts';

/** By application id: a digest of the commands last registered. Discord echoes them in a different form. */
const registeredRecord: RecordType<string> = { kind: 'registered-commands', version: 1, schema: z.string() };

/** Registers the slash commands if they have changed, or if Discord no longer has them. */
export async function registerCommands(
  { client, store, log }: { client: Client; store: Store; log: Log },
  commands: readonly Pick<Command<never>, 'define'>[],
): Promise<void> {
  const { application } = client;
  if (!application) throw new Error('The client has not logged in');
  const definitions = commands.map((command) => command.define(english).toJSON());
  const digest = createHash('sha256').update(JSON.stringify(definitions)).digest('hex');
  if ((await store.get(registeredRecord, application.id)) === digest) {
    const listed = await application.commands
      .fetch()
      .catch((err: unknown) => log.warn({ err }, 'could not list the slash commands'));
    // They were registered once, so a failed check is no reason not to start.
    if (!listed || definitions.every(({ name }) => listed.some((command) => command.name === name))) return;
  }
  await application.commands.set(definitions);
  await store.transact(async (tx) => tx.put(registeredRecord, application.id, digest));
  log.info({ commands: definitions.length }, 'slash commands registered');
}
