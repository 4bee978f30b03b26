import { z } from 'zod';
import { isBehind } from '../../plans/actions/due.ts';
import { planRecord } from '../../plans/storage/plan-record.ts';
import { requirePlan } from '../../plans/storage/plan-store.ts';
import type { Message } from '../../text/message.ts';
import { Refusal, refusal } from '../../text/refusal.ts';
import { MANAGE_CONTROL } from '../invitations/plan-controls.ts';
import { requireChannel } from '../plumbing/channels.ts';
import { readArguments } from '../plumbing/control-arguments.ts';
import type { Control } from '../plumbing/handlers.ts';
import { onServer, picked } from '../plumbing/handlers.ts';
import { refuseBarred, requireVoice } from '../plumbing/member-rights.ts';
import { postingPermissions } from '../plumbing/permissions.ts';
import type { PreviewDeps } from '../previews/deps.ts';
import type { ManageAction } from './click.ts';
import { asManager } from './click.ts';
import { guestActions } from './guest-actions.ts';
import { planActions } from './plan-actions.ts';
import { questionActions } from './question-actions.ts';
import { rescheduleActions } from './reschedule-actions.ts';
import { seriesActions } from './series-actions.ts';
import { sharingActions } from './sharing-actions.ts';
import { splitActions } from './split-actions.ts';

/** By the action's name in the control's id. Posted buttons outlive releases, so a name never changes. */
const ACTIONS: ReadonlyMap<string, ManageAction> = new Map(
  Object.entries({
    ...planActions,
    ...guestActions,
    ...questionActions,
    ...rescheduleActions,
    ...seriesActions,
    ...sharingActions,
    ...splitActions,
  }),
);

/** The organiser's controls, wherever they appear. The arguments are the plan's id, the action, and its own. */
export const manageControl: Control<PreviewDeps> = {
  name: MANAGE_CONTROL,
  inTurnBy: ([planId = '']) => planId,
  async run(interaction, allArgs, deps, t) {
    onServer(interaction);
    const [planId, name, ...own] = readArguments(z.tuple([z.string(), z.string()], z.string()), allArgs);
    const plan = await requirePlan(deps.store, planId);
    const manager = asManager(interaction, plan);
    const action = ACTIONS.get(name);
    if (!action) throw refusal('manage-unknown-button');
    if (action.access === 'posts-here') await refuseBarred(deps, interaction);
    else if (action.access !== 'quiet') await requireVoice(deps, interaction, plan.delivery.channelId);

    const args = [...own, ...picked(interaction)];
    const view = await action.run({
      deps: { ...deps, actorId: manager.userId },
      t,
      interaction,
      manager,
      plan,
      args,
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
  return requireChannel(client, plan.delivery.channelId, postingPermissions).then(
    () => undefined,
    (error: unknown) => (error instanceof Refusal ? error.reason : undefined),
  );
}
