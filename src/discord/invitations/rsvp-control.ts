import { ButtonStyle } from 'discord.js';
import { z } from 'zod';
import type { FixedPlan, Plan } from '../../plans/model/plan.ts';
import { hasTime, requireTime } from '../../plans/model/plan.ts';
import { rsvpSchema } from '../../plans/model/roster.ts';
import { isOn } from '../../plans/roster/being-on.ts';
import { mayRequestSeat } from '../../plans/roster/requests.ts';
import { freeSeats, guestIn, hasAccepted, isGoing, isInvited } from '../../plans/roster/standings.ts';
import { requirePlan } from '../../plans/storage/plan-store.ts';
import type { RsvpAction } from '../../plans/use-cases/answering.ts';
import { answerPlan } from '../../plans/use-cases/answering.ts';
import { offerOtherTimes } from '../../plans/use-cases/picking.ts';
import type { Text } from '../../text/catalogue.ts';
import { joinPrompt } from '../joining/join-prompt.ts';
import { readArguments } from '../plumbing/control-arguments.ts';
import type { Control, ControlInteraction } from '../plumbing/handlers.ts';
import type { View } from '../plumbing/view.ts';
import { button, controlId, row, rows } from '../plumbing/view.ts';
import type { AnswerDeps } from './afterword.ts';
import { withAfterword } from './afterword.ts';
import { withCalendar } from './calendar-parts.ts';
import { missingButtons } from './choices.ts';
import { openMenu } from './pick-control.ts';
import { insteadMenu } from './pick-view.ts';
import { cancelButton, presserOf, RSVP_CONTROL, rescheduleButton } from './plan-controls.ts';
import { shortageOf, titleAndTime } from './plan-words.ts';
import { seatMeButton } from './seat-me-control.ts';
import { whoIsGoingView } from './who-is-going.ts';

const argumentsSchema = z.tuple([
  z.string(),
  z.enum([...rsvpSchema.options, 'ask', 'calendar', 'who']),
  z.coerce.number().int().min(0).optional(),
]);

/**
 * **Going**, **Maybe**, **Can't make it** and **Ask for a seat**. It needs no server, so it also works in a DM. The
 * arguments are the plan's id, the action and, for **Who is going**, a page.
 */
export const rsvpControl: Control<AnswerDeps> = {
  name: RSVP_CONTROL,
  waitsForDiscord: () => true,
  // One person's clicks count in the order in which they were made.
  inTurnBy: ([planId], userId) => `${planId}:${userId}`,
  async run(interaction, args, deps, t) {
    const [planId, action, page = 0] = readArguments(argumentsSchema, args);
    if (action === 'calendar') return { reply: calendarView(t, await requirePlan(deps.store, planId)) };
    if (action === 'who') return { update: whoIsGoingView(t, await requirePlan(deps.store, planId), page) };
    const view = await answer(deps, t, interaction, planId, action);
    return action === 'ask' ? { update: view } : { reply: view };
  },
};

async function answer(
  deps: AnswerDeps,
  t: Text,
  interaction: ControlInteraction,
  planId: string,
  action: RsvpAction,
): Promise<View> {
  const { user } = interaction;
  const { result, plan } = await answerPlan(deps, planId, presserOf(interaction), action);
  const { guildId } = plan.details;
  if (!hasTime(plan)) return openMenu(deps, t, interaction, plan);
  if (result === 'not-needed') return { content: t('rsvp-not-needed') };
  if (result === 'not-invited') return uninvitedView(t, plan, user.id);
  if (result === 'not-joined') {
    deps.afterJoining.leave(guildId, user.id, () => answer(deps, t, interaction, planId, action));
    return joinPrompt(deps, t, { guildId, user }, t('join-to-answer'));
  }
  const otherTimes = action === 'no' ? await withOtherTimes(deps, t, plan, user.id) : undefined;
  return withAfterword(deps, t, { plan, userId: user.id }, otherTimes ?? confirmation(t, plan, user.id));
}

/** Asks an invited guest who has declined whether another time would work. An open call does not move for one person. */
async function withOtherTimes(
  deps: AnswerDeps,
  t: Text,
  declined: FixedPlan,
  userId: string,
): Promise<View | undefined> {
  const guest = guestIn(declined, userId);
  const isSignUp = declined.roster.isOpen && guest?.origin === 'came-forward';
  if (!guest || !isInvited(guest) || isSignUp || userId === declined.details.organiserId) return undefined;
  try {
    const plan = await offerOtherTimes(deps, declined, userId);
    if (!guestIn(plan, userId)?.shownInstead?.length) return undefined;
    return await insteadMenu(deps, t, t('rsvp-said-no-pick', { what: plan.details.what }), plan, userId);
  } catch (err) {
    // The answer is already saved, so this failure is only logged.
    deps.log.warn({ err }, 'could not find other times for a guest who declined');
    return undefined;
  }
}

function calendarView(t: Text, plan: Plan): View {
  requireTime(plan);
  return withCalendar(t, plan, { content: t('add-to-calendar-lead', titleAndTime(t, plan)) });
}

function uninvitedView(t: Text, plan: Plan, userId: string): View {
  if (!mayRequestSeat(plan, userId)) return { content: t('rsvp-asked-already') };
  const ask = button(t('rsvp-ask'), controlId(RSVP_CONTROL, plan.id, 'ask'), ButtonStyle.Primary);
  return { content: t('rsvp-not-invited', { what: plan.details.what }), components: [row(ask)] };
}

function confirmation(t: Text, plan: FixedPlan, userId: string): View {
  const guest = guestIn(plan, userId);
  const about = titleAndTime(t, plan);
  if (guest?.standing.kind === 'requesting') return { content: t('rsvp-asked', about) };
  if (guest?.standing.kind === 'waiting')
    return { content: t(freeSeats(plan) > 0 ? 'rsvp-queued-for-needs' : 'rsvp-queued', about) };
  if (guest && isGoing(guest))
    return withCalendar(t, plan, {
      content: t('rsvp-said-going', about),
      components: rows(seatMeButton(t, plan)),
    });
  if (guest && hasAccepted(guest)) return { content: t('rsvp-said-maybe', about) };
  if (userId !== plan.details.organiserId) return { content: t('rsvp-said-no', about) };
  if (isOn(plan))
    return {
      content: t('rsvp-organiser-said-no', about),
      components: [row(rescheduleButton(t, plan), cancelButton(t, plan))],
    };
  return {
    content: t('rsvp-organiser-said-no-not-on', { ...about, shortage: shortageOf(t, plan) }),
    components: [row(rescheduleButton(t, plan), ...missingButtons(t, plan, 'empty'), cancelButton(t, plan))],
  };
}
