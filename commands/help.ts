import { InteractionContextType, SlashCommandBuilder } from 'discord.js';
import { helpView } from '../src/discord/joining/help.ts';
import type { Command } from '../src/discord/plumbing/handlers.ts';

export const help: Command = {
  definition: new SlashCommandBuilder()
    .setName('help')
    .setDescription('How Convene works, what it stores, and the privacy policy')
    .setContexts(InteractionContextType.Guild, InteractionContextType.BotDM),
  run: async (interaction, app) => ({ reply: await helpView(app, interaction.guildId) }),
};
