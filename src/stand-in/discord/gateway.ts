import { randomUUID } from 'node:crypto';
import type { Server } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { type WebSocket, WebSocketServer } from 'ws';
import { z } from 'zod';
import { MINUTE_MS } from '../../runtime/clock.ts';
import type { Guild } from './model.ts';
import { guildCreatePayload, memberPayload, userPayload } from './payloads.ts';
import { type Dispatch, INTENT, type Platform, shardOf } from './platform.ts';
import { snowflake } from './schemas.ts';

const OP = {
  dispatch: 0,
  heartbeat: 1,
  identify: 2,
  presence: 3,
  resume: 6,
  requestMembers: 8,
  invalidSession: 9,
  hello: 10,
  heartbeatAck: 11,
} as const;
const PRIVILEGED_INTENTS = (1 << 1) | (1 << 8) | (1 << 15);
const SERVERS_PER_SHARD = 2500;
const SENDS_PER_MINUTE = 120;
const RESUMABLE_FOR_MS = 3 * MINUTE_MS;
const REPLAYABLE_EVENTS = 5000;
const EVENT_DELAY_MS = 20;

const frame = z.discriminatedUnion('op', [
  z.object({ op: z.literal([OP.heartbeat, OP.presence]) }),
  z.object({
    op: z.literal(OP.identify),
    d: z.object({ token: z.string(), intents: z.int(), shard: z.tuple([z.int(), z.int()]).default([0, 1]) }),
  }),
  z.object({ op: z.literal(OP.resume), d: z.object({ session_id: z.string(), seq: z.int() }) }),
  z.object({
    op: z.literal(OP.requestMembers),
    d: z.object({
      guild_id: snowflake,
      // Asking for a server's whole list would need a privileged intent.
      user_ids: z.union([snowflake.transform((id) => [id]), z.array(snowflake).min(1).max(100)]),
      nonce: z.string().max(32).optional(),
    }),
  }),
]);

type Frame<Op> = Extract<z.infer<typeof frame>, { op: Op; d: unknown }>['d'];

interface Session {
  id: string;
  shard: [id: number, count: number];
  intents: number;
  sequence: number;
  /** The latest frames, for a resume to replay. */
  sent: string[];
  socket: WebSocket | undefined;
  droppedAt: number;
}

/** Discord's gateway: sessions, shards, intents and resuming. */
export class Gateway {
  readonly #platform: Platform;
  readonly #sockets: WebSocketServer;
  readonly #sessions = new Set<Session>();
  /** Resolves once the last of the delayed events has been sent. */
  #delayed: Promise<void> | undefined;
  /** Asked at each handshake. An HTTP status refuses it, as in an outage. */
  onHandshake: (() => number | undefined) | undefined;

