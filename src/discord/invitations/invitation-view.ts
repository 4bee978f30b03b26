import type { APIEmbedField } from 'discord.js';
import { AttachmentBuilder, EmbedBuilder } from 'discord.js';
import { calendarFile } from '../../plans/rules/calendar-file.ts';
import type { Plan } from '../../plans/rules/plan.ts';
import { NOBODY } from '../../plans/rules/plan.ts';
import { guestIds, isConfirmed, listsOf, vacancies } from '../../plans/rules/seating.ts';
import type { Text } from '../../text/catalogue.ts';
import { channelMention, mention, plain } from '../../text/markup.ts';
import type { ControlRow, View } from '../plumbing/view.ts';
import { COLOURS, row, rows } from '../plumbing/view.ts';
import { extraButtons, manageButton, rsvpButtons, whenAndWhere } from './plan-parts.ts';

/** This many mentions fit in the 1,024 characters of an embed's field. */
const MOST_LISTED = 40;

/** The invitation, drawn from the stored plan alone. */
export function invitationView(t: Text, plan: Plan, { mayAttach }: { mayAttach: boolean }): View {
  const lists = listsOf(plan);
  const lines = [
    whenAndWhere(t, plan.request, plan.start),
    ...extras(t, plan),
    '',
    standing(t, plan, mayAttach),
  ];
  const embed = new EmbedBuilder()
    .setColor(colour(plan))
    .setTitle(plain(plan.request.what))
    .setDescription(lines.join('\n'))
    .addFields(
      field(t, t('rsvp-going'), lists.going),
      field(t, t('rsvp-maybe'), lists.maybe),
      field(t, t('rsvp-no'), lists.no),
      wideField(t, t('invitation-unanswered'), lists.waiting),
      ...(lists.queue.length > 0 ? [wideField(t, t('invitation-queue'), lists.queue)] : []),
    );
  const file = (): AttachmentBuilder =>
    new AttachmentBuilder(Buffer.from(calendarFile(plan)), { name: 'plan.ics' });
  return {
    content: headline(t, plan),
    embeds: [embed],
    components: plan.status === 'active' ? controls(t, plan) : [],
    files: plan.wasConfirmed && mayAttach ? [file()] : [],
  };
}

function headline(t: Text, plan: Plan): string {
  const { organiserId, open, what } = plan.request;
  if (plan.status === 'cancelled') return t('invitation-headline-cancelled', { what });
  if (organiserId === NOBODY) return t('invitation-headline-over', { what });
  // Those who took a seat at an open call were not invited by anyone.
  const invited = guestIds(plan).filter((userId) => !open || plan.request.with.includes(userId));
  if (invited.length === 0) return t('invitation-is-planning', { organiserId, what });
  return t('invitation-invites', { organiserId, guestIds: invited, what });
}

function standing(t: Text, plan: Plan, mayAttach: boolean): string {
  if (plan.status === 'cancelled') return t('invitation-cancelled');
  if (plan.status === 'over') return t('invitation-over');
  if (isConfirmed(plan))
    return `${t('invitation-confirmed')} ${t(mayAttach ? 'invitation-file' : 'invitation-no-file')}`;
  const seats = { free: vacancies(plan), seats: plan.seats };
  return t(plan.request.open && seats.free > 0 ? 'invitation-open-call' : 'invitation-how-to-answer', seats);
}

function extras(t: Text, { repeat, threadId }: Plan): string[] {
  return [
    ...(repeat ? [t('invitation-repeats', { every: repeat.every })] : []),
    ...(threadId ? [`💬 ${channelMention(threadId)}`] : []),
  ];
}

function colour(plan: Plan): number {
  if (plan.status !== 'active') return COLOURS.muted;
  return isConfirmed(plan) ? COLOURS.good : COLOURS.plain;
}

function field(t: Text, list: string, userIds: readonly string[]): APIEmbedField {
  const unlisted = userIds.length - MOST_LISTED;
  const more = unlisted > 0 ? [t('invitation-list-more', { count: unlisted })] : [];
  const value = [...userIds.slice(0, MOST_LISTED).map(mention), ...more].join('\n') || '–';
  return { name: t('invitation-list-heading', { list, count: userIds.length }), value, inline: true };
}

/** Discord sets at most three fields side by side, so the rest take a line each. */
function wideField(t: Text, list: string, userIds: readonly string[]): APIEmbedField {
  const { name, value } = field(t, list, userIds);
  return { name, value: value.replaceAll('\n', ' ') };
}

function controls(t: Text, plan: Plan): ControlRow[] {
  const answers = row(...rsvpButtons(t, plan), manageButton(t, plan));
  return [answers, ...rows(isConfirmed(plan) ? extraButtons(t, plan) : [])];
}
