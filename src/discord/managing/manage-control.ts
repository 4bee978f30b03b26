import { isBehind } from '../../plans/rules/due.ts';
import { planRecord } from '../../plans/rules/plan.ts';
import { requirePlan } from '../../plans/storage/plan-store.ts';
import type { Message } from '../../text/message.ts';
import { Refusal } from '../../text/refusal.ts';
import { MANAGE_CONTROL } from '../invitations/plan-parts.ts';
import { requireChannel } from '../plumbing/channels.ts';
import type { Control } from '../plumbing/handlers.ts';
import { onServer, picked } from '../plumbing/handlers.ts';
import { refuseBarred, requireVoice } from '../plumbing/member-rights.ts';
import { postingPermissions } from '../plumbing/permissions.ts';
import type { PreviewDeps } from '../previews/deps.ts';
import { actionNamed, isQuiet } from './actions.ts';
import { asManager } from './click.ts';
/** The organiser's controls, wherever they appear. The arguments are the plan's id, the action, and its own. */
export const manageControl: Control<PreviewDeps> = {
  name: MANAGE_CONTROL,
  inTurnBy: ([planId = '']) => planId,

  async run(interaction, [planId = '', name = '', argument], deps, t) {
    onServer(interaction);
    const plan = await requirePlan(deps.store, planId);
    const manager = asManager(interaction, plan);
    const action = actionNamed(name, plan);
    const choice = argument ?? picked(interaction)[0] ?? '';
    // These two post where they are pressed, and check that place themselves.
    if (['again', 'repost'].includes(name)) await refuseBarred(deps, interaction);
    else if (!isQuiet(name, choice)) await requireVoice(deps, interaction, plan.invitation.channelId);
    const view = await action({
      deps: { ...deps, actorId: manager.userId },
      t,
      interaction,
      manager,
      plan,
      choice,
    });
    const obstacle = await obstacleToShowing(deps, planId);
    if (!obstacle) return { update: view };
    const lines = [view.content, t('manage-delayed', { obstacle })];
    return { update: { ...view, content: lines.filter(Boolean).join('\n') } };
  },
};

/** The permission that is in the way, if the channel has not caught up with the plan. */
async function obstacleToShowing(
  { store, client }: PreviewDeps,
  planId: string,
): Promise<Message | undefined> {
  const plan = await store.get(planRecord, planId);
  if (!plan || !isBehind(plan)) return undefined;
  return requireChannel(client, plan.invitation.channelId, postingPermissions).then(
    () => undefined,
    (error: unknown) => (error instanceof Refusal ? error.reason : undefined),
  );
}
