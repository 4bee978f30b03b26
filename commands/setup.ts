import { InteractionContextType, PermissionFlagsBits, SlashCommandBuilder } from 'discord.js';
import { asAdmin } from '../src/discord/plumbing/admin.ts';
import type { Command } from '../src/discord/plumbing/handlers.ts';
import { adoptLanguage } from '../src/discord/setup/language.ts';
import { setupPanel } from '../src/discord/setup/panel.ts';
import type { SettingsDeps } from '../src/servers/settings.ts';
export const setup: Command<SettingsDeps> = {
  define: (t) =>
    new SlashCommandBuilder()
      .setName('setup')
      .setDescription(t('command-setup'))
      .setContexts(InteractionContextType.Guild)
      .setDefaultMemberPermissions(PermissionFlagsBits.ManageGuild),

  async run(interaction, deps, t) {
    asAdmin(interaction);
    await adoptLanguage(deps, interaction);
    return { reply: await setupPanel(deps, t, interaction) };
  },
};
