import { InteractionContextType, SlashCommandBuilder } from 'discord.js';
import type { MyPlansDeps } from '../src/discord/managing/my-plans.ts';
import { myPlansView } from '../src/discord/managing/my-plans.ts';
import type { Command } from '../src/discord/plumbing/handlers.ts';
import { onServer } from '../src/discord/plumbing/handlers.ts';
export const plans: Command<MyPlansDeps> = {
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
