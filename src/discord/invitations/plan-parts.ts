import { type ButtonBuilder, ButtonStyle, messageLink, StringSelectMenuBuilder } from 'discord.js';
import { FEWEST_PEOPLE, type PlanRequest } from '../../matching/request.ts';
import type { Plan, Rsvp } from '../../plans/rules/plan.ts';
import { rsvpSchema } from '../../plans/rules/plan.ts';
import { seated, vacancies } from '../../plans/rules/seating.ts';
import type { Text } from '../../text/catalogue.ts';
import { timeLabel } from '../../text/dates.ts';
import { channelMention, plain } from '../../text/markup.ts';
import { button, type ControlRow, controlId, linkButton, row } from '../plumbing/view.ts';

// Pieces that previews, invitations and the organiser's controls have in common.

export const RSVP_CONTROL = 'rsvp';
export const MANAGE_CONTROL = 'manage';
export const LEAVE_SERIES_CONTROL = 'leave-series';
export const EDIT_CONTROL = 'edit';
export const PICK_CONTROL = 'pick-times';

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

export function manageButton(t: Text, plan: Plan): ButtonBuilder {
  return button(t('manage-button'), manageId(plan, 'show'));
}

export function rescheduleButton(t: Text, plan: Plan): ButtonBuilder {
  return button(t('manage-reschedule'), manageId(plan, 'times'));
}

export function cancelButton(t: Text, plan: Plan): ButtonBuilder {
  return button(t('manage-cancel'), manageId(plan, 'cancel'), ButtonStyle.Danger);
}

/** A button that gives up the free seats, if there are any and a group would be left. */
export function shrinkButton(t: Text, plan: Plan): ButtonBuilder[] {
  const size = seated(plan).length;
  return vacancies(plan) > 0 && size >= FEWEST_PEOPLE
    ? [button(t('manage-shrink', { size }), manageId(plan, 'shrink'))]
    : [];
}

export function whenAndWhere(t: Text, request: PlanRequest, start: number): string {
  return [t('plan-when', { start, minutes: request.when.minutes }), ...placeAndNote(t, request)].join('\n');
}

/** A place that names a channel stays a link to it. */
export function placeAndNote(t: Text, { where, whereChannel, note }: PlanRequest): string[] {
  const parts = whereChannel ? where?.split(`#${whereChannel.name}`) : where && [where];
  const words = (parts || []).map((part) => part.replace(/\S(.*\S)?/, plain));
  return [
    ...(where ? [t('plan-where', { place: words.join(channelMention(whereChannel?.id ?? '')) })] : []),
    ...(note ? [t('plan-note', { note })] : []),
  ];
}

export function leaveSeriesButton(t: Text, plan: Plan, label = t('repeat-leave')): ButtonBuilder {
  return button(label, controlId(LEAVE_SERIES_CONTROL, plan.id));
}

export function invitationUrl({ request, invitation: { channelId, messageId } }: Plan): string | undefined {
  return messageId && messageLink(channelId, messageId, request.guildId);
}

/** A button that jumps to the invitation, if there is one. */
export function invitationLink(t: Text, plan: Plan): ButtonBuilder[] {
  const url = invitationUrl(plan);
  return url ? [linkButton(t('invitation-open'), url)] : [];
}

/** A menu of starts. Discord draws no timestamps there, so they are written in `zone`. */
export function timeMenu(t: Text, id: string, starts: readonly number[], zone: string): ControlRow {
  const options = starts.map((start) => ({
    label: timeLabel(t, start, zone),
    value: String(start),
  }));
  return row(
    new StringSelectMenuBuilder().setCustomId(id).setPlaceholder(t('other-times')).addOptions(options),
  );
}
