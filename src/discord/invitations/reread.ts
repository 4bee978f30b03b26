import { type Client, RESTJSONErrorCodes as Code } from 'discord.js';
import type { Plan } from '../../plans/rules/plan.ts';
import { isLive } from '../../plans/rules/plan.ts';
import { matchReactions } from '../../plans/rules/reacting.ts';
import { markLost } from '../../plans/storage/lost.ts';
import { changePlan, type PlanStore } from '../../plans/storage/plan-store.ts';
import { Refusal } from '../../text/refusal.ts';
import { findChannel, isDeleted } from '../plumbing/channels.ts';
import { isFinal, refusedWith } from '../plumbing/failures.ts';
import { missingIn } from '../plumbing/permissions.ts';
import { listReactors, seedReactions } from './reaction-calls.ts';
import type { Reread } from './reread-queue.ts';

export interface RereadDeps extends PlanStore {
  client: Client;
}

/** Brings a plan in step with its invitation as Discord has it. It throws only where trying again may help. */
export async function reread(
  deps: RereadDeps,
  plan: Plan,
  { guildId, messageId, ...missed }: Reread,
): Promise<void> {
  const { client } = deps;
  if (!client.guilds.cache.get(guildId)?.available) return;
  const channel = await findChannel(client, plan.invitation.channelId);
  if (!channel && isDeleted(client, plan.invitation.channelId)) return markLost(deps, plan, 'deleted');
  if (!channel || missingIn(channel, ['ReadMessageHistory']).length > 0) return;
  try {
    const lists = await listReactors(channel, messageId);
    await changePlan(
      deps,
      plan.id,
      (current, context) => isLive(current) && matchReactions(current, lists, missed, context),
      lists.flatMap(({ userIds }) => userIds),
    );
    if (!plan.question && lists.some(({ wasCleared }) => wasCleared)) await seedReactions(channel, messageId);
  } catch (error) {
    if (refusedWith(error, Code.UnknownMessage, Code.UnknownChannel)) await markLost(deps, plan, 'deleted');
    else if (!isFinal(error) && !(error instanceof Refusal)) throw error;
  }
}
