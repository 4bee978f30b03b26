import type { Interaction } from 'discord.js';
import { ButtonStyle } from 'discord.js';
import { PeopleCache } from '../../matching/people-cache.ts';
import type { PlanRequest } from '../../matching/request.ts';
import type { Member } from '../../members/member.ts';
import { findMember } from '../../members/member.ts';
import { draftAgain } from '../../plans/use-cases/previewing.ts';
import type { Text } from '../../text/catalogue.ts';
import { refusal } from '../../text/refusal.ts';
import { joinCardButton, joinPrompt } from '../joining/join-views.ts';
import { isAdmin } from '../plumbing/admin.ts';
import { requireChannel } from '../plumbing/channels.ts';
import type { View } from '../plumbing/view.ts';
import { row } from '../plumbing/view.ts';
import type { PreviewDeps } from './deps.ts';
import { showDraft } from './show-draft.ts';
/** Refuses someone whom the server's admins have not allowed to plan. */
export async function requirePlanner(
  { communities }: Pick<PreviewDeps, 'communities'>,
  interaction: Interaction<'cached'>,
): Promise<void> {
  const { plannerRoleId: roleId } = await communities.get(interaction.guildId);
  if (roleId && !interaction.member.roles.cache.has(roleId) && !isAdmin(interaction))
    throw refusal('request-needs-role', { roleId });
}

export interface Wish {
  requestOf(organiser: Member): PlanRequest;
  /** Guests to try first. */
  keep?: string[];
}

/** The first preview of a request. Someone who has not joined is asked to, and planning carries on afterwards. */
export async function startPlanning(
  deps: PreviewDeps,
  t: Text,
  interaction: Interaction<'cached'>,
  wish: Wish,
): Promise<View> {
  const { guildId, user } = interaction;
  await requirePlanner(deps, interaction);
  deps.throttle.admit(guildId, user.id);
  const member = await findMember(deps.store, user.id, guildId);
  if (!member) {
    deps.afterJoining.leave(guildId, user.id, () => startPlanning(deps, t, interaction, wish));
    return joinPrompt(t, t('join-to-plan'));
  }

  const asked = wish.requestOf(member);
  await requireChannel(deps.client, asked.channelId);
  const { members } = await deps.communities.get(guildId);
  const outsiders = asked.with.filter((userId) => !members.has(userId));
  if (outsiders.length > 0) {
    const content = t('request-named-not-joined', { userIds: outsiders, count: outsiders.length });
    return { content, components: [row(joinCardButton(t, ButtonStyle.Primary))] };
  }
  // Nothing is stored about anyone who has not joined, and they cannot be proposed anyway.
  const request = { ...asked, without: asked.without.filter((userId) => members.has(userId)) };

  const cache = new PeopleCache(deps, request);
  const userIds = await cache.unableToSee(request.with);
  if (userIds.length > 0) throw refusal('request-named-cannot-see', { userIds });
  return showDraft(deps, t, cache, await draftAgain(cache, request, wish.keep ?? []));
}
