import { RESTJSONErrorCodes as Code, DiscordAPIError, type SendableChannels } from 'discord.js';
import { findMember } from '../../members/member.ts';
import { nextNotice, noticeSent } from '../../plans/rules/notices.ts';
import type { Notice, Plan } from '../../plans/rules/plan.ts';
import { changePlan } from '../../plans/storage/plan-store.ts';
import { remindInChannelInstead } from '../../plans/use-cases/notifying.ts';
import { takePings } from '../../plans/use-cases/pings.ts';
import type { Text } from '../../text/catalogue.ts';
import { findChannel, requireUnlessDeleted } from '../plumbing/channels.ts';
import { isFinal, lacksPermission, refusedWith } from '../plumbing/failures.ts';
import { type NewMessage, signOff } from '../plumbing/messages.ts';
import { missingIn, speakingPermissions } from '../plumbing/permissions.ts';
import { serverText } from '../plumbing/server-text.ts';
import { rows } from '../plumbing/view.ts';
import type { ChoreDeps } from './chore-deps.ts';
import { directChannel } from './direct-channel.ts';
import { noticeView } from './notice-view.ts';
import { invitationLink } from './plan-parts.ts';
import { postOnce } from './post-once.ts';
import { addToPrivateThread } from './private-thread.ts';

/**
 * Sends the plan's next notice. One that lacks a permission waits for it; one that Discord refuses for any other
 * lasting reason is dropped, so that it blocks no other.
 */
export async function sendNotice(deps: ChoreDeps, plan: Plan): Promise<void> {
  const notice = nextNotice(plan);
  if (!notice) return;
  let messageId: string | undefined;
  try {
    if (notice.kind === 'reminder-dm') await sendByDm(deps, plan, notice);
    else messageId = await sendInChannel(deps, plan, notice);
  } catch (err) {
    if (notice.kind === 'reminder-dm' && err instanceof DiscordAPIError) {
      const dmsClosed = refusedWith(
        err,
        Code.CannotSendMessagesToThisUser,
        Code.CannotSendMessagesToThisUserDueToHavingNoMutualGuilds,
      );
      return remindInChannelInstead(deps, plan.id, notice, { dmsClosed });
    }
    if (!isFinal(err) || lacksPermission(err)) throw err;
    deps.log.warn({ err, kind: notice.kind }, 'Discord refused a message about a plan');
  }
  const posted = messageId ? { channelId: plan.invitation.channelId, messageId } : undefined;
  await changePlan(deps, plan.id, (current) => noticeSent(current, notice, posted));
}

/** Marks a notice that has been dealt with, and takes its buttons off. They still work, so a refusal from Discord is no loss. */
export async function closeNotice(deps: ChoreDeps, plan: Plan): Promise<void> {
  const notice = plan.openNotices.find(({ userIds }) => userIds.length === 0);
  if (!notice) return;
  const t = await serverText(deps, plan.request.guildId);
  const ending = { line: t('notice-closed'), components: rows(invitationLink(t, plan)) };
  try {
    const channel = await findChannel(deps.client, notice.channelId);
    if (channel) await signOff(deps.clock, channel, notice.messageId, ending);
  } catch (error) {
    if (!isFinal(error)) throw error;
  }
  await changePlan(deps, plan.id, (current) => {
    current.openNotices = current.openNotices.filter(({ messageId }) => messageId !== notice.messageId);
  });
}

async function sendInChannel(deps: ChoreDeps, plan: Plan, notice: Notice): Promise<string | undefined> {
  const { channelId, messageId } = plan.invitation;
  const channel = await requireUnlessDeleted(deps.client, channelId, speakingPermissions);
  // A plan that is meant for a private thread is never spoken of outside it.
  if (!channel || (plan.invitation.privateThread && !channel.isThread())) return undefined;
  if (notice.kind === 'nudge' || notice.kind === 'reminder') {
    // Asking about them is how a guest who has left comes to light, and their seat is freed.
    await deps.directory
      .lookUp(plan.request, notice.userIds)
      .catch((err: unknown) => deps.log.warn({ err }, 'could not look up guests'));
  }
  const pinged = await takePings(deps, plan, { ...notice, occasion: nonceOf(plan, notice) });
  if (!['reminder', 'cancelled', 'removed'].includes(notice.kind))
    await addToPrivateThread(plan, channel, pinged);
  const mayReply = messageId && missingIn(channel, ['ReadMessageHistory']).length === 0;
  return postNotice(deps, plan, notice, channel, {
    allowedMentions: { parse: [], users: pinged },
    ...(mayReply && { reply: { messageReference: messageId, failIfNotExists: false } }),
  });
}

async function sendByDm(deps: ChoreDeps, plan: Plan, notice: Notice): Promise<void> {
  for (const userId of await takePings(deps, plan, { ...notice, occasion: nonceOf(plan, notice) })) {
    await postNotice(deps, plan, notice, await directChannel(deps, userId), {});
  }
}

/** A direct message is in its reader's language, where that is known. */
async function readersText(deps: ChoreDeps, plan: Plan, { kind, userIds: [userId] }: Notice): Promise<Text> {
  const member = kind === 'reminder-dm' && userId ? await findMember(deps.store, userId) : undefined;
  return member?.locale ? deps.catalogue.textFor(member.locale) : serverText(deps, plan.request.guildId);
}

function nonceOf(plan: Plan, notice: Notice): string {
  return `${plan.id}n${notice.number}`;
}

async function postNotice(
  deps: ChoreDeps,
  plan: Plan,
  notice: Notice,
  channel: SendableChannels,
  more: NewMessage,
): Promise<string> {
  const t = await readersText(deps, plan, notice);
  return postOnce(channel, {
    nonce: nonceOf(plan, notice),
    message: { ...more, ...noticeView(t, plan, notice) },
    now: deps.clock.now(),
    attempt: notice.attempt,
    saveAttempt: (attempt) =>
      changePlan(deps, plan.id, ({ notices }) => {
        for (const stored of notices) if (stored.number === notice.number) stored.attempt = attempt;
      }),
  });
}
