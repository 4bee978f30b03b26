import { ApplicationCommandType, ContextMenuCommandBuilder, InteractionContextType } from 'discord.js';
import type { FriendDeps } from '../src/discord/me/friend.ts';
import { addFriends } from '../src/discord/me/friend.ts';
import type { UserCommand } from '../src/discord/plumbing/handlers.ts';
import { onServer } from '../src/discord/plumbing/handlers.ts';
import { refusal } from '../src/text/refusal.ts';
export const addAsFriend: UserCommand<FriendDeps> = {
  define: (t) =>
    new ContextMenuCommandBuilder()
      .setName(t('command-add-as-friend'))
      .setType(ApplicationCommandType.User)
      .setContexts(InteractionContextType.Guild),

  async run(interaction, deps, t) {
    onServer(interaction);
    const { id, bot } = interaction.targetUser;
    if (bot) throw refusal('friend-picked-bot');
    return { reply: await addFriends(deps, t, interaction, [id]) };
  },
};
