import { type Guild, GuildFeature, type Interaction, Locale, StringSelectMenuBuilder } from 'discord.js';
import { redrawInvitations } from '../../plans/use-cases/recording.ts';
import { changeServer, type Server, type ServerDeps, serverRecord } from '../../servers/server.ts';
import type { Text } from '../../text/catalogue.ts';
import { conventionsOf } from '../../text/locales.ts';
import { refusal } from '../../text/refusal.ts';
import { LOCALE_NAMES } from '../../text/spoken-locales.ts';
import { type ControlRow, row } from '../plumbing/view.ts';

const AUTOMATIC = 'automatic';

export function languageLine(t: Text, server: Server, guild: Guild): string {
  const locale = conventionsOf(server.locale ?? guild.preferredLocale);
  return t('setup-language', { language: LOCALE_NAMES[locale] ?? locale });
}

export function languageMenu(t: Text, id: string, { locale = AUTOMATIC }: Server, guild: Guild): ControlRow {
  const automatic = hasOwnLanguage(guild) && { [AUTOMATIC]: t('setup-language-automatic') };
  const options = Object.entries({ ...automatic, ...LOCALE_NAMES }).map(([value, label]) => ({
    value,
    label,
    default: value === locale,
  }));
  return row(
    new StringSelectMenuBuilder()
      .setCustomId(id)
      .setPlaceholder(t('setup-language-menu'))
      .addOptions(options),
  );
}

/** Sets the language of the server's public messages, its running invitations included. */
export async function chooseLanguage(deps: ServerDeps, guildId: string, choice = AUTOMATIC): Promise<void> {
  if (choice !== AUTOMATIC && !Object.hasOwn(LOCALE_NAMES, choice)) throw refusal('setup-unknown-setting');
  await changeServer(deps, guildId, (server) => {
    server.locale = choice === AUTOMATIC ? undefined : choice;
  });
  await redrawInvitations(deps, guildId);
}

/** A server that has no language yet takes that of the admin who is setting the bot up, if the bot speaks it. */
export async function adoptLanguage(
  deps: ServerDeps,
  { guild, locale }: Interaction<'cached'>,
): Promise<void> {
  if (hasOwnLanguage(guild) || !Object.hasOwn(LOCALE_NAMES, locale)) return;
  if ((await deps.store.get(serverRecord, guild.id))?.locale === undefined)
    await chooseLanguage(deps, guild.id, locale);
}

/** Only a Community can set a language. Discord reports American English for every other server. */
function hasOwnLanguage({ features, preferredLocale }: Guild): boolean {
  return features.includes(GuildFeature.Community) || preferredLocale !== Locale.EnglishUS;
}
