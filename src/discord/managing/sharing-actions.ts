import { ChannelType, RESTJSONErrorCodes as Code } from 'discord.js';
import type { Plan } from '../../plans/model/plan.ts';
import { invitationIdOf, requireTime } from '../../plans/model/plan.ts';
import { adoptThread, listAsEvent } from '../../plans/use-cases/organising.ts';
import type { Text } from '../../text/catalogue.ts';
import { refusal } from '../../text/refusal.ts';
import { manageButton } from '../invitations/plan-controls.ts';
import { requireChannel } from '../plumbing/channels.ts';
import { refusedWith, wasBlocked } from '../plumbing/failures.ts';
import { requireEventRights, requireRights } from '../plumbing/member-rights.ts';
import type { View } from '../plumbing/view.ts';
import { row } from '../plumbing/view.ts';
import type { Click, ManageAction } from './click.ts';

/** A thread to talk in, and a scheduled event. */
export const sharingActions: Readonly<Record<string, ManageAction>> = {
  thread: { run: startThread },
  event: { run: addEvent },
};

async function startThread({ deps, t, interaction, plan }: Click): Promise<View> {
  requireTime(plan);
  const messageId = invitationIdOf(plan);
  const channel = await requireChannel(deps.client, plan.delivery.channelId, () => ['CreatePublicThreads']);
  if (
    !messageId ||
    (channel.type !== ChannelType.GuildText && channel.type !== ChannelType.GuildAnnouncement)
  )
    throw refusal('thread-wrong-channel');
  requireRights(interaction, channel, ['CreatePublicThreads']);
  // A thread on a message takes that message's id and exists only once, so this is safe to repeat.
  await channel.threads
    .create({ name: plan.details.what, startMessage: messageId })
    .catch((error: unknown) => {
      if (refusedWith(error, Code.MaximumActiveThreads) || wasBlocked(error)) throw refusal('thread-refused');
      if (!refusedWith(error, Code.ThreadAlreadyCreatedForMessage)) throw error;
    });
  await adoptThread(deps, plan, messageId);
  return doneView(t, plan, t('thread-started', { threadId: messageId }));
}

async function addEvent({ deps, t, interaction, plan }: Click): Promise<View> {
  requireTime(plan);
  if (!interaction.guild?.members.me?.permissions.has('CreateEvents'))
    throw refusal('event-needs-permission');
  await requireEventRights(interaction, plan.details.whereChannel?.id);
  const { event } = (await listAsEvent(deps, plan)).delivery;
  if (!event) return doneView(t, plan, t('event-refused'));
  return doneView(t, plan, event.id ? t('event-added', { what: plan.details.what }) : t('event-delayed'));
}

/** A short word on something done, with the way to the other controls. */
function doneView(t: Text, plan: Plan, content: string): View {
  return { content, components: [row(manageButton(t, plan))] };
}
