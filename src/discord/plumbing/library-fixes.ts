// Where discord.js, left to itself, does not do what the bot needs.
import {
  type APIInteraction,
  type Client,
  Events,
  GatewayDispatchEvents,
  type GatewayDispatchPayload,
  type Interaction,
  type RateLimitData,
  REST,
} from 'discord.js';
import { Agent } from 'undici';
import { MINUTE_MS, SECOND_MS } from '../../runtime/clock.ts';
import { notePickedChannels } from './picked-channels.ts';

const LONGEST_WAIT_TO_EDIT_MS = SECOND_MS;
/** Opening a connection costs more than a reply, so a crowd's replies share this many. */
const REPLY_CONNECTIONS = 256;
/** A thread can be renamed only twice in ten minutes. */
const EDITED_ROUTES = ['/channels/:id/messages/:id', '/channels/:id'];

/** The parts of discord.js that make objects of the gateway's events. They are not in the library's public types. */
interface Actions {
  MessageCreate: { handle(message: { id: string; channel_id: string }): object };
  InteractionCreate: { handle(packet: APIInteraction): void };
}

function actionsOf(client: Client): Actions {
  return Reflect.get(client, 'actions') as Actions;
}

export function withLibraryFixes(client: Client): Client {
  client.rest.options.rejectOnRateLimit = isLongWaitToEdit;
  exemptReplies(client);
  skipBuildingMessages(client);
  client.on(Events.Raw, ({ t, d }: GatewayDispatchPayload) => {
    if (t !== GatewayDispatchEvents.InteractionCreate) return;
    notePickedChannels(d);
    // An interaction's `channel` is optional, and discord.js takes the channel's id from nowhere else.
    if (!d.channel && d.channel_id) (d as { channel?: { id: string } }).channel = { id: d.channel_id };
  });
  return client;
}

/**
 * Discord's global limit leaves out replies to interactions, but discord.js counts a deferred one against it. A crowd's
 * replies would then come at fifty a second, with everybody else's behind them. They are the requests without the token.
 */
function exemptReplies({ rest }: Client): void {
  const replies = new REST({
    ...rest.options,
    agent: new Agent({ connections: REPLY_CONNECTIONS }),
    globalRequestsPerSecond: Number.POSITIVE_INFINITY,
    // Each reply has a queue of its own, which is of no use once it is empty.
    handlerSweepInterval: MINUTE_MS,
  });
  const withToken = rest.request.bind(rest);
  rest.request = (request) => (request.auth === false ? replies.request(request) : withToken(request));
}

/**
 * discord.js builds an object for every message on every server, which takes a tenth of a busy bot's time. The bot
 * reads messages raw, and needs only each channel's latest id from the library.
 */
function skipBuildingMessages(client: Client): void {
  actionsOf(client).MessageCreate.handle = ({ id, channel_id: channelId }) => {
    const channel = client.channels.cache.get(channelId);
    if (channel?.isTextBased()) channel.lastMessageId = id;
    return {};
  };
}

/**
 * Hands over each interaction before discord.js makes an object of it, with a function that makes one. That work is
 * more than it takes to acknowledge a press, so in a crowd it has to wait.
 */
export function onInteractionPacket(
  client: Client,
  listener: (packet: APIInteraction, build: () => Interaction | undefined) => void,
): void {
  const action = actionsOf(client).InteractionCreate;
  const buildAndEmit = action.handle.bind(action);
  const emitted: Interaction[] = [];
  client.on(Events.InteractionCreate, (interaction) => emitted.push(interaction));
  action.handle = (packet) =>
    listener(packet, () => {
      buildAndEmit(packet);
      return emitted.pop();
    });
}

/** discord.js would sit out any limit, and a plan's notices would wait behind the edit. A chore that fails lets them pass. */
function isLongWaitToEdit({ global, method, route, retryAfter }: RateLimitData): boolean {
  const isEdit = method.toUpperCase() === 'PATCH' && EDITED_ROUTES.includes(route);
  return isEdit && !global && retryAfter > LONGEST_WAIT_TO_EDIT_MS;
}
