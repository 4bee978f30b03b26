import { createHash } from 'node:crypto';
import type { Client } from 'discord.js';
import { type ApplicationCommand, ApplicationCommandOptionType, ApplicationCommandType } from 'discord.js';
import { z } from 'zod';
import type { Log } from '../../runtime/log.ts';
import type { RecordType, Store } from '../../store/store.ts';
import { type Catalogue, english } from '../../text/catalogue.ts';
import type { Command, UserCommand } from './handlers.ts';

/** By application id: a digest of the commands last registered. Discord echoes them in a different form. */
const registeredRecord: RecordType<string> = { kind: 'registered-commands', version: 1, schema: z.string() };

type Definition = Pick<Command<never> | UserCommand<never>, 'define'>;

interface RegisterDeps {
  client: Client;
  store: Store;
  log: Log;
  catalogue: Catalogue;
}

/** Registers the commands if they have changed, or if Discord no longer has them. */
export async function registerCommands(deps: RegisterDeps, commands: readonly Definition[]): Promise<void> {
  const { client, store, log } = deps;
  const { application } = client;
  if (!application) throw new Error('The client has not logged in');
  const definitions = commands.map((command) => command.define(english).toJSON());
  const digest = createHash('sha256').update(JSON.stringify(definitions)).digest('hex');
  if ((await store.get(registeredRecord, application.id)) === digest) {
    const listed = await learnCommandIds(deps);
    // They were registered once, so a failed check is no reason not to start.
    if (!listed || definitions.every(({ name }) => listed.some((command) => command.name === name))) return;
  }
  teach(deps.catalogue, [...(await application.commands.set(definitions)).values()]);
  await store.transact(async (tx) => tx.put(registeredRecord, application.id, digest));
  log.info({ commands: definitions.length }, 'slash commands registered');
}

/** Asks Discord for the commands, so that replies can mention them. Without their ids, replies spell them out. */
export async function learnCommandIds({
  client,
  log,
  catalogue,
}: RegisterDeps): Promise<ApplicationCommand[] | undefined> {
  try {
    const listed = [...((await client.application?.commands.fetch())?.values() ?? [])];
    teach(catalogue, listed);
    return listed;
  } catch (err) {
    log.warn({ err }, 'could not list the slash commands');
    return undefined;
  }
}

function teach(catalogue: Catalogue, commands: readonly ApplicationCommand[]): void {
  for (const { id, name, type, options } of commands) {
    if (type !== ApplicationCommandType.ChatInput) continue;
    const subcommands = options.filter((option) => option.type === ApplicationCommandOptionType.Subcommand);
    // A command that has subcommands cannot be run bare.
    const paths = subcommands.length > 0 ? subcommands.map((sub) => `${name} ${sub.name}`) : [name];
    for (const path of paths) catalogue.commandIds.set(path, id);
  }
}
