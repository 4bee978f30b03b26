import { ChannelType, RESTJSONErrorCodes as Code } from 'discord.js';
import { wantEvent } from '../../plans/rules/organising.ts';
import type { Plan } from '../../plans/rules/plan.ts';
import { changeAndShow } from '../../plans/use-cases/changing.ts';
import type { Text } from '../../text/catalogue.ts';
import { refusal } from '../../text/refusal.ts';
import { manageButton } from '../invitations/plan-parts.ts';
import { requireChannel } from '../plumbing/channels.ts';
import { refusedWith, wasBlocked } from '../plumbing/failures.ts';
import { requireEventRights, requireRights } from '../plumbing/member-rights.ts';
import type { View } from '../plumbing/view.ts';
import { row } from '../plumbing/view.ts';
import type { Click } from './click.ts';

export async function startThread({ deps, t, interaction, plan }: Click): Promise<View> {
  const { channelId, messageId } = plan.invitation;

  const channel = await requireChannel(deps.client, channelId, () => ['CreatePublicThreads']);
  if (
    !messageId ||
    (channel.type !== ChannelType.GuildText && channel.type !== ChannelType.GuildAnnouncement)
  ) {
    throw refusal('thread-wrong-channel');
  }
  requireRights(interaction, channel, ['CreatePublicThreads']);
  // A thread on a message takes that message's id and exists only once, so this is safe to repeat.
  await channel.threads
    .create({ name: plan.request.what, startMessage: messageId })
    .catch((error: unknown) => {
      if (refusedWith(error, Code.MaximumActiveThreads) || wasBlocked(error)) throw refusal('thread-refused');
      if (!refusedWith(error, Code.ThreadAlreadyCreatedForMessage)) throw error;
    });
  await changeAndShow(deps, plan, (current) => {
    if (!current.threadId) Object.assign(current, { threadId: messageId, actorId: interaction.user.id });
  });
  return doneView(t, plan, t('thread-started', { threadId: messageId }));
}

export async function addEvent({ deps, t, interaction, plan }: Click): Promise<View> {
  if (!interaction.guild?.members.me?.permissions.has('CreateEvents'))
    throw refusal('event-needs-permission');
  await requireEventRights(interaction, plan.request.whereChannel?.id);
  const { event } = await changeAndShow(deps, plan, wantEvent);
  if (!event) return doneView(t, plan, t('event-refused'));
  return doneView(t, plan, event.id ? t('event-added', { what: plan.request.what }) : t('event-delayed'));
}

/** A short word on something done, with the way to the other controls. */
function doneView(t: Text, plan: Plan, content: string): View {
  return { content, components: [row(manageButton(t, plan))] };
}
