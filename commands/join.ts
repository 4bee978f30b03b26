import { InteractionContextType, SlashCommandBuilder } from 'discord.js';
import { hoursOption, zoneChoices, zoneOption } from '../src/discord/joining/habits.ts';
import type { JoinDeps } from '../src/discord/joining/join-flow.ts';
import { joinFlow } from '../src/discord/joining/join-flow.ts';
import type { Command } from '../src/discord/plumbing/handlers.ts';
export const join: Command<JoinDeps> = {
  define: (t) =>
    new SlashCommandBuilder()
      .setName('join')
      .setDescription(t('command-join'))
      .setContexts(InteractionContextType.Guild)
      .addStringOption(zoneOption(t))
      .addStringOption(hoursOption(t)),
  opensModal: ({ options }) => options.data.length === 0,
  autocomplete: zoneChoices,
  run: joinFlow,
};
