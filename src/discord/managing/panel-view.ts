import { type ButtonBuilder, ButtonStyle, EmbedBuilder, StringSelectMenuBuilder } from 'discord.js';
import { disclosable } from '../../matching/group-time.ts';
import { timeLabel } from '../../matching/windows.ts';
import { type Plan, timeOf } from '../../plans/rules/plan.ts';
import { askers, guestIds, listsOf, vacancies } from '../../plans/rules/seating.ts';
import { DAYS_SEARCHED, type OtherTimes } from '../../plans/use-cases/rescheduling.ts';
import { count, listOf, mention, plain, timestamp } from '../../text/markup.ts';
import { extraButtons } from '../invitations/invitation-view.ts';
import {
  cancelButton,
  invitationLink,
  manageId,
  shrinkButton,
  timeMenu,
  titleOf,
  whenAndWhere,
} from '../invitations/plan-parts.ts';
import { button, COLOURS, type ControlRow, row, rows, type View } from '../plumbing/view.ts';

/** The private controls of one plan, for its organiser or a moderator. They take at most four rows. */
export function panelView(plan: Plan, content?: string): Required<Omit<View, 'files'>> {
  const [asker] = plan.status === 'active' ? askers(plan) : [];
  const lines = [whenAndWhere(plan.request, plan.start), tally(plan)];
  if (plan.status === 'active' && plan.invitation.lost) {
    lines.push('⚠️ The invitation is gone, but the answers so far are kept.');
  }
  if (asker) lines.push(`🙋 ${mention(asker.userId)} asks for a seat.`);
  const embed = new EmbedBuilder()
    .setColor(plan.status === 'active' ? COLOURS.plain : COLOURS.muted)
    .setTitle(plain(plan.request.what))
    .setDescription(lines.join('\n'));
  const components = [
    ...rows(asker ? askerButtons(plan, asker.userId) : []),
    ...rows(mainButtons(plan)),
    ...rows(plan.status === 'active' ? occasionalButtons(plan) : []),
    ...(plan.status === 'active' || plan.repeat ? [repeatMenu(plan)] : []),
  ];
  return { content: content ?? '', embeds: [embed], components };
}

export function tally(plan: Plan): string {
  if (plan.status !== 'active') return plan.status === 'over' ? 'Over.' : 'Cancelled.';
  const { going, maybe, waiting } = listsOf(plan);
  const parts = [
    `${going.length} of ${plan.seats} going`,
    maybe.length > 0 && `${maybe.length} maybe`,
    waiting.length > 0 && `${waiting.length} yet to answer`,
    vacancies(plan) > 0 && `${count(vacancies(plan), 'seat')} free`,
  ];
  return `${parts.filter(Boolean).join(', ')}.`;
}

function mainButtons(plan: Plan): ButtonBuilder[] {
  const again = button('Plan again', manageId(plan, 'again'));
  if (plan.status !== 'active') return [again];
  return [
    button('Reschedule', manageId(plan, 'times')),
    ...(listsOf(plan).waiting.length > 0 ? [button('Nudge', manageId(plan, 'nudge'))] : []),
    again,
    cancelButton(plan),
  ];
}

function occasionalButtons(plan: Plan): ButtonBuilder[] {
  return [
    ...(plan.invitation.lost
      ? [button('Post it again here', manageId(plan, 'repost'), ButtonStyle.Primary)]
      : []),
    ...shrinkButton(plan),
    ...extraButtons(plan),
    ...invitationLink(plan),
  ];
}

function askerButtons(plan: Plan, userId: string): ButtonBuilder[] {
  const isFull = vacancies(plan) === 0;
  return [
    button(
      isFull ? 'Give them the next free seat' : 'Give them a seat',
      manageId(plan, 'admit', userId),
      ButtonStyle.Success,
    ),
    ...(isFull ? [button('Add a seat for them', manageId(plan, 'add-seat', userId))] : []),
    button('Not this time', manageId(plan, 'turn-down', userId)),
  ];
}

function repeatMenu(plan: Plan): ControlRow {
  const options = [
    { value: 'never', label: 'Does not repeat' },
    { value: 'week', label: 'Repeat weekly', description: 'When it ends, I find a time in the next week' },
    { value: 'month', label: 'Repeat monthly', description: 'When it ends, I find a time about a month on' },
  ].map((option) => ({ ...option, default: option.value === (plan.repeat?.every ?? 'never') }));
  return row(
    new StringSelectMenuBuilder()
      .setCustomId(manageId(plan, 'repeat'))
      .setPlaceholder('Repeat')
      .addOptions(options),
  );
}

function back(plan: Plan): ButtonBuilder {
  return button('Back', manageId(plan, 'show'));
}

/** A short word on something done, with the way to the other controls. */
export function doneView(plan: Plan, content: string): View {
  return { content, components: [row(button('Manage', manageId(plan, 'show')))] };
}

/** `zone` is the reader's, for the labels. */
export function rescheduleView(plan: Plan, { starts, returning }: OtherTimes, zone: string): View {
  const next = starts.find((start) => start >= timeOf(plan)[1]) ?? starts[0];
  if (next === undefined) {
    return {
      content: `The people of ${titleOf(plan)} share no other time in the ${DAYS_SEARCHED} days around it. **Plan again** looks for a group that does.`,
      components: [row(button('Plan again', manageId(plan, 'again'), ButtonStyle.Primary), back(plan))],
    };
  }
  const others = disclosable(
    starts.filter((start) => start !== next),
    guestIds(plan).length + returning.length,
    zone,
  );
  const including = returning.length > 0 ? `, ${listOf(returning.map(mention))} included,` : '';
  return {
    content: `The next time that suits everyone${including} for ${titleOf(plan)} is ${timestamp(next)}. If you move it, I ask them all again.`,
    components: [
      row(
        button(`Move to ${timeLabel(next, zone)}`, manageId(plan, 'move', next), ButtonStyle.Primary),
        back(plan),
      ),
      ...(others.length > 0 ? [timeMenu(manageId(plan, 'move'), others, zone)] : []),
    ],
  };
}

export function cancelView(plan: Plan): View {
  return {
    content: `Cancel ${titleOf(plan)} on ${timestamp(plan.start)}? I will tell the guests${plan.repeat ? ', and it will stop repeating' : ''}.`,
    components: [row(button('Yes, cancel it', manageId(plan, 'cancel-now'), ButtonStyle.Danger), back(plan))],
  };
}
