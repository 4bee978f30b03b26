import { RESTJSONErrorCodes as Code } from 'discord.js';
import type { Plan } from '../../plans/rules/plan.ts';
import { idsOf, seated } from '../../plans/rules/seating.ts';
import { changePlan } from '../../plans/storage/plan-store.ts';
import { takePings } from '../../plans/use-cases/pings.ts';
import { findChannel, whileOpen } from '../plumbing/channels.ts';
import { isFinal, refusedWith } from '../plumbing/failures.ts';
import type { ChoreDeps } from './chore-deps.ts';

/** Adds everyone with a seat to the plan's thread. That notifies them, so it is done once, and only where a ping is due. */
export async function fillThread(deps: ChoreDeps, plan: Plan): Promise<void> {
  const userIds = idsOf(seated(plan).filter(({ inThread }) => !inThread));
  const thread = await findChannel(deps.client, plan.threadId ?? '');
  const ping = { kind: 'thread', occasion: `${plan.id}t`, userIds, actorId: plan.actorId } as const;
  for (const userId of await takePings(deps, plan, ping)) {
    if (!thread?.isThread()) break;
    await whileOpen(thread, () => thread.members.add(userId)).catch((err: unknown) => {
      if (!isFinal(err)) throw err;
      if (!refusedWith(err, Code.UnknownMember))
        deps.log.warn({ err }, 'Discord refused to add a guest to a thread');
    });
  }
  await changePlan(deps, plan.id, (current) => {
    current.actorId = undefined;
    for (const guest of current.guests) if (userIds.includes(guest.userId)) guest.inThread = true;
  });
}
