import { messageLink, StringSelectMenuBuilder } from 'discord.js';
import { describeDuration } from '../availability/duration.ts';
import { spread } from '../planning/group-time.ts';
import type { PlanRequest } from '../planning/request.ts';
import { dayLabel, timeLabel } from '../planning/windows.ts';
import type { Plan } from '../plans/plan.ts';
import { plain, timestamp } from './text.ts';
import { type ControlRow, controlId, linkButton, row } from './view.ts';

// Pieces that previews, invitations and the organiser's controls have in common.

const MOST_OPTIONS = 25;

export const RSVP_CONTROL = 'rsvp';
export const MANAGE_CONTROL = 'manage';

export function manageId(plan: Plan, action: string, ...args: (string | number)[]): string {
  return controlId(MANAGE_CONTROL, plan.id, action, ...args);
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
export function invitationLink(plan: Plan): ReturnType<typeof linkButton>[] {
  const url = invitationUrl(plan);
  return url ? [linkButton('Open the invitation', url)] : [];
}

/** A menu of starts, spread over the days. Discord draws no timestamps there, so they are written in `zone`. */
export function timeMenu(id: string, starts: readonly number[], zone: string): ControlRow {
  const options = spread(starts, MOST_OPTIONS, (start) => dayLabel(start, zone)).map((start) => ({
    label: timeLabel(start, zone),
    value: String(start),
  }));
  return row(new StringSelectMenuBuilder().setCustomId(id).setPlaceholder('Other times').addOptions(options));
}
