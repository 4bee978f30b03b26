import {
  RESTJSONErrorCodes as Code,
  type Guild,
  type GuildScheduledEvent,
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

export const VOICE_EVENT_PERMISSIONS = ['ViewChannel', 'Connect', 'CreateEvents'] as const;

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
  return channel && missingIn(channel, VOICE_EVENT_PERMISSIONS).length === 0 ? channel.id : undefined;
}

/**
 * Makes Discord's scheduled event match the plan, and returns its id if there is one. Events take no nonce, so this
 * starts from the events that Discord lists and deletes last. A retry then finds the event that it had created.
 */
export async function bringInStep(
  t: Text,
  guild: Guild,
  plan: Plan,
  channelId: string | undefined,
  now: number,
): Promise<string | undefined> {
  const [start, end] = spanFrom(plan, firstStartOf(plan));
  const isListed = !plan.ended && hasTime(plan);
  const fields = {
    name: plan.details.what,
    scheduledStartTime: start,
    scheduledEndTime: end,
    channel: channelId ?? null,
    entityType: channelId ? GuildScheduledEventEntityType.Voice : GuildScheduledEventEntityType.External,
    ...(!channelId && { entityMetadata: { location: plan.details.where ?? t('event-no-place') } }),
  };
  let events = await eventsOf(guild, plan);
  const knownId = plan.delivery.event?.id;
  // Discord does not list a finished event. Fetching an event that a moderator deleted fails, so it is not created
  // again.
  if (knownId && events.length === 0)
    events = [await guild.scheduledEvents.fetch({ guildScheduledEvent: knownId, force: true, cache: false })];

  let kept: GuildScheduledEvent | undefined;
  // An event that has begun cannot be moved, only replaced.
  const movable = events.find((event) => now < (event.scheduledStartTimestamp ?? 0));
  if (isListed && start <= now) {
    kept = events.find(
      (event) => event.scheduledStartTimestamp === start && event.channelId === fields.channel,
    );
  } else if (isListed && movable) kept = await guild.scheduledEvents.edit(movable.id, fields);
  else if (isListed) {
    kept = await guild.scheduledEvents.create({
      ...fields,
      channel: channelId,
      description: t('event-description', { planId: plan.id }),
      privacyLevel: GuildScheduledEventPrivacyLevel.GuildOnly,
    });
    // discord.js repeats a request whose answer was lost, which leaves a copy.
    events.push(...(await eventsOf(guild, plan)));
  }
  for (const id of new Set(events.map((event) => event.id))) {
    if (id === kept?.id) continue;
    await guild.scheduledEvents.delete(id).catch((error: unknown) => {
      if (!isFinal(error)) throw error;
    });
  }
  return kept?.id;
}

/** The plan's open events, oldest first. In every language, the description has the plan's id. */
async function eventsOf(guild: Guild, plan: Plan): Promise<GuildScheduledEvent[]> {
  const events = await guild.scheduledEvents.fetch({ cache: false });
  return [...events.values()]
    .filter(
      ({ id, creatorId, description }) =>
        id === plan.delivery.event?.id ||
        (creatorId === guild.client.user.id && description?.includes(plan.id)),
    )
    .sort((a, b) => a.createdTimestamp - b.createdTimestamp);
}
