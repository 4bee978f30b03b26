import { EmbedBuilder } from 'discord.js';
import { MOST_AT_OPEN_CALL } from '../../matching/request.ts';
import { invitedIds } from '../../plans/delivery/invitation.ts';
import { NOBODY } from '../../plans/model/details.ts';
import type { FixedPlan, Plan } from '../../plans/model/plan.ts';
import { isEveryoneGoing, isOn } from '../../plans/roster/being-on.ts';
import { canMake } from '../../plans/roster/picks.ts';
import { freeSeats, hasStaleReaction, isGoing, listsOf, party } from '../../plans/roster/standings.ts';
import type { Text } from '../../text/catalogue.ts';
import { channelMention, plain } from '../../text/markup.ts';
import type { View } from '../plumbing/view.ts';
import { button, COLOURS, controlId, row } from '../plumbing/view.ts';
import { calendarAttachment } from './calendar-parts.ts';
import { peopleFields } from './people-field.ts';
import { manageButton, RSVP_CONTROL, rsvpButtons, seriesButtons } from './plan-controls.ts';
import { needCounts, repeatsLine, shortageOf, timeAndPlace } from './plan-words.ts';
import { seatMeButton } from './seat-me-control.ts';

/** The invitation, drawn from the stored plan alone. */
export function invitationView(t: Text, plan: FixedPlan, { mayAttach }: { mayAttach: boolean }): View {
  const { going, maybe, unanswered, no, queue } = listsOf(plan);
  const { thread, wasOn } = plan.delivery;
  const lines = [
    ...timeAndPlace(t, plan),
    ...repeatsLine(t, plan),
    ...(thread ? [`💬 ${channelMention(thread.id)}`] : []),
    ...needCounts(t, plan, plan.roster.guests.filter(isGoing)),
    standing(t, plan, mayAttach),
    ...(!plan.ended && hasStaleReaction(plan) ? [t('invitation-stale-reactions')] : []),
  ];
  const lists = peopleFields(
    t,
    [
      [t('rsvp-going'), going],
      [t('rsvp-maybe'), maybe],
      [t('invitation-unanswered'), unanswered],
      [t('rsvp-no'), no],
      [t('invitation-queue'), queue],
    ],
    invitedIds(plan),
  );
  const embed = new EmbedBuilder()
    .setColor(colour(plan))
    .setTitle(plain(plan.details.what))
    .setDescription(lines.join('\n'))
    .addFields(lists.fields);
  const whoIsGoing = lists.isCut ? [button(t('who-is-going'), controlId(RSVP_CONTROL, plan.id, 'who'))] : [];
  const extras = [...whoIsGoing, ...seatMeButton(t, plan), ...seriesButtons(t, plan)];
  const [answers, manage] = [rsvpButtons(t, plan), manageButton(t, plan)];
  // On a phone, Manage wraps onto a line of its own. The extra buttons can share that line only from the same row.
  const controls = extras.length > 0 ? [row(...answers), row(manage, ...extras)] : [row(...answers, manage)];
  return {
    content: headline(t, plan),
    embeds: [embed],
    components: plan.ended ? [] : controls,
    files: wasOn && mayAttach ? [calendarAttachment([plan])] : [],
  };
}

function headline(t: Text, plan: FixedPlan): string {
  const { organiserId, what } = plan.details;
  if (plan.ended === 'cancelled') return t('invitation-headline-cancelled', { what });
  if (organiserId === NOBODY) return t('invitation-headline-over', { what });
  const guestIds = invitedIds(plan);
  const { groupNumber: number } = plan.details;
  if (number && guestIds.length > 0) {
    const lead = t('invitation-of-group', { group: t('group-heading', { number }), userIds: guestIds, what });
    const isPicked = party(plan).every((guest) => canMake(guest, plan.timing.start));
    return isPicked ? `${lead} ${t('invitation-all-picked')}` : lead;
  }
  const lead =
    guestIds.length > 0
      ? t('invitation-invites', { organiserId, guestIds, what })
      : t('invitation-is-planning', { organiserId, what });
  return [lead, ...forWhom(t, plan)].join(' ');
}

/** The role that may sign up for an open call. */
export function forWhom(t: Text, { roster, details }: Plan): string[] {
  const { roleId } = roster.criteria;
  return roster.isOpen && roleId && roleId !== details.guildId ? [t('invitation-for-role', { roleId })] : [];
}

function standing(t: Text, plan: FixedPlan, mayAttach: boolean): string {
  const { givingUp: endsAt } = plan.timing.alarms;
  if (plan.ended && endsAt && plan.delivery.changedAt >= endsAt) return t('invitation-given-up');
  if (plan.ended) return t(plan.ended === 'cancelled' ? 'invitation-cancelled' : 'invitation-over');
  const { isOpen } = plan.roster;
  const seats = { free: freeSeats(plan), seats: plan.roster.seats };
  const hasNoLimit = seats.seats === MOST_AT_OPEN_CALL && seats.free > 0;
  const fullCall = isOpen && seats.free === 0 ? [t('invitation-call-full')] : [];
  if (isOn(plan) && hasNoLimit) return t('invitation-anyone');
  if (isOn(plan)) {
    const confirmed =
      isEveryoneGoing(plan) && seats.free === 0 ? t('invitation-confirmed') : t('invitation-is-on', seats);
    return [confirmed, ...fullCall, t(mayAttach ? 'invitation-file' : 'invitation-no-file')].join(' ');
  }
  const fewest = whatItTakes(t, plan);
  const deadline = endsAt ? [t('invitation-gives-up', { endsAt })] : [];
  if (hasNoLimit) return [t('invitation-open-to-all'), ...fewest, ...deadline].join(' ');
  const how = t(isOpen && seats.free > 0 ? 'invitation-open-call' : 'invitation-how-to-answer', seats);
  return [...fewest, how, ...fullCall, ...deadline].join(' ');
}

/** For a plan that is not on. Once enough are going, only a need can be in the way. */
function whatItTakes(t: Text, plan: FixedPlan): string[] {
  const { atLeast, seats } = plan.roster;
  if (listsOf(plan).going.length >= atLeast) return [t('notice-not-on', { shortage: shortageOf(t, plan) })];
  return atLeast < seats ? [t('invitation-needs', { atLeast })] : [];
}

function colour(plan: Plan): number {
  if (plan.ended) return COLOURS.muted;
  return isOn(plan) ? COLOURS.good : COLOURS.plain;
}
