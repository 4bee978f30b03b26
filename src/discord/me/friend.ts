import type { ChatInputCommandInteraction, Interaction } from 'discord.js';
import { z } from 'zod';
import { readMentions } from '../../matching/read-request.ts';
import { findMember, requireMember } from '../../members/member.ts';
import type { Communities } from '../../servers/communities.ts';
import { setFriends } from '../../servers/friends.ts';
import type { ServerDeps } from '../../servers/server.ts';
import type { Text } from '../../text/catalogue.ts';
import { refusal } from '../../text/refusal.ts';
import type { JoinPromptDeps } from '../joining/join-prompt.ts';
import { joinPrompt } from '../joining/join-prompt.ts';
import { joinCardButton } from '../joining/join-views.ts';
import { discordId, readArguments } from '../plumbing/control-arguments.ts';
import type { Control, Reply } from '../plumbing/handlers.ts';
import { onServer, picked } from '../plumbing/handlers.ts';
import type { ControlRow, View } from '../plumbing/view.ts';
import { button, controlId, MOST_OPTIONS, peopleMenu, rows } from '../plumbing/view.ts';
import { chosenMember, unranked } from './people.ts';

const UNFRIEND = 'me-unfriend';
const PICK_FRIENDS = 'me-friends';

export interface FriendDeps extends JoinPromptDeps, ServerDeps {
  communities: Pick<Communities, 'get'>;
}

export async function meFriend(
  interaction: ChatInputCommandInteraction,
  deps: FriendDeps,
  t: Text,
): Promise<Reply> {
  onServer(interaction);
  const { guildId, user, options } = interaction;
  await requireMember(deps.store, user.id, guildId);
  const several = readMentions('members', options.getString('members') ?? '');
  const friendIds = [...new Set([chosenMember(interaction)?.userId ?? [], several].flat())];
  if (friendIds.length > MOST_OPTIONS) throw refusal('friend-too-many-at-once', { most: MOST_OPTIONS });
  if (friendIds.length === 0) {
    const userIds = unranked([...(await deps.communities.get(guildId)).friendsOf(user.id)]);
    const content = userIds.length > 0 ? t('friend-list', { userIds }) : t('friend-list-empty');
    return { reply: { content, components: [friendsMenu(t)] } };
  }
  if (!options.getBoolean('remove')) return { reply: await addFriends(deps, t, interaction, friendIds) };
  await setFriends(deps, guildId, user.id, friendIds, false);
  return { reply: removedView(t, friendIds) };
}

/** Declares friends. A user who has not joined is asked to join first, and the friends are saved once they have. */
export async function addFriends(
  deps: FriendDeps,
  t: Text,
  interaction: Interaction<'cached'>,
  picks: readonly string[],
): Promise<View> {
  const { guildId, user } = interaction;
  const friendIds = picks.filter((userId) => userId !== user.id);
  if (friendIds.length === 0) throw refusal('friend-picked-self');
  if (!(await findMember(deps.store, user.id, guildId))) {
    deps.afterJoining.leave(guildId, user.id, () => addFriends(deps, t, interaction, picks));
    return joinPrompt(deps, t, interaction, t('join-to-befriend'));
  }

  const saved = await setFriends(deps, guildId, user.id, friendIds, true);
  const unjoined = friendIds.filter((userId) => !saved.includes(userId));
  const lines = [
    ...(saved.length > 0 ? [t('friend-added', { userIds: saved, count: saved.length })] : []),
    ...(unjoined.length > 0 ? [t('friend-not-joined', { userIds: unjoined, count: unjoined.length })] : []),
  ];
  const buttons = [
    ...(saved.length === 1 ? [button(t('button-undo'), controlId(UNFRIEND, ...saved))] : []),
    ...(unjoined.length > 0 ? [joinCardButton(t)] : []),
  ];
  return { content: lines.join('\n'), components: [...rows(buttons), friendsMenu(t)] };
}

export const friendControls: Control<FriendDeps>[] = [
  {
    name: PICK_FRIENDS,
    async run(interaction, _, deps, t) {
      onServer(interaction);
      return { update: await addFriends(deps, t, interaction, picked(interaction)) };
    },
  },
  {
    name: UNFRIEND,
    async run(interaction, args, deps, t) {
      onServer(interaction);
      const friendIds = readArguments(z.tuple([discordId]), args);
      const { guildId, user } = interaction;
      await requireMember(deps.store, user.id, guildId);
      await setFriends(deps, guildId, user.id, friendIds, false);
      return { update: removedView(t, friendIds) };
    },
  },
];

function friendsMenu(t: Text): ControlRow {
  return peopleMenu(PICK_FRIENDS, t('friend-menu'));
}

function removedView(t: Text, userIds: readonly string[]): View {
  return { content: t('friend-removed', { userIds, count: userIds.length }) };
}
