// The organiser's choices when a plan is in trouble. They appear on a notice, and among the plan's controls.

import type { ButtonBuilder } from 'discord.js';
import { ButtonStyle } from 'discord.js';
import { FEWEST_PEOPLE } from '../../matching/request.ts';
import type { AskingPlan, Plan } from '../../plans/model/plan.ts';
import type { Missing } from '../../plans/roster/mending.ts';
import { canReplace, leftWithout } from '../../plans/roster/mending.ts';
import { guestIds, party, silent } from '../../plans/roster/standings.ts';
import { fewestToSettle, pickOf } from '../../plans/timing/turnout.ts';
import { hasAnswers, whomToAsk } from '../../plans/use-cases/asking.ts';
import type { Text } from '../../text/catalogue.ts';
import { button, controlId } from '../plumbing/view.ts';
import { cancelButton, EDIT_CONTROL, manageId, rescheduleButton } from './plan-controls.ts';
import { unmetNeedNames, whenOf } from './plan-words.ts';

/** The **Ask which times work** button, or none if there is nobody to ask. */
export function askButton(t: Text, plan: Plan, label = t('ask-times')): ButtonBuilder[] {
  const hasGuests = whomToAsk(plan).length > 0 || plan.roster.isOpen;
  return hasGuests ? [button(label, manageId(plan, 'ask', plan.timing.questionsAsked))] : [];
}

export function missingButtons(t: Text, plan: Plan, missing: Missing): ButtonBuilder[] {
  const canGoOn = leftWithout(plan, missing) >= FEWEST_PEOPLE;
  return [
    ...(canReplace(plan, missing) ? [button(t('absence-replace'), manageId(plan, 'replace', missing))] : []),
    ...(canGoOn ? [button(t('absence-go-on'), manageId(plan, 'go-on', missing))] : []),
  ];
}

/** Every way to mend a plan that lacks these people. */
export function mendingButtons(t: Text, plan: Plan, missing: Missing): ButtonBuilder[] {
  const ways = missingButtons(t, plan, missing);
  return [
    rescheduleButton(t, plan),
    ...askButton(t, plan),
    ...(ways.length > 0 ? ways : [cancelButton(t, plan)]),
  ];
}

/** A button that gives up the free seats, if there are any and a group would be left. */
export function shrinkButton(t: Text, plan: Plan): ButtonBuilder[] {
  const size = party(plan).length;
  const canShrink = size < plan.roster.seats && size >= FEWEST_PEOPLE;
  return canShrink ? [button(t('manage-shrink', { size }), manageId(plan, 'shrink'))] : [];
}

export function addTimesButton(t: Text, plan: Plan): ButtonBuilder {
  return button(t('add-times'), controlId(EDIT_CONTROL, plan.id, 'add-times'));
}

export function deadlineButton(t: Text, plan: Plan): ButtonBuilder {
  return button(t('deadline-button'), manageId(plan, 'deadline'));
}

export function nudgeButton(t: Text, plan: Plan): ButtonBuilder[] {
  return silent(plan).length > 0 ? [button(t('manage-nudge'), manageId(plan, 'nudge'))] : [];
}

/** Why a question has not been settled. */
export function shortfallText(t: Text, plan: AskingPlan): string {
  const { what } = plan.details;
  const best = plan.timing.shortfall?.best;
  const needed = Math.max(fewestToSettle(plan), plan.roster.autoSplit?.sizes[0] ?? 0);
  if (best) {
    const about = { what, when: whenOf(t, plan, best.start), people: best.people };
    const able = party(plan).filter((guest) => (pickOf(plan, guest, best.start) ?? 'no') !== 'no');
    const missing = unmetNeedNames(t, plan, able);
    if (missing.length === 0 && best.people < needed) return t('question-too-few', { ...about, needed });
    const lack = missing.length > 0 ? [t('question-would-lack', { missing })] : [];
    return [t('question-needs-unmet', about), ...lack].join(' ');
  }
  if (!hasAnswers(plan) && (guestIds(plan).length > 0 || plan.roster.isOpen))
    return t('question-no-answers', { what });
  const none = t('question-none-fits', { what });
  return whomToAsk(plan).length > 0 ? none : `${none} ${t('question-nobody-to-ask')}`;
}

export function shortfallButtons(t: Text, plan: AskingPlan): ButtonBuilder[] {
  const best = plan.timing.shortfall?.best;
  const callOff = button(t('question-call-off'), manageId(plan, 'cancel'), ButtonStyle.Danger);
  // In a series whose rounds are questions, the later days belong to the next round.
  const otherDays = plan.round?.asks ? [] : askButton(t, plan, t('question-other-days'));
  if (whomToAsk(plan).length === 0 && !plan.roster.isOpen) return [callOff];
  if (!best && !hasAnswers(plan))
    return [...nudgeButton(t, plan), deadlineButton(t, plan), ...otherDays, callOff];
  const goAhead =
    best &&
    button(
      t('question-go-with-fewer', { people: best.people }),
      manageId(plan, 'settle-on', best.start, best.people),
      ButtonStyle.Primary,
    );
  return [...(goAhead ? [goAhead] : []), addTimesButton(t, plan), ...otherDays, callOff];
}
