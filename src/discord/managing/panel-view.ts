import { type ButtonBuilder, ButtonStyle, EmbedBuilder, StringSelectMenuBuilder } from 'discord.js';
import type { Plan } from '../../plans/rules/plan.ts';
import { isLive } from '../../plans/rules/plan.ts';
import { absentees, askers, freeSeats, guestIds, idsOf, listsOf, silent } from '../../plans/rules/seating.ts';
import { latestRound } from '../../plans/rules/series.ts';
import { hasSayOverSeries, type Manager } from '../../plans/use-cases/repeating.ts';
import type { Text } from '../../text/catalogue.ts';
import { plain } from '../../text/markup.ts';
import { askButton, missingButtons, noTimeButtons, noTimeText } from '../invitations/choices.ts';
import {
  cancelButton,
  EDIT_CONTROL,
  invitationLink,
  manageId,
  rescheduleButton,
  shrinkButton,
  whenAndWhere,
} from '../invitations/plan-parts.ts';
import { daysAsked } from '../invitations/question-view.ts';
import type { ControlRow, View } from '../plumbing/view.ts';
import { button, COLOURS, controlId, row, rows } from '../plumbing/view.ts';
/**
 * The private controls of one plan, for its organiser or a moderator. They take at most four rows. The rare ones
 * are there only when it is `expanded`.
 */
export function panelView(
  t: Text,
  manager: Manager,
  plan: Plan,
  content = '',
  { expanded = false } = {},
): Required<Pick<View, 'content' | 'embeds' | 'components'>> {
  const time = plan.question ? daysAsked(t, plan, plan.question) : whenAndWhere(t, plan.request, plan.start);
  const embed = new EmbedBuilder()
    .setColor(isLive(plan) ? COLOURS.plain : COLOURS.muted)
    .setTitle(plain(plan.request.what))
    .setDescription([time, tally(t, plan), ...(isLive(plan) ? troubles(t, plan) : [])].join('\n'));
  return {
    content,
    embeds: [embed],
    components: controls(t, plan, hasSayOverSeries(plan, manager), expanded),
  };
}

export function tally(t: Text, plan: Plan): string {
  if (!isLive(plan)) return t(plan.status === 'over' ? 'tally-over' : 'tally-cancelled');
  if (plan.question) {
    const asked = guestIds(plan).length;
    return t('tally-picked', { count: asked - silent(plan).length, asked });
  }
  const { going, maybe, waiting } = listsOf(plan);
  const parts = [
    t('tally-going', { count: going.length, seats: plan.seats }),
    maybe.length > 0 && t('tally-maybe', { count: maybe.length }),
    waiting.length > 0 && t('tally-unanswered', { count: waiting.length }),
    freeSeats(plan) > 0 && t('tally-free', { count: freeSeats(plan) }),
  ];
  return `${parts.filter(Boolean).join(', ')}.`;
}

function troubles(t: Text, plan: Plan): string[] {
  const [asker] = plan.question ? [] : askers(plan);
  const absentIds = idsOf(absentees(plan));
  return [
    ...(plan.invitation.lost ? [t('manage-invitation-lost')] : []),
    ...(plan.question?.stuck ? [noTimeText(t, plan, plan.question.stuck.best)] : []),
    ...(absentIds.length > 0 ? [t('manage-absent', { userIds: absentIds })] : []),
    ...(latestRound(plan)?.changed ? [t('repeat-round-differs')] : []),
    ...(asker ? [t('manage-asker', { userId: asker.userId })] : []),
  ];
}

