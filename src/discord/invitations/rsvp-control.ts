import { ButtonStyle } from 'discord.js';
import type { Plan, Rsvp } from '../../plans/rules/plan.ts';
import { guestIn, rsvpSchema } from '../../plans/rules/plan.ts';
import type { RsvpAction } from '../../plans/use-cases/answering.ts';
import { answerPlan } from '../../plans/use-cases/answering.ts';
import type { ChangeDeps } from '../../plans/use-cases/changing.ts';
import type { Text } from '../../text/catalogue.ts';
import type { AfterJoining } from '../joining/after-joining.ts';
import { joinPrompt } from '../joining/join-views.ts';
import type { Control } from '../plumbing/handlers.ts';
import type { View } from '../plumbing/view.ts';
import { button, controlId, row } from '../plumbing/view.ts';
import { takeClashWarning } from './news.ts';
import { cancelButton, RSVP_CONTROL, rescheduleButton } from './plan-parts.ts';
export interface RsvpDeps extends ChangeDeps {
  afterJoining: AfterJoining;
}

/** "Going", "Maybe", "Can't make it" and "Ask for a seat". It needs no server, so it also works in a DM. */
export const rsvpControl: Control<RsvpDeps> = {
  name: RSVP_CONTROL,
  // One person's clicks count in the order in which they were made.
  inTurnBy: ([planId], userId) => `${planId}:${userId}`,

  async run({ user }, [planId = '', action], deps, t) {
    if (action === 'ask') return { update: await answer(deps, t, planId, user.id, action) };
    return { reply: await answer(deps, t, planId, user.id, rsvpSchema.parse(action)) };
  },
};

async function answer(
  deps: RsvpDeps,
  t: Text,
  planId: string,
  userId: string,
  action: RsvpAction,
): Promise<View> {
  const { result, plan } = await answerPlan(deps, planId, userId, action);
  if (result === 'not-needed') return { content: t('rsvp-not-needed') };
  if (result === 'not-invited') return uninvitedView(t, plan);
  if (result === 'not-joined') {
    deps.afterJoining.leave(plan.request.guildId, userId, () => answer(deps, t, planId, userId, action));
    return joinPrompt(t, t('join-to-answer'));
  }
  const view = confirmation(t, plan, userId, action === 'ask' ? 'going' : action);
  // The answer is saved by now, so a failure here must not say otherwise. The warning then comes later.
  const warning = await takeClashWarning(deps.store, userId).catch(() => []);
  return { ...view, content: [view.content, ...warning.map(t.say)].join('\n') };
}

function uninvitedView(t: Text, { id, request: { what } }: Plan): View {
  const ask = button(t('rsvp-ask'), controlId(RSVP_CONTROL, id, 'ask'), ButtonStyle.Primary);
  return { content: t('rsvp-not-invited', { what }), components: [row(ask)] };
}

function confirmation(t: Text, plan: Plan, userId: string, rsvp: Rsvp): View {
  const guest = guestIn(plan, userId);
  const { what, organiserId } = plan.request;
  if (guest?.place === 'queue') return { content: t(guest.invited ? 'rsvp-queued' : 'rsvp-asked', { what }) };
  if (rsvp === 'going') return { content: t('rsvp-said-going', { what, start: plan.start }) };
  if (rsvp === 'maybe') return { content: t('rsvp-said-maybe', { what }) };
  if (userId !== organiserId) return { content: t('rsvp-said-no', { what }) };
  return {
    content: t('rsvp-organiser-said-no', { what }),
    components: [row(rescheduleButton(t, plan), cancelButton(t, plan))],
  };
}
