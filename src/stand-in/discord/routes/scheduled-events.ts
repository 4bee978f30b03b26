import { z } from 'zod';
import { ApiError, demand, parseBody } from '../api-error.ts';
import { CHANNEL_TYPE, EVENT_STATUS, type Guild, type ScheduledEvent } from '../model.ts';
import { eventPayload } from '../payloads.ts';
import { grants, guildPermissions } from '../permissions.ts';
import { INTENT } from '../platform.ts';
import { snowflake } from '../schemas.ts';
import { type Call, guildOf, need, type Routes } from './route.ts';

const ENTITY = { voice: 2, external: 3 } as const;
const MOST_OPEN_EVENTS = 100;
const NEXT_STATUSES: Record<number, number[]> = {
  [EVENT_STATUS.scheduled]: [EVENT_STATUS.scheduled, EVENT_STATUS.active, EVENT_STATUS.cancelled],
  [EVENT_STATUS.active]: [EVENT_STATUS.active, EVENT_STATUS.completed],
};

const instant = z.iso.datetime({ offset: true });
const eventBody = z.object({
  name: z.string().min(1).max(100),
  description: z.string().max(1000).nullish(),
  privacy_level: z.literal(2),
  scheduled_start_time: instant,
  scheduled_end_time: instant.nullish(),
  entity_type: z.literal(Object.values(ENTITY)),
  entity_metadata: z.object({ location: z.string().min(1).max(100) }).nullish(),
  channel_id: snowflake.nullish(),
  status: z.literal(Object.values(EVENT_STATUS)).optional(),
});

/** The server's events, after external ones have started and ended by themselves. */
function eventsOf(call: Call): Map<string, ScheduledEvent> {
  const { events } = guildOf(call);
  const hasPassed = (time: string | null): boolean => Date.parse(time ?? '') <= call.platform.clock.now();
  for (const event of events.values()) {
    if (event.entity_type !== ENTITY.external || !isOpen(event)) continue;
    if (hasPassed(event.scheduled_start_time)) event.status = EVENT_STATUS.active;
    if (hasPassed(event.scheduled_end_time)) event.status = EVENT_STATUS.completed;
  }
  return events;
}

function isOpen({ status }: ScheduledEvent): boolean {
  return status in NEXT_STATUSES;
}

function eventOf(call: Call): ScheduledEvent {
  const event = eventsOf(call).get(call.param('guild_scheduled_event_id'));
  if (!event) throw new ApiError('unknownEvent');
  return event;
}

function needCreateEvents({ platform }: Call, guild: Guild): void {
  if (!grants(guildPermissions(guild, platform.bot), 'CreateEvents'))
    throw new ApiError('missingPermissions');
}

function save(call: Call, event: ScheduledEvent, old?: ScheduledEvent): object {
  const { platform } = call;
  const guild = guildOf(call);
  const start = Date.parse(event.scheduled_start_time);
  if (event.entity_type === ENTITY.external) {
    needCreateEvents(call, guild);
    demand(
      event.entity_metadata && event.scheduled_end_time,
      'an external event needs a location and an end',
    );
    demand(!event.channel_id, 'an external event has no channel');
  } else {
    const channel = guild.channels.get(event.channel_id ?? '');
    demand(
      channel?.type === CHANNEL_TYPE.voice && !event.entity_metadata,
      'a voice event has only a voice channel',
    );
    need(call, channel, 'CreateEvents', 'Connect');
  }
  const isMoved = start !== Date.parse(old?.scheduled_start_time ?? '');
  demand(!isMoved || start > platform.clock.now(), 'an event cannot be scheduled in the past');
  demand(
    !event.scheduled_end_time || Date.parse(event.scheduled_end_time) > start,
    'the end precedes the start',
  );

  guild.events.set(event.id, event);
  const payload = eventPayload(platform, guild, event);
  platform.tellGuild(
    guild,
    `GUILD_SCHEDULED_EVENT_${old ? 'UPDATE' : 'CREATE'}`,
    INTENT.scheduledEvents,
    payload,
  );
  return payload;
}

export const scheduledEventRoutes: Routes = {
  'GET /guilds/{guild_id}/scheduled-events': (call) =>
    [...eventsOf(call).values()]
      .filter(isOpen)
      .map((event) => eventPayload(call.platform, guildOf(call), event)),
  'POST /guilds/{guild_id}/scheduled-events': (call) => {
    if ([...eventsOf(call).values()].filter(isOpen).length >= MOST_OPEN_EVENTS)
      throw new ApiError('tooManyEvents');
    const blank = { description: null, scheduled_end_time: null, entity_metadata: null, channel_id: null };
    const fresh = { id: call.platform.newId(), status: EVENT_STATUS.scheduled };
    return save(call, { ...blank, ...parseBody(eventBody, call.body), ...fresh });
  },
  'GET /guilds/{guild_id}/scheduled-events/{guild_scheduled_event_id}': (call) =>
    eventPayload(call.platform, guildOf(call), eventOf(call)),
  'PATCH /guilds/{guild_id}/scheduled-events/{guild_scheduled_event_id}': (call) => {
    const old = eventOf(call);
    if (!isOpen(old)) throw new ApiError('eventFinished');
    const event = { ...old, ...parseBody(eventBody.partial(), call.body) };
    // An edit silently discards the location of an event that is not external.
    if (event.entity_type !== ENTITY.external) event.entity_metadata = null;
    demand(NEXT_STATUSES[old.status]?.includes(event.status), 'the status cannot change in that way');
    return save(call, event, old);
  },
  'DELETE /guilds/{guild_id}/scheduled-events/{guild_scheduled_event_id}': (call) => {
    const guild = guildOf(call);
    const event = eventOf(call);
    needCreateEvents(call, guild);
    guild.events.delete(event.id);
    const payload = eventPayload(call.platform, guild, event);
    call.platform.tellGuild(guild, 'GUILD_SCHEDULED_EVENT_DELETE', INTENT.scheduledEvents, payload);
    return undefined;
  },
};
