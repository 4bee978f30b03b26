import {
  ChannelType,
  type Client,
  RESTJSONErrorCodes as Code,
  type GuildTextBasedChannel,
  type TextChannel,
} from 'discord.js';
import { notAdmitted, notePrivateThread, wasRemoved } from '../../plans/delivery/invitation.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { idsOnAgenda } from '../../plans/storage/agenda.ts';
import { planRecord } from '../../plans/storage/plan-record.ts';
import type { PlanStore } from '../../plans/storage/plan-store.ts';
import { welcomeInThread } from '../../plans/use-cases/pings.ts';
import { markLost, recordDelivery } from '../../plans/use-cases/recording.ts';
import { KeyedQueue } from '../../runtime/keyed-queue.ts';
import { findChannel, whileOpen } from '../plumbing/channels.ts';
import { isFinal, refusedWith } from '../plumbing/failures.ts';
import { admitPinged, createPrivateThread, emptyPrivateThreads } from '../plumbing/threads.ts';

/** One at a time in each channel, so that two plans cannot take the same thread. */
const openings = new KeyedQueue();

/** Threads take no nonce, so one that an interrupted try has left behind is looked for first. */
export async function openPrivateThread(
  deps: PlanStore,
  plan: Plan,
  channel: GuildTextBasedChannel,
): Promise<void> {
  if (channel.type !== ChannelType.GuildText) return markLost(deps, plan, 'forbidden');
  const { what } = plan.details;
  await openings.run(channel.id, async () => {
    const id = (await leftoverThread(deps, channel, what)) ?? (await createPrivateThread(channel, what)).id;
    await recordDelivery(deps, plan.id, (current) => notePrivateThread(current, id, what));
  });
}

async function leftoverThread(
  { store }: PlanStore,
  channel: TextChannel,
  name: string,
): Promise<string | undefined> {
  const emptyIds = await emptyPrivateThreads(channel, name).catch((error: unknown) => {
    // A rare spare thread is better than no plan.
    if (!isFinal(error)) throw error;
  });
  if (!emptyIds?.length) return undefined;
  // Another plan of that name may have yet to post in its own.
  const plans = await store.getMany(planRecord, await idsOnAgenda(store, channel.guildId, 'plan'));
  return emptyIds.find((id) => !plans.some((plan) => plan?.delivery.channelId === id));
}

/** A moderator, or an earlier release, may have closed the plan's private thread to newcomers. Its creator can open it. */
export async function letMentionsIn({ delivery }: Plan, channel: GuildTextBasedChannel): Promise<void> {
  if (!delivery.privateThread || !channel.isThread() || channel.invitable !== false) return;
  await whileOpen(channel, async () => void (await channel.setInvitable(true))).catch((error: unknown) => {
    if (!isFinal(error)) throw error;
  });
}

/** Makes sure that those whom a message has just pinged are in the plan's private thread, if it has one. */
export async function admitToPrivateThread(
  plan: Plan,
  channel: GuildTextBasedChannel,
  pingedIds: readonly string[],
): Promise<void> {
  if (channel.isThread()) await admitPinged(channel, notAdmitted(plan, pingedIds));
}

/** The people whom a message about the plan may mention in a thread, where a mention adds them to it. */
export async function insidersOf(
  { store }: PlanStore,
  plan: Plan,
  channel: GuildTextBasedChannel,
): Promise<string[] | undefined> {
  return channel.isThread() ? welcomeInThread(store, plan) : undefined;
}

/** Takes someone out of the plan's private thread, if it has one, and says whether they are now outside it. */
export function removeFromPrivateThread(client: Client, plan: Plan, userId: string): Promise<boolean> {
  return takeOut(client, plan, userId).then(
    () => true,
    (error: unknown) => refusedWith(error, Code.UnknownMember),
  );
}

/** Takes out again those readers of a message who have been removed from the plan, since its ping brings them back. */
export async function keepRemovedOut(
  client: Client,
  plan: Plan,
  readerIds: readonly string[],
): Promise<void> {
  for (const userId of readerIds.filter((readerId) => wasRemoved(plan, readerId))) {
    await takeOut(client, plan, userId).catch((error: unknown) => {
      if (!isFinal(error)) throw error;
    });
  }
}

async function takeOut(client: Client, { delivery }: Plan, userId: string): Promise<void> {
  const channel = delivery.privateThread ? await findChannel(client, delivery.channelId) : undefined;
  if (channel?.isThread()) await whileOpen(channel, () => channel.members.remove(userId));
}
