import { type Client, type GuildTextBasedChannel, Routes } from 'discord.js';
import { z } from 'zod';
import type { Rsvp } from '../../plans/model/roster.ts';
import type { Reactors } from '../../plans/roster/reactions.ts';
import { missingIn } from '../plumbing/permissions.ts';

export const RSVP_BY_EMOJI: ReadonlyMap<string, Rsvp> = new Map([
  ['✅', 'going'],
  ['❌', 'no'],
]);

const PAGE_SIZE = 100;
const MOST_PAGES = 10;
/** Ordinary and super reactions are listed apart. */
const REACTION_TYPES = ['0', '1'];
const usersSchema = z.array(z.object({ id: z.string(), bot: z.boolean().nullish() }));

type Users = z.infer<typeof usersSchema>;

function maySeed(channel: GuildTextBasedChannel): boolean {
  return missingIn(channel, ['AddReactions', 'ReadMessageHistory']).length === 0;
}

/** Adds the bot's own ✅ and ❌, so that reacting takes one tap. */
export async function seedReactions(channel: GuildTextBasedChannel, messageId: string): Promise<void> {
  for (const emoji of maySeed(channel) ? RSVP_BY_EMOJI.keys() : [])
    await channel.messages.react(messageId, emoji);
}

export async function listReactors(channel: GuildTextBasedChannel, messageId: string): Promise<Reactors[]> {
  const { client } = channel;
  const lists: Reactors[] = [];
  for (const [emoji, rsvp] of RSVP_BY_EMOJI) {
    const route = Routes.channelMessageReaction(channel.id, messageId, encodeURIComponent(emoji));
    const users: Users = [];
    for (const type of REACTION_TYPES) users.push(...(await usersAt(client, route, type)));
    // Only clearing takes the bot's own reaction away.
    const wasCleared = maySeed(channel) && !users.some(({ id }) => id === client.user.id);
    lists.push({ rsvp, userIds: users.filter(({ bot }) => !bot).map(({ id }) => id), wasCleared });
  }
  return lists;
}

async function usersAt(client: Client, route: `/${string}`, type: string): Promise<Users> {
  const users: Users = [];
  for (let page = 0; page < MOST_PAGES && users.length === page * PAGE_SIZE; page++) {
    const after = users.at(-1)?.id;
    const query = new URLSearchParams({ type, limit: String(PAGE_SIZE), ...(after && { after }) });
    users.push(...usersSchema.parse(await client.rest.get(route, { query })));
  }
  return users;
}
