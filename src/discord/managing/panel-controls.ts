// The buttons and menus under a plan's panel. `hasSay` is whether the reader may change its series.

import type { ButtonBuilder } from 'discord.js';
import { ButtonStyle } from 'discord.js';
import { FEWEST_PEOPLE } from '../../matching/request.ts';
import { reminderSchema } from '../../plans/model/details.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { hasTime, isAsking, latestRound } from '../../plans/model/plan.ts';
import type { Guest } from '../../plans/model/roster.ts';
import { hasRoomFor, isOn } from '../../plans/roster/being-on.ts';
import { isUndecided } from '../../plans/roster/mending.ts';
import { guestsWho, party, silent } from '../../plans/roster/standings.ts';
import { hasAnswers, hasPicks } from '../../plans/use-cases/asking.ts';
import type { Text } from '../../text/catalogue.ts';
import {
  addTimesButton,
  askButton,
  deadlineButton,
  missingButtons,
  nudgeButton,
  shortfallButtons,
} from '../invitations/choices.ts';
import { cancelButton, EDIT_CONTROL, manageId, rescheduleButton } from '../invitations/plan-controls.ts';
import type { ControlRow } from '../plumbing/view.ts';
import { button, controlId, menuRow, row, rows } from '../plumbing/view.ts';

export function panelControls(t: Text, plan: Plan, hasSay: boolean, expanded: boolean): ControlRow[] {
  if (plan.ended) {
    const repeat = hasSay && latestRound(plan) ? repeatMenu(t, plan) : [];
    return [row(againButton(t, plan), ...pauseButton(t, plan, hasSay)), ...repeat];
  }
  if (expanded) return rareControls(t, plan, hasSay);
  const isLost = plan.delivery.invitation.kind === 'lost';
  const repost = isLost ? [button(t('manage-repost'), manageId(plan, 'repost'), ButtonStyle.Primary)] : [];
  const edit = button(t('edit-button'), controlId(EDIT_CONTROL, plan.id));
  const more = button(t('button-more'), manageId(plan, 'more'));
  if (!isAsking(plan)) {
    const usual = row(edit, rescheduleButton(t, plan), ...nudgeButton(t, plan), cancelButton(t, plan), more);
    return [
      ...rows([...repost, ...(decision(t, plan) ?? keepButton(t, plan, hasSay)), ...splitButton(t, plan)]),
      usual,
    ];
  }
  const settle =
    hasAnswers(plan) || hasPicks(plan) ? [button(t('question-settle-now'), manageId(plan, 'settle'))] : [];
  const { shortfall } = plan.timing;
  const buttons = [
    ...repost,
    ...settle,
    ...(shortfall ? shortfallButtons(t, plan) : [addTimesButton(t, plan)]),
    deadlineButton(t, plan),
    ...nudgeButton(t, plan),
    ...splitButton(t, plan),
    edit,
    ...(shortfall ? [] : [cancelButton(t, plan)]),
    more,
  ];
  // When no time suits enough people, the remedies may repeat some of the usual buttons, so duplicates are dropped.
  return rows([...new Map(buttons.map((each) => [JSON.stringify(each), each])).values()]);
}

/** One row for each thing that the organiser may want: to change who comes, to share the plan, and to hold it again. */
function rareControls(t: Text, plan: Plan, hasSay: boolean): ControlRow[] {
  const less = button(t('button-less'), manageId(plan, 'show'));
  const people = hasTime(plan)
    ? [button(t('guests-button'), manageId(plan, 'guests')), ...askButton(t, plan)]
    : [];
  const skip = plan.round ? [button(t('repeat-skip'), manageId(plan, 'skip'))] : [];
  const later = [...skip, ...pauseButton(t, plan, hasSay), ...keepButton(t, plan, hasSay)];
  const mayRepeat = hasSay && (!plan.round || plan.round.isLatest);
  return [
    ...rows(people),
    ...rows(hasTime(plan) ? sharingButtons(t, plan) : []),
    ...reminderMenu(t, plan),
    ...(mayRepeat ? repeatMenu(t, plan) : []),
    row(...later, againButton(t, plan), less),
  ];
}

