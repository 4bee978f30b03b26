import { EmbedBuilder } from 'discord.js';
import type { Plan } from '../../plans/rules/plan.ts';
import { NOBODY } from '../../plans/rules/plan.ts';
import {
  freeSeats,
  guestIds,
  hasStaleReaction,
  isConfirmed,
  isEveryoneGoing,
  listsOf,
} from '../../plans/rules/seating.ts';
import { latestRound } from '../../plans/rules/series.ts';
import type { Text } from '../../text/catalogue.ts';
import { channelMention, plain } from '../../text/markup.ts';
import type { ControlRow, View } from '../plumbing/view.ts';
import { COLOURS, row, rows } from '../plumbing/view.ts';
import { calendarAttachment } from './calendar-parts.ts';
import { peopleField, roomBeside } from './people-field.ts';
import { leaveSeriesButton, manageButton, rsvpButtons, whenAndWhere } from './plan-parts.ts';

/** The invitation, drawn from the stored plan alone. */
export function invitationView(t: Text, plan: Plan, { mayAttach }: { mayAttach: boolean }): View {
  const lists = listsOf(plan);
  const lines = [
    whenAndWhere(t, plan.request, plan.start),
    ...extras(t, plan),
    '',
    standing(t, plan, mayAttach),
    ...(plan.status === 'active' && hasStaleReaction(plan) ? [t('invitation-stale-reactions')] : []),
  ];
  const embed = new EmbedBuilder()
    .setColor(colour(plan))
    .setTitle(plain(plan.request.what))
    .setDescription(lines.join('\n'))
    .addFields(
      ...peopleField(t, t('rsvp-going'), lists.going),
      ...peopleField(t, t('rsvp-maybe'), lists.maybe),
      ...peopleField(t, t('invitation-unanswered'), lists.waiting),
      ...peopleField(
        t,
        t('rsvp-no'),
        lists.no,
        roomBeside(lists.going, lists.maybe, lists.waiting, lists.queue),
      ),
      ...peopleField(t, t('invitation-queue'), lists.queue),
    );

  return {
    content: headline(t, plan),
    embeds: [embed],
    components: plan.status === 'active' ? controls(t, plan) : [],
    files: plan.wasConfirmed && mayAttach ? [calendarAttachment([plan])] : [],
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

function extras(t: Text, plan: Plan): string[] {
  const { threadId } = plan;
  const round = latestRound(plan);
  return [
    ...(round ? [t('invitation-repeats', { every: round.every })] : []),
    ...(threadId ? [`💬 ${channelMention(threadId)}`] : []),
  ];
}

function colour(plan: Plan): number {
  if (plan.status !== 'active') return COLOURS.muted;
  return isConfirmed(plan) ? COLOURS.good : COLOURS.plain;
}

function controls(t: Text, plan: Plan): ControlRow[] {
  const answers = row(...rsvpButtons(t, plan), manageButton(t, plan));
  const leave = latestRound(plan) && !plan.request.open ? [leaveSeriesButton(t, plan)] : [];
  return [answers, ...rows(leave)];
}
