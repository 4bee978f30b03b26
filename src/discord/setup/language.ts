import { type Guild, StringSelectMenuBuilder } from 'discord.js';
import { redrawInvitations } from '../../plans/use-cases/redrawing.ts';
import { changeServer, type Server, type ServerDeps } from '../../servers/server.ts';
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

export function languageMenu(t: Text, id: string, { locale = AUTOMATIC }: Server): ControlRow {
  const options = Object.entries({ [AUTOMATIC]: t('setup-language-automatic'), ...LOCALE_NAMES }).map(
    ([value, label]) => ({ value, label, default: value === locale }),
  );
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
