// What a crowd's presses need before discord.js has made objects of them.
import {
  type APIMessageComponentInteraction,
  DefaultUserAgent,
  InteractionResponseType,
  MessageFlags,
  type REST,
  Routes,
} from 'discord.js';
import { Agent } from 'undici';
import { persistently } from './respond.ts';

const HEADERS = { 'content-type': 'application/json', 'user-agent': DefaultUserAgent };
/** Connections of their own, so that other members' replies do not queue behind a crowd. */
const CONNECTIONS = 200;
const UNKNOWN_INTERACTION = 404;

function isPrivate({ message }: APIMessageComponentInteraction): boolean {
  return ((message.flags ?? 0) & MessageFlags.Ephemeral) !== 0;
}

/** Each press brings its own copy of the message. No answer redraws a public one, so most of that need not be kept. */
export function dropPublicWords(press: APIMessageComponentInteraction): void {
  if (isPrivate(press)) return;
  press.message = { ...press.message, content: '', embeds: [], components: [], mentions: [] };
}

/** Acknowledges presses with bare requests, which cost far less than those of discord.js. */
export class RawDeferrals {
  readonly #rest: REST;
  readonly #agent: Agent;

  constructor(rest: REST) {
    this.#rest = rest;
    this.#agent = new Agent({ connections: CONNECTIONS, headersTimeout: rest.options.timeout });
  }

  async defer(press: APIMessageComponentInteraction): Promise<void> {
    const route = Routes.interactionCallback(press.id, press.token);
    const body = isPrivate(press)
      ? { type: InteractionResponseType.DeferredMessageUpdate }
      : {
          type: InteractionResponseType.DeferredChannelMessageWithSource,
          data: { flags: MessageFlags.Ephemeral },
        };
    const status = await this.#post(route, JSON.stringify(body));
    if (status === UNKNOWN_INTERACTION) throw new Error('A press in a crowd was acknowledged too late');
    // After any other failure discord.js takes over, since it knows when to try again.
    if (status === undefined || status >= 300)
      await persistently(() => this.#rest.post(route, { body, auth: false }));
  }

  /** Gives the status of the response, or `undefined` if there was none. */
  #post(route: string, body: string): Promise<number | undefined> {
    const { api, version } = this.#rest.options;
    const { origin, pathname: path } = new URL(`${api}/v${version}${route}`);
    return new Promise((resolve) => {
      this.#agent.dispatch(
        { origin, path, method: 'POST', headers: HEADERS, body },
        {
          onConnect: () => {},
          onHeaders: (status) => {
            if (status >= 200) resolve(status);
            return true;
          },
          onData: () => true,
          onComplete: () => {},
          onError: () => resolve(undefined),
        },
      );
    });
  }
}
