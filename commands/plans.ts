import { InteractionContextType, SlashCommandBuilder } from 'discord.js';
import { myPlansView } from '../src/discord/managing/my-plans.ts';
import type { Command } from '../src/discord/plumbing/handlers.ts';
import { onServer } from '../src/discord/plumbing/handlers.ts';
import type { MatchingDeps } from '../src/matching/deps.ts';
export const plans: Command<MatchingDeps> = {
  define: (t) =>
    new SlashCommandBuilder()
      .setName('plans')
      .setDescription(t('command-plans'))
      .setContexts(InteractionContextType.Guild),

  async run(interaction, deps, t) {
    onServer(interaction);
    return { reply: await myPlansView(deps, t, interaction) };
  },
};
