// A member's side of an interaction: sending it, and waiting for what the bot makes of it.
import { randomUUID } from 'node:crypto';
import { MINUTE_MS, SECOND_MS } from '../../runtime/clock.ts';
import type { Gateway } from './gateway.ts';
import type { Interaction, InteractionResult } from './model.ts';
import { featuresOf, memberPayload, messagePayload, partialChannelPayload, userPayload } from './payloads.ts';
import { channelPermissions } from './permissions.ts';
import { INTENT, type Platform } from './platform.ts';

export const TOKEN_LIFE_MS = 15 * MINUTE_MS;
const FIRST_RESPONSE_MS = 3 * SECOND_MS;
/** Discord would wait for the token's whole life, but no member would. */
const PATIENCE_MS = 45 * SECOND_MS;
const KEPT_WITHOUT_HISTORY = 2000;

/** What a member sees as "This interaction failed", or as a bot that thinks for ever. */
export class Unanswered extends Error {
  override readonly name = 'Unanswered';
}

export type Action = Pick<
  Interaction,
  'type' | 'user' | 'channel' | 'source' | 'customId' | 'commandName' | 'target'
> & {
  data: object;
  /** Names the action in a violation. */
  description: string;
};

export interface Answered {
  interaction: Interaction;
  outcome: InteractionResult;
}

/** Resolves with the first thing that the member sees beyond an acknowledgement. */
export function interact(platform: Platform, gateway: Gateway, action: Action): Promise<Answered> {
  const { data, description, ...parts } = action;
  const guildId = action.channel.guild?.id;
  const connection = gateway.connectionFor(guildId);
  const startedAt = performance.now();

  return new Promise((resolve, reject) => {
    const giveUp = (how: string): void => {
      if (interaction.state === 'waiting') interaction.state = 'missed';
      // A bot that was killed or cut off meanwhile is not to blame.
      if (connection && connection === gateway.connectionFor(guildId) && !platform.faults.causedRepeats) {
        platform.violations.push(`${description} ${how}`);
      }
      stopWaiting();
      reject(new Unanswered(`${description} ${how}. ${platform.violations.slice(-3).join('\n')}`.trim()));
    };
    // Looked at after the next poll for I/O, so that a stall of this process is not laid at the bot's door.
    const within = (ms: number, how: string): NodeJS.Timeout => {
      const mine = setTimeout(() => setImmediate(() => timer === mine && giveUp(how)), ms);
      return mine;
    };
    const stopWaiting = (): void => {
      clearTimeout(timer);
      timer = undefined;
    };
    let timer: NodeJS.Timeout | undefined = within(
      platform.options.firstResponseMs ?? FIRST_RESPONSE_MS,
      'was not answered within 3 seconds',
    );

    const interaction: Interaction = {
      ...parts,
      id: platform.newId(),
      token: randomUUID(),
      createdAt: platform.clock.now(),
      state: 'waiting',
      followUps: [],
      acknowledge(responseType) {
        interaction.state = 'acknowledged';
        interaction.responseType = responseType;
        interaction.acknowledgedInMs = performance.now() - startedAt;
        stopWaiting();
        timer = within(PATIENCE_MS, 'was deferred and then not answered').unref();
      },
      finish(outcome) {
        stopWaiting();
        resolve({ interaction, outcome });
      },
    };
    remember(platform, interaction);
    const payload = interactionPayload(platform, interaction, data);
    platform.emit('dispatch', { name: 'INTERACTION_CREATE', data: payload, intent: INTENT.none, guildId });
  });
}

function remember({ interactions, keepsHistory }: Platform, interaction: Interaction): void {
  interactions.set(interaction.token, interaction);
  const [oldest = ''] = interactions.keys();
  if (!keepsHistory && interactions.size > KEPT_WITHOUT_HISTORY) interactions.delete(oldest);
}

function interactionPayload(platform: Platform, interaction: Interaction, data: object): object {
  const { id, token, type, user, channel, source } = interaction;
  const { guild } = channel;
  const member = guild?.members.get(user.id);
  const permissions = String(channelPermissions(channel, user));
  return {
    id,
    token,
    type,
    data,
    version: 1,
    application_id: platform.bot.id,
    channel_id: channel.id,
    channel: partialChannelPayload(channel, user),
    message: source && messagePayload(platform, source),
    locale: user.locale,
    app_permissions: String(channelPermissions(channel, platform.bot)),
    attachment_size_limit: platform.largestFileBytes,
    entitlements: [],
    authorizing_integration_owners: { 0: guild?.id ?? '0' },
    ...(guild && member
      ? {
          context: 0,
          guild_id: guild.id,
          guild: { id: guild.id, locale: guild.locale, features: featuresOf(guild) },
          guild_locale: guild.locale,
          member: { ...memberPayload(member), permissions },
        }
      : { context: 1, user: userPayload(user) }),
  };
}
