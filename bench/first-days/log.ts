import { SECOND_MS } from '../../src/runtime/clock.ts';
import { draft } from '../../src/stand-in/discord/messages.ts';
import type { StandIn } from '../../src/stand-in/discord/stand-in.ts';
import type { Person } from '../../src/stand-in/driver/person.ts';
import type { Room } from '../../src/stand-in/driver/room.ts';
import { Server } from '../../src/stand-in/driver/server.ts';
import { Shown } from '../../src/stand-in/driver/shown.ts';
import { rowsOf } from '../closeness/data.ts';

/** The log counts time from its first day, which is given this date. */
export const LOG_BEGINS = Date.parse('2026-01-05T00:00Z');

export interface Logged {
  at: number;
  channel: string;
  author: string;
  repliedTo: string | undefined;
  mentioned: string[];
}

export function readLog(): Logged[] | undefined {
  return rowsOf('discord-meshcore.messages')?.map(([seconds, channel, author, repliedTo, mentioned]) => ({
    at: LOG_BEGINS + Number(seconds) * SECOND_MS,
    channel,
    author,
    repliedTo: repliedTo || undefined,
    mentioned: mentioned ? mentioned.split(' ') : [],
  }));
}

/** The log's server on the stand-in. Its people and channels appear as the log names them. */
export class LoggedServer {
  readonly server: Server;
  readonly #people = new Map<string, Person>();
  readonly #rooms = new Map<string, Room>();
  readonly #discord: StandIn;

  constructor(discord: StandIn) {
    this.server = new Server(discord, 'Logged', { withBot: false });
    this.#discord = discord;
  }

  person(name: string): Person {
    if (!this.#people.has(name)) this.#people.set(name, this.server.addMember(`Member ${name}`));
    return this.#people.get(name);
  }

  say({ at, channel, author, repliedTo, mentioned }: Logged, { unheard }: { unheard: boolean }): void {
    const room = this.#room(channel);
    this.person(author).say({
      in: room,
      at,
      unheard,
      replyTo: repliedTo && this.#parentBy(repliedTo, room, at),
      mentions: mentioned.map((name) => this.person(name)),
    });
  }

  /** The log names only the author of the message replied to. This one is in no channel's history. */
  #parentBy(name: string, room: Room, at: number): Shown {
    const { platform } = this.#discord;
    return new Shown(platform, draft(platform, room.record, this.person(name).user, at));
  }

  #room(name: string): Room {
    if (!this.#rooms.has(name)) this.#rooms.set(name, this.server.addChannel(`channel-${name}`));
    return this.#rooms.get(name);
  }
}
