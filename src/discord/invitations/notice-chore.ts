import {
  RESTJSONErrorCodes as Code,
  DiscordAPIError,
  type MessageCreateOptions,
  type SendableChannels,
} from 'discord.js';
import { memberRecord } from '../../members/member.ts';
import { announce, type Notice, type Plan } from '../../plans/rules/plan.ts';
import { changePlan, changePlanIn } from '../../plans/storage/plan-store.ts';
import { requireUnlessDeleted } from '../plumbing/channels.ts';
import { isFinal, lacksPermission, refusedWith } from '../plumbing/failures.ts';
import { missingIn, postingPermissions } from '../plumbing/permissions.ts';
import type { ChoreDeps } from './chore-deps.ts';
import { noticeView } from './notice-view.ts';
import { postOnce } from './post-once.ts';
import { addToPrivateThread } from './private-thread.ts';

/**
 * Sends the plan's next notice. One that lacks a permission waits for it; one that Discord refuses for any other
 * lasting reason is dropped, so that it blocks no other.
 */
export async function sendNotice(deps: ChoreDeps, plan: Plan): Promise<void> {
  const notice = plan.notices.find(({ kind }) => kind === 'reminder-dm') ?? plan.notices[0];
  if (!notice) return;
  try {
    await (notice.kind === 'reminder-dm' ? sendByDm : sendInChannel)(deps, plan, notice);
  } catch (err) {
    if (notice.kind === 'reminder-dm' && err instanceof DiscordAPIError)
      return remindInChannelInstead(deps, plan, notice, err);
    if (!isFinal(err) || lacksPermission(err)) throw err;
    deps.log.warn({ err, kind: notice.kind }, 'Discord refused a message about a plan');
  }
  await changePlan(deps, plan.id, (current) => drop(current, notice));
}

async function sendInChannel(deps: ChoreDeps, plan: Plan, notice: Notice): Promise<void> {
  const { channelId, messageId } = plan.invitation;
  const channel = await requireUnlessDeleted(deps.client, channelId, (found) =>
    postingPermissions(found).filter((name) => name !== 'EmbedLinks'),
  );
  // A plan that is meant for a private thread is never spoken of outside it.
  if (!channel || (plan.invitation.privateThread && !channel.isThread())) return;
  if (notice.kind === 'nudge' || notice.kind === 'reminder') {
    // Asking about them is how a guest who has left comes to light, and their seat is freed.
    await deps.directory
      .lookUp(plan.request, notice.userIds)
      .catch((err: unknown) => deps.log.warn({ err }, 'could not look up guests'));
  }
  if (notice.kind !== 'reminder' && notice.kind !== 'cancelled')
    await addToPrivateThread(plan, channel, notice.userIds);
  const mayReply = messageId && missingIn(channel, ['ReadMessageHistory']).length === 0;
  await postNotice(deps, plan, notice, channel, {
    allowedMentions: { parse: [], users: notice.userIds },
    ...(mayReply && { reply: { messageReference: messageId, failIfNotExists: false } }),
  });
}

async function sendByDm(deps: ChoreDeps, plan: Plan, notice: Notice): Promise<void> {
  for (const userId of notice.userIds) {
    await postNotice(deps, plan, notice, await deps.client.users.createDM(userId, { cache: false }), {});
  }
}

function postNotice(
  deps: ChoreDeps,
  plan: Plan,
  notice: Notice,
  channel: SendableChannels,
  more: MessageCreateOptions,
): Promise<string> {
  return postOnce(channel, {
    nonce: `${plan.id}n${notice.number}`,
    message: { ...more, ...noticeView(plan, notice) },
    now: deps.clock.now(),
    attempt: notice.attempt,
    saveAttempt: (attempt) =>
      changePlan(deps, plan.id, ({ notices }) => {
        for (const stored of notices) if (stored.number === notice.number) stored.attempt = attempt;
      }),
  });
}

/** DMs go first, so someone whose DMs are closed can still join the one reminder in the channel. */
async function remindInChannelInstead(
  deps: ChoreDeps,
  plan: Plan,
  notice: Notice,
  error: unknown,
): Promise<void> {
  const isClosed = refusedWith(
    error,
    Code.CannotSendMessagesToThisUser,
    Code.CannotSendMessagesToThisUserDueToHavingNoMutualGuilds,
  );
  await deps.store.transact(async (tx) => {
    await changePlanIn(tx, deps, plan.id, (current) => {
      drop(current, notice);
      const inChannel = current.notices.find(({ kind }) => kind === 'reminder');
      if (inChannel) inChannel.userIds.push(...notice.userIds);
      else announce(current, 'reminder', notice.userIds);
    });
    for (const userId of isClosed ? notice.userIds : []) {
      const member = await tx.get(memberRecord, userId);
      if (member) tx.put(memberRecord, userId, { ...member, remindByDm: false });
    }
  });
}

function drop(plan: Plan, { number }: Notice): void {
  plan.notices = plan.notices.filter((notice) => notice.number !== number);
}
