import {
  type ChatInputCommandInteraction,
  InteractionContextType,
  SlashCommandBuilder,
  type SlashCommandSubcommandBuilder,
} from 'discord.js';
import type { App } from '../src/bot/app.ts';
import { hoursOption, zoneChoices, zoneOption } from '../src/discord/joining/habits.ts';
import { meAvoid } from '../src/discord/me/avoid.ts';
import { meAway } from '../src/discord/me/away.ts';
import { meExport, meForget } from '../src/discord/me/data.ts';
import { meFriend } from '../src/discord/me/friend.ts';
import { meHours } from '../src/discord/me/hours.ts';
import { meReminders } from '../src/discord/me/reminders.ts';
import { meShow } from '../src/discord/me/show.ts';
import type { Command, Reply } from '../src/discord/plumbing/handlers.ts';

const SUBCOMMANDS: Record<string, (interaction: ChatInputCommandInteraction, app: App) => Promise<Reply>> = {
  show: meShow,
  hours: meHours,
  away: meAway,
  friend: meFriend,
  avoid: meAvoid,
  reminders: meReminders,
  export: meExport,
  forget: meForget,
};

function listOptions(sub: SlashCommandSubcommandBuilder): SlashCommandSubcommandBuilder {
  return sub
    .addUserOption((option) => option.setName('member').setDescription('Who. Leave it out to see your list'))
    .addBooleanOption((option) => option.setName('remove').setDescription('Take them off your list instead'));
}

export const me: Command = {
  definition: new SlashCommandBuilder()
    .setName('me')
    .setDescription('Your hours, friends and data')
    .setContexts(InteractionContextType.Guild, InteractionContextType.BotDM)
    .addSubcommand((sub) =>
      sub.setName('show').setDescription('Your week and your circle, shown only to you'),
    )
    .addSubcommand((sub) =>
      sub
        .setName('hours')
        .setDescription('See or change your usual hours and time zone')
        .addStringOption(hoursOption)
        .addStringOption(zoneOption),
    )
    .addSubcommand((sub) =>
      sub
        .setName('away')
        .setDescription('Dates on which to leave you out of plans')
        .addStringOption((option) =>
          option
            .setName('dates')
            .setDescription('Such as: next week, or 5-12 March. Leave it out to see or remove your dates')
            .setMaxLength(100),
        ),
    )
    .addSubcommand((sub) =>
      listOptions(sub.setName('friend').setDescription('Name someone you know on this server')),
    )
    .addSubcommand((sub) =>
      listOptions(
        sub.setName('avoid').setDescription('Never be put in a plan with someone. They are not told'),
      ),
    )
    .addSubcommand((sub) =>
      sub
        .setName('reminders')
        .setDescription('Choose whether reminders reach you by direct message')
        .addBooleanOption((option) => option.setName('dm').setDescription('Remind me by direct message')),
    )
    .addSubcommand((sub) => sub.setName('export').setDescription('All your data, as a file'))
    .addSubcommand((sub) => sub.setName('forget').setDescription('Erase all your data, on every server')),
  autocomplete: zoneChoices,
  run: (interaction, app) => (SUBCOMMANDS[interaction.options.getSubcommand()] ?? meShow)(interaction, app),
};
