import type { Interaction } from 'discord.js';
import { z } from 'zod';
import type { Manager } from '../../plans/actions/organising.ts';
import { requireManager } from '../../plans/actions/organising.ts';
import type { Plan } from '../../plans/model/plan.ts';
import type { Text } from '../../text/catalogue.ts';
import { readArguments } from '../plumbing/control-arguments.ts';
import { moderatesHere } from '../plumbing/member-rights.ts';
import type { View } from '../plumbing/view.ts';
import type { PreviewDeps } from '../previews/deps.ts';

/** One click by someone who may manage the plan. */
export interface Click {
  deps: PreviewDeps;
  t: Text;
  interaction: Interaction<'cached'>;
  manager: Manager;
  plan: Plan;
  /** The button's own arguments, or the values picked in the menu. */
  args: readonly string[];
}

/** What one of the organiser's controls does. */
export interface ManageAction {
  /**
   * Who may press it. By default the member must be able to write in the plan's channel, because the bot will post
   * there. `quiet` actions only show or stop something, and need no such right. `posts-here` actions check the channel
   * in which they are pressed.
   */
  access?: 'quiet' | 'posts-here';
  run(click: Click): Promise<View>;
}

/** The click's one argument, as `schema` reads it. */
export function choiceOf<T>({ args }: Click, schema: z.ZodType<T>): T {
  return readArguments(z.tuple([schema]), args)[0];
}

export const instantSchema = z.coerce.number().int().positive();

/** Refuses anyone but the plan's organiser and the server's moderators. */
export function asManager(interaction: Interaction<'cached'>, plan: Plan): Manager {
  const manager = { userId: interaction.user.id, isModerator: moderatesHere(interaction) };
  requireManager(plan, manager, interaction.guildId);
  return manager;
}
