import { AttachmentBuilder, EmbedBuilder } from 'discord.js';
import { calendarFile } from '../../plans/rules/calendar-file.ts';
import type { Plan } from '../../plans/rules/plan.ts';
import { NOBODY } from '../../plans/rules/plan.ts';
import { freeSeats, guestIds, isConfirmed, isEveryoneGoing, listsOf } from '../../plans/rules/seating.ts';
import type { Text } from '../../text/catalogue.ts';
import { channelMention, plain } from '../../text/markup.ts';
import type { ControlRow, View } from '../plumbing/view.ts';
import { COLOURS, row, rows } from '../plumbing/view.ts';
import { peopleField } from './people-field.ts';
import { extraButtons, manageButton, rsvpButtons, whenAndWhere } from './plan-parts.ts';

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
      ...peopleField(t, t('rsvp-going'), lists.going),
      ...peopleField(t, t('rsvp-maybe'), lists.maybe),
      ...peopleField(t, t('invitation-unanswered'), lists.waiting),
      ...peopleField(t, t('rsvp-no'), lists.no),
      ...peopleField(t, t('invitation-queue'), lists.queue),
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
  const seats = { free: freeSeats(plan), seats: plan.seats };
  if (isConfirmed(plan)) {
    const confirmed =
      isEveryoneGoing(plan) && seats.free === 0 ? t('invitation-confirmed') : t('invitation-is-on', seats);
    return `${confirmed} ${t(mayAttach ? 'invitation-file' : 'invitation-no-file')}`;
  }
  const how = t(
    plan.request.open && seats.free > 0 ? 'invitation-open-call' : 'invitation-how-to-answer',
    seats,
  );
  return plan.atLeast < plan.seats ? `${t('invitation-needs', { atLeast: plan.atLeast })} ${how}` : how;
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

function controls(t: Text, plan: Plan): ControlRow[] {
  const answers = row(...rsvpButtons(t, plan), manageButton(t, plan));
  return [answers, ...rows(isConfirmed(plan) ? extraButtons(t, plan) : [])];
}
