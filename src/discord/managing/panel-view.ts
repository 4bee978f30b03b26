import { type ButtonBuilder, ButtonStyle, EmbedBuilder, StringSelectMenuBuilder } from 'discord.js';
import type { Plan } from '../../plans/rules/plan.ts';
import { askers, listsOf, vacancies } from '../../plans/rules/seating.ts';
import type { Text } from '../../text/catalogue.ts';
import { plain } from '../../text/markup.ts';
import {
  cancelButton,
  extraButtons,
  invitationLink,
  manageId,
  rescheduleButton,
  shrinkButton,
  whenAndWhere,
} from '../invitations/plan-parts.ts';
import type { ControlRow, View } from '../plumbing/view.ts';
import { button, COLOURS, row, rows } from '../plumbing/view.ts';
/** The private controls of one plan, for its organiser or a moderator. They take at most four rows. */
export function panelView(t: Text, plan: Plan, content?: string): Required<Omit<View, 'files'>> {
  const [asker] = plan.status === 'active' ? askers(plan) : [];
  const lines = [whenAndWhere(t, plan.request, plan.start), tally(t, plan)];
  if (plan.status === 'active' && plan.invitation.lost) lines.push(t('manage-invitation-lost'));
  if (asker) lines.push(t('manage-asker', { userId: asker.userId }));
  const embed = new EmbedBuilder()
    .setColor(plan.status === 'active' ? COLOURS.plain : COLOURS.muted)
    .setTitle(plain(plan.request.what))
    .setDescription(lines.join('\n'));
  const components = [
    ...rows(asker ? askerButtons(t, plan, asker.userId) : []),
    ...rows(mainButtons(t, plan)),
    ...rows(plan.status === 'active' ? occasionalButtons(t, plan) : []),
    ...(plan.status === 'active' || plan.repeat ? [repeatMenu(t, plan)] : []),
  ];
  return { content: content ?? '', embeds: [embed], components };
}

export function tally(t: Text, plan: Plan): string {
  if (plan.status !== 'active') return t(plan.status === 'over' ? 'tally-over' : 'tally-cancelled');
  const { going, maybe, waiting } = listsOf(plan);
  const parts = [
    t('tally-going', { count: going.length, seats: plan.seats }),
    maybe.length > 0 && t('tally-maybe', { count: maybe.length }),
    waiting.length > 0 && t('tally-unanswered', { count: waiting.length }),
    vacancies(plan) > 0 && t('tally-free', { count: vacancies(plan) }),
  ];
  return `${parts.filter(Boolean).join(', ')}.`;
}

function mainButtons(t: Text, plan: Plan): ButtonBuilder[] {
  const again = button(t('manage-again'), manageId(plan, 'again'));
  if (plan.status !== 'active') return [again];
  return [
    rescheduleButton(t, plan),
    ...(listsOf(plan).waiting.length > 0 ? [button(t('manage-nudge'), manageId(plan, 'nudge'))] : []),
    again,
    cancelButton(t, plan),
  ];
}

function occasionalButtons(t: Text, plan: Plan): ButtonBuilder[] {
  return [
    ...(plan.invitation.lost
      ? [button(t('manage-repost'), manageId(plan, 'repost'), ButtonStyle.Primary)]
      : []),
    ...shrinkButton(t, plan),
    ...extraButtons(t, plan),
    ...invitationLink(t, plan),
  ];
}

function askerButtons(t: Text, plan: Plan, userId: string): ButtonBuilder[] {
  const isFull = vacancies(plan) === 0;
  return [
    button(
      t(isFull ? 'manage-admit-next' : 'manage-admit'),
      manageId(plan, 'admit', userId),
      ButtonStyle.Success,
    ),
    ...(isFull ? [button(t('manage-add-seat'), manageId(plan, 'add-seat', userId))] : []),
    button(t('manage-turn-down'), manageId(plan, 'turn-down', userId)),
  ];
}

function repeatMenu(t: Text, plan: Plan): ControlRow {
  const options = [
    { value: 'never', label: t('repeat-never') },
    { value: 'week', label: t('repeat-weekly'), description: t('repeat-weekly-hint') },
    { value: 'month', label: t('repeat-monthly'), description: t('repeat-monthly-hint') },
  ].map((option) => ({ ...option, default: option.value === (plan.repeat?.every ?? 'never') }));
  return row(
    new StringSelectMenuBuilder()
      .setCustomId(manageId(plan, 'repeat'))
      .setPlaceholder(t('repeat-menu'))
      .addOptions(options),
  );
}

export function backButton(t: Text, plan: Plan): ButtonBuilder {
  return button(t('button-back'), manageId(plan, 'show'));
}

export function cancelView(t: Text, plan: Plan): View {
  return {
    content: t(plan.repeat ? 'cancel-confirm-series' : 'cancel-confirm', {
      what: plan.request.what,
      start: plan.start,
    }),
    components: [
      row(button(t('cancel-yes'), manageId(plan, 'cancel-now'), ButtonStyle.Danger), backButton(t, plan)),
    ],
  };
}
