import { InteractionContextType, SlashCommandBuilder } from 'discord.js';
import { hoursOption, zoneChoices, zoneOption } from '../src/discord/joining/habits.ts';
import { joinFlow } from '../src/discord/joining/join-flow.ts';
import type { Command } from '../src/discord/plumbing/handlers.ts';

export const join: Command = {
  definition: new SlashCommandBuilder()
    .setName('join')
    .setDescription('Opt in here: make plans, be invited, and let me learn who you know. /help says how')
    .setContexts(InteractionContextType.Guild)
    .addStringOption(zoneOption)
    .addStringOption(hoursOption),
  opensModal: ({ options }) => options.data.length === 0,
  autocomplete: zoneChoices,
  run: joinFlow,
};
