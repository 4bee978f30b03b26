import { type ButtonBuilder, ButtonStyle, messageLink, StringSelectMenuBuilder } from 'discord.js';
import { spread } from '../../matching/group-time.ts';
import { FEWEST_PEOPLE, type PlanRequest } from '../../matching/request.ts';
import { timeLabel } from '../../matching/windows.ts';
import { describeDuration } from '../../phrases/when/duration.ts';
import type { Plan, Rsvp } from '../../plans/rules/plan.ts';
import { seated, vacancies } from '../../plans/rules/seating.ts';
import { plain, timestamp } from '../../text/markup.ts';
import { button, type ControlRow, controlId, linkButton, MOST_OPTIONS, row } from '../plumbing/view.ts';

// Pieces that previews, invitations and the organiser's controls have in common.

export const RSVP_CONTROL = 'rsvp';
export const MANAGE_CONTROL = 'manage';

export function manageId(plan: Plan, action: string, ...args: (string | number)[]): string {
  return controlId(MANAGE_CONTROL, plan.id, action, ...args);
}

export const RSVP_LABELS: Record<Rsvp, string> = { going: 'Going', maybe: 'Maybe', no: "Can't make it" };

export function rsvpButton(plan: Plan, rsvp: Rsvp, label = RSVP_LABELS[rsvp]): ButtonBuilder {
  const style = rsvp === 'going' ? ButtonStyle.Success : ButtonStyle.Secondary;
  return button(label, controlId(RSVP_CONTROL, plan.id, rsvp), style);
}

export function rsvpButtons(plan: Plan): ButtonBuilder[] {
  return [rsvpButton(plan, 'going'), rsvpButton(plan, 'maybe'), rsvpButton(plan, 'no')];
}

export function cancelButton(plan: Plan): ButtonBuilder {
  return button('Cancel the plan', manageId(plan, 'cancel'), ButtonStyle.Danger);
}

/** A button that gives up the free seats, if there are any and a group would be left. */
export function shrinkButton(plan: Plan): ButtonBuilder[] {
  const size = seated(plan).length;
  return vacancies(plan) > 0 && size >= FEWEST_PEOPLE
    ? [button(`Keep the smaller group of ${size}`, manageId(plan, 'shrink'))]
    : [];
}

export function titleOf({ request }: Pick<Plan, 'request'>): string {
  return `**${plain(request.what)}**`;
}

export function whenAndWhere({ when, where }: PlanRequest, start: number): string {
  const time = `🗓️ ${timestamp(start)} (${timestamp(start, 'R')}), for ${describeDuration(when.minutes)}`;
  return where ? `${time}\n📍 ${plain(where)}` : time;
}

export function invitationUrl({ request, invitation: { channelId, messageId } }: Plan): string | undefined {
  return messageId && messageLink(channelId, messageId, request.guildId);
}

/** A button that jumps to the invitation, if there is one. */
export function invitationLink(plan: Plan): ButtonBuilder[] {
  const url = invitationUrl(plan);
  return url ? [linkButton('Open the invitation', url)] : [];
}

/** A menu of starts, spread over the days. Discord draws no timestamps there, so they are written in `zone`. */
export function timeMenu(id: string, starts: readonly number[], zone: string): ControlRow {
  const options = spread(starts, MOST_OPTIONS, zone).map((start) => ({
    label: timeLabel(start, zone),
    value: String(start),
  }));
  return row(new StringSelectMenuBuilder().setCustomId(id).setPlaceholder('Other times').addOptions(options));
}
