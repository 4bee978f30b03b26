import {
  type ApplicationCommandOptionChoiceData,
  type AutocompleteInteraction,
  type ChatInputCommandInteraction,
  SlashCommandStringOption,
} from 'discord.js';
import { hoursOfBoxes } from '../../members/hour-boxes.ts';
import type { Habits } from '../../members/join.ts';
import { readHours } from '../../phrases/hours/hours.ts';
import { readZone, suggestZones } from '../../phrases/zones/zone.ts';
import type { Clock } from '../../runtime/clock.ts';
import type { Text } from '../../text/catalogue.ts';
import type { ControlInteraction } from '../plumbing/handlers.ts';
import { tickedIn, typedInto } from '../plumbing/handlers.ts';
import { BOXES_FIELD, LONGEST_ZONE } from './forms.ts';
import { LONGEST_HOURS } from './join-views.ts';

export function zoneOption(t: Text): SlashCommandStringOption {
  return new SlashCommandStringOption()
    .setName('timezone')
    .setDescription(t('option-timezone'))
    .setMaxLength(LONGEST_ZONE)
    .setAutocomplete(true);
}

export function hoursOption(t: Text): SlashCommandStringOption {
  return new SlashCommandStringOption()
    .setName('hours')
    .setDescription(t('option-hours'))
    .setMaxLength(LONGEST_HOURS);
}

export async function zoneChoices(
  interaction: AutocompleteInteraction,
  { clock }: { clock: Clock },
  t: Text,
): Promise<ApplicationCommandOptionChoiceData[]> {
  return suggestZones(t, interaction.options.getFocused(), { now: clock.now(), locale: interaction.locale });
}

/** The zone and hours typed into a command's options or the form. A button gives neither. */
export function typedHabits(
  interaction: ChatInputCommandInteraction | ControlInteraction,
  now: number,
  storedZone?: string,
): Habits {
  const [zone, hours] = ['timezone', 'hours'].map((name) =>
    (interaction.isChatInputCommand()
      ? interaction.options.getString(name)
      : typedInto(interaction, name)
    )?.trim(),
  );
  const { locale } = interaction;
  const typedZone = zone ? readZone(zone, { now, locale }) : undefined;
  const homeZone = typedZone ?? storedZone;
  const home = homeZone ? { zone: homeZone, now } : undefined;
  return {
    zone: typedZone,
    hours: hours ? readHours(hours, locale, home) : hoursOfBoxes(tickedIn(interaction, BOXES_FIELD)),
  };
}
