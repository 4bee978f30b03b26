import { z } from 'zod';
import { timeAnswerSchema } from '../../matching/time-fit.ts';
import type { AskingPlan, Plan } from '../../plans/model/plan.ts';
import { hasTime, isAsking, requireLive, requireQuestion, requireTime } from '../../plans/model/plan.ts';
import type { Picks } from '../../plans/roster/picks.ts';
import { canMake, requirePicker, worksFor } from '../../plans/roster/picks.ts';
import { guestIn } from '../../plans/roster/standings.ts';
import { requirePlan } from '../../plans/storage/plan-store.ts';
import { mustJoinFirst } from '../../plans/use-cases/answering.ts';
import { pickSameAsLastTime, savePicks, sayDone } from '../../plans/use-cases/picking.ts';
import { goAheadAsGuest, recounted } from '../../plans/use-cases/settling.ts';
import { SECOND_MS } from '../../runtime/clock.ts';
import type { Text } from '../../text/catalogue.ts';
import { joinPrompt } from '../joining/join-prompt.ts';
import { readArguments } from '../plumbing/control-arguments.ts';
import type { Control, ControlInteraction } from '../plumbing/handlers.ts';
import { picked } from '../plumbing/handlers.ts';
import type { View } from '../plumbing/view.ts';
import { row } from '../plumbing/view.ts';
import type { AnswerDeps } from './afterword.ts';
import { withAfterword } from './afterword.ts';
import { insteadMenu, questionMenus, settledView } from './pick-view.ts';
import { GO_AHEAD_CONTROL, goAheadButton, PICK_CONTROL, pickButton, presserOf } from './plan-controls.ts';
import { lengthOf } from './plan-words.ts';
import { goAheadText } from './question-view.ts';

const menuSchema = z.union([z.literal('instead'), z.coerce.number().int()]);
const actionSchema = z.enum([...timeAnswerSchema.shape.works.options, 'done', 'same', 'all']);
const argumentsSchema = z.tuple([z.string(), menuSchema.optional(), actionSchema.optional()]);
const secondsSchema = z.array(z.coerce.number().int().positive());

/** **Pick my times**, and its menus. The arguments are the plan's id and, on a menu, which one it is and what it says. */
export const pickControl: Control<AnswerDeps> = {
  name: PICK_CONTROL,
  waitsForDiscord: () => true,
  inTurnBy: ([planId], userId) => `${planId}:${userId}`,
  async run(interaction, args, deps, t) {
    const [planId, menu, action] = readArguments(argumentsSchema, args);
    const presser = presserOf(interaction);
    const { userId } = presser;
    const stored = await requirePlan(deps.store, planId);
    if (menu === undefined || !action) return { reply: await openMenu(deps, t, interaction, stored) };
    if (action === 'all') return { update: await openMenu(deps, t, interaction, stored, { showAll: true }) };
    if (action === 'done') return { update: doneView(t, await sayDone(deps, planId, presser), userId) };

    const starts = readArguments(secondsSchema, picked(interaction)).map((seconds) => seconds * SECOND_MS);
    const plan =
      action === 'same'
        ? await pickSameAsLastTime(deps, stored, presser)
        : await savePicks(deps, planId, presser, { menu, starts, works: action });
    const view = await afterPicks(deps, t, plan, userId, { menu, starts });
    return { update: await withAfterword(deps, t, { plan, userId }, view) };
  },
};

export async function openMenu(
  deps: AnswerDeps,
  t: Text,
  interaction: ControlInteraction,
  plan: Plan,
  { showAll = false } = {},
): Promise<View> {
  const { user } = interaction;
  const { guildId, what } = plan.details;
  requireLive(plan);
  if (hasTime(plan)) return settledView(t, plan, user.id);
  requireQuestion(plan);
  requirePicker(plan, user.id);
  if (await mustJoinFirst(deps.store, plan, user.id)) {
    deps.afterJoining.leave(guildId, user.id, async () =>
      openMenu(deps, t, interaction, await requirePlan(deps.store, plan.id)),
    );
    return joinPrompt(deps, t, { guildId, user }, t('join-to-answer'));
  }
  return questionMenus(deps, t, t('pick-lead', { what, length: lengthOf(t, plan) }), {
    plan,
    userId: user.id,
    showAll,
  });
}

function countWorking(plan: Plan, userId: string, starts: readonly number[]): number {
  const guest = guestIn(plan, userId);
  return starts.filter((start) => guest && canMake(guest, start)).length;
}

function savedText(t: Text, plan: AskingPlan, userId: string): string {
  const { starts } = plan.timing;
  const guest = guestIn(plan, userId);
  const reluctant = starts.filter((start) => guest && worksFor(guest, start) === 'if-need-be').length;
  const count = countWorking(plan, userId, starts) - reluctant;
  return reluctant > 0 ? t('pick-saved-reluctant', { count, reluctant }) : t('pick-saved', { count });
}

async function afterPicks(
  deps: AnswerDeps,
  t: Text,
  plan: Plan,
  userId: string,
  { menu, starts }: Omit<Picks, 'works'>,
): Promise<View> {
  if (isAsking(plan)) {
    const lead =
      menu === plan.timing.questionsAsked ? savedText(t, plan, userId) : t('pick-earlier-question');
    return questionMenus(deps, t, lead, { plan, userId });
  }
  requireTime(plan);
  const shown = guestIn(plan, userId)?.shownInstead;
  if (menu !== 'instead' || !shown || starts.includes(plan.timing.start)) return settledView(t, plan, userId);
  return insteadMenu(
    deps,
    t,
    t('pick-saved-instead', { count: countWorking(plan, userId, shown) }),
    plan,
    userId,
  );
}

function doneView(t: Text, plan: Plan, userId: string): View {
  if (hasTime(plan)) return settledView(t, plan, userId);
  return { content: t('pick-finished', { what: plan.details.what }), components: [row(pickButton(t, plan))] };
}

/**
 * **Go ahead**, which any guest may press when no time suits enough people and the organiser has not acted for a day.
 * The arguments are the plan's id, and the time and the number of people that were shown beside it.
 */
export const goAheadControl: Control<AnswerDeps> = {
  name: GO_AHEAD_CONTROL,
  waitsForDiscord: () => true,
  async run(interaction, args, deps, t) {
    const [planId, shownStart, shownPeople = 0] = readArguments(
      z.tuple([z.string(), z.coerce.number(), z.coerce.number().optional()]),
      args,
    );
    const userId = interaction.user.id;
    const stored = await recounted(deps, await requirePlan(deps.store, planId));
    const shortfall = isAsking(stored) && !stored.ended ? stored.timing.shortfall : undefined;
    const isAsShown = shortfall?.best?.start === shownStart && shortfall.best.people >= shownPeople;
    if (shortfall?.guestsMayDecide && !isAsShown) {
      const content = `${t('question-best-changed')} ${goAheadText(t, stored)}`;
      return { reply: { content, components: [row(goAheadButton(t, stored))] } };
    }
    const plan = isAsking(stored) ? await goAheadAsGuest(deps, stored, userId) : stored;
    requireTime(plan);
    return { reply: settledView(t, plan, userId) };
  },
};
