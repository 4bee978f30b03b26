import {
  ChannelType,
  RESTJSONErrorCodes as Code,
  type GuildScheduledEvent,
  GuildScheduledEventStatus,
} from 'discord.js';
import { bringInStep, VOICE_EVENT_PERMISSIONS } from '../../discord/invitations/event-chore.ts';
import { missingIn } from '../../discord/plumbing/permissions.ts';
import { english } from '../../text/catalogue.ts';
import { type Check, demand, demandRefusal, Skipped, type Trial } from './check.ts';
import { settingOf } from './props.ts';
import { largestPlan } from './sample-plans.ts';

/** Makes a plan's event in the first of these voice channels, and moves it to each later one. `undefined` is elsewhere. */
async function holdEvent(trial: Trial, places: (string | undefined)[]): Promise<GuildScheduledEvent> {
  const { guild } = trial.channel;
  const plan = largestPlan(settingOf(trial));
  const read = (id: string): Promise<GuildScheduledEvent> =>
    guild.scheduledEvents.fetch({ guildScheduledEvent: id, force: true, cache: false });
  let event: GuildScheduledEvent | undefined;
  trial.afterwards(async () => {
    await bringInStep(english, guild, { ...plan, ended: 'cancelled' }, undefined, trial.clock.now());
    if (event) await demandRefusal(read(event.id), Code.UnknownGuildScheduledEvent, 'a deleted event');
  });
  for (const channelId of places) {
    const id = await bringInStep(english, guild, plan, channelId, trial.clock.now());
    demand(id && id === (event?.id ?? id), 'the event to be listed and edited', 'another event');
    event = await read(id);
    demand(
      event.channelId === (channelId ?? null),
      'the event to follow its place',
      `channel ${event.channelId}`,
    );
  }
  demand(event, 'an event', 'none');
  return event;
}

function requireEvents({ channel }: Trial): void {
  if (!channel.guild.members.me?.permissions.has('CreateEvents'))
    throw new Skipped('The bot lacks Create Events on the server.');
}

export const eventChecks: Check[] = [
  {
    name: 'external event',
    needs: [],
    expected: 'an event to be made, edited and deleted',
    async run(trial) {
      requireEvents(trial);
      await holdEvent(trial, [undefined, undefined]);
    },
  },
  {
    name: 'voice event',
    needs: [],
    expected: 'an event in a voice channel to be made, moved out and back, started and deleted',
    async run(trial) {
      requireEvents(trial);
      const voice = trial.channel.guild.channels.cache.find(
        (channel) =>
          channel.type === ChannelType.GuildVoice && missingIn(channel, VOICE_EVENT_PERMISSIONS).length === 0,
      );
      if (!voice)
        throw new Skipped(
          'There is no voice channel where the bot has View Channel, Connect and Create Events.',
        );
      const event = await holdEvent(trial, [voice.id, undefined, voice.id]);
      await event.setStatus(GuildScheduledEventStatus.Active);
    },
  },
];
