import type {
  ApplicationCommandOptionChoiceData,
  AutocompleteInteraction,
  ChatInputCommandInteraction,
  SlashCommandStringOption,
} from 'discord.js';
import type { App } from '../../bot/app.ts';
import type { Habits } from '../../members/join.ts';
import { readHours } from '../../phrases/hours/hours.ts';
import { readZone, suggestZones } from '../../phrases/zones/zone.ts';
import type { ControlInteraction } from '../plumbing/handlers.ts';
import { LONGEST_HOURS, LONGEST_ZONE } from './join-views.ts';

export function zoneOption(option: SlashCommandStringOption): SlashCommandStringOption {
  return option
    .setName('timezone')
    .setDescription('A city near you, a zone such as Europe/Berlin, or the time where you are now')
    .setMaxLength(LONGEST_ZONE)
    .setAutocomplete(true);
}

export function hoursOption(option: SlashCommandStringOption): SlashCommandStringOption {
  return option
    .setName('hours')
    .setDescription('When you are usually free, such as: weekdays 18:00-23:00, weekends 10am-1am')
    .setMaxLength(LONGEST_HOURS);
}

export async function zoneChoices(
  interaction: AutocompleteInteraction,
  { clock }: App,
): Promise<ApplicationCommandOptionChoiceData[]> {
  return suggestZones(interaction.options.getFocused(), { now: clock.now(), locale: interaction.locale });
}

/** The zone and hours typed into a command's options or the form. A button gives neither. */
export function typedHabits(
  interaction: ChatInputCommandInteraction | ControlInteraction,
  now: number,
): Habits {
  const [zone, hours] = ['timezone', 'hours'].map((name) => {
    if (interaction.isChatInputCommand()) return interaction.options.getString(name)?.trim();
    if (!interaction.isModalSubmit() || !interaction.fields.fields.has(name)) return undefined;
    return interaction.fields.getTextInputValue(name)?.trim();
  });
  return {
    zone: zone ? readZone(zone, { now, locale: interaction.locale }) : undefined,
    hours: hours ? readHours(hours) : undefined,
  };
}
