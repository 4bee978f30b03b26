import { ChannelType, type Client, DMChannel } from 'discord.js';
import { findMember, memberRecord } from '../../members/member.ts';
import type { Store } from '../../store/store.ts';

/** The channel for a member's reminders. Discord is asked for it once, and its id kept while they want them. */
export async function directChannel(
  { client, store }: { client: Client; store: Store },
  userId: string,
): Promise<DMChannel> {
  const id = (await findMember(store, userId))?.dmChannelId;
  // discord.js has no public way to a channel from its id that does not cost a request.
  if (id) return Reflect.construct(DMChannel, [client, { id, type: ChannelType.DM }]);
  const channel = await client.users.createDM(userId, { cache: false });
  await store.transact(async (tx) => {
    const member = await findMember(tx, userId);
    if (member?.remindByDm) tx.put(memberRecord, userId, { ...member, dmChannelId: channel.id });
  });
  return channel;
}
