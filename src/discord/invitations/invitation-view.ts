import { type APIEmbedField, AttachmentBuilder, type ButtonBuilder, EmbedBuilder } from 'discord.js';
import { calendarFile } from '../../plans/rules/calendar-file.ts';
import { NOBODY, type Plan } from '../../plans/rules/plan.ts';
import { guestIds, isConfirmed, listsOf, vacancies } from '../../plans/rules/seating.ts';
import { count, listOf, mention, plain } from '../../text/markup.ts';
import { button, COLOURS, type ControlRow, row, rows, type View } from '../plumbing/view.ts';
import { manageId, RSVP_LABELS, rsvpButtons, titleOf, whenAndWhere } from './plan-parts.ts';

/** This many mentions fit in the 1,024 characters of an embed's field. */
const MOST_LISTED = 40;

/** The invitation, drawn from the stored plan alone. */
export function invitationView(plan: Plan, { mayAttach }: { mayAttach: boolean }): View {
  const lists = listsOf(plan);
  const embed = new EmbedBuilder()
    .setColor(colour(plan))
    .setTitle(plain(plan.request.what))
    .setDescription(
      [whenAndWhere(plan.request, plan.start), ...extras(plan), '', standing(plan, mayAttach)].join('\n'),
    )
    .addFields(
      field(RSVP_LABELS.going, lists.going),
      field(RSVP_LABELS.maybe, lists.maybe),
      field(RSVP_LABELS.no, lists.no),
      wideField('Waiting', lists.waiting),
      ...(lists.queue.length > 0 ? [wideField('Waiting list', lists.queue)] : []),
    );
  const file = (): AttachmentBuilder =>
    new AttachmentBuilder(Buffer.from(calendarFile(plan)), { name: 'plan.ics' });
  return {
    content: headline(plan),
    embeds: [embed],
    components: plan.status === 'active' ? controls(plan) : [],
    files: plan.wasConfirmed && mayAttach ? [file()] : [],
  };
}

function headline(plan: Plan): string {
  const { organiserId, open } = plan.request;
  if (plan.status === 'cancelled' || organiserId === NOBODY)
    return `${titleOf(plan)} ${plan.status === 'cancelled' ? 'is cancelled' : 'is over'}.`;
  const guests = guestIds(plan).map(mention);
  if (open || guests.length === 0) return `${mention(organiserId)} is planning ${titleOf(plan)}.`;
  return `${mention(organiserId)} invites ${listOf(guests)} to ${titleOf(plan)}.`;
}

function standing(plan: Plan, mayAttach: boolean): string {
  if (plan.status === 'cancelled') return '**Cancelled.**';
  if (plan.status === 'over') return 'This plan is over.';
  if (isConfirmed(plan)) {
    const file = mayAttach
      ? 'Open the file to add it to your calendar.'
      : 'With **Attach Files** I could add a calendar file.';
    return `**Confirmed:** everyone is going. ${file}`;
  }
  const free = vacancies(plan);
  const seats = free > 0 ? `${count(free, 'seat')} free of ${plan.seats}.` : `${plan.seats} seats.`;
  return plan.request.open && free > 0
    ? `**Open call:** ${seats} First come, first served.`
    : `${seats} Answer with a button, or react ✅ or ❌.`;
}

function extras({ repeat, threadId }: Plan): string[] {
  return [
    ...(repeat ? [`🔁 Every ${repeat.every}, at a time found afresh`] : []),
    ...(threadId ? [`💬 <#${threadId}>`] : []),
  ];
}

function colour(plan: Plan): number {
  if (plan.status !== 'active') return COLOURS.muted;
  return isConfirmed(plan) ? COLOURS.good : COLOURS.plain;
}

function field(label: string, userIds: readonly string[]): APIEmbedField {
  const more = userIds.length > MOST_LISTED ? [`and ${userIds.length - MOST_LISTED} more`] : [];
  const value = [...userIds.slice(0, MOST_LISTED).map(mention), ...more].join('\n') || '–';
  return { name: `${label} (${userIds.length})`, value, inline: true };
}

/** Discord sets at most three fields side by side, so the rest take a line each. */
function wideField(label: string, userIds: readonly string[]): APIEmbedField {
  const { name, value } = field(label, userIds);
  return { name, value: value.replaceAll('\n', ' ') };
}

function controls(plan: Plan): ControlRow[] {
  const answers = row(...rsvpButtons(plan), button('Manage', manageId(plan, 'show')));
  return [answers, ...rows(isConfirmed(plan) ? extraButtons(plan) : [])];
}

/** A thread to talk in, and a scheduled event. */
export function extraButtons(plan: Plan): ButtonBuilder[] {
  const mayHaveThread = !plan.threadId && !plan.invitation.privateThread && plan.invitation.messageId;
  return [
    ...(mayHaveThread ? [button('Start a thread', manageId(plan, 'thread'))] : []),
    ...(plan.event?.id ? [] : [button('Add a server event (all can see it)', manageId(plan, 'event'))]),
  ];
}
