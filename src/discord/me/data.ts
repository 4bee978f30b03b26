import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { AttachmentBuilder, ButtonStyle, type ChatInputCommandInteraction } from 'discord.js';
import type { PlanStore } from '../../plans/storage/plan-store.ts';
import { plansDependingOn } from '../../plans/use-cases/listing.ts';
import type { PrivacyDeps } from '../../privacy/deps.ts';
import { forget } from '../../privacy/erase-member.ts';
import { exportMember, holdsData } from '../../privacy/export.ts';
import { isInPlansOn } from '../../privacy/plans.ts';
import type { Text } from '../../text/catalogue.ts';
import type { Control, Reply } from '../plumbing/handlers.ts';
import { button, row } from '../plumbing/view.ts';

const FORGET = 'me-forget';
const KEEP = 'me-keep';

export async function meExport(
  { user, attachmentSizeLimit }: ChatInputCommandInteraction,
  deps: PrivacyDeps,
  t: Text,
): Promise<Reply> {
  const data = await exportMember(deps, user.id);
  if (!data) return { reply: { content: t('data-none') } };
  const json = Buffer.from(`${JSON.stringify(data, null, 2)}\n`);
  const isTooLarge = json.length > attachmentSizeLimit;
  const file = isTooLarge
    ? new AttachmentBuilder(await promisify(gzip)(json), { name: 'convene-data.json.gz' })
    : new AttachmentBuilder(json, { name: 'convene-data.json' });
  const content = t(isTooLarge ? 'data-exported-compressed' : 'data-exported');
  const withoutFiles = { content: t('data-file-refused') };
  return { reply: { content, files: [file], withoutFiles } };
}

export async function meForget(
  { user, guildId }: ChatInputCommandInteraction,
  deps: Pick<PlanStore, 'store' | 'clock'>,
  t: Text,
): Promise<Reply> {
  const isKnown =
    (await holdsData(deps.store, user.id)) ||
    (guildId !== null && (await isInPlansOn(deps.store, guildId, user.id)));
  if (!isKnown) return { reply: { content: t('data-none') } };
  const choices = row(button(t('forget-yes'), FORGET, ButtonStyle.Danger), button(t('forget-no'), KEEP));
  const count = (await plansDependingOn(deps, user.id)).length;
  const content = [t('forget-confirm'), ...(count > 0 ? [t('forget-cancels', { count })] : [])].join('\n');
  return { reply: { content, components: [choices] } };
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