/** The one thing, if any, that waits for the organiser's word. */
function decision(t: Text, plan: Plan): ButtonBuilder[] | undefined {
  const [asker] = guestsWho(plan, 'requesting');
  if (asker) return requestButtons(t, plan, asker);
  if (isUndecided(plan, 'absent')) return [...askButton(t, plan), ...missingButtons(t, plan, 'absent')];
  if (isUndecided(plan, 'silent')) return missingButtons(t, plan, 'silent');
  const isStuck = plan.delivery.wasOn && !isOn(plan) && silent(plan).length === 0;
  return isStuck ? missingButtons(t, plan, 'empty') : undefined;
}

function requestButtons(t: Text, plan: Plan, asker: Guest): ButtonBuilder[] {
  const { userId } = asker;
  const hasRoom = hasRoomFor(plan, asker);
  return [
    button(
      t(hasRoom ? 'manage-admit' : 'manage-admit-next'),
      manageId(plan, 'admit', userId),
      ButtonStyle.Success,
    ),
    ...(hasRoom ? [] : [button(t('manage-add-seat'), manageId(plan, 'add-seat', userId))]),
    button(t('manage-turn-down'), manageId(plan, 'turn-down', userId)),
  ];
}

function sharingButtons(t: Text, plan: Plan): ButtonBuilder[] {
  const { invitation, privateThread, thread, event } = plan.delivery;
  const mayHaveThread = invitation.kind === 'posted' && !invitation.isThreadless && !thread && !privateThread;
  return [
    ...(mayHaveThread ? [button(t('thread-start'), manageId(plan, 'thread'))] : []),
    ...(event?.id ? [] : [button(t('event-add'), manageId(plan, 'event'))]),
  ];
}

/** For an open call, and for any plan with enough people for two groups. */
function splitButton(t: Text, plan: Plan): ButtonBuilder[] {
  const people = plan.roster.isOpen ? plan.roster.seats : party(plan).length;
  const isWorthIt = people >= 2 * FEWEST_PEOPLE && plan.details.groupNumber === undefined;
  return isWorthIt ? [button(t('split-button'), manageId(plan, 'split'))] : [];
}

function againButton(t: Text, plan: Plan): ButtonBuilder {
  return button(t('manage-again'), manageId(plan, 'again'));
}

function keepButton(t: Text, plan: Plan, hasSay: boolean): ButtonBuilder[] {
  const canKeep = hasSay && hasTime(plan) && latestRound(plan)?.differs;
  return canKeep ? [button(t('repeat-keep'), manageId(plan, 'keep-for-series'))] : [];
}

function pauseButton(t: Text, plan: Plan, hasSay: boolean): ButtonBuilder[] {
  const state = hasSay ? latestRound(plan)?.state.kind : undefined;
  if (state === 'running') return [button(t('repeat-pause'), manageId(plan, 'pause'))];
  return state === 'paused'
    ? [button(t('repeat-resume'), manageId(plan, 'resume'), ButtonStyle.Primary)]
    : [];
}

function reminderMenu(t: Text, plan: Plan): ControlRow[] {
  // A stay of whole days starts at midnight, so a reminder an hour before would come at 11pm.
  const choices = plan.timing.length.wholeDays ? (['day', 'none'] as const) : reminderSchema.options;
  const options = choices.map((reminder) => ({
    value: reminder,
    label: t('reminder-choice', { reminder }),
    default: reminder === plan.details.reminder,
  }));
  return menuRow(manageId(plan, 'reminder'), t('reminder-menu'), options);
}

function repeatMenu(t: Text, plan: Plan): ControlRow[] {
  const round = latestRound(plan);
  const current = round ? `${round.asks ? 'ask-' : ''}${round.every}` : 'never';
  const atSetTime = [
    { value: 'week', label: t('repeat-weekly'), description: t('repeat-weekly-hint') },
    { value: 'fortnight', label: t('repeat-fortnightly'), description: t('repeat-fortnightly-hint') },
    { value: 'month', label: t('repeat-monthly'), description: t('repeat-monthly-hint') },
  ];
  const asking = (['week', 'fortnight', 'month'] as const).map((every) => ({
    value: `ask-${every}`,
    label: t('repeat-asking', { every }),
    description: t('repeat-asking-hint'),
  }));
  const hasSetTime = hasTime(plan) || round?.asks === false;
  const options = [{ value: 'never', label: t('repeat-never') }, ...(hasSetTime ? atSetTime : []), ...asking];
  return menuRow(
    manageId(plan, 'repeat'),
    t('repeat-menu'),
    options.map((option) => ({ ...option, default: option.value === current })),
  );
}
