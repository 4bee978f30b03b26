import type { ChatInputCommandInteraction } from 'discord.js';
import { z } from 'zod';
import { changeMember } from '../../members/preferences.ts';
import type { Store } from '../../store/store.ts';
import type { Text } from '../../text/catalogue.ts';
import { readArguments } from '../plumbing/control-arguments.ts';
import type { Control, Reply } from '../plumbing/handlers.ts';
import type { View } from '../plumbing/view.ts';
import { button, controlId, row } from '../plumbing/view.ts';

const REMINDERS = 'me-reminders';

export async function meReminders(
  { user, options }: ChatInputCommandInteraction,
  { store }: { store: Store },
  t: Text,
): Promise<Reply> {
  return { reply: await choose(store, t, user.id, options.getBoolean('dm')) };
}

export const remindersControl: Control<{ store: Store }> = {
  name: REMINDERS,
  async run({ user }, args, { store }, t) {
    const [choice] = readArguments(z.tuple([z.enum(['on', 'off'])]), args);
    return { update: await choose(store, t, user.id, choice === 'on') };
  },
};

async function choose(store: Store, t: Text, userId: string, byDm: boolean | null): Promise<View> {
  const { remindByDm } = await changeMember(store, userId, (member) => {
    member.remindByDm = byDm ?? member.remindByDm;
    member.locale = member.remindByDm ? t.locale : undefined;
    if (!member.remindByDm) member.dmChannelId = undefined;
  });
  const toggle = remindByDm
    ? button(t('reminders-turn-off'), controlId(REMINDERS, 'off'))
    : button(t('reminders-turn-on'), controlId(REMINDERS, 'on'));
  return { content: t(remindByDm ? 'reminders-on' : 'reminders-off'), components: [row(toggle)] };
}
