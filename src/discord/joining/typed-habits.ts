import type { ChatInputCommandInteraction } from 'discord.js';
import { type ControlInteraction, tickedIn, typedInto } from '../plumbing/handlers.ts';

export const BOXES_FIELD = 'boxes';

/** A zone and usual hours as they were typed or ticked, before they are read. */
export interface TypedHabits {
  zone?: string | undefined;
  hours?: string | undefined;
  boxes: readonly string[];
}

/** The zone and hours in a command's options or in a form. A button press has neither. */
export function habitsIn(interaction: ChatInputCommandInteraction | ControlInteraction): TypedHabits {
  const [zone, hours] = ['timezone', 'hours'].map((name) =>
    (interaction.isChatInputCommand()
      ? interaction.options.getString(name)
      : typedInto(interaction, name)
    )?.trim(),
  );
  return { zone, hours, boxes: tickedIn(interaction, BOXES_FIELD) };
}
