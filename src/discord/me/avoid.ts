import type { ChatInputCommandInteraction } from 'discord.js';
import { z } from 'zod';
import { avoid, avoidListOf, stopAvoiding } from '../../members/avoid.ts';
import type { Store } from '../../store/store.ts';
import type { Text } from '../../text/catalogue.ts';
import { discordId, readArguments } from '../plumbing/control-arguments.ts';
import type { Control, Reply } from '../plumbing/handlers.ts';
import type { View } from '../plumbing/view.ts';
import { button, controlId, row } from '../plumbing/view.ts';
import { chosenMember, unranked } from './people.ts';

const UNAVOID = 'me-unavoid';

export async function meAvoid(
  interaction: ChatInputCommandInteraction,
  { store }: { store: Store },
  t: Text,
): Promise<Reply> {
  const { user } = interaction;
  const chosen = chosenMember(interaction);
  if (!chosen) return { reply: listView(t, await avoidListOf(store, user.id)) };
  const { userId } = chosen;
  if (!chosen.listed) return { reply: await remove(store, t, user.id, userId) };
  await avoid(store, user.id, userId);
  const undo = button(t('button-undo'), controlId(UNAVOID, userId));
  return { reply: { content: t('avoid-added', { userId }), components: [row(undo)] } };
}

export const avoidControl: Control<{ store: Store }> = {
  name: UNAVOID,
  async run({ user }, args, { store }, t) {
    const [otherId] = readArguments(z.tuple([discordId]), args);
    return { update: await remove(store, t, user.id, otherId) };
  },
};

async function remove(store: Store, t: Text, userId: string, otherId: string): Promise<View> {
  const wasListed = await stopAvoiding(store, userId, otherId);
  return { content: t(wasListed ? 'avoid-removed' : 'avoid-not-listed', { userId: otherId }) };
}

function listView(t: Text, avoids: readonly string[]): View {
  return {
    content: avoids.length > 0 ? t('avoid-list', { userIds: unranked(avoids) }) : t('avoid-list-empty'),
  };
}
