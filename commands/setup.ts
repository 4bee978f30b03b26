import { InteractionContextType, PermissionFlagsBits, SlashCommandBuilder } from 'discord.js';
import { asAdmin } from '../src/discord/plumbing/admin.ts';
import type { Command } from '../src/discord/plumbing/handlers.ts';
import { setupPanel } from '../src/discord/setup/panel.ts';

export const setup: Command = {
  definition: new SlashCommandBuilder()
    .setName('setup')
    .setDescription('Set Convene up on this server: the join card, counting, history and who may plan')
    .setContexts(InteractionContextType.Guild)
    .setDefaultMemberPermissions(PermissionFlagsBits.ManageGuild),
  async run(interaction, app) {
    asAdmin(interaction);
    return { reply: await setupPanel(app, interaction) };
  },
};
