import { isIP } from 'node:net';
import KeyvRedis, { createClient, type RedisClientType } from '@keyv/redis';
import type { Keyv } from 'keyv';
import { DEADLINE_MS, DeadlinePassed, keyvOver, unavailable, withDeadline } from './backend.ts';

/** What a replica answers. Nothing has been written when it does. */
const NOT_THE_PRIMARY = /\b(READONLY|MASTERDOWN)\b/;

interface Connection {
  client: RedisClientType;
  keyv: Keyv<string>;
  ready: Promise<unknown>;
  calls: number;
}

type Operation<T> = (connection: Connection) => Promise<T>;

/** Connects on demand and never queues, so that a command is either sent at once or fails. */
export class RedisLink {
  readonly #url: string;
  #connection: Connection | undefined;
  #closed = false;

  constructor(url: string) {
    this.#url = url;
  }

  async use<T>(operation: Operation<T>, deadlineMs?: number): Promise<T> {
    try {
      return await this.#run(operation, deadlineMs).catch((error: unknown) => {
        if (!isFromReplica(error)) throw error;
        return this.#run(operation, deadlineMs);
      });
    } catch (error) {
      throw unavailable('Redis', error);
    }
  }

  evaluate(script: string, keys: string[], values: string[], deadlineMs?: number): Promise<unknown> {
    const command = ['EVAL', script, `${keys.length}`, ...keys, ...values];
    return this.use(({ client }) => client.sendCommand(command), deadlineMs);
  }

  close(): void {
    this.#closed = true;
    if (this.#connection) drop(this.#connection);
  }

  async #run<T>(operation: Operation<T>, deadlineMs: number | undefined): Promise<T> {
    if (this.#closed) throw new Error('it is closed');
    if (!this.#connection?.client.isOpen) this.#connection = connect(this.#url);
    const connection = this.#connection;
    connection.calls++;
    try {
      await connection.ready;
      // Keyv's adapter would reopen a lost connection behind our back.
      if (!connection.client.isOpen) throw new Error('the connection was lost');
      return await withDeadline(operation(connection), deadlineMs);
    } catch (error) {
      if (error instanceof DeadlinePassed) drop(connection);
      // After a failover the same address leads to the new primary, but only for a new connection.
      if (isFromReplica(error) && this.#connection === connection) this.#connection = undefined;
      throw error;
    } finally {
      if (--connection.calls === 0 && this.#connection !== connection) drop(connection);
    }
  }
}

function isFromReplica(error: unknown): boolean {
  return error instanceof Error && NOT_THE_PRIMARY.test(error.message);
}

function connect(url: string): Connection {
  const { protocol, hostname } = new URL(url);
  const socket = { reconnectStrategy: false, connectTimeout: DEADLINE_MS } as const;
  // Hosts that share an address route by the name in the handshake. An IP address may not be sent as one.
  const named = protocol === 'rediss:' && !hostname.startsWith('[') && !isIP(hostname);
  const client: RedisClientType = createClient({
    url,
    disableOfflineQueue: true,
    socket: named ? { ...socket, tls: true, servername: hostname } : socket,
  });
  // The commands that an error affects are rejected with it.
  client.on('error', () => {});
  const keyv = keyvOver(new KeyvRedis(client, { throwOnErrors: true }));
  return { client, keyv, ready: withDeadline(client.connect()), calls: 0 };
}

function drop({ client }: Connection): void {
  if (client.isOpen) client.destroy();
}
