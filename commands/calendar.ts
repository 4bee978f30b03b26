import { SlashCommandBuilder } from 'discord.js';
import { listFeeds, refreshFeeds, unlinkAnyFeed, uploadFeed } from '../src/discord/calendar/actions.ts';
import { linkModal } from '../src/discord/calendar/link-modal.ts';
import type { Command } from '../src/discord/plumbing/handlers.ts';
import { requireMember } from '../src/members/member.ts';

const definition = new SlashCommandBuilder()
  .setName('calendar')
  .setDescription('Let Convene plan around your calendars')
  .addSubcommand((link) =>
    link.setName('link').setDescription('Link a calendar, which then stays up to date'),
  )
  .addSubcommand((upload) =>
    upload
      .setName('upload')
      .setDescription('Add a calendar from an .ics file')
      .addAttachmentOption((file) =>
        file.setName('file').setDescription('An .ics file exported from your calendar app').setRequired(true),
      ),
  )
  .addSubcommand((list) =>
    list.setName('list').setDescription('See your calendars, and change how they are read'),
  )
  .addSubcommand((unlink) => unlink.setName('unlink').setDescription('Remove a calendar'))
  .addSubcommand((refresh) => refresh.setName('refresh').setDescription('Fetch your linked calendars now'));

export const command: Command = {
  definition,
  opensModal: ({ options }) => options.getSubcommand() === 'link',
  async run({ options, user }, app) {
    const action = options.getSubcommand();
    if (action === 'link') return { modal: linkModal() };
    await requireMember(app.store, user.id);
    switch (action) {
      case 'upload':
        return { reply: await uploadFeed(app, user.id, options.getAttachment('file', true)) };
      case 'unlink':
        return { reply: await unlinkAnyFeed(app, user.id) };
      case 'refresh':
        return { reply: await refreshFeeds(app, user.id) };
      default:
        return { reply: await listFeeds(app, user.id) };
    }
  },
};
