import type { ChatInputCommandInteraction } from 'discord.js';
import type { App } from '../../bot/app.ts';
import { changeMember } from '../../members/preferences.ts';
import type { Control, Reply } from '../plumbing/handlers.ts';
import { button, controlId, row, type View } from '../plumbing/view.ts';

const REMINDERS = 'me-reminders';

export async function meReminders({ user, options }: ChatInputCommandInteraction, app: App): Promise<Reply> {
  return { reply: await choose(app, user.id, options.getBoolean('dm')) };
}

export const remindersControl: Control = {
  name: REMINDERS,
  run: async ({ user }, [choice], app) => ({ update: await choose(app, user.id, choice === 'on') }),
};

async function choose({ store }: App, userId: string, byDm: boolean | null): Promise<View> {
  const { remindByDm } = await changeMember(store, userId, (member) => {
    member.remindByDm = byDm ?? member.remindByDm;
  });
  return remindByDm
    ? {
        content:
          'Reminders by direct message are **on**. Discord must allow direct messages from the server for them to arrive.',
        components: [row(button('Turn off', controlId(REMINDERS, 'off')))],
      }
    : {
        content: 'Reminders by direct message are **off**. I remind you in the plan’s channel.',
        components: [row(button('Turn on', controlId(REMINDERS, 'on')))],
      };
}
