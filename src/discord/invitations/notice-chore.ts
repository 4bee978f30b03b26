import type { SendableChannels } from 'discord.js';
import { RESTJSONErrorCodes as Code, DiscordAPIError } from 'discord.js';
import { findMember } from '../../members/member.ts';
import { notePageDrawn, outdatedPage } from '../../plans/delivery/group-pages.ts';
import { noteAdmitted } from '../../plans/delivery/invitation.ts';
import { NOTICE_KINDS } from '../../plans/delivery/notice-kinds.ts';
import {
  isReminder,
  nextNotice,
  noteNoticeAttempt,
  noteNoticeSent,
  noteNoticeTidied,
} from '../../plans/delivery/notices.ts';
import type { Notice } from '../../plans/model/delivery.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { invitationIdOf } from '../../plans/model/plan.ts';
import { occasionOf, takePings } from '../../plans/use-cases/pings.ts';
import { catchUp, recordDelivery, recordFailedDm } from '../../plans/use-cases/recording.ts';
import type { Text } from '../../text/catalogue.ts';
import { findChannel, requireUnlessDeleted, whileOpen } from '../plumbing/channels.ts';
import { isFinal, lacksPermission, refusedWith } from '../plumbing/failures.ts';
import type { NewMessage } from '../plumbing/messages.ts';
import { redrawMessage } from '../plumbing/messages.ts';
import { missingIn, speakingPermissions } from '../plumbing/permissions.ts';
import { serverText } from '../plumbing/server-text.ts';
import { rows } from '../plumbing/view.ts';
import type { ChoreDeps } from './chore-deps.ts';
import { directChannel } from './direct-channel.ts';
import { groupsPageLines } from './groups-view.ts';
import { noticeView } from './notice-view.ts';
import { invitationLink } from './plan-controls.ts';
import { postOnce } from './post-once.ts';
import { admitToPrivateThread, insidersOf, keepRemovedOut, letMentionsIn } from './private-thread.ts';

/**
 * Sends the plan's next notice. One that lacks a permission waits for it; one that Discord refuses for any other
 * lasting reason is dropped, so that it blocks no other.
 */
export async function sendNotice(deps: ChoreDeps, { id }: Plan): Promise<void> {
  // A delayed notice may be out of date by now, such as a reminder for a plan that has begun.
  const plan = await catchUp(deps, id);
  const notice = nextNotice(plan);
  if (!notice) return;
  if (notice.via === 'dm') return sendByDm(deps, plan, notice);
  let sent: Sent | undefined;
  try {
    sent = await sendInChannel(deps, plan, notice);
  } catch (err) {
    if (!isFinal(err) || lacksPermission(err)) throw err;
    deps.log.warn({ err, kind: notice.kind }, 'Discord refused a message about a plan');
  } finally {
    // A message may have gone out although sending it failed.
    await keepRemovedOut(deps.client, plan, notice.userIds);
  }
  await recordDelivery(deps, plan.id, (current) => {
    noteNoticeSent(current, notice, sent?.messageId);
    noteAdmitted(current, sent?.pingedIds ?? []);
    notePageDrawn(current, sent?.messageId, plan);
  });
}

/** Deletes a notice that no longer holds, or shrinks it to a line. Its buttons still work, so a refusal is no loss. */
export async function tidyNotice(deps: ChoreDeps, plan: Plan): Promise<void> {
  const notice = plan.delivery.postedNotices.find(({ userIds }) => userIds.length === 0);
  if (!notice) return;
  const t = await serverText(deps, plan.details.guildId);
  try {
    const channel = await findChannel(deps.client, notice.channelId);
    if (channel && NOTICE_KINDS[notice.kind].afterwards === 'deleted')
      await whileOpen(channel, () => channel.messages.delete(notice.messageId));
    else if (channel)
      await redrawMessage(deps.clock, channel, notice.messageId, {
        content: t('notice-closed', { what: plan.details.what }),
      });
  } catch (error) {
    if (!isFinal(error)) throw error;
  }
  await recordDelivery(deps, plan.id, (current) => noteNoticeTidied(current, notice));
}

