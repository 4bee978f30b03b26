import { ButtonStyle, type Interaction } from 'discord.js';
import type { App } from '../../bot/app.ts';
import { PeopleCache } from '../../matching/people-cache.ts';
import type { PlanRequest } from '../../matching/request.ts';
import { findMember, type Member } from '../../members/member.ts';
import { draftAgain } from '../../plans/use-cases/previewing.ts';
import { listOf, mention } from '../../text/markup.ts';
import { Refusal } from '../../text/refusal.ts';
import { joinPrompt, POST_JOIN_CARD } from '../joining/join-views.ts';
import { requireChannel } from '../plumbing/channels.ts';
import { button, row, type View } from '../plumbing/view.ts';
import { showDraft } from './show-draft.ts';

/** Refuses someone whom the server's admins have not allowed to plan. */
export async function requirePlanner(
  { guildId, member, memberPermissions }: Interaction<'cached'>,
  app: App,
): Promise<void> {
  const { plannerRoleId } = await app.communities.get(guildId);
  if (plannerRoleId && !member.roles.cache.has(plannerRoleId) && !memberPermissions.has('ManageGuild')) {
    throw new Refusal(
      `On this server, planning is for people with <@&${plannerRoleId}>. Ask one of them, or an admin.`,
    );
  }
}

/**
 * The first preview of a request. Someone who has not joined is asked to, and planning carries on afterwards.
 * `keep` are guests to try first.
 */
export async function startPlanning(
  interaction: Interaction<'cached'>,
  app: App,
  requestOf: (member: Member) => PlanRequest,
  keep: string[] = [],
): Promise<View> {
  const { guildId, user } = interaction;
  await requirePlanner(interaction, app);
  app.throttle.admit(guildId, user.id);
  const member = await findMember(app.store, user.id, guildId);
  if (!member) {
    app.afterJoining.leave(guildId, user.id, () => startPlanning(interaction, app, requestOf, keep));
    return joinPrompt(
      'To plan, I need your time zone and usual hours. Join, and I will carry straight on with your plan.',
    );
  }

  const asked = requestOf(member);
  await requireChannel(app.client, asked.channelId);
  const { members } = await app.communities.get(guildId);
  const outsiders = asked.with.filter((userId) => !members.has(userId));
  if (outsiders.length > 0) return notJoinedView(outsiders);
  // Nothing is stored about anyone who has not joined, and they cannot be proposed anyway.
  const request = { ...asked, without: asked.without.filter((userId) => members.has(userId)) };

  const cache = new PeopleCache(app, request);
  await requireSeenBy(cache, request.with, 'Plan in one that they can see, or take them out of `with`.');
  return showDraft(app, cache, await draftAgain(cache, request, keep));
}

export async function requireSeenBy(
  cache: PeopleCache,
  userIds: readonly string[],
  nextStep: string,
): Promise<void> {
  const listings = await cache.lookUp(userIds);
  const unseeing = userIds.filter((userId) => !listings.get(userId));
  if (unseeing.length > 0)
    throw new Refusal(`${listOf(unseeing.map(mention))} cannot see this channel. ${nextStep}`);
}

function notJoinedView(userIds: readonly string[]): View {
  const who = `${listOf(userIds.map(mention))} ${userIds.length === 1 ? 'has' : 'have'}`;
  return {
    content: `${who} not joined, and I only invite people who have. Ask them to run \`/join\`, or plan again without them in \`with\`.`,
    components: [row(button('Post the join card', POST_JOIN_CARD, ButtonStyle.Primary))],
  };
}
