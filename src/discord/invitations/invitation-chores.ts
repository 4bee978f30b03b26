import { RESTJSONErrorCodes as Code, type GuildTextBasedChannel } from 'discord.js';
import {
  addresseesOf,
  noteAdmitted,
  noteDrawn,
  notePosted,
  notePostingAttempt,
} from '../../plans/delivery/invitation.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { hasTime, isAsking } from '../../plans/model/plan.ts';
import { Saved } from '../../plans/use-cases/chore-runner.ts';
import { takePings } from '../../plans/use-cases/pings.ts';
import { markLost, recordDelivery } from '../../plans/use-cases/recording.ts';
import type { Text } from '../../text/catalogue.ts';
import { findChannel, hasThreads, requireUnlessDeleted } from '../plumbing/channels.ts';
import { isFinal, refusedWith, wasBlocked } from '../plumbing/failures.ts';
import { fetchMember } from '../plumbing/member-fetcher.ts';
import { redrawMessage } from '../plumbing/messages.ts';
import { missingIn } from '../plumbing/permissions.ts';
import { serverText } from '../plumbing/server-text.ts';
import type { View } from '../plumbing/view.ts';
import type { ChoreDeps } from './chore-deps.ts';
import { invitationView } from './invitation-view.ts';
import { findPosted, postOnce } from './post-once.ts';
import { admitToPrivateThread, insidersOf, letMentionsIn, openPrivateThread } from './private-thread.ts';
import { questionView } from './question-view.ts';

/** Posts the invitation, or records why Discord will not have it. */
export async function postInvitation(deps: ChoreDeps, plan: Plan): Promise<unknown> {
  try {
    const channel = await findChannel(deps.client, plan.delivery.channelId);
    if (!channel) return await markLost(deps, plan, 'forbidden');
    if (plan.delivery.privateThread && !channel.isThread())
      return await openPrivateThread(deps, plan, channel);
    return await deps.invitations.whilePosting(channel.guildId, () => postIn(deps, plan, channel));
  } catch (err) {
    if (!isFinal(err)) throw err;
    deps.log.warn({ err }, 'Discord refused an invitation');
    return markLost(deps, plan, wasBlocked(err) ? 'blocked' : 'forbidden');
  }
}

async function postIn(
  deps: ChoreDeps,
  plan: Plan,
  channel: GuildTextBasedChannel,
): Promise<Saved | undefined> {
  const { invitation, posting } = plan.delivery;
  if (invitation.kind !== 'unposted') return;
  const { attempt, actorId } = invitation;
  const nonce = `${plan.id}i${posting}`;
  const pinged = (userIds: string[]): Promise<string[]> =>
    takePings(deps, plan, {
      kind: 'invitation',
      occasion: nonce,
      userIds: plan.ended ? [] : userIds,
      actorId,
    });
  const [users, t] = await Promise.all([pinged(addresseesOf(plan)), serverText(deps, channel.guildId)]);
  const roles = await pinged(await rolesToPing(plan, channel));
  // A ping is what adds somebody to a private thread.
  if (plan.delivery.privateThread) users.push(plan.details.organiserId);
  await letMentionsIn(plan, channel);

  const send = (): Promise<string> =>
    postOnce(channel, {
      nonce,
      message: { ...draw(t, plan, channel), allowedMentions: { parse: [], users, roles } },
      isRedrawn: true,
      clock: deps.clock,
      attempt,
      saveAttempt: (next) => recordDelivery(deps, plan.id, (current) => notePostingAttempt(current, next)),
    });
  const messageId = plan.ended ? attempt && (await findPosted(channel, attempt)) : await send();
  if (!plan.ended) await admitToPrivateThread(plan, channel, users);
  const saved = await recordDelivery(deps, plan.id, (current) => {
    notePosted(current, messageId, { asQuestion: isAsking(plan) });
    noteAdmitted(current, users);
  }).finally(() => {
    // A save that reports a failure may have landed, and this chore is then not run again.
    if (messageId && !plan.ended && hasTime(plan))
      deps.invitations.posted(channel, messageId, { wasUnwatched: attempt !== undefined });
  });
  return new Saved(saved);
}

/** The role of an open call is pinged when the call is first posted, if the organiser could ping it there themselves. */
async function rolesToPing(
  { roster, details, delivery }: Plan,
  channel: GuildTextBasedChannel,
): Promise<string[]> {
  const role = channel.guild.roles.cache.get(roster.criteria.roleId ?? '');
  if (!role || role.id === details.guildId || !roster.isOpen || delivery.posting > 0 || details.groupNumber)
    return [];
  if (role.mentionable) return [role.id];
  const organiser = await fetchMember(channel.guild, details.organiserId);
  return organiser && channel.permissionsFor(organiser).has('MentionEveryone') ? [role.id] : [];
}

/** Edits the invitation to match the plan. It throws, and is retried, unless Discord refuses the words for good. */
export async function redrawInvitation(deps: ChoreDeps, plan: Plan): Promise<unknown> {
  const { channelId, invitation, revision } = plan.delivery;
  if (invitation.kind !== 'posted') return;
  const channel = await requireUnlessDeleted(deps.client, channelId);
  if (!channel) return markLost(deps, plan, 'deleted');
  try {
    const t = await serverText(deps, channel.guildId);
    const view = { ...draw(t, plan, channel), insiderIds: await insidersOf(deps, plan, channel) };
    await redrawMessage(deps.clock, channel, invitation.id, view);
  } catch (err) {
    if (refusedWith(err, Code.UnknownMessage, Code.UnknownChannel)) return markLost(deps, plan, 'deleted');
    if (!wasBlocked(err) && !refusedWith(err, Code.InvalidFormBodyOrContentType)) throw err;
    deps.log.warn({ err }, 'Discord refused an edit to an invitation');
  }
  const hasReactions = !plan.ended && hasTime(plan);
  const drawn = { revision, isThreadless: !hasThreads(channel), hasReactions };
  const saved = await recordDelivery(deps, plan.id, (current) => noteDrawn(current, drawn)).finally(() => {
    if (hasReactions && invitation.lacksReactions) deps.invitations.posted(channel, invitation.id);
  });
  return new Saved(saved);
}

function draw(t: Text, plan: Plan, channel: GuildTextBasedChannel): View {
  if (isAsking(plan)) return questionView(t, plan);
  if (!hasTime(plan)) throw new TypeError('A plan has either a time or a question');
  const withoutFiles = invitationView(t, plan, { mayAttach: false });
  if (missingIn(channel, ['AttachFiles']).length > 0) return withoutFiles;
  return { ...invitationView(t, plan, { mayAttach: true }), withoutFiles };
}
