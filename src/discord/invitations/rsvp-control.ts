import { ButtonStyle } from 'discord.js';
import type { App } from '../../bot/app.ts';
import { findMember } from '../../members/member.ts';
import { askForSeat, mayAnswer, press, requireActive } from '../../plans/rules/answers.ts';
import { guestIn, type Plan, type Rsvp, rsvpSchema } from '../../plans/rules/plan.ts';
import { changePlan, requirePlan } from '../../plans/storage/plan-store.ts';
import { orLate } from '../../runtime/or-late.ts';
import { timestamp } from '../../text/markup.ts';
import { joinPrompt } from '../joining/join-views.ts';
import type { Control } from '../plumbing/handlers.ts';
import { button, controlId, row, type View } from '../plumbing/view.ts';
import { takeClashWarning } from './news.ts';
import { cancelButton, manageId, RSVP_CONTROL, titleOf } from './plan-parts.ts';

const ASK = 'ask';
/** The confirmation waits this long for the invitation to be redrawn, so that the two usually agree. */
const REDRAW_PATIENCE_MS = 1500;

/** "Going", "Maybe", "Can't make it" and "Ask for a seat". It needs no server, so it also works in a DM. */
export const rsvpControl: Control = {
  name: RSVP_CONTROL,
  // One person's clicks count in the order in which they were made.
  inTurnBy: ([planId], userId) => `${planId}:${userId}`,

  async run({ user }, [planId = '', action], app) {
    const view = await answer(app, planId, user.id, action === ASK ? ASK : rsvpSchema.parse(action));
    return action === ASK ? { update: view } : { reply: view };
  },
};

async function answer(app: App, planId: string, userId: string, action: Rsvp | typeof ASK): Promise<View> {
  const stored = await requirePlan(app.store, planId);
  const { guildId } = stored.request;
  requireActive(stored);
  if (action === 'no' && stored.request.open && !guestIn(stored, userId)) {
    return { content: 'No need to answer: this is an open call, and nobody is waiting for you.' };
  }
  if (action !== ASK && !mayAnswer(stored, userId)) return uninvitedView(stored);
  if (!(await findMember(app.store, userId, guildId))) {
    app.afterJoining.leave(guildId, userId, () => answer(app, planId, userId, action));
    return joinPrompt(
      'I only list people who have joined. Join, and I will pass on your answer straight away.',
    );
  }

  const { plan } = await changePlan(
    app,
    planId,
    (current, context) => {
      requireActive(current);
      if (action === ASK) askForSeat(current, userId, context);
      else press(current, userId, action, context);
    },
    [userId],
  );
  await orLate(app.choreRunner.tend(guildId, planId), REDRAW_PATIENCE_MS);
  const view = confirmation(plan, userId, action === ASK ? 'going' : action);
  // The answer is saved by now, so a failure here must not say otherwise. The warning then comes later.
  const warning = await takeClashWarning(app, userId).catch(() => []);
  return { ...view, content: [view.content, ...warning].join('\n') };
}

function uninvitedView(plan: Plan): View {
  return {
    content: `You are not invited to ${titleOf(plan)}, but you can ask the organiser for a seat.`,
    components: [row(button('Ask for a seat', controlId(RSVP_CONTROL, plan.id, ASK), ButtonStyle.Primary))],
  };
}

function confirmation(plan: Plan, userId: string, rsvp: Rsvp): View {
  const guest = guestIn(plan, userId);
  const title = titleOf(plan);
  if (guest?.place === 'queue') {
    const next = guest.invited
      ? 'I will ping you if a seat becomes yours.'
      : 'The organiser decides, and I will ping you if you get a seat.';
    return { content: `You are on the waiting list for ${title}. ${next}` };
  }
  if (rsvp === 'going') return { content: `You are going to ${title} on ${timestamp(plan.start)}.` };
  if (rsvp === 'maybe')
    return { content: `You are a maybe for ${title}. Your seat is kept; press **Going** once you know.` };
  if (userId !== plan.request.organiserId) return { content: `Noted: you can't make ${title}.` };
  return {
    content: `Noted: you can't make ${title}. It goes ahead without you, unless you move or cancel it.`,
    components: [row(button('Reschedule', manageId(plan, 'times')), cancelButton(plan))],
  };
}
