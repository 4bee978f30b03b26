import { InteractionContextType, SlashCommandBuilder } from 'discord.js';
import {
  listFeeds,
  refreshFeeds,
  type UploadDeps,
  unlinkAnyFeed,
  uploadFeed,
} from '../src/discord/calendar/actions.ts';
import { dateOrderOf } from '../src/discord/calendar/date-order.ts';
import { linkModal } from '../src/discord/calendar/link-modal.ts';
import { showingProgress } from '../src/discord/calendar/progress.ts';
import { type SubscribeDeps, showSubscription } from '../src/discord/calendar/subscribe.ts';
import type { Command } from '../src/discord/plumbing/handlers.ts';
import { requireMember } from '../src/members/member.ts';
import type { Text } from '../src/text/catalogue.ts';

const define = (t: Text) =>
  new SlashCommandBuilder()
    .setName('calendar')
    .setDescription(t('calendar-command'))
    .setContexts(InteractionContextType.Guild, InteractionContextType.BotDM)
    .addSubcommand((link) => link.setName('link').setDescription(t('calendar-command-link')))
    .addSubcommand((upload) =>
      upload
        .setName('upload')
        .setDescription(t('calendar-command-upload'))
        .addAttachmentOption((file) =>
          file.setName('file').setDescription(t('calendar-command-upload-file')).setRequired(true),
        ),
    )
    .addSubcommand((list) => list.setName('list').setDescription(t('calendar-command-list')))
    .addSubcommand((unlink) => unlink.setName('unlink').setDescription(t('calendar-command-unlink')))
    .addSubcommand((refresh) => refresh.setName('refresh').setDescription(t('calendar-command-refresh')))
    .addSubcommand((subscribe) =>
      subscribe.setName('subscribe').setDescription(t('calendar-command-subscribe')),
    );

export const command: Command<UploadDeps & SubscribeDeps> = {
  define,
  opensModal: ({ options }) => options.getSubcommand() === 'link',
  async run(interaction, deps, t) {
    const { options, user } = interaction;
    const action = options.getSubcommand();
    if (action === 'link') return { modal: linkModal(t) };
    if (action === 'subscribe') return { reply: await showSubscription(deps, t, user.id) };
    const { zone } = await requireMember(deps.store, user.id);
    switch (action) {
      case 'upload': {
        const { url, name, size } = options.getAttachment('file', true);
        const file = { url, name, size, dateOrder: dateOrderOf(interaction.locale, zone) };
        return {
          reply: await showingProgress(interaction, deps.clock, t, (onProgress) =>
            uploadFeed(deps, t, user.id, file, onProgress),
          ),
        };
      }
      case 'unlink':
        return { reply: await unlinkAnyFeed(deps, t, user.id) };
      case 'refresh':
        return {
          reply: await showingProgress(interaction, deps.clock, t, (onProgress) =>
            refreshFeeds(deps, t, user.id, onProgress),
          ),
        };
      default:
        return { reply: await listFeeds(deps, t, user.id) };
    }
  },
};
