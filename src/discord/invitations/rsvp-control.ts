import { ButtonStyle } from 'discord.js';
import { requireActive } from '../../plans/rules/answers.ts';
import type { Plan, Rsvp } from '../../plans/rules/plan.ts';
import { guestIn, rsvpSchema } from '../../plans/rules/plan.ts';
import { requirePlan } from '../../plans/storage/plan-store.ts';
import type { RsvpAction } from '../../plans/use-cases/answering.ts';
import { answerPlan } from '../../plans/use-cases/answering.ts';
import type { AskingDeps } from '../../plans/use-cases/asking.ts';
import { offerOtherTimes } from '../../plans/use-cases/picking.ts';
import type { Text } from '../../text/catalogue.ts';
import type { JoinPromptDeps } from '../joining/join-prompt.ts';
import { joinPrompt } from '../joining/join-prompt.ts';
import type { Control, ControlInteraction } from '../plumbing/handlers.ts';
import type { View } from '../plumbing/view.ts';
import { button, controlId, row } from '../plumbing/view.ts';
import { withAfterword } from './afterword.ts';
import { withCalendar } from './calendar-parts.ts';
import { openMenu } from './pick-control.ts';
import { insteadPickView, labelZone } from './pick-view.ts';
import { cancelButton, RSVP_CONTROL, rescheduleButton } from './plan-parts.ts';
export type RsvpDeps = AskingDeps & JoinPromptDeps;

/** "Going", "Maybe", "Can't make it" and "Ask for a seat". It needs no server, so it also works in a DM. */
export const rsvpControl: Control<RsvpDeps> = {
  name: RSVP_CONTROL,
  waitsForDiscord: () => true,
  // One person's clicks count in the order in which they were made.
  inTurnBy: ([planId], userId) => `${planId}:${userId}`,

  async run(interaction, [planId = '', action], deps, t) {
    if (action === 'calendar') return { reply: calendarView(t, await requirePlan(deps.store, planId)) };
    if (action === 'ask') return { update: await answer(deps, t, interaction, planId, action) };
    return { reply: await answer(deps, t, interaction, planId, rsvpSchema.parse(action)) };
  },
};

async function answer(
  deps: RsvpDeps,
  t: Text,
  interaction: ControlInteraction,
  planId: string,
  action: RsvpAction,
): Promise<View> {
  const userId = interaction.user.id;
  const { result, plan } = await answerPlan(deps, planId, userId, action);
  const { guildId } = plan.request;
  if (result === 'no-time-yet') return openMenu(deps, t, plan, userId);
  if (result === 'not-needed') return { content: t('rsvp-not-needed') };
  if (result === 'not-invited') return uninvitedView(t, plan);
  if (result === 'not-joined') {
    deps.afterJoining.leave(guildId, userId, () => answer(deps, t, interaction, planId, action));
    return joinPrompt(deps, t, { guildId, user: interaction.user }, t('join-to-answer'));
  }
  const view = confirmation(t, plan, userId, action === 'ask' ? 'going' : action);
  const asksInstead =
    action === 'no' && userId !== plan.request.organiserId && guestIn(plan, userId)?.invited;
  // The answer is saved by now, so a failure to find other times must not say otherwise.
  const reply = asksInstead ? await withOtherTimes(deps, t, plan, userId).catch(() => undefined) : undefined;
  return withAfterword(deps, t, { plan, userId }, reply ?? view);
}

async function withOtherTimes(
  deps: RsvpDeps,
  t: Text,
  declined: Plan,
  userId: string,
): Promise<View | undefined> {
  const plan = await offerOtherTimes(deps, declined, userId);
  const guest = guestIn(plan, userId);
  if (!guest?.shownInstead?.length) return undefined;
  const lead = t('rsvp-said-no-pick', { what: plan.request.what });
  return insteadPickView(
    t,
    lead,
    { plan, guest, now: deps.clock.now() },
    await labelZone(deps.store, plan, userId),
  );
}

function calendarView(t: Text, plan: Plan): View {
  requireActive(plan);
  return withCalendar(t, plan, {
    content: t('add-to-calendar-lead', { what: plan.request.what, start: plan.start }),
  });
}

function uninvitedView(t: Text, { id, request: { what } }: Plan): View {
  const ask = button(t('rsvp-ask'), controlId(RSVP_CONTROL, id, 'ask'), ButtonStyle.Primary);
  return { content: t('rsvp-not-invited', { what }), components: [row(ask)] };
}

function confirmation(t: Text, plan: Plan, userId: string, rsvp: Rsvp): View {
  const guest = guestIn(plan, userId);
  const { what, organiserId } = plan.request;
  if (rsvp !== 'no' && !guest?.invited) return { content: t('rsvp-asked', { what }) };
  if (guest?.place === 'queue') return { content: t('rsvp-queued', { what }) };
  if (rsvp === 'going')
    return withCalendar(t, plan, { content: t('rsvp-said-going', { what, start: plan.start }) });
  if (rsvp === 'maybe') return { content: t('rsvp-said-maybe', { what }) };
  if (userId !== organiserId) return { content: t('rsvp-said-no', { what }) };
  return {
    content: t('rsvp-organiser-said-no', { what }),
    components: [row(rescheduleButton(t, plan), cancelButton(t, plan))],
  };
}
