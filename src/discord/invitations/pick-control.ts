import { z } from 'zod';
import { timeAnswerSchema } from '../../matching/time-fit.ts';
import { requireLive } from '../../plans/rules/answers.ts';
import type { Plan } from '../../plans/rules/plan.ts';
import { guestIn } from '../../plans/rules/plan.ts';
import { rsvpOf } from '../../plans/rules/seating.ts';
import { canMake } from '../../plans/rules/times.ts';
import type { PlanStore } from '../../plans/storage/plan-store.ts';
import { requirePlan } from '../../plans/storage/plan-store.ts';
import type { ChangeDeps } from '../../plans/use-cases/changing.ts';
import type { Picked } from '../../plans/use-cases/picking.ts';
import { requirePicker, savePicks } from '../../plans/use-cases/picking.ts';
import { SECOND_MS } from '../../runtime/clock.ts';
import type { Text } from '../../text/catalogue.ts';
import type { Control } from '../plumbing/handlers.ts';
import { picked } from '../plumbing/handlers.ts';
import type { View } from '../plumbing/view.ts';
import { row } from '../plumbing/view.ts';
import { withAfterword } from './afterword.ts';
import { withCalendar } from './calendar-parts.ts';
import { insteadPickView, labelZone, questionPickView } from './pick-view.ts';
import { PICK_CONTROL, rsvpButtons } from './plan-parts.ts';

const menuSchema = z.union([z.literal('instead'), z.coerce.number().int()]);
const secondsSchema = z.array(z.coerce.number().int().positive());

/** "Pick my times", and its menus. The arguments are the plan's id and, on a menu, which one it is and what it says. */
export const pickControl: Control<ChangeDeps> = {
  name: PICK_CONTROL,
  waitsForDiscord: () => true,
  inTurnBy: ([planId], userId) => `${planId}:${userId}`,

  async run(interaction, [planId = '', menu, works], deps, t) {
    const userId = interaction.user.id;
    if (menu === undefined)
      return { reply: await openMenu(deps, t, await requirePlan(deps.store, planId), userId) };
    const { plan, result } = await savePicks(deps, planId, userId, {
      menu: menuSchema.parse(menu),
      works: timeAnswerSchema.shape.works.parse(works),
      picks: secondsSchema.parse(picked(interaction)).map((seconds) => seconds * SECOND_MS),
    });
    const view = await afterPicks(deps, t, { plan, result }, userId, menu === 'instead');
    return { update: await withAfterword(deps, t, { plan, userId }, view) };
  },
};

export async function openMenu(
  { store, clock }: PlanStore,
  t: Text,
  plan: Plan,
  userId: string,
): Promise<View> {
  requireLive(plan);
  if (!plan.question) return settledView(t, plan, userId);
  const picking = { plan, guest: requirePicker(plan, userId), now: clock.now() };
  const { what, when } = plan.request;
  return questionPickView(
    t,
    t('pick-lead', { what, minutes: when.minutes }),
    picking,
    await labelZone(store, plan, userId),
  );
}

async function afterPicks(
  { store, clock }: PlanStore,
  t: Text,
  { plan, result }: Picked,
  userId: string,
  isInstead: boolean,
): Promise<View> {
  const picking = { plan, guest: requirePicker(plan, userId), now: clock.now() };
  const { guest } = picking;
  if (!plan.question && (result === 'already-settled' || !isInstead)) return settledView(t, plan, userId);
  const zone = await labelZone(store, plan, userId);
  if (result === 'earlier-question') return questionPickView(t, t('pick-earlier-question'), picking, zone);
  const count = (plan.question?.starts ?? guest.shownInstead ?? []).filter((start) =>
    canMake(guest, start),
  ).length;
  return plan.question
    ? questionPickView(t, t('pick-saved', { count }), picking, zone)
    : insteadPickView(t, t('pick-saved-instead', { count }), picking, zone);
}

/** For someone who comes to a question that has been settled: the time, where they stand, and how to change that. */
function settledView(t: Text, plan: Plan, userId: string): View {
  const guest = guestIn(plan, userId);
  const standing = guest?.place === 'queue' ? 'queued' : ((guest && rsvpOf(guest)) ?? 'unanswered');
  const view = {
    content: t('pick-settled', { what: plan.request.what, start: plan.start, standing }),
    components: [row(...rsvpButtons(t, plan))],
  };
  return standing === 'going' ? withCalendar(t, plan, view) : view;
}
