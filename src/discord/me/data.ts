import { AttachmentBuilder, ButtonStyle, type ChatInputCommandInteraction } from 'discord.js';
import type { App } from '../../bot/app.ts';
import { memberRecord } from '../../members/member.ts';
import { forget } from '../../privacy/erase-member.ts';
import { exportMember } from '../../privacy/export.ts';
import type { Control, Reply } from '../plumbing/handlers.ts';
import { button, row, type View } from '../plumbing/view.ts';

const FORGET = 'me-forget';
const KEEP = 'me-keep';

const NOTHING_STORED: View = { content: 'I have nothing stored about you.' };

export async function meExport({ user }: ChatInputCommandInteraction, app: App): Promise<Reply> {
  const data = await exportMember(app, user.id);
  if (!data) return { reply: NOTHING_STORED };
  const file = new AttachmentBuilder(Buffer.from(`${JSON.stringify(data, null, 2)}\n`), {
    name: 'convene-data.json',
  });
  return {
    reply: { content: 'Here is all your data, from every server.', files: [file] },
  };
}

export async function meForget({ user }: ChatInputCommandInteraction, { store }: App): Promise<Reply> {
  if (!(await store.get(memberRecord, user.id))) return { reply: NOTHING_STORED };
  return {
    reply: {
      content:
        'This erases your hours, calendars, friends, avoid list and counts on **every server**, and takes you out of every plan. It cannot be undone. `/me export` gives you a copy first.',
      components: [row(button('Erase my data', FORGET, ButtonStyle.Danger), button('Keep it', KEEP))],
    },
  };
}

export const dataControls: Control[] = [
  {
    name: FORGET,
    async run({ user }, _, app) {
      await forget(app, user.id);
      return {
        update: {
          content: 'Your data is erased, and I no longer count or invite you. `/join` starts afresh.',
        },
      };
    },
  },
  { name: KEEP, run: async () => ({ update: { content: 'Nothing was erased.' } }) },
];
