import { type Client, type GuildTextBasedChannel, Routes } from 'discord.js';
import { z } from 'zod';
import type { Rsvp } from '../../plans/model/roster.ts';
import type { Reactors } from '../../plans/roster/reactions.ts';
import { missingIn } from '../plumbing/permissions.ts';

const RSVP_BY_EMOJI: ReadonlyMap<string, Rsvp> = new Map([
  ['✅', 'going'],
  ['❌', 'no'],
]);

const PAGE_SIZE = 100;
const MOST_PAGES = 10;
/** Ordinary and super reactions are listed apart. */
const [ORDINARY, SUPER] = ['0', '1'];
const messageSchema = z.object({
  reactions: z
    .array(
      z.object({
        emoji: z.object({ id: z.string().nullable(), name: z.string().nullable() }),
        count: z.number(),
        count_details: z.object({ normal: z.number(), burst: z.number() }).optional(),
        me: z.boolean(),
      }),
    )
    .nullish(),
});
const usersSchema = z.array(z.object({ id: z.string(), bot: z.boolean().nullish() }));

type Users = z.infer<typeof usersSchema>;

export function rsvpFor({ id, name }: { id: string | null; name: string | null }): Rsvp | undefined {
  // Some clients send the emoji with a variation selector.
  return id ? undefined : RSVP_BY_EMOJI.get(name?.replace('\ufe0f', '') ?? '');
}

function maySeed(channel: GuildTextBasedChannel): boolean {
  return missingIn(channel, ['AddReactions', 'ReadMessageHistory']).length === 0;
}

/** Adds the bot's own ✅ and ❌, so that reacting takes one tap. */
export async function seedReactions(channel: GuildTextBasedChannel, messageId: string): Promise<void> {
  for (const emoji of maySeed(channel) ? RSVP_BY_EMOJI.keys() : [])
    await channel.messages.react(messageId, emoji);
}

/** The message itself says how many have each reaction, so only those that a member has added take a request. */
export async function listReactors(channel: GuildTextBasedChannel, messageId: string): Promise<Reactors[]> {
  const { client } = channel;
  const message = messageSchema.parse(await client.rest.get(Routes.channelMessage(channel.id, messageId)));
  const lists: Reactors[] = [];
  for (const [emoji, rsvp] of RSVP_BY_EMOJI) {
    const reaction = message.reactions?.find((other) => rsvpFor(other.emoji) === rsvp);
    const { normal = reaction?.count ?? 0, burst = 0 } = reaction?.count_details ?? {};
    const route = Routes.channelMessageReaction(channel.id, messageId, encodeURIComponent(emoji));
    const users = [
      ...(normal > (reaction?.me ? 1 : 0) ? await usersAt(client, route, ORDINARY) : []),
      ...(burst > 0 ? await usersAt(client, route, SUPER) : []),
    ];
    // If the bot's own reaction is gone, a moderator has cleared the reactions.
    const wasCleared = maySeed(channel) && !reaction?.me;
    lists.push({ rsvp, userIds: users.filter(({ bot }) => !bot).map(({ id }) => id), wasCleared });
  }
  return lists;
}

export async function usersAt(client: Client, route: `/${string}`, type: string): Promise<Users> {
  const users: Users = [];
  for (let page = 0; page < MOST_PAGES && users.length === page * PAGE_SIZE; page++) {
    const after = users.at(-1)?.id;
    const query = new URLSearchParams({ type, limit: String(PAGE_SIZE), ...(after && { after }) });
    users.push(...usersSchema.parse(await client.rest.get(route, { query })));
  }
  return users;
}
