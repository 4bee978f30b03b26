import { ApplicationCommandType, ContextMenuCommandBuilder, InteractionContextType } from 'discord.js';
import type { UserCommand } from '../src/discord/plumbing/handlers.ts';
import { planWithForm } from '../src/discord/previews/plan-with.ts';
import { refusal } from '../src/text/refusal.ts';
export const planWith: UserCommand<unknown> = {
  define: (t) =>
    new ContextMenuCommandBuilder()
      .setName(t('command-plan-with'))
      .setType(ApplicationCommandType.User)
      .setContexts(InteractionContextType.Guild),
  opensModal: true,

  async run({ targetUser }, _, t) {
    if (targetUser.bot) throw refusal('request-names-bot', { userIds: [targetUser.id], count: 1 });
    return { modal: planWithForm(t, targetUser.id) };
  },
};
