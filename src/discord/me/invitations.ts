import { type ChatInputCommandInteraction, SlashCommandStringOption } from 'discord.js';
import { invitationsRecord, setInvitationsFrom } from '../../members/invitations.ts';
import { findMember } from '../../members/member.ts';
import type { Store } from '../../store/store.ts';
import type { Text } from '../../text/catalogue.ts';
import type { Reply } from '../plumbing/handlers.ts';

/** The choices of the `from` option. Each `value` is the choice's English name, and `from` is what is stored. */
const CHOICES = [
  { value: 'anyone', from: 'anyone' },
  { value: 'my circle', from: 'circle' },
  { value: 'nobody', from: 'nobody' },
] as const;

export function fromOption(t: Text): SlashCommandStringOption {
  return new SlashCommandStringOption()
    .setName('from')
    .setDescription(t('option-from'))
    .addChoices(CHOICES.map(({ value, from }) => ({ value, name: t('invitations-choice', { from }) })));
}

export async function meInvitations(
  { user, options }: ChatInputCommandInteraction,
  { store }: { store: Store },
  t: Text,
): Promise<Reply> {
  const chosen = CHOICES.find(({ value }) => value === options.getString('from'))?.from;
  if (chosen) await setInvitationsFrom(store, user.id, chosen);
  const from = chosen ?? (await store.get(invitationsRecord, user.id)) ?? 'anyone';
  const hasNoCircle = from === 'circle' && !(await findMember(store, user.id));
  const lines = [
    t('invitations-from', { from }),
    ...(hasNoCircle ? [t('invitations-no-circle')] : []),
    t('invitations-how-to-change'),
  ];
  return { reply: { content: lines.join('\n') } };
}
