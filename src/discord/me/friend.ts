import type { ChatInputCommandInteraction } from 'discord.js';
import { requireMember } from '../../members/member.ts';
import type { Communities } from '../../servers/communities.ts';
import { setFriend } from '../../servers/friends.ts';
import type { ServerDeps } from '../../servers/server.ts';
import type { Text } from '../../text/catalogue.ts';
import { joinCardButton } from '../joining/join-views.ts';
import type { Control, Reply } from '../plumbing/handlers.ts';
import { onServer } from '../plumbing/handlers.ts';
import type { View } from '../plumbing/view.ts';
import { button, controlId, row } from '../plumbing/view.ts';
import { chosenMember, unranked } from './people.ts';

const UNFRIEND = 'me-unfriend';

export interface FriendDeps extends ServerDeps {
  communities: Pick<Communities, 'get'>;
}

export async function meFriend(
  interaction: ChatInputCommandInteraction,
  deps: FriendDeps,
  t: Text,
): Promise<Reply> {
  onServer(interaction);
  const { guildId, user } = interaction;
  await requireMember(deps.store, user.id, guildId);
  const chosen = chosenMember(interaction);
  if (chosen) {
    const result = await setFriend(deps, guildId, user.id, chosen.userId, chosen.listed);
    return { reply: chosen.listed ? addedView(t, chosen.userId, result) : removedView(t, chosen.userId) };
  }
  const userIds = unranked([...(await deps.communities.get(guildId)).friendsOf(user.id)]);
  return { reply: { content: userIds.length > 0 ? t('friend-list', { userIds }) : t('friend-list-empty') } };
}

export const friendControl: Control<FriendDeps> = {
  name: UNFRIEND,
  async run(interaction, [friendId = ''], deps, t) {
    onServer(interaction);
    const { guildId, user } = interaction;
    await requireMember(deps.store, user.id, guildId);
    await setFriend(deps, guildId, user.id, friendId, false);
    return { update: removedView(t, friendId) };
  },
};

function removedView(t: Text, userId: string): View {
  return { content: t('friend-removed', { userId }) };
}

function addedView(t: Text, userId: string, result: 'saved' | 'not-joined'): View {
  if (result === 'not-joined')
    return { content: t('friend-not-joined', { userId }), components: [row(joinCardButton(t))] };
  return {
    content: t('friend-added', { userId }),
    components: [row(button(t('button-undo'), controlId(UNFRIEND, userId)))],
  };
}
