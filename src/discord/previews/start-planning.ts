import type { Interaction } from 'discord.js';
import { requireInvitable, withoutUninvitable } from '../../matching/naming.ts';
import { PeopleCache } from '../../matching/people-cache.ts';
import type { PlanRequest } from '../../matching/request.ts';
import type { Member } from '../../members/member.ts';
import { findMember } from '../../members/member.ts';
import { draftAgain } from '../../plans/use-cases/previewing.ts';
import type { Text } from '../../text/catalogue.ts';
import { joinPrompt } from '../joining/join-prompt.ts';
import { requireChannel } from '../plumbing/channels.ts';
import { requirePlanner, requireRights } from '../plumbing/member-rights.ts';
import { writingPermission } from '../plumbing/permissions.ts';
import type { View } from '../plumbing/view.ts';
import type { PreviewDeps } from './deps.ts';
import { showDraft } from './show-draft.ts';

export interface Wish {
  requestOf(organiser: Member): PlanRequest;
  /** For a plan that is held again: the guests to try first. Any who can no longer be invited are passed over. */
  keep?: string[];
  /** Replaces the usual reply. It may call `preview` to make the preview. */
  present?(organiser: Member, preview: () => Promise<View>): Promise<View>;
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
    return joinPrompt(deps, t, interaction, t('join-to-plan'));
  }
  const preview = (): Promise<View> => firstPreview(deps, t, interaction, wish, member);
  return wish.present ? wish.present(member, preview) : preview();
}

async function firstPreview(
  deps: PreviewDeps,
  t: Text,
  interaction: Interaction<'cached'>,
  wish: Wish,
  member: Member,
): Promise<View> {
  const wished = wish.requestOf(member);
  const channel = await requireChannel(deps.client, wished.channelId);
  requireRights(interaction, channel, [writingPermission(channel)]);
  const cache = new PeopleCache(deps, wished);
  const request = wish.keep ? await withoutUninvitable(cache, wished) : wished;
  await requireInvitable(cache, request);
  return showDraft(deps, t, cache, await draftAgain(cache, request, wish.keep ?? []));
}
