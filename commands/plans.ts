import { InteractionContextType, SlashCommandBuilder } from 'discord.js';
import { myPlansView } from '../src/discord/managing/my-plans.ts';
import { type Command, onServer } from '../src/discord/plumbing/handlers.ts';

export const plans: Command = {
  definition: new SlashCommandBuilder()
    .setName('plans')
    .setDescription('See your upcoming plans, and move, cancel or repeat those that you organise')
    .setContexts(InteractionContextType.Guild),

  async run(interaction, app) {
    onServer(interaction);
    return { reply: await myPlansView(interaction, app) };
  },
};
