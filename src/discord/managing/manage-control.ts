import type { Interaction } from 'discord.js';
import type { App } from '../../bot/app.ts';
import { isBehind } from '../../plans/rules/due.ts';
import { type Plan, planRecord } from '../../plans/rules/plan.ts';
import { requirePlan } from '../../plans/storage/plan-store.ts';
import { Refusal } from '../../text/refusal.ts';
import { MANAGE_CONTROL } from '../invitations/plan-parts.ts';
import { requireChannel } from '../plumbing/channels.ts';
import { type Control, onServer, picked } from '../plumbing/handlers.ts';
import { postingPermissions } from '../plumbing/permissions.ts';
import { ACTIONS } from './actions.ts';

/** A moderator is anyone whom the server trusts with its settings, events or messages. */
export function requireManager(
  { user, guildId, memberPermissions }: Interaction<'cached'>,
  { request }: Plan,
): void {
  const isModerator = memberPermissions.any(['ManageGuild', 'ManageEvents', 'ManageMessages']);
  if (guildId === request.guildId && (user.id === request.organiserId || isModerator)) return;
  throw new Refusal(
    "Only the organiser or a moderator can do that. To answer, use **Going**, **Maybe** or **Can't make it**.",
  );
}

/** The organiser's controls, wherever they appear. The arguments are the plan's id, the action, and its own. */
export const manageControl: Control = {
  name: MANAGE_CONTROL,
  inTurnBy: ([planId = '']) => planId,

  async run(interaction, [planId = '', name = '', argument], app) {
    onServer(interaction);
    const plan = await requirePlan(app.store, planId);
    requireManager(interaction, plan);
    const action = Object.hasOwn(ACTIONS, name) ? ACTIONS[name] : undefined;
    if (!action) throw new Refusal('I do not know that button. `/plans` shows the current ones.');
    const view = await action({ app, interaction, plan, choice: argument ?? picked(interaction)[0] ?? '' });
    const delay = await delayOf(app, planId);
    return { update: delay ? { ...view, content: [view.content, delay].filter(Boolean).join('\n') } : view };
  },
};

/** A warning if the channel has not caught up with the plan, with the permission that is in the way. */
async function delayOf({ store, client }: App, planId: string): Promise<string | undefined> {
  const plan = await store.get(planRecord, planId);
  if (!plan || !isBehind(plan)) return undefined;
  const obstacle = await requireChannel(client, plan.invitation.channelId, postingPermissions).then(
    () => undefined,
    (error: unknown) => (error instanceof Refusal ? error.message : undefined),
  );
  return obstacle && `⚠️ That is saved, but the guests cannot hear of it yet. ${obstacle}`;
}
