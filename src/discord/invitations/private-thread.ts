import { ChannelType, type Client, RESTJSONErrorCodes as Code, type GuildTextBasedChannel } from 'discord.js';
import type { Plan } from '../../plans/rules/plan.ts';
import { markLost } from '../../plans/storage/lost.ts';
import { changePlan, type PlanStore } from '../../plans/storage/plan-store.ts';
import { findChannel, whileOpen } from '../plumbing/channels.ts';
import { refusedWith } from '../plumbing/failures.ts';

const WEEK_MINUTES = 10080;

/** Threads take no nonce. A crash or a lost answer just here leaves an empty thread that has nobody in it. */
export async function openPrivateThread(
  deps: PlanStore,
  plan: Plan,
  channel: GuildTextBasedChannel,
): Promise<void> {
  if (channel.type !== ChannelType.GuildText) return markLost(deps, plan, 'forbidden');
  const thread = await channel.threads.create({
    name: plan.request.what,
    type: ChannelType.PrivateThread,
    invitable: false,
    autoArchiveDuration: WEEK_MINUTES,
  });
  await changePlan(deps, plan.id, ({ invitation }) => {
    invitation.channelId = thread.id;
  });
}

/** Does nothing for a plan without a private thread. Adding someone twice is harmless. */
export async function addToPrivateThread(
  plan: Plan,
  channel: GuildTextBasedChannel,
  userIds: readonly string[],
): Promise<void> {
  if (!plan.invitation.privateThread || !channel.isThread()) return;
  for (const userId of userIds) {
    await whileOpen(channel, () => channel.members.add(userId)).catch((error: unknown) => {
      if (!refusedWith(error, Code.UnknownMember, Code.MissingAccess)) throw error;
    });
  }
}

/** Takes someone out of the plan's private thread, if it has one, and says whether they are now outside it. */
export async function removeFromPrivateThread(client: Client, plan: Plan, userId: string): Promise<boolean> {
  if (!plan.invitation.privateThread) return true;
  try {
    const channel = await findChannel(client, plan.invitation.channelId);
    if (channel?.isThread()) await whileOpen(channel, () => channel.members.remove(userId));
    return true;
  } catch (error) {
    return refusedWith(error, Code.UnknownMember);
  }
}
