import { type Client, GatewayDispatchEvents as Event, Events, type GatewayDispatchPayload } from 'discord.js';
import type { PlanStore } from '../../plans/storage/plan-store.ts';
import type { ChoreRunner } from '../../plans/use-cases/chore-runner.ts';
import { forgetRole } from '../../plans/use-cases/roll-call.ts';
import type { Log } from '../../runtime/log.ts';
import type { Running } from '../../runtime/repeat.ts';
import type { Signals } from '../../servers/signals.ts';
import type { InvitationEvents } from './invitation-events.ts';
import { rsvpFor } from './reaction-calls.ts';

interface WatchDeps extends PlanStore {
  log: Log;
  client: Client;
  signals: Signals;
  choreRunner: ChoreRunner;
  invitations: InvitationEvents;
}

/** Hands gateway events to the plans. They are read raw, since discord.js drops those about uncached messages. */
export function watchPlans(deps: WatchDeps): Running {
  const { client, signals, choreRunner, invitations } = deps;
  function hear(packet: GatewayDispatchPayload): void {
    switch (packet.t) {
      // Sent on every fresh connection and after an outage: just when events may have been missed.
      case Event.GuildCreate:
        choreRunner.wake(packet.d.id);
        invitations.catchUp(packet.d.id);
        break;
      case Event.MessageReactionAdd:
      case Event.MessageReactionRemove: {
        const { guild_id: guildId, message_id: messageId, user_id: userId, emoji } = packet.d;
        const rsvp = rsvpFor(emoji);
        const isBot = userId === client.user?.id || ('member' in packet.d && packet.d.member?.user.bot);
        if (!guildId || !rsvp || isBot) break;
        const by = { userId, roleIds: 'member' in packet.d ? packet.d.member?.roles : undefined };
        invitations[packet.t === Event.MessageReactionAdd ? 'reacted' : 'unreacted'](
          { guildId, messageId },
          by,
          rsvp,
        );
        break;
      }
      case Event.MessageReactionRemoveAll:
      case Event.MessageReactionRemoveEmoji: {
        const { guild_id: guildId, message_id: messageId } = packet.d;
        const only = 'emoji' in packet.d ? rsvpFor(packet.d.emoji) : undefined;
        if (guildId && (only || !('emoji' in packet.d))) invitations.cleared({ guildId, messageId }, only);
        break;
      }
      case Event.MessageDelete:
      case Event.MessageDeleteBulk: {
        const guildId = packet.d.guild_id;
        const messageIds = 'ids' in packet.d ? packet.d.ids : [packet.d.id];
        if (guildId) for (const messageId of messageIds) invitations.deleted({ guildId, messageId });
        break;
      }
      case Event.GuildRoleDelete:
        // If this fails, or the event was missed, the roll call finds that the role has gone.
        forgetRole(deps, packet.d.guild_id, packet.d.role_id).catch((err: unknown) =>
          deps.log.warn({ err }, 'could not take a deleted role out of plans'),
        );
        break;
      case Event.ChannelDelete:
      case Event.ThreadDelete:
        if (packet.d.guild_id) invitations.catchUp(packet.d.guild_id);
        break;
    }
  }

  signals.on('plans', (guildId, only) => choreRunner.wake(guildId, only));
  client.on(Events.Raw, hear);
  return {
    async stop() {
      client.off(Events.Raw, hear);
      await invitations.stop();
      await choreRunner.stop();
    },
  };
}
