import { AttachmentBuilder, ButtonStyle, type ChatInputCommandInteraction } from 'discord.js';
import type { PrivacyDeps } from '../../privacy/deps.ts';
import { forget } from '../../privacy/erase-member.ts';
import { exportMember, holdsData } from '../../privacy/export.ts';
import type { Store } from '../../store/store.ts';
import type { Text } from '../../text/catalogue.ts';
import type { Control, Reply } from '../plumbing/handlers.ts';
import { button, row } from '../plumbing/view.ts';

const FORGET = 'me-forget';
const KEEP = 'me-keep';

export async function meExport(
  { user }: ChatInputCommandInteraction,
  deps: PrivacyDeps,
  t: Text,
): Promise<Reply> {
  const data = await exportMember(deps, user.id);
  if (!data) return { reply: { content: t('data-none') } };
  const file = new AttachmentBuilder(Buffer.from(`${JSON.stringify(data, null, 2)}\n`), {
    name: 'convene-data.json',
  });
  const withoutFiles = { content: t('data-file-refused') };
  return { reply: { content: t('data-exported'), files: [file], withoutFiles } };
}

export async function meForget(
  { user }: ChatInputCommandInteraction,
  { store }: { store: Store },
  t: Text,
): Promise<Reply> {
  if (!(await holdsData(store, user.id))) return { reply: { content: t('data-none') } };
  const choices = row(button(t('forget-yes'), FORGET, ButtonStyle.Danger), button(t('forget-no'), KEEP));
  return { reply: { content: t('forget-confirm'), components: [choices] } };
}

export const dataControls: Control<PrivacyDeps>[] = [
  {
    name: FORGET,
    async run({ user, guildId }, _, deps, t) {
      await forget(deps, user.id, guildId ?? undefined);
      return { update: { content: t('forget-done') } };
    },
  },
  { name: KEEP, run: async (_interaction, _args, _deps, t) => ({ update: { content: t('forget-kept') } }) },
];
