import type { SlashCommandSubcommandBuilder } from 'discord.js';
import { InteractionContextType, SlashCommandBuilder } from 'discord.js';
import { hoursOption, zoneChoices, zoneOption } from '../src/discord/joining/habits.ts';
import { meAvoid } from '../src/discord/me/avoid.ts';
import { meAway } from '../src/discord/me/away.ts';
import { meExport, meForget } from '../src/discord/me/data.ts';
import type { FriendDeps } from '../src/discord/me/friend.ts';
import { meFriend } from '../src/discord/me/friend.ts';
import type { HoursDeps } from '../src/discord/me/hours.ts';
import { meHours } from '../src/discord/me/hours.ts';
import { fromOption, meInvitations } from '../src/discord/me/invitations.ts';
import { meReminders } from '../src/discord/me/reminders.ts';
import type { ShowDeps } from '../src/discord/me/show.ts';
import { meShow } from '../src/discord/me/show.ts';
import type { Command } from '../src/discord/plumbing/handlers.ts';
import type { PrivacyDeps } from '../src/privacy/deps.ts';
import type { Text } from '../src/text/catalogue.ts';

type MeDeps = PrivacyDeps & ShowDeps & HoursDeps & FriendDeps;

const SUBCOMMANDS: Record<string, Command<MeDeps>['run']> = {
  show: meShow,
  hours: meHours,
  away: meAway,
  friend: meFriend,
  avoid: meAvoid,
  invitations: meInvitations,
  reminders: meReminders,
  export: meExport,
  forget: meForget,
};

function listOptions(t: Text, sub: SlashCommandSubcommandBuilder): SlashCommandSubcommandBuilder {
  return sub
    .addUserOption((option) => option.setName('member').setDescription(t('option-member')))
    .addBooleanOption((option) => option.setName('remove').setDescription(t('option-remove')));
}

export const me: Command<MeDeps> = {
  define: (t) =>
    new SlashCommandBuilder()
      .setName('me')
      .setDescription(t('command-me'))
      .setContexts(InteractionContextType.Guild, InteractionContextType.BotDM)
      .addSubcommand((sub) => sub.setName('show').setDescription(t('command-me-show')))
      .addSubcommand((sub) =>
        sub
          .setName('hours')
          .setDescription(t('command-me-hours'))
          .addStringOption(hoursOption(t))
          .addStringOption(zoneOption(t)),
      )
      .addSubcommand((sub) =>
        sub
          .setName('away')
          .setDescription(t('command-me-away'))
          .addStringOption((option) =>
            option.setName('dates').setDescription(t('option-dates')).setMaxLength(100),
          ),
      )
      .addSubcommand((sub) =>
        listOptions(t, sub.setName('friend').setDescription(t('command-me-friend'))).addStringOption(
          (option) => option.setName('members').setDescription(t('option-members')),
        ),
      )
      .addSubcommand((sub) => listOptions(t, sub.setName('avoid').setDescription(t('command-me-avoid'))))
      .addSubcommand((sub) =>
        sub.setName('invitations').setDescription(t('command-me-invitations')).addStringOption(fromOption(t)),
      )
      .addSubcommand((sub) =>
        sub
          .setName('reminders')
          .setDescription(t('command-me-reminders'))
          .addBooleanOption((option) => option.setName('dm').setDescription(t('option-dm'))),
      )
      .addSubcommand((sub) => sub.setName('export').setDescription(t('command-me-export')))
      .addSubcommand((sub) => sub.setName('forget').setDescription(t('command-me-forget'))),
  autocomplete: zoneChoices,
  run: (interaction, deps, t) =>
    (SUBCOMMANDS[interaction.options.getSubcommand()] ?? meShow)(interaction, deps, t),
};
