import {
  RESTJSONErrorCodes as Code,
  type Guild,
  GuildScheduledEventEntityType,
  GuildScheduledEventPrivacyLevel,
  GuildScheduledEventStatus,
} from 'discord.js';
import { noteEvent, noteEventStarted } from '../../plans/delivery/invitation.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { firstStartOf, hasTime, isAsking, spanFrom } from '../../plans/model/plan.ts';
import { recordDelivery } from '../../plans/use-cases/recording.ts';
import type { Text } from '../../text/catalogue.ts';
import { isFinal, refusedWith } from '../plumbing/failures.ts';
import { missingIn } from '../plumbing/permissions.ts';
import { serverText } from '../plumbing/server-text.ts';
import type { ChoreDeps } from './chore-deps.ts';

/** Creates, moves or removes the plan's scheduled event. Where Discord refuses, the plan goes on without one. */
export async function syncEvent(deps: ChoreDeps, plan: Plan): Promise<void> {
  const guild = await deps.client.guilds.fetch(plan.details.guildId);
  const channelId = voiceChannelOf(guild, plan);
  let id: string | undefined;
  try {
    id = await bringInStep(await serverText(deps, guild.id), guild, plan, channelId, deps.clock.now());
  } catch (err) {
    if (!isFinal(err)) throw err;
    if (!refusedWith(err, Code.UnknownGuildScheduledEvent))
      deps.log.warn({ err }, 'Discord refused a scheduled event');
  }
  const { sequence } = plan.delivery;
  // A plan that has become a question has no time to list, and gets its event back once it has one.
  const withoutId = isAsking(plan) && !plan.ended ? { sequence } : undefined;
  const event = id === undefined ? withoutId : { id, start: firstStartOf(plan), sequence, channelId };
  await recordDelivery(deps, plan.id, (current) => noteEvent(current, event));
}

/** An event in a voice channel does not start by itself, and cannot be joined until it has. */
export async function startEvent(deps: ChoreDeps, plan: Plan): Promise<void> {
  const guild = await deps.client.guilds.fetch(plan.details.guildId);
  await guild.scheduledEvents
    .edit(plan.delivery.event?.id ?? '', { status: GuildScheduledEventStatus.Active })
    .catch((error: unknown) => {
      // Somebody may have started or deleted it.
      if (!isFinal(error)) throw error;
    });
  await recordDelivery(deps, plan.id, noteEventStarted);
}

/** The plan's voice channel, if it has one that the bot may hold an event in. */
function voiceChannelOf(guild: Guild, { details: { whereChannel } }: Plan): string | undefined {
  const channel = whereChannel?.isVoice ? guild.channels.cache.get(whereChannel.id) : undefined;
  return channel && missingIn(channel, ['ViewChannel', 'Connect', 'CreateEvents']).length === 0
    ? channel.id
    : undefined;
}

/** Gives the event's id, if there is one afterwards. One that a moderator has deleted stays deleted. */
async function bringInStep(
  t: Text,
  guild: Guild,
  plan: Plan,
  channelId: string | undefined,
  now: number,
): Promise<string | undefined> {
  const [start, end] = spanFrom(plan, firstStartOf(plan));
  const isListed = !plan.ended && hasTime(plan);
  const description = t('event-description', { planId: plan.id });
  const event = {
    name: plan.details.what,
    scheduledStartTime: start,
    scheduledEndTime: end,
    ...(channelId
      ? { channel: channelId }
      : { entityMetadata: { location: plan.details.where ?? t('event-no-place') } }),
  };
  const id = plan.delivery.event?.id;
  if (id !== undefined && isListed && channelId === plan.delivery.event?.channelId) {
    if (now < (plan.delivery.event?.start ?? 0)) return (await guild.scheduledEvents.edit(id, event)).id;
    // An event that has begun cannot be moved, only replaced.
    if (start === plan.delivery.event?.start) return id;
  }
  if (id !== undefined) await guild.scheduledEvents.delete(id);

  const created =
    isListed && start > now
      ? await guild.scheduledEvents.create({
          ...event,
          description,
          privacyLevel: GuildScheduledEventPrivacyLevel.GuildOnly,
          entityType: channelId
            ? GuildScheduledEventEntityType.Voice
            : GuildScheduledEventEntityType.External,
        })
      : undefined;
  await removeCopies(guild, description, created?.id);
  return created?.id;
}

/** Events take no nonce, so a retry can leave a copy behind. The description says which are this plan's. */
async function removeCopies(guild: Guild, description: string, keptId: string | undefined): Promise<void> {
  try {
    for (const event of (await guild.scheduledEvents.fetch({ cache: false })).values()) {
      if (event.id !== keptId && event.description === description)
        await guild.scheduledEvents.delete(event.id);
    }
  } catch (error) {
    if (!isFinal(error)) throw error;
  }
}
