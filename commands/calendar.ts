import { SlashCommandBuilder } from 'discord.js';
import {
  listFeeds,
  refreshFeeds,
  type UploadDeps,
  unlinkAnyFeed,
  uploadFeed,
} from '../src/discord/calendar/actions.ts';
import { linkModal } from '../src/discord/calendar/link-modal.ts';
import type { Command } from '../src/discord/plumbing/handlers.ts';
import { requireMember } from '../src/members/member.ts';
import type { Text } from '../src/text/catalogue.ts';

const define = (t: Text) =>
  new SlashCommandBuilder()
    .setName('calendar')
    .setDescription(t('calendar-command'))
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
    .addSubcommand((refresh) => refresh.setName('refresh').setDescription(t('calendar-command-refresh')));

export const command: Command<UploadDeps> = {
  define,
  opensModal: ({ options }) => options.getSubcommand() === 'link',
  async run({ options, user }, deps, t) {
    const action = options.getSubcommand();
    if (action === 'link') return { modal: linkModal(t) };
    await requireMember(deps.store, user.id);
    switch (action) {
      case 'upload':
        return { reply: await uploadFeed(deps, t, user.id, options.getAttachment('file', true)) };
      case 'unlink':
        return { reply: await unlinkAnyFeed(deps, t, user.id) };
      case 'refresh':
        return { reply: await refreshFeeds(deps, t, user.id) };
      default:
        return { reply: await listFeeds(deps, t, user.id) };
    }
  },
};
