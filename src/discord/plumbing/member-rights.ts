import type { GuildBasedChannel, Interaction } from 'discord.js';
import { planningRefusal } from '../../plans/use-cases/planners.ts';
import type { Communities } from '../../servers/communities.ts';
import { refusal } from '../../text/refusal.ts';
import { isAdmin } from './admin.ts';
import { findChannel } from './channels.ts';
import { emphasisedNames, type Permission, writingPermission } from './permissions.ts';

// The bot does nothing for a member that they could not do themselves.

const MODERATING = ['ManageGuild', 'ManageEvents', 'ManageMessages'] as const;

type RightsDeps = { communities: Pick<Communities, 'get'> };

/** On the whole server. */
export function isModerator({ member }: Interaction<'cached'>): boolean {
  return member.permissions.any([...MODERATING]);
}

/** A permission in one channel gives only the Manage button of the plans there. */
export function moderatesHere(interaction: Interaction<'cached'>): boolean {
  return isModerator(interaction) || interaction.memberPermissions.any([...MODERATING]);
}

/** Refuses someone whom the server's admins have not allowed to plan. */
export async function requirePlanner(deps: RightsDeps, interaction: Interaction<'cached'>): Promise<void> {
  refuseBy(await deps.communities.get(interaction.guildId), interaction);
}

/** The role for planning is not needed to look after a plan that exists. */
export async function refuseBarred(deps: RightsDeps, interaction: Interaction<'cached'>): Promise<void> {
  const { barredIds } = await deps.communities.get(interaction.guildId);
  refuseBy({ barredIds, plannerRoleId: undefined }, interaction);
}

function refuseBy(rules: Parameters<typeof planningRefusal>[0], interaction: Interaction<'cached'>): void {
  const roleIds = [...interaction.member.roles.cache.keys()];
  const refused = planningRefusal(rules, interaction.user.id, { isAdmin: isAdmin(interaction), roleIds });
  if (refused) throw refused;
}

/** Refuses someone who lacks any of `wanted` in the channel. */
export function requireRights(
  { member }: Interaction<'cached'>,
  channel: GuildBasedChannel,
  wanted: readonly Permission[],
): void {
  const held = channel.permissionsFor(member);
  const missing = ['ViewChannel' as const, ...wanted].filter((name) => !held?.has(name));
  if (missing.length === 0) return;
  const permissions = emphasisedNames(missing);
  throw refusal('refused-member-permissions', { permissions, channelId: channel.id });
}

/** Refuses a change to a plan, which the bot would announce in its channel, from someone who may not speak there. */
export async function requireVoice(
  deps: RightsDeps,
  interaction: Interaction<'cached'>,
  channelId: string,
): Promise<void> {
  await refuseBarred(deps, interaction);
  const channel = await findChannel(interaction.client, channelId);
  if (channel) requireRights(interaction, channel, [writingPermission(channel)]);
}

/** Refuses someone who could not create, or change, a server event, or one in `placeId` if that is a voice channel. */
export async function requireEventRights(
  interaction: Interaction<'cached'>,
  placeId: string | undefined,
  action: 'create' | 'change' = 'create',
): Promise<void> {
  const { permissions } = interaction.member;
  // Manage Events covers only events that exist already.
  if (!permissions.has('CreateEvents') && !(action === 'change' && permissions.has('ManageEvents')))
    throw refusal('event-member-may-not');
  const place = placeId === undefined ? undefined : await findChannel(interaction.client, placeId);
  if (place?.isVoiceBased()) requireRights(interaction, place, ['Connect']);
}
