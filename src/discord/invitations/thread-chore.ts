import { RESTJSONErrorCodes as Code } from 'discord.js';
import { noteAddedToThread, noteThreadName, notInThread } from '../../plans/delivery/invitation.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { takePings } from '../../plans/use-cases/pings.ts';
import { recordDelivery } from '../../plans/use-cases/recording.ts';
import { findChannel, whileOpen } from '../plumbing/channels.ts';
import { isFinal, refusedWith } from '../plumbing/failures.ts';
import type { ChoreDeps } from './chore-deps.ts';

/** Adds everyone with a seat to the plan's thread. That notifies them, so it is done once, and only where a ping is due. */
export async function fillThread(deps: ChoreDeps, plan: Plan): Promise<void> {
  const { id = '', actorId } = plan.delivery.thread ?? {};
  const userIds = notInThread(plan);
  const thread = await findChannel(deps.client, id);
  const ping = { kind: 'thread', occasion: `${plan.id}t`, userIds, actorId } as const;
  for (const userId of await takePings(deps, plan, ping)) {
    if (!thread?.isThread()) break;
    await whileOpen(thread, () => thread.members.add(userId)).catch((err: unknown) => {
      if (!isFinal(err)) throw err;
      if (!refusedWith(err, Code.UnknownMember))
        deps.log.warn({ err }, 'Discord refused to add a guest to a thread');
    });
  }
  await recordDelivery(deps, plan.id, (current) => noteAddedToThread(current, userIds));
}

/** Gives the plan's thread, public or private, the plan's new title. */
export async function renameThread(deps: ChoreDeps, plan: Plan): Promise<void> {
  const { thread: publicThread, channelId } = plan.delivery;
  const { what } = plan.details;
  const thread = await findChannel(deps.client, publicThread?.id ?? channelId);
  if (thread?.isThread()) {
    await whileOpen(thread, async () => void (await thread.setName(what))).catch((err: unknown) => {
      if (!isFinal(err)) throw err;
      deps.log.warn({ err }, 'Discord refused to rename a thread');
    });
  }
  await recordDelivery(deps, plan.id, (current) => noteThreadName(current, what));
}
