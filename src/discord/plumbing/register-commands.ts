import { createHash } from 'node:crypto';
import {
  type APIApplicationCommand,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  type Client,
  Routes,
} from 'discord.js';
import { z } from 'zod';
import type { Log } from '../../runtime/log.ts';
import type { RecordType, Store } from '../../store/store.ts';
import { type Catalogue, english, type Text } from '../../text/catalogue.ts';
import { foldersOf, sourcesIn } from '../../text/locales.ts';
import { TRANSLATED_LOCALES } from '../../text/spoken-locales.ts';
import type { Command, UserCommand } from './handlers.ts';
import { localised } from './localise-commands.ts';

/** By application id: a digest of the commands last registered. Discord echoes them in a different form. */
const registeredRecord: RecordType<string> = { kind: 'registered-commands', version: 1, schema: z.string() };

type Definition = Pick<Command<never> | UserCommand<never>, 'define'>;
type CommandJson = ReturnType<ReturnType<Definition['define']>['toJSON']>;

/** The translated commands as JSON, by their digest. Translating parses every language, so it is done only once. */
const translated = new Map<string, string>();

interface RegisterDeps {
  client: Client;
  applicationId: string;
  store: Store;
  log: Log;
  catalogue: Catalogue;
}

/** Registers the commands if they have changed, or if Discord no longer has them. */
export async function registerCommands(deps: RegisterDeps, commands: readonly Definition[]): Promise<void> {
  const { client, applicationId, store, log } = deps;
  const define = (t: Text): CommandJson[] => definitionsOf(t, commands);
  const definitions = define(english);
  const digest = digestOf(definitions);
  const listed = await learnCommandIds(deps);
  if ((await store.get(registeredRecord, applicationId)) === digest) {
    // They were registered once, so a failed check is no reason not to start.
    if (!listed || definitions.every(({ name }) => listed.some((command) => command.name === name))) return;
  }
  const json = translated.get(digest) ?? JSON.stringify(localised(define));
  translated.set(digest, json);
  const body = [...JSON.parse(json), ...entryPoints(listed ?? [])];
  const registered = await client.rest.put(Routes.applicationCommands(applicationId), { body });
  deps.catalogue.commandIds.clear();
  teach(deps.catalogue, registered as APIApplicationCommand[]);
  await store.transact(async (tx) => tx.put(registeredRecord, applicationId, digest));
  log.info({ commands: definitions.length }, 'slash commands registered');
}

export function definitionsOf(t: Text, commands: readonly Definition[]): CommandJson[] {
  // Left to the portal's default, they would also follow a member to servers that the bot is not on.
  return commands.map((command) => ({
    ...command.define(t).toJSON(),
    integration_types: [ApplicationIntegrationType.GuildInstall],
  }));
}

/** A command that Discord has listed, in the form in which it takes it back. */
export function asDefinition({
  application_id: _application,
  version: _version,
  ...command
}: APIApplicationCommand): Omit<APIApplicationCommand, 'application_id' | 'version'> {
  return command;
}

/** Turning on Activities makes such a command, and Discord refuses an overwrite that leaves it out. */
function entryPoints(listed: readonly APIApplicationCommand[]): object[] {
  return listed.filter(({ type }) => type === ApplicationCommandType.PrimaryEntryPoint).map(asDefinition);
}

/** Translations count by their files, so that an ordinary start parses none of them. */
function digestOf(definitions: readonly object[]): string {
  const hash = createHash('sha256').update(JSON.stringify([definitions, TRANSLATED_LOCALES]));
  for (const source of [...new Set(TRANSLATED_LOCALES.flatMap(foldersOf))].flatMap(sourcesIn))
    hash.update(source);
  return hash.digest('hex');
}

/** Asks Discord for the commands, so that replies can mention them. Without their ids, replies spell them out. */
export async function learnCommandIds({
  client,
  applicationId,
  log,
  catalogue,
}: RegisterDeps): Promise<APIApplicationCommand[] | undefined> {
  try {
    const listed = (await client.rest.get(Routes.applicationCommands(applicationId), {
      query: new URLSearchParams({ with_localizations: 'true' }),
    })) as APIApplicationCommand[];
    teach(catalogue, listed);
    return listed;
  } catch (err) {
    log.warn({ err }, 'could not list the slash commands');
    return undefined;
  }
}

function teach(catalogue: Catalogue, commands: readonly APIApplicationCommand[]): void {
  for (const { id, name, type, options = [] } of commands) {
    if (type !== ApplicationCommandType.ChatInput) continue;
    const subcommands = options.filter((option) => option.type === ApplicationCommandOptionType.Subcommand);
    // A command that has subcommands cannot be run bare.
    const paths = subcommands.length > 0 ? subcommands.map((sub) => `${name} ${sub.name}`) : [name];
    for (const path of paths) catalogue.commandIds.set(path, id);
  }
}
