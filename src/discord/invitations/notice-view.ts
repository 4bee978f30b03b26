import { type ButtonBuilder, ButtonStyle } from 'discord.js';
import type { Notice, Plan } from '../../plans/rules/plan.ts';
import { guestIn, NOBODY } from '../../plans/rules/plan.ts';
import {
  absentees,
  askers,
  hasStaleReaction,
  idsOf,
  listsOf,
  seatsToRefill,
} from '../../plans/rules/seating.ts';
import { latestRound } from '../../plans/rules/series.ts';
import type { Text } from '../../text/catalogue.ts';
import { mention } from '../../text/markup.ts';
import type { View } from '../plumbing/view.ts';
import { button, controlId, rows } from '../plumbing/view.ts';
import { askButton, missingButtons, noTimeButtons, noTimeText } from './choices.ts';
import {
  cancelButton,
  invitationLink,
  manageButton,
  manageId,
  pickButton,
  placeAndNote,
  RSVP_CONTROL,
  rescheduleButton,
  rsvpButton,
  rsvpButtons,
  shrinkButton,
} from './plan-parts.ts';
/** A message about a plan. In the channel it opens with the people whom it pings. */
export function noticeView(t: Text, plan: Plan, notice: Notice): View & { content: string } {
  const text = wording(t, plan, notice);
  const content = notice.kind === 'reminder-dm' ? text : `${notice.userIds.map(mention).join(' ')}\n${text}`;
  return { content, components: rows(buttons(t, plan, notice)) };
}

function wording(t: Text, plan: Plan, { kind, userIds: [firstId = ''] }: Notice): string {
  const { organiserId, what, when } = plan.request;
  const about = { what, start: plan.start };

  const staleReactions = hasStaleReaction(plan) ? [t('invitation-stale-reactions')] : [];
  switch (kind) {
    case 'offer': {
      const endsAt = guestIn(plan, firstId)?.offerEndsAt;
      return endsAt === undefined
        ? t('notice-offer', about)
        : t('notice-offer-with-deadline', { ...about, endsAt });
    }
    case 'seated':
      return t('notice-seated', about);
    case 'unfilled':
      return t('notice-unfilled', { ...about, free: seatsToRefill(plan) });
    case 'absent':
      return t('notice-absent', { ...about, userIds: idsOf(absentees(plan)) });
    case 'short': {
      const { going, waiting } = listsOf(plan);
      const unanswered = waiting.length > 0 ? [t('notice-short-silent', { userIds: waiting })] : [];
      return [t('notice-short', { ...about, going: going.length, needed: plan.atLeast }), ...unanswered].join(
        ' ',
      );
    }
    case 'asked':
      return t('notice-asked', { what, deadline: plan.question?.deadline ?? plan.start });
    case 'settled':
      return t('notice-settled', about);
    case 'no-time':
      return noTimeText(t, plan, plan.question?.stuck?.best);
    case 'seat-request':
      return t('notice-seat-request', { what, userIds: idsOf(askers(plan)) });
    case 'nudge':
      if (plan.question) return t('notice-nudge-to-pick', { what });
      return t('notice-nudge', about);
    case 'moved':
      return [t('notice-moved', about), ...staleReactions].join('\n');
    case 'lengthened':
      return [t('notice-lengthened', { ...about, minutes: when.minutes }), ...staleReactions].join('\n');
    case 'invited':
      return t('notice-invited', { ...about, organiserId });
    case 'queued':
      return t('notice-queued', about);
    case 'removed':
      return t('notice-removed', about);
    case 'handed-over':
      return t('notice-handed-over', about);
    case 'clashing-offer':
      return t('notice-clashing-offer', {
        ...about,
        endsAt: guestIn(plan, firstId)?.offerEndsAt ?? plan.start,
      });
    case 'round-changed': {
      const excusedIds = idsOf(plan.guests.filter(({ isExcused, place }) => isExcused && place === 'out'));
      return t('notice-round-changed', { ...about, count: excusedIds.length });
    }
    case 'cancelled':
      if (plan.question) return t('notice-called-off', { what });
      if (latestRound(plan)) return t('notice-skipped', about);
      return t(organiserId === NOBODY ? 'notice-organiser-left' : 'notice-cancelled', about);
    case 'reminder':
    case 'reminder-dm':
      return [t('notice-reminder', about), ...placeAndNote(t, plan.request)].join('\n');
    case 'series-deserted':
      return t('notice-series-deserted', { what });
    case 'series-handed-over':
      return t('notice-series-handed-over', { what });
    case 'round-missed':
      return t(plan.round ? 'notice-round-missed' : 'notice-series-ended', { what });
  }
}

function buttons(t: Text, plan: Plan, { kind }: Notice): ButtonBuilder[] {
  switch (kind) {
    case 'moved':
    case 'lengthened':
    case 'invited':
      return [...rsvpButtons(t, plan), ...invitationLink(t, plan)];
    case 'settled':
    case 'seated':
      return [
        button(t('add-to-calendar'), controlId(RSVP_CONTROL, plan.id, 'calendar')),
        ...(plan.invitation.lost ? rsvpButtons(t, plan) : invitationLink(t, plan)),
      ];
    case 'handed-over':
    case 'series-handed-over':
    case 'round-changed':
      return [manageButton(t, plan)];
    case 'clashing-offer':
    case 'offer':
      return [
        rsvpButton(t, plan, 'going', t('rsvp-take-seat')),
        rsvpButton(t, plan, 'no', t('rsvp-pass')),
        ...invitationLink(t, plan),
      ];
    case 'unfilled':
      return [
        button(t('notice-find-time'), manageId(plan, 'times'), ButtonStyle.Primary),
        shrinkButton(t, plan)[0] ?? cancelButton(t, plan),
      ];
    case 'absent':
      return [rescheduleButton(t, plan), ...askButton(t, plan), ...missingButtons(t, plan, 'absent')];
    case 'short':
      return [rescheduleButton(t, plan), ...askButton(t, plan), ...missingButtons(t, plan, 'silent')];
    case 'no-time':
      return noTimeButtons(t, plan, plan.question?.stuck?.best);
    case 'seat-request':
      return [button(t('notice-decide'), manageId(plan, 'show'), ButtonStyle.Primary)];
    case 'reminder-dm':
      return [rsvpButton(t, plan, 'no'), ...invitationLink(t, plan)];
    case 'cancelled':
    case 'removed':
    case 'round-missed':
    case 'series-deserted':
      return [];
    default:
      if (plan.question) return [pickButton(t, plan)];
      if (kind === 'nudge') return [...rsvpButtons(t, plan), ...invitationLink(t, plan)];
      return plan.invitation.lost ? rsvpButtons(t, plan) : invitationLink(t, plan);
  }
}
