import type { ButtonBuilder } from 'discord.js';
import { UserSelectMenuBuilder } from 'discord.js';
import { z } from 'zod';
import { FEWEST_PEOPLE } from '../../matching/request.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { MOST_TO_SIT_WITH } from '../../plans/roster/groups.ts';
import { guestIn } from '../../plans/roster/standings.ts';
import type { PlanStore } from '../../plans/storage/plan-store.ts';
import { requirePlan } from '../../plans/storage/plan-store.ts';
import { saveSeatingWishes } from '../../series/use-cases/splitting.ts';
import type { Text } from '../../text/catalogue.ts';
import { discordId, readArguments } from '../plumbing/control-arguments.ts';
import type { Control } from '../plumbing/handlers.ts';
import { picked } from '../plumbing/handlers.ts';
import { button, controlId, row } from '../plumbing/view.ts';

const SEAT_ME_CONTROL = 'seat-me-with';

/** Offered wherever people may yet be split into groups of friends. */
export function seatMeButton(t: Text, plan: Plan): ButtonBuilder[] {
  const { isOpen, autoSplit, grouping, seats } = plan.roster;
  const mayBeSplit = autoSplit ? !autoSplit.mix : isOpen && seats >= 2 * FEWEST_PEOPLE;
  const isWanted = mayBeSplit && !grouping && plan.details.groupNumber === undefined;
  return isWanted ? [button(t('seat-me-with'), controlId(SEAT_ME_CONTROL, plan.id))] : [];
}

/** **Seat me with**: the button, and then its menu. The arguments are the plan's id and, on the menu, `people`. */
export const seatMeControl: Control<PlanStore> = {
  name: SEAT_ME_CONTROL,
  inTurnBy: ([planId], userId) => `${planId}:${userId}`,
  async run(interaction, args, deps, t) {
    const [planId, isMenu] = readArguments(z.tuple([z.string(), z.literal('people').optional()]), args);
    const userId = interaction.user.id;
    const plan = await requirePlan(deps.store, planId);
    const userIds = isMenu
      ? readArguments(z.array(discordId), picked(interaction))
      : (guestIn(plan, userId)?.sitWithIds ?? []);
    // Saving the unchanged wishes refuses someone who has not signed up, before they are shown the menu.
    await saveSeatingWishes(deps, planId, userId, userIds);
    const menu = new UserSelectMenuBuilder()
      .setCustomId(controlId(SEAT_ME_CONTROL, planId, 'people'))
      .setPlaceholder(t('seat-me-with'))
      .setMinValues(0)
      .setMaxValues(MOST_TO_SIT_WITH);
    const components = [row(userIds.length > 0 ? menu.setDefaultUsers(userIds) : menu)];
    if (isMenu) return { update: { content: t('seat-me-saved'), components } };
    return { reply: { content: t('seat-me-lead', { what: plan.details.what }), components } };
  },
};