  constructor(platform: Platform, server: Server) {
    this.#platform = platform;
    this.#sockets = new WebSocketServer({
      server,
      maxPayload: 4096,
      verifyClient: (_request, answer) => {
        const status = this.onHandshake?.();
        answer(status === undefined, status);
      },
    });
    this.#sockets.on('connection', (socket) => this.#greet(socket));
    platform.on('dispatch', (event) => this.#dispatch(event));
  }

  /** The ids of the shards that are connected. */
  get shardIds(): number[] {
    return [...this.#sessions].filter(({ socket }) => socket).map(({ shard }) => shard[0]);
  }

  /** The connection that carries a server's events, or those of DMs. */
  connectionFor(guildId: string | undefined): WebSocket | undefined {
    return [...this.#sessions].find(({ socket, shard }) => socket && shardOf(guildId, shard[1]) === shard[0])
      ?.socket;
  }

  /** Cuts every connection. Events until the bot is back are replayed if it may resume, and lost otherwise. */
  drop({ resumable, code = 4000 }: { resumable: boolean; code?: number }): void {
    for (const session of this.#sessions) {
      session.socket?.close(code);
      this.#detach(session);
    }
    if (!resumable) this.#sessions.clear();
  }

  /** Resolves once the bot has read every event sent so far: its pong queues behind them. */
  async delivered(): Promise<void> {
    await this.#delayed;
    const open = [...this.#sockets.clients].filter((socket) => socket.readyState === socket.OPEN);
    await Promise.all(open.map(roundTrip));
  }

  close(): void {
    for (const socket of this.#sockets.clients) socket.terminate();
    this.#sockets.close();
  }

  #greet(socket: WebSocket): void {
    let sentAt: number[] = [];
    socket.setMaxListeners(0);
    socket.on('error', () => socket.terminate());
    socket.on('close', (code) => {
      const session = this.#sessionOf(socket);
      if (session) this.#detach(session);
      if (session && (code === 1000 || code === 1001)) this.#sessions.delete(session);
    });
    socket.on('message', (bytes) => {
      sentAt = [...sentAt.filter((at) => at > Date.now() - MINUTE_MS), Date.now()];
      if (sentAt.length > SENDS_PER_MINUTE && this.#platform.options.rateLimits !== false) {
        this.#refuse(socket, 4008, 'Rate limited');
      } else this.#receive(socket, String(bytes));
    });
    socket.send(JSON.stringify({ op: OP.hello, d: { heartbeat_interval: 41_250 } }));
  }

  #receive(socket: WebSocket, text: string): void {
    const message = readFrame(text);
    if (!message) this.#refuse(socket, 4002, 'Decode error');
    else if (message.op === OP.heartbeat) socket.send(JSON.stringify({ op: OP.heartbeatAck }));
    else if (message.op === OP.identify) this.#identify(socket, message.d);
    else if (message.op === OP.resume) this.#resume(socket, message.d);
    else if (message.op === OP.requestMembers) this.#sendMembers(socket, message.d);
  }

  #identify(socket: WebSocket, { token, intents, shard }: Frame<typeof OP.identify>): void {
    const platform = this.#platform;
    const isShard = shard[0] >= 0 && shard[0] < shard[1];
    const guilds = [...platform.guilds.values()].filter(
      (guild) => isShard && platform.hasBot(guild) && shardOf(guild.id, shard[1]) === shard[0],
    );
    if (token !== platform.token) socket.close(4004, 'Authentication failed');
    else if (intents & PRIVILEGED_INTENTS) this.#refuse(socket, 4014, 'Disallowed intent(s)');
    else if (!isShard) this.#refuse(socket, 4010, 'Invalid shard');
    else if (guilds.length > SERVERS_PER_SHARD) this.#refuse(socket, 4011, 'Sharding required');
    else
      this.#open({ id: randomUUID(), shard, intents, sequence: 0, sent: [], socket, droppedAt: 0 }, guilds);
  }

  #open(session: Session, guilds: readonly Guild[]): void {
    const platform = this.#platform;
    const { shard, intents } = session;
    platform.countLogin();
    for (const old of this.#sessions) {
      if (!old.socket && old.shard[0] === shard[0]) this.#sessions.delete(old);
    }
    this.#sessions.add(session);
    send(session, 'READY', {
      v: 10,
      user: userPayload(platform.bot),
      application: { id: platform.bot.id, flags: 0 },
      guilds: guilds.map(({ id }) => ({ id, unavailable: true })),
      session_id: session.id,
      resume_gateway_url: platform.gatewayUrl,
      shard,
    });
    if (!(intents & INTENT.guilds)) return;
    for (const guild of guilds) {
      if (guild.available) send(session, 'GUILD_CREATE', guildCreatePayload(platform, guild));
    }
  }

  #resume(socket: WebSocket, { session_id: id, seq }: Frame<typeof OP.resume>): void {
    const session = [...this.#sessions].find((one) => one.id === id);
    const missed = (session?.sequence ?? 0) - seq;
    const expired =
      session && !session.socket && this.#platform.clock.now() > session.droppedAt + RESUMABLE_FOR_MS;
    if (!session || expired || missed > session.sent.length) {
      socket.send(JSON.stringify({ op: OP.invalidSession, d: false }));
      return;
    }
    session.socket = socket;
    for (const text of session.sent.slice(session.sent.length - missed)) socket.send(text);
    send(session, 'RESUMED', {});
  }

  #sendMembers(socket: WebSocket, request: Frame<typeof OP.requestMembers>): void {
    const session = this.#sessionOf(socket);
    const guild = this.#platform.guilds.get(request.guild_id);
    // Discord never answers for a server that the shard does not hold.
    if (!session || !guild?.available || !this.#platform.hasBot(guild)) return;
    if (shardOf(guild.id, session.shard[1]) !== session.shard[0]) return;
    this.#sendWithFaults(session, 'GUILD_MEMBERS_CHUNK', {
      guild_id: guild.id,
      members: request.user_ids.flatMap((id) => guild.members.get(id) ?? []).map(memberPayload),
      not_found: request.user_ids.filter((id) => !guild.members.has(id)),
      chunk_index: 0,
      chunk_count: 1,
      nonce: request.nonce,
    });
  }

  #dispatch({ name, data, intent, guildId }: Dispatch): void {
    for (const session of this.#sessions) {
      if ((session.intents & intent) !== intent) continue;
      if (shardOf(guildId, session.shard[1]) !== session.shard[0]) continue;
      this.#sendWithFaults(session, name, data);
    }
  }

  #sendWithFaults(session: Session, name: string, data: object): void {
    const fault = this.#platform.faults.forEvent(name, data);
    if (fault === 'delay') this.#delayed = sleep(EVENT_DELAY_MS).then(() => send(session, name, data));
    else if (fault !== 'lose') send(session, name, data);
    if (fault === 'duplicate') send(session, name, data);
  }

  #sessionOf(socket: WebSocket): Session | undefined {
    return [...this.#sessions].find((session) => session.socket === socket);
  }

  #detach(session: Session): void {
    session.socket = undefined;
    session.droppedAt = this.#platform.clock.now();
  }

  #refuse(socket: WebSocket, code: number, reason: string): void {
    this.#platform.violations.push(`The gateway closed with ${code}: ${reason}`);
    socket.close(code, reason);
  }
}

function readFrame(text: string): z.infer<typeof frame> | undefined {
  try {
    return frame.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

function send(session: Session, name: string, data: object): void {
  const text = JSON.stringify({ op: OP.dispatch, t: name, s: ++session.sequence, d: data });
  if (session.sent.push(text) > 2 * REPLAYABLE_EVENTS) session.sent.splice(0, REPLAYABLE_EVENTS);
  session.socket?.send(text);
}

function roundTrip(socket: WebSocket): Promise<void> {
  const mark = randomUUID();
  return new Promise((resolve) => {
    const done = (): void => {
      socket.off('pong', onPong).off('close', done);
      resolve();
    };
    const onPong = (echo: Buffer): void => {
      if (String(echo) === mark) done();
    };
    socket.on('pong', onPong).on('close', done).ping(mark);
  });
}
