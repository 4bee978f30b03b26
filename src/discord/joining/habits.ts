import {
  type ApplicationCommandOptionChoiceData,
  type AutocompleteInteraction,
  SlashCommandStringOption,
} from 'discord.js';
import { hoursOfBoxes } from '../../members/hour-boxes.ts';
import type { Habits } from '../../members/join.ts';
import { readHours } from '../../phrases/hours/hours.ts';
import { readZone, suggestZones } from '../../phrases/zones/zone.ts';
import type { Clock } from '../../runtime/clock.ts';
import type { Text } from '../../text/catalogue.ts';
import { LONGEST_ZONE } from './forms.ts';
import { LONGEST_HOURS } from './join-views.ts';
import type { TypedHabits } from './typed-habits.ts';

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

export function readHabits(
  { zone, hours, boxes }: TypedHabits,
  { now, locale }: { now: number; locale: string },
  knownZone?: string,
): Habits {
  const typedZone = zone ? readZone(zone, { now, locale }) : undefined;
  const homeZone = typedZone ?? knownZone;
  const home = homeZone ? { zone: homeZone, now } : undefined;
  return { zone: typedZone, hours: hours ? readHours(hours, locale, home) : hoursOfBoxes(boxes) };
}
