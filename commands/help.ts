import { InteractionContextType, SlashCommandBuilder } from 'discord.js';
import type { HelpDeps } from '../src/discord/joining/help.ts';
import { helpView } from '../src/discord/joining/help.ts';
import type { Command } from '../src/discord/plumbing/handlers.ts';
export const help: Command<HelpDeps> = {
  define: (t) =>
    new SlashCommandBuilder()
      .setName('help')
      .setDescription(t('command-help'))
      .setContexts(InteractionContextType.Guild, InteractionContextType.BotDM),
  run: async (_, deps, t) => ({ reply: helpView(deps, t) }),
};