interface Sent {
  messageId: string;
  pingedIds: readonly string[];
}

async function sendInChannel(deps: ChoreDeps, plan: Plan, notice: Notice): Promise<Sent | undefined> {
  const { channelId, privateThread } = plan.delivery;
  const channel = await requireUnlessDeleted(deps.client, channelId, speakingPermissions);
  // A plan that is meant for a private thread is never spoken of outside it.
  if (!channel || (privateThread && !channel.isThread())) return undefined;
  if (notice.kind === 'nudge' || notice.kind === 'reminder') {
    // Looking the readers up reveals any guest who has left the server, and frees their seat.
    await deps.directory
      .lookUp(plan.details, notice.userIds)
      .catch((err: unknown) => deps.log.warn({ err }, 'could not look up guests'));
  }
  const pinged = await takePings(deps, plan, { ...notice, occasion: occasionOf(plan, notice) });
  await letMentionsIn(plan, channel);
  const messageId = invitationIdOf(plan);
  const mayReply = messageId && missingIn(channel, ['ReadMessageHistory']).length === 0;
  const posted = await postNotice(deps, await serverText(deps, channel.guildId), plan, notice, channel, {
    allowedMentions: { parse: [], users: pinged },
    insiderIds: await insidersOf(deps, plan, channel),
    ...(mayReply && { reply: { messageReference: messageId, failIfNotExists: false } }),
  });
  await admitToPrivateThread(plan, channel, pinged);
  return { messageId: posted, pingedIds: pinged };
}

/** A direct message has one reader, and is in their language where that is known. */
async function sendByDm(deps: ChoreDeps, plan: Plan, notice: Notice): Promise<void> {
  const [userId] = await takePings(deps, plan, { ...notice, occasion: occasionOf(plan, notice) });
  if (!userId && !isReminder(notice.kind)) return recordFailedDm(deps, plan.id, notice, { dmsClosed: false });
  try {
    const locale = userId && (await findMember(deps.store, userId))?.locale;
    const t = locale ? deps.catalogue.textFor(locale) : await serverText(deps, plan.details.guildId);
    if (userId) await postNotice(deps, t, plan, notice, await directChannel(deps, userId), {});
  } catch (err) {
    if (!(err instanceof DiscordAPIError)) throw err;
    const dmsClosed = refusedWith(
      err,
      Code.CannotSendMessagesToThisUser,
      Code.CannotSendMessagesToThisUserDueToHavingNoMutualGuilds,
    );
    return recordFailedDm(deps, plan.id, notice, { dmsClosed });
  }
  await recordDelivery(deps, plan.id, (current) => noteNoticeSent(current, notice));
}

function postNotice(
  deps: ChoreDeps,
  t: Text,
  plan: Plan,
  notice: Notice,
  channel: SendableChannels,
  more: NewMessage,
): Promise<string> {
  return postOnce(channel, {
    nonce: occasionOf(plan, notice),
    message: { ...more, ...noticeView(t, plan, notice) },
    clock: deps.clock,
    attempt: notice.attempt,
    saveAttempt: (attempt) =>
      recordDelivery(deps, plan.id, (current) => noteNoticeAttempt(current, notice, attempt)),
  });
}

/** Redraws a posted page whose groups have changed. */
export async function redrawGroups(deps: ChoreDeps, plan: Plan): Promise<void> {
  const notice = outdatedPage(plan);
  if (notice?.page === undefined) return;
  const t = await serverText(deps, plan.details.guildId);
  const view = {
    content: groupsPageLines(t, plan, notice.page).join('\n'),
    components: rows(invitationLink(t, plan)),
  };
  try {
    const channel = await findChannel(deps.client, notice.channelId);
    const insiderIds = channel && (await insidersOf(deps, plan, channel));
    if (channel) await redrawMessage(deps.clock, channel, notice.messageId, { ...view, insiderIds });
  } catch (error) {
    if (!isFinal(error)) throw error;
  }
  await recordDelivery(deps, plan.id, (current) => notePageDrawn(current, notice.messageId, plan));
}
