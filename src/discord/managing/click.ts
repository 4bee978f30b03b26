import type { Interaction } from 'discord.js';
import { requireManager } from '../../plans/rules/organising.ts';
import type { Plan } from '../../plans/rules/plan.ts';
import type { Manager } from '../../plans/use-cases/repeating.ts';
import type { Text } from '../../text/catalogue.ts';
import { moderatesHere } from '../plumbing/member-rights.ts';
import type { PreviewDeps } from '../previews/deps.ts';
/** One click by someone who may manage the plan. `choice` is the button's argument or the menu's value. */
export interface Click {
  deps: PreviewDeps;
  t: Text;
  interaction: Interaction<'cached'>;
  manager: Manager;
  plan: Plan;
  choice: string;
}

/** Refuses anyone but the plan's organiser and the server's moderators. */
export function asManager(interaction: Interaction<'cached'>, plan: Plan): Manager {
  const { user, guildId } = interaction;
  const isModerator = moderatesHere(interaction);
  requireManager(plan, { userId: user.id, guildId, isModerator });
  return { userId: user.id, isModerator };
}
