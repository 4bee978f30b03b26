import { ChannelType, RESTJSONErrorCodes as Code, type GuildTextBasedChannel } from 'discord.js';
import { markLost } from '../../plans/lost.ts';
import type { Plan } from '../../plans/plan.ts';
import { changePlan } from '../../plans/plan-store.ts';
import { guestIds, idsOf, seated } from '../../plans/seating.ts';
import type { App } from '../app.ts';
import { findChannel, isDeleted } from '../channels.ts';
import { isFinal, refusedWith } from '../failures.ts';
import { missingIn } from '../permissions.ts';
import { replacement, type View } from '../view.ts';
import { invitationView } from './invitation-view.ts';
import { findPosted, postOnce } from './post-once.ts';

export type ChoreDeps = Omit<App, 'steward'>;

/** AutoMod's codes for a blocked message, a blocked title and a harmful link. */
const BLOCKED_CODES: readonly (number | string)[] = [200000, 200001, 240000];

/** Posts the invitation, or records why Discord will not have it. */
export async function postInvitation(deps: ChoreDeps, plan: Plan): Promise<void> {
  try {
    const channel = await findChannel(deps.client, plan.invitation.channelId);
    if (!channel) await markLost(deps, plan, 'forbidden');
    else if (plan.invitation.privateThread && !channel.isThread())
      await openPrivateThread(deps, plan, channel);
    else await post(deps, plan, channel);
  } catch (err) {
    if (!isFinal(err)) throw err;
    deps.log.warn({ err }, 'Discord refused an invitation');
    await markLost(deps, plan, BLOCKED_CODES.includes(err.code) ? 'blocked' : 'forbidden');
  }
}

/** Threads take no nonce. A crash just here leaves an empty thread that has nobody in it. */
async function openPrivateThread(deps: ChoreDeps, plan: Plan, channel: GuildTextBasedChannel): Promise<void> {
  if (channel.type !== ChannelType.GuildText) return markLost(deps, plan, 'forbidden');
  const thread = await channel.threads.create({
    name: plan.request.what,
    type: ChannelType.PrivateThread,
    invitable: false,
    autoArchiveDuration: 10080,
  });
  await changePlan(deps, plan.id, ({ invitation }) => {
    invitation.channelId = thread.id;
  });
}

async function post(deps: ChoreDeps, plan: Plan, channel: GuildTextBasedChannel): Promise<void> {
  const { attempt, posting } = plan.invitation;
  const send = async (): Promise<string> => {
    await letIn(plan, channel, idsOf(seated(plan)));
    const view = draw(plan, channel);
    return postOnce(channel, {
      nonce: `${plan.id}i${posting}`,
      message: { ...view, content: view.content ?? '', allowedMentions: { users: guestIds(plan) } },
      now: deps.clock.now(),
      attempt,
      saveAttempt: (next) =>
        changePlan(deps, plan.id, ({ invitation }) => Object.assign(invitation, { attempt: next })),
    });
  };
  const messageId = plan.status === 'active' ? await send() : attempt && (await findPosted(channel, attempt));
  // A message from an earlier try may show an older state, so it counts as drawn at no revision.
  const drawnRevision = attempt ? -1 : plan.revision;
  await changePlan(deps, plan.id, ({ invitation }) =>
    Object.assign(invitation, { messageId, drawnRevision, attempt: undefined }),
  );
  if (messageId && plan.status === 'active') deps.reactions.posted(channel, messageId);
}

/** Adds people to the plan's private thread, if it has one. Adding someone twice is harmless. */
export async function letIn(
  plan: Plan,
  channel: GuildTextBasedChannel,
  userIds: readonly string[],
): Promise<void> {
  if (!plan.invitation.privateThread || !channel.isThread()) return;
  await reopen(channel);
  for (const userId of userIds) {
    await channel.members.add(userId).catch((error: unknown) => {
      if (!refusedWith(error, Code.UnknownMember, Code.MissingAccess)) throw error;
    });
  }
}

export async function redrawInvitation(deps: ChoreDeps, plan: Plan): Promise<void> {
  const { channelId, messageId = '' } = plan.invitation;
  try {
    const channel = await findChannel(deps.client, channelId);
    if (!channel && isDeleted(deps.client, channelId)) return await markLost(deps, plan, 'deleted');
    if (channel) await reopen(channel);
    await channel?.messages.edit(messageId, {
      ...replacement(draw(plan, channel)),
      allowedMentions: { parse: [] },
    });
  } catch (err) {
    if (refusedWith(err, Code.UnknownMessage, Code.UnknownChannel)) return markLost(deps, plan, 'deleted');
    if (!isFinal(err)) throw err;
    deps.log.warn({ err }, 'Discord refused an edit to an invitation');
  }
  await changePlan(deps, plan.id, ({ invitation }) => {
    invitation.drawnRevision = plan.revision;
  });
}

function draw(plan: Plan, channel: GuildTextBasedChannel): View {
  return invitationView(plan, { mayAttach: missingIn(channel, ['AttachFiles']).length === 0 });
}

/** An archived thread takes no edits and no new members. */
async function reopen(channel: GuildTextBasedChannel): Promise<void> {
  if (channel.isThread() && channel.archived) await channel.setArchived(false);
}
