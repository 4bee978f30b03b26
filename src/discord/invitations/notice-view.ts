import { type ButtonBuilder, ButtonStyle } from 'discord.js';
import { guestIn, NOBODY, type Notice, type Plan } from '../../plans/rules/plan.ts';
import { askers, idsOf, vacancies } from '../../plans/rules/seating.ts';
import { count, listOf, mention, plain, timestamp } from '../../text/markup.ts';
import { button, rows, type View } from '../plumbing/view.ts';
import {
  cancelButton,
  invitationLink,
  manageId,
  rsvpButton,
  rsvpButtons,
  shrinkButton,
  titleOf,
} from './plan-parts.ts';

/** A message about a plan. In the channel it opens with the people whom it pings. */
export function noticeView(plan: Plan, notice: Notice): View & { content: string } {
  const text = wording(plan, notice);
  const content = notice.kind === 'reminder-dm' ? text : `${notice.userIds.map(mention).join(' ')}\n${text}`;
  return { content, components: rows(buttons(plan, notice)) };
}

function wording(plan: Plan, { kind, userIds: [firstId = ''] }: Notice): string {
  const { organiserId, where } = plan.request;
  const title = titleOf(plan);
  const when = timestamp(plan.start);
  const whereToAnswer = plan.invitation.lost ? 'here' : 'on the invitation';
  switch (kind) {
    case 'offer': {
      const endsAt = guestIn(plan, firstId)?.offerEndsAt;
      const deadline =
        endsAt === undefined ? '' : ` Without an answer by ${timestamp(endsAt, 'f')}, it moves on.`;
      return `A seat has opened for you at ${title} on ${when}.${deadline}`;
    }
    case 'seated':
      return `You now have a seat at ${title} on ${when}.`;
    case 'unfilled':
      return `I found nobody for ${count(vacancies(plan), 'free seat')} at ${title} on ${when}. I will keep looking, unless you would rather change the plan.`;
    case 'seat-request':
      return `A seat at ${title} has been asked for by ${listOf(idsOf(askers(plan)).map(mention))}.`;
    case 'nudge':
      return `Can you make ${title} on ${when}? Please answer ${whereToAnswer}.`;
    case 'moved':
      return `${title} has moved to ${when}. Please answer again ${whereToAnswer}.`;
    case 'cancelled':
      return `${title} on ${when} is cancelled${organiserId === NOBODY ? ', because its organiser has left' : ''}.`;
    case 'reminder':
    case 'reminder-dm':
      return `⏰ Reminder: ${title} is at ${timestamp(plan.start, 't')} (${timestamp(plan.start, 'R')}).${where ? `\n📍 ${plain(where)}` : ''}`;
    case 'round-missed':
      return `I found no time for the next round of ${title}. ${plan.repeat ? 'I will try again for the one after.' : 'It no longer repeats; `/plan` starts afresh.'}`;
  }
}

function buttons(plan: Plan, { kind }: Notice): ButtonBuilder[] {
  switch (kind) {
    case 'offer':
      return [
        rsvpButton(plan, 'going', 'Take the seat'),
        rsvpButton(plan, 'no', 'Pass'),
        ...invitationLink(plan),
      ];
    case 'unfilled':
      return [
        button('Find another time', manageId(plan, 'times'), ButtonStyle.Primary),
        shrinkButton(plan)[0] ?? cancelButton(plan),
      ];
    case 'seat-request':
      return [button('Decide', manageId(plan, 'show'), ButtonStyle.Primary)];
    case 'reminder-dm':
      return [rsvpButton(plan, 'no'), ...invitationLink(plan)];
    case 'cancelled':
    case 'round-missed':
      return [];
    default:
      return plan.invitation.lost ? rsvpButtons(plan) : invitationLink(plan);
  }
}
