import { type Interaction, PermissionFlagsBits } from 'discord.js';
import { refusal } from '../../text/refusal.ts';
import { type ControlInteraction, onServer } from './handlers.ts';

export function isAdmin({ memberPermissions }: Pick<Interaction, 'memberPermissions'>): boolean {
  return memberPermissions?.has(PermissionFlagsBits.ManageGuild) ?? false;
}

/** Checked at every click, since a panel outlives the role of whoever opened it, and anyone sees the welcome. */
export function asAdmin<T extends Interaction | ControlInteraction>(
  interaction: T,
): asserts interaction is T & Interaction<'cached'> {
  onServer(interaction);
  if (!isAdmin(interaction)) throw refusal('setup-needs-admin');
}
