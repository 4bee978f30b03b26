import { RESTJSONErrorCodes as Code, type GuildTextBasedChannel } from 'discord.js';
import type { Plan } from '../../plans/rules/plan.ts';
import { isLive } from '../../plans/rules/plan.ts';
import { guestIds } from '../../plans/rules/seating.ts';
import { markLost } from '../../plans/storage/lost.ts';
import { changePlan } from '../../plans/storage/plan-store.ts';
import { takePings } from '../../plans/use-cases/pings.ts';
import { findChannel, hasThreads, requireUnlessDeleted } from '../plumbing/channels.ts';
import { isFinal, refusedWith, wasBlocked } from '../plumbing/failures.ts';
import { redrawMessage } from '../plumbing/messages.ts';
import { missingIn } from '../plumbing/permissions.ts';
import type { ServerTextDeps } from '../plumbing/server-text.ts';
import { serverText } from '../plumbing/server-text.ts';
import type { View } from '../plumbing/view.ts';
import type { ChoreDeps } from './chore-deps.ts';
import { invitationView } from './invitation-view.ts';
import { findPosted, postOnce } from './post-once.ts';
import { admitEveryone, openPrivateThread } from './private-thread.ts';
import { questionView } from './question-view.ts';

/** Posts the invitation, or records why Discord will not have it. */
export async function postInvitation(deps: ChoreDeps, plan: Plan): Promise<void> {
  try {
    const channel = await findChannel(deps.client, plan.invitation.channelId);
    if (!channel) await markLost(deps, plan, 'forbidden');
    else if (plan.invitation.privateThread && !channel.isThread())
      await openPrivateThread(deps, plan, channel);
    else await deps.invitations.whilePosting(channel.guildId, () => postIn(deps, plan, channel));
  } catch (err) {
    if (!isFinal(err)) throw err;
    deps.log.warn({ err }, 'Discord refused an invitation');
    await markLost(deps, plan, wasBlocked(err) ? 'blocked' : 'forbidden');
  }
}

async function postIn(deps: ChoreDeps, plan: Plan, channel: GuildTextBasedChannel): Promise<void> {
  const { attempt, posting } = plan.invitation;
  const nonce = `${plan.id}i${posting}`;
  const userIds = isLive(plan) ? guestIds(plan) : [];
  const pinged = await takePings(deps, plan, {
    kind: 'invitation',
    occasion: nonce,
    userIds,
    actorId: plan.actorId,
  });
  // Being added to a thread notifies too.
  if (isLive(plan) && !(await admitEveryone(deps, plan, channel, [plan.request.organiserId, ...pinged])))
    return markLost(deps, plan, 'forbidden');
  const send = async (): Promise<string> => {
    return postOnce(channel, {
      nonce,
      message: {
        ...(await draw(deps, plan, channel)),
        allowedMentions: { parse: [], users: pinged },
      },
      isRedrawn: true,
      now: deps.clock.now(),
      attempt,
      saveAttempt: (next) =>
        changePlan(deps, plan.id, ({ invitation }) => Object.assign(invitation, { attempt: next })),
    });
  };
  const messageId = isLive(plan) ? await send() : attempt && (await findPosted(channel, attempt));
  await changePlan(deps, plan.id, (current) => {
    current.actorId = undefined;
    Object.assign(current.invitation, {
      messageId,
      // Only an edit can carry those who were not pinged, and a message from an earlier try may show an older state.
      drawnRevision: undefined,
      attempt: undefined,
      lacksReactions: plan.question && true,
    });
  });
  if (messageId && plan.status === 'active')
    deps.invitations.posted(channel, messageId, { wasUnwatched: attempt !== undefined });
}

/** This fails, and so is tried again, until Discord takes the edit. Only words that it will never take are given up on. */
export async function redrawInvitation(deps: ChoreDeps, plan: Plan): Promise<void> {
  const { channelId, messageId = '' } = plan.invitation;
  const channel = await requireUnlessDeleted(deps.client, channelId);
  if (!channel) return markLost(deps, plan, 'deleted');
  try {
    await redrawMessage(deps.clock, channel, messageId, await draw(deps, plan, channel));
  } catch (err) {
    if (refusedWith(err, Code.UnknownMessage, Code.UnknownChannel)) return markLost(deps, plan, 'deleted');
    if (!wasBlocked(err) && !refusedWith(err, Code.InvalidFormBodyOrContentType)) throw err;
    deps.log.warn({ err }, 'Discord refused an edit to an invitation');
  }
  const getsReactions = plan.status === 'active' && plan.invitation.lacksReactions;
  await changePlan(deps, plan.id, ({ invitation }) => {
    invitation.drawnRevision = plan.revision;
    invitation.isThreadless = hasThreads(channel) ? undefined : true;
    if (getsReactions) invitation.lacksReactions = undefined;
  });
  if (getsReactions) deps.invitations.posted(channel, messageId);
}

async function draw(deps: ServerTextDeps, plan: Plan, channel: GuildTextBasedChannel): Promise<View> {
  const t = await serverText(deps, channel.guildId);
  if (plan.question) return questionView(t, plan, plan.question);
  const withoutFiles = invitationView(t, plan, { mayAttach: false });
  if (missingIn(channel, ['AttachFiles']).length > 0) return withoutFiles;
  return { ...invitationView(t, plan, { mayAttach: true }), withoutFiles };
}