function controls(t: Text, plan: Plan, hasSay: boolean, expanded: boolean): ControlRow[] {
  const repeat = hasSay ? [repeatMenu(t, plan)] : [];
  const keep =
    hasSay && latestRound(plan)?.changed ? [button(t('repeat-keep'), manageId(plan, 'keep-for-series'))] : [];
  const again = button(t('manage-again'), manageId(plan, 'again'));
  if (!isLive(plan)) return [row(again), ...(latestRound(plan) ? repeat : [])];
  const repost = plan.invitation.lost
    ? [button(t('manage-repost'), manageId(plan, 'repost'), ButtonStyle.Primary)]
    : [];
  const edit = button(t('edit-button'), controlId(EDIT_CONTROL, plan.id));
  const nudge = silent(plan).length > 0 ? [button(t('manage-nudge'), manageId(plan, 'nudge'))] : [];
  if (plan.question?.stuck)
    return rows([...repost, ...noTimeButtons(t, plan, plan.question.stuck.best), ...nudge]);
  if (plan.question) {
    return rows([
      ...repost,
      ...(silent(plan).length < guestIds(plan).length
        ? [button(t('question-settle-now'), manageId(plan, 'settle'))]
        : []),
      edit,
      ...nudge,
      cancelButton(t, plan),
    ]);
  }

  const toggle = button(
    t(expanded ? 'button-less' : 'button-more'),
    manageId(plan, expanded ? 'show' : 'more'),
  );
  const usual = row(edit, rescheduleButton(t, plan), ...nudge, cancelButton(t, plan), toggle);
  if (!expanded) return [...rows([...repost, ...(decision(t, plan) ?? keep)]), usual];
  const rare = [
    button(t('guests-button'), manageId(plan, 'guests')),
    ...keep,
    ...(latestRound(plan) ? [skipButton(t, plan)] : []),
    ...askButton(t, plan),
    again,
    ...shrinkButton(t, plan),
    ...extraButtons(t, plan),
    ...invitationLink(t, plan),
  ];
  return [usual, ...rows(rare), ...repeat];
}

/** The one thing, if any, that waits for the organiser's word. */
function decision(t: Text, plan: Plan): ButtonBuilder[] | undefined {
  const [asker] = askers(plan);
  if (asker) return askerButtons(t, plan, asker.userId);
  if (absentees(plan).length > 0) return [...askButton(t, plan), ...missingButtons(t, plan, 'absent')];
  return plan.isShort ? missingButtons(t, plan, 'silent') : undefined;
}

/** A thread to talk in, and a scheduled event. */
function extraButtons(t: Text, plan: Plan): ButtonBuilder[] {
  const { privateThread, isThreadless, messageId } = plan.invitation;
  const mayHaveThread = !plan.threadId && !privateThread && !isThreadless && messageId;
  return [
    ...(mayHaveThread ? [button(t('thread-start'), manageId(plan, 'thread'))] : []),
    ...(plan.event?.id ? [] : [button(t('event-add'), manageId(plan, 'event'))]),
  ];
}

function askerButtons(t: Text, plan: Plan, userId: string): ButtonBuilder[] {
  const isFull = freeSeats(plan) === 0;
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
    { value: 'fortnight', label: t('repeat-fortnightly'), description: t('repeat-fortnightly-hint') },
    { value: 'month', label: t('repeat-monthly'), description: t('repeat-monthly-hint') },
  ].map((option) => ({ ...option, default: option.value === (latestRound(plan)?.every ?? 'never') }));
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

function skipButton(t: Text, plan: Plan): ButtonBuilder {
  return button(t('repeat-skip'), manageId(plan, 'skip'));
}

export function cancelView(t: Text, manager: Manager, plan: Plan): View {
  const { what } = plan.request;
  if (latestRound(plan) && hasSayOverSeries(plan, manager)) {
    const end = button(t('repeat-end'), manageId(plan, 'cancel-now'), ButtonStyle.Danger);
    return {
      content: t('cancel-confirm-series', { what }),
      components: [row(skipButton(t, plan), end, backButton(t, plan))],
    };
  }
  const confirm = latestRound(plan)
    ? skipButton(t, plan)
    : button(t('cancel-yes'), manageId(plan, 'cancel-now', 'single'));
  return {
    content: plan.question
      ? t('cancel-confirm-question', { what })
      : t('cancel-confirm', { what, start: plan.start }),
    components: [row(confirm.setStyle(ButtonStyle.Danger), backButton(t, plan))],
  };
}
