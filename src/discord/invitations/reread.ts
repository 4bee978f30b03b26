import { type Client, RESTJSONErrorCodes as Code } from 'discord.js';
import type { Directory } from '../../matching/deps.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { hasTime, invitationIdOf } from '../../plans/model/plan.ts';
import type { PlanStore } from '../../plans/storage/plan-store.ts';
import type { Reaction } from '../../plans/use-cases/reacting.ts';
import { addReaction, catchUpWithReactions } from '../../plans/use-cases/reacting.ts';
import { markLost } from '../../plans/use-cases/recording.ts';
import { Refusal } from '../../text/refusal.ts';
import { findChannel, isDeleted } from '../plumbing/channels.ts';
import { isFinal, refusedWith } from '../plumbing/failures.ts';
import { missingIn } from '../plumbing/permissions.ts';
import { listReactors, seedReactions } from './reaction-calls.ts';
import type { Reread } from './reread-queue.ts';

export interface RereadDeps extends PlanStore {
  client: Client;
  directory: Directory;
}

/** Brings a plan in step with its invitation as Discord has it. It throws only where trying again may help. */
export async function reread(
  deps: RereadDeps,
  plan: Plan,
  { guildId, messageId, ...missed }: Reread,
  waiting: ReadonlySet<Reaction>,
): Promise<void> {
  const { client } = deps;
  // A reaction on a notice is a single press, and leaves nothing to read back.
  if (!client.guilds.cache.get(guildId)?.available || messageId !== invitationIdOf(plan)) return;
  const channel = await findChannel(client, plan.delivery.channelId);
  if (!channel && isDeleted(client, plan.delivery.channelId)) return markLost(deps, plan, 'deleted');
  if (!channel || missingIn(channel, ['ReadMessageHistory']).length > 0) return;
  try {
    const lists = await listReactors(channel, messageId);
    // A reaction added while the message was being read is new. It must not be treated as one that was missed earlier.
    for (const reaction of [...waiting])
      if (reaction.messageId === messageId) await addReaction(deps, plan.id, reaction);
    await catchUpWithReactions(deps, plan, lists, missed);
    if (hasTime(plan) && lists.some(({ wasCleared }) => wasCleared)) await seedReactions(channel, messageId);
  } catch (error) {
    if (refusedWith(error, Code.UnknownMessage, Code.UnknownChannel)) await markLost(deps, plan, 'deleted');
    else if (!isFinal(error) && !(error instanceof Refusal)) throw error;
  }
}
