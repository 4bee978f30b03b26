import {
  type AnyThreadChannel,
  ChannelType,
  type Client,
  RESTJSONErrorCodes as Code,
  type GuildTextBasedChannel,
} from 'discord.js';
import { notePrivateThread } from '../../plans/delivery/invitation.ts';
import type { Plan } from '../../plans/model/plan.ts';
import type { PlanStore } from '../../plans/storage/plan-store.ts';
import { markLost, recordDelivery } from '../../plans/use-cases/recording.ts';
import type { Log } from '../../runtime/log.ts';
import { findChannel, whileOpen } from '../plumbing/channels.ts';
import { fetchMember } from '../plumbing/directory.ts';
import { isFinal, lacksPermission, refusedWith } from '../plumbing/failures.ts';

const WEEK_MINUTES = 10080;

/** Threads take no nonce. A crash or a lost answer just here leaves an empty thread that has nobody in it. */
export async function openPrivateThread(
  deps: PlanStore,
  plan: Plan,
  channel: GuildTextBasedChannel,
): Promise<void> {
  if (channel.type !== ChannelType.GuildText) return markLost(deps, plan, 'forbidden');
  const thread = await channel.threads.create({
    name: plan.details.what,
    type: ChannelType.PrivateThread,
    // Otherwise only those with Manage Threads can add people, and the bot does not ask for that.
    invitable: true,
    autoArchiveDuration: WEEK_MINUTES,
  });
  await recordDelivery(deps, plan.id, (current) => notePrivateThread(current, thread.id, plan.details.what));
}

/**
 * Adds these people to the plan's private thread, if it has one. If Discord keeps any of them out, the
 * thread is put away and this gives `false`.
 */
export async function admitEveryone(
  { log }: { log: Log },
  plan: Plan,
  channel: GuildTextBasedChannel,
  userIds: readonly string[],
): Promise<boolean> {
  const keptOut = await addToPrivateThread(plan, channel, userIds);
  if (keptOut.length === 0 || !channel.isThread()) return true;
  log.warn({ count: keptOut.length }, 'Discord refused to add guests to a private thread');
  // Deleting it would take Manage Threads.
  await channel.setArchived(true).catch((err: unknown) => log.warn({ err }, 'could not archive a thread'));
  return false;
}

/**
 * Gives those whom Discord kept out, although they could be in it. Does nothing for a plan without a private thread.
 * Adding someone twice is harmless.
 */
export async function addToPrivateThread(
  plan: Plan,
  channel: GuildTextBasedChannel,
  userIds: readonly string[],
): Promise<string[]> {
  if (!plan.delivery.privateThread || !channel.isThread()) return [];
  const keptOut: string[] = [];
  for (const userId of userIds) {
    try {
      await whileOpen(channel, () => add(channel, userId));
    } catch (error) {
      if (refusedWith(error, Code.UnknownMember, Code.UnknownUser)) continue;
      if (!isFinal(error)) throw error;
      if (await seesParent(channel, userId)) keptOut.push(userId);
    }
  }
  return keptOut;
}

async function add(thread: AnyThreadChannel, userId: string): Promise<void> {
  await thread.members.add(userId).catch(async (error: unknown) => {
    // A moderator, or an earlier release, may have closed the thread to newcomers. Its creator can open it.
    if (!lacksPermission(error) || thread.invitable !== false) throw error;
    await thread.setInvitable(true);
    await thread.members.add(userId);
  });
}

async function seesParent({ guild, parent }: AnyThreadChannel, userId: string): Promise<boolean> {
  const member = await fetchMember(guild, userId);
  return member !== undefined && parent?.permissionsFor(member).has('ViewChannel') === true;
}

/** Takes someone out of the plan's private thread, if it has one, and says whether they are now outside it. */
export async function removeFromPrivateThread(client: Client, plan: Plan, userId: string): Promise<boolean> {
  if (!plan.delivery.privateThread) return true;
  try {
    const channel = await findChannel(client, plan.delivery.channelId);
    if (channel?.isThread()) await whileOpen(channel, () => channel.members.remove(userId));
    return true;
  } catch (error) {
    return refusedWith(error, Code.UnknownMember);
  }
}
