import type { ButtonBuilder, ChatInputCommandInteraction } from 'discord.js';
import { z } from 'zod';
import { avoid, avoidListOf, stopAvoiding } from '../../members/avoid.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { latestRound } from '../../plans/model/plan.ts';
import type { PlanStore } from '../../plans/storage/plan-store.ts';
import { plansShared } from '../../plans/use-cases/listing.ts';
import { clip } from '../../runtime/strings.ts';
import type { Store } from '../../store/store.ts';
import type { Text } from '../../text/catalogue.ts';
import { leaveSeriesButton, manageButton, rsvpButton } from '../invitations/plan-controls.ts';
import { discordId, readArguments } from '../plumbing/control-arguments.ts';
import type { Control, Reply } from '../plumbing/handlers.ts';
import type { View } from '../plumbing/view.ts';
import { button, controlId, LONGEST_LABEL, row } from '../plumbing/view.ts';
import { chosenMember, unranked } from './people.ts';

const UNAVOID = 'me-unavoid';
/** Each shared plan gets a button, and this many fit in the row beside **Undo**. */
const MOST_SHARED_SHOWN = 4;

export async function meAvoid(
  interaction: ChatInputCommandInteraction,
  deps: Pick<PlanStore, 'store' | 'clock'>,
  t: Text,
): Promise<Reply> {
  const { store } = deps;
  const { user } = interaction;
  const chosen = chosenMember(interaction);
  if (!chosen) return { reply: listView(t, await avoidListOf(store, user.id)) };
  const { userId } = chosen;
  if (!chosen.listed) return { reply: await remove(store, t, user.id, userId) };
  await avoid(store, user.id, userId);
  const undo = button(t('button-undo'), controlId(UNAVOID, userId));
  const shared = (await plansShared(deps, user.id, userId)).slice(0, MOST_SHARED_SHOWN);
  const titles = shared.map(({ details }) => t('avoid-shared-plan', { what: details.what }));
  const content = [
    t('avoid-added', { userId }),
    ...(shared.length > 0 ? [t('avoid-shared', { titles })] : []),
  ].join('\n');
  return { reply: { content, components: [row(undo, ...shared.map((plan) => wayOut(t, plan, user.id)))] } };
}

/** Avoiding someone changes no plan that exists, so the member chooses what to do about each. */
function wayOut(t: Text, plan: Plan, userId: string): ButtonBuilder {
  const label = (key: 'plans-manage' | 'plans-leave' | 'plans-decline'): string =>
    clip(t(key, { what: plan.details.what }), LONGEST_LABEL);
  if (plan.details.organiserId === userId) return manageButton(t, plan).setLabel(label('plans-manage'));
  return latestRound(plan)
    ? leaveSeriesButton(t, plan, label('plans-leave'))
    : rsvpButton(t, plan, 'no', label('plans-decline'));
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
