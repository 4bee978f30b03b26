import type { ChatInputCommandInteraction } from 'discord.js';
import type { App } from '../../bot/app.ts';
import { requireMember } from '../../members/member.ts';
import { setFriend } from '../../servers/friends.ts';
import { mention } from '../../text/markup.ts';
import { POST_JOIN_CARD } from '../joining/join-views.ts';
import { type Control, onServer, type Reply } from '../plumbing/handlers.ts';
import { button, controlId, row, type View } from '../plumbing/view.ts';
import { chosenMember, people } from './people.ts';

const UNFRIEND = 'me-unfriend';

export async function meFriend(interaction: ChatInputCommandInteraction, app: App): Promise<Reply> {
  onServer(interaction);
  const { guildId, user } = interaction;
  await requireMember(app.store, user.id, guildId);
  const chosen = chosenMember(interaction);
  if (chosen) return { reply: await declare(app, guildId, user.id, chosen.userId, chosen.listed) };
  const friends = [...(await app.communities.get(guildId)).friendsOf(user.id)];
  const content =
    friends.length > 0
      ? `Friends you have named here: ${people(friends)}.\n-# Add \`member\` to name another, with \`remove: True\` to take one off.`
      : 'You have named no friends here yet. `/me friend member: @someone` tells me that you know them.';
  return { reply: { content } };
}

export const friendControl: Control = {
  name: UNFRIEND,
  async run(interaction, [friendId = ''], app) {
    onServer(interaction);
    const { guildId, user } = interaction;
    await requireMember(app.store, user.id, guildId);
    return { update: await declare(app, guildId, user.id, friendId, false) };
  },
};

async function declare(
  app: App,
  guildId: string,
  userId: string,
  friendId: string,
  listed: boolean,
): Promise<View> {
  const friend = mention(friendId);
  const outcome = await setFriend(app, guildId, userId, friendId, listed);
  if (!listed) return { content: `${friend} is off your list of friends.` };
  if (outcome === 'not-joined') {
    return {
      content: `${friend} has not joined here, and I keep nothing about people who have not, so nothing was saved. Ask them to run \`/join\`, then try again.`,
      components: [row(button('Post the join card', POST_JOIN_CARD))],
    };
  }
  return {
    content: `${friend} now counts as your friend in the plans that you make. They are not told. If they name you too, it counts in everyone’s plans.`,
    components: [row(button('Undo', controlId(UNFRIEND, friendId)))],
  };
}
