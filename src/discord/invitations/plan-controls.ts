// The names of the controls on a plan's messages, and the buttons that appear in several places.

import type { ButtonBuilder } from 'discord.js';
import { ButtonStyle, messageLink } from 'discord.js';
import type { Plan } from '../../plans/model/plan.ts';
import { invitationIdOf, isAsking } from '../../plans/model/plan.ts';
import type { Rsvp } from '../../plans/model/roster.ts';
import { rsvpSchema } from '../../plans/model/roster.ts';
import type { Presser } from '../../plans/use-cases/answering.ts';
import type { Text } from '../../text/catalogue.ts';
import type { ControlInteraction } from '../plumbing/handlers.ts';
import { button, controlId, linkButton } from '../plumbing/view.ts';

export const RSVP_CONTROL = 'rsvp';
export const MANAGE_CONTROL = 'manage';
export const LEAVE_SERIES_CONTROL = 'leave-series';
export const SERIES_CONTROL = 'series';
export const EDIT_CONTROL = 'edit';
export const PICK_CONTROL = 'pick-times';
export const GO_AHEAD_CONTROL = 'go-ahead';

export function manageId(plan: Plan, action: string, ...args: (string | number)[]): string {
  return controlId(MANAGE_CONTROL, plan.id, action, ...args);
}

const RSVP_LABELS = { going: 'rsvp-going', maybe: 'rsvp-maybe', no: 'rsvp-no' } as const;

export function rsvpButton(t: Text, plan: Plan, rsvp: Rsvp, label = t(RSVP_LABELS[rsvp])): ButtonBuilder {
  const style = rsvp === 'going' ? ButtonStyle.Success : ButtonStyle.Secondary;
  return button(label, controlId(RSVP_CONTROL, plan.id, rsvp), style);
}

export function rsvpButtons(t: Text, plan: Plan): ButtonBuilder[] {
  return rsvpSchema.options.map((rsvp) => rsvpButton(t, plan, rsvp));
}

export function pickButton(t: Text, plan: Plan): ButtonBuilder {
  return button(t('pick-open'), controlId(PICK_CONTROL, plan.id), ButtonStyle.Primary);
}

export function goAheadButton(t: Text, plan: Plan): ButtonBuilder {
  const { start = 0, people = 0 } = (isAsking(plan) && plan.timing.shortfall?.best) || {};
  return button(t('go-ahead'), controlId(GO_AHEAD_CONTROL, plan.id, start, people), ButtonStyle.Success);
}

export function manageButton(t: Text, plan: Plan): ButtonBuilder {
  return button(t('manage-button'), manageId(plan, 'show'));
}

export function backButton(t: Text, plan: Plan): ButtonBuilder {
  return button(t('button-back'), manageId(plan, 'show'));
}

export function rescheduleButton(t: Text, plan: Plan): ButtonBuilder {
  return button(t('manage-reschedule'), manageId(plan, 'times'));
}

export function cancelButton(t: Text, plan: Plan): ButtonBuilder {
  return button(t('manage-cancel'), manageId(plan, 'cancel'), ButtonStyle.Danger);
}

export function leaveSeriesButton(t: Text, plan: Plan, label = t('repeat-leave')): ButtonBuilder {
  return button(label, controlId(LEAVE_SERIES_CONTROL, plan.id));
}

/** What a guest can do about the series of a round: leave it, or at an open call be asked to every round. */
export function seriesButtons(t: Text, plan: Plan): ButtonBuilder[] {
  if (!plan.round) return [];
  if (!plan.roster.isOpen) return [leaveSeriesButton(t, plan)];
  return [button(t('repeat-ask-me'), controlId(SERIES_CONTROL, plan.id, 'ask-me'))];
}

export function invitationUrl(plan: Plan): string | undefined {
  const messageId = invitationIdOf(plan);
  return messageId && messageLink(plan.delivery.channelId, messageId, plan.details.guildId);
}

/** A button that jumps to the invitation, if there is one. */
export function invitationLink(t: Text, plan: Plan): ButtonBuilder[] {
  const url = invitationUrl(plan);
  return url ? [linkButton(t('invitation-open'), url)] : [];
}

/** Whoever presses a control, with their roles if it was pressed on a server. */
export function presserOf(interaction: ControlInteraction): Presser {
  const roleIds = interaction.inCachedGuild() ? [...interaction.member.roles.cache.keys()] : undefined;
  return { userId: interaction.user.id, roleIds };
}
