import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { type Clock, DAY_MS } from '../../runtime/clock.ts';
import { Faults } from './faults.ts';
import type {
  Attachment,
  Channel,
  Guild,
  Interaction,
  Message,
  RegisteredCommand,
  Upload,
  User,
} from './model.ts';
import { canSee } from './permissions.ts';

const DISCORD_EPOCH_MS = 1_420_070_400_000;
const SEQUENCE_SIZE = 2 ** 22;
const LOGINS_PER_DAY = 1000;

export const INTENT = {
  none: 0,
  guilds: 1 << 0,
  voiceStates: 1 << 7,
  guildMessages: 1 << 9,
  guildReactions: 1 << 10,
  directMessages: 1 << 12,
  directReactions: 1 << 13,
  scheduledEvents: 1 << 16,
} as const;

export interface Dispatch {
  name: string;
  data: object;
  intent: number;
  /** Events without one go to shard 0. */
  guildId: string | undefined;
}

export interface StandInOptions {
  /** Dates, ids and expiries follow it. Deadlines and the global rate limits are in real time. */
  clock: Clock;
  /** What `/gateway/bot` advises. Default 1. */
  shardCount?: number;
  /** The limits of 50 requests a second and 120 gateway sends a minute. Default on. */
  rateLimits?: boolean;
  /** The limits of single routes, such as five edits in five seconds, which a client sits out in real time. Default off. */
  routeLimits?: boolean;
  /** How long the bot has to acknowledge an interaction, for benchmarks that measure no speed. Default: three seconds. */
  firstResponseMs?: number | undefined;
  /** Off, for benchmarks: no member's message, ephemeral message, bot's file or request is kept. Default on. */
  keepHistory?: boolean;
  /** A further check of each request body, given the route as the OpenAPI description writes it. Returns what is wrong. */
  checkBody?: (method: string, route: string, body: unknown) => string | undefined;
}

/** Everything that Discord knows. The gateway and the REST server are views of it. */
export class Platform extends EventEmitter<{ dispatch: [Dispatch]; change: [] }> {
  readonly options: StandInOptions;
  readonly clock: Clock;
  readonly keepsHistory: boolean;
  /** Any web page can reach a loopback port, so the token must not be guessable. */
  readonly token = `stand-in.token.${randomUUID()}`;
  readonly faults = new Faults();
  readonly users = new Map<string, User>();
  readonly guilds = new Map<string, Guild>();
  readonly channels = new Map<string, Channel>();
  /** By token. */
  readonly interactions = new Map<string, Interaction>();
  /** The bot's latest message with each nonce. A nonce belongs to its author, whatever the channel. */
  readonly byNonce = new Map<string, Message>();
  /** By the path of their URL. */
  readonly attachments = new Map<string, Attachment>();
  /** What Discord would have refused as a bug of the bot's, and interactions that it left unanswered. */
  readonly violations: string[] = [];
  /** The application has the same id. */
  readonly bot: User;
  commands: RegisteredCommand[] = [];
  largestFileBytes = 10 * 2 ** 20;
  /** What is left of the day's 1,000 identifies. They are counted only once this is set. */
  logins: { remaining: number; resetAt: number } | undefined;
  /** Where the stand-in listens, such as `http://127.0.0.1:8080`. */
  origin = '';
  #sequence = 0;

  constructor(options: StandInOptions) {
    super();
    this.options = options;
    this.clock = options.clock;
    this.keepsHistory = options.keepHistory ?? true;
    this.bot = this.addUser('Convene', { bot: true });
  }

  get gatewayUrl(): string {
    return this.origin.replace('http', 'ws');
  }

  get sessionStartLimit(): object {
    const resetInMs = Math.max(0, (this.logins?.resetAt ?? 0) - this.clock.now());
    const remaining = resetInMs > 0 ? this.logins?.remaining : LOGINS_PER_DAY;
    return { total: LOGINS_PER_DAY, remaining, reset_after: resetInMs, max_concurrency: 16 };
  }

  countLogin(): void {
    if (this.logins && this.clock.now() < this.logins.resetAt && --this.logins.remaining <= 0)
      this.violations.push("The day's identifies are used up, so Discord would reset the token");
  }

  /** A new id that carries the time `at`. */
  newId(at: number = this.clock.now()): string {
    const sequence = this.#sequence++ % SEQUENCE_SIZE;
    return String((BigInt(Math.floor(at) - DISCORD_EPOCH_MS) << 22n) | BigInt(sequence));
  }

  addUser(name: string, traits: Partial<Pick<User, 'bot' | 'locale' | 'acceptsDms'>>): User {
    const { bot = false, locale = 'en-GB', acceptsDms = true } = traits;
    const user: User = { id: this.newId(), name, bot, locale, acceptsDms };
    this.users.set(user.id, user);
    return user;
  }

  /** Gives a file an id and an address, where it is served unless `served` is off. */
  attach(upload: Upload, served = true): Attachment {
    const id = this.newId();
    const path = `/attachments/${id}/${encodeURIComponent(upload.name)}`;
    const attachment = {
      ...upload,
      id,
      url: `${this.origin}${path}`,
      urlExpiresAt: this.clock.now() + DAY_MS,
    };
    if (served) this.attachments.set(new URL(attachment.url).pathname, attachment);
    return attachment;
  }

  hasBot(guild: Guild): boolean {
    return guild.members.has(this.bot.id);
  }

  /** Tells the bot of something on a server that it is in. */
  tellGuild(guild: Guild, name: string, intent: number, data: object): void {
    if (this.hasBot(guild) && guild.available)
      this.emit('dispatch', { name, data, intent, guildId: guild.id });
    this.emit('change');
  }

  /** Tells the bot of something in a channel that it can see. */
  tellChannel(channel: Channel, name: string, about: 'Messages' | 'Reactions', data: object): void {
    const { guild } = channel;
    if (guild?.available !== false && canSee(channel, this.bot)) {
      const intent = INTENT[`${guild ? 'guild' : 'direct'}${about}`];
      this.emit('dispatch', { name, data: { ...data, guild_id: guild?.id }, intent, guildId: guild?.id });
    }
    this.emit('change');
  }
}

export function shardOf(guildId: string | undefined, shardCount: number): number {
  return guildId && shardCount > 1 ? Number((BigInt(guildId) >> 22n) % BigInt(shardCount)) : 0;
}
