import KeyvRedis, { createClient, type RedisClientType } from '@keyv/redis';
import type { Keyv } from 'keyv';
import { z } from 'zod';
import {
  type Backend,
  type Change,
  DEADLINE_MS,
  DeadlinePassed,
  type Entry,
  keyvOver,
  NAMESPACE,
  STAMP_LENGTH,
  unavailable,
  withDeadline,
} from './backend.ts';

/** What Keyv's adapter puts in front of each key. */
const PREFIX = `${NAMESPACE}::`;

const SNAPSHOT_DEADLINE_MS = 60_000;

/** ARGV holds the number of stamps, then a stamp or a value for each key. An empty value deletes. */
const COMPARE_AND_WRITE = `
  local stamps = tonumber(ARGV[1])
  for i = 1, stamps do
    if redis.call('GETRANGE', KEYS[i], 0, ${STAMP_LENGTH - 1}) ~= ARGV[i + 1] then return 0 end
  end
  for i = stamps + 1, #KEYS do
    if ARGV[i + 1] == '' then redis.call('DEL', KEYS[i]) else redis.call('SET', KEYS[i], ARGV[i + 1]) end
  end
  return 1`;

/** A script is the only way to see all of Redis at one moment. SCAN would mix in later writes. */
const SNAPSHOT = `
  local entries = {}
  for i, key in ipairs(redis.call('KEYS', '${PREFIX}*')) do
    entries[i] = { string.sub(key, ${PREFIX.length + 1}), redis.call('GET', key) }
  end
  return entries`;

const entriesSchema = z.array(z.tuple([z.string(), z.string()]));

interface Connection {
  client: RedisClientType;
  keyv: Keyv<string>;
  ready: Promise<unknown>;
}

/** Connects on demand and never queues, so that a command is either sent at once or fails. */
export class RedisBackend implements Backend {
  readonly #url: string;
  #connection: Connection | undefined;
  #closed = false;

  constructor(url: string) {
    this.#url = url;
  }

  read(keys: string[]): Promise<(string | undefined)[]> {
    return this.#use(({ keyv }) => keyv.getMany(keys));
  }

  async commit({ expected, writes }: Change): Promise<boolean> {
    const keys = [...expected.keys(), ...writes.keys()].map((key) => PREFIX + key);
    const texts = [...expected.values(), ...writes.values()].map((text) => text ?? '');
    const command = ['EVAL', COMPARE_AND_WRITE, `${keys.length}`, ...keys, `${expected.size}`, ...texts];
    return (await this.#use(({ client }) => client.sendCommand<number>(command))) === 1;
  }

  async *snapshot(): AsyncIterable<Entry> {
    // A frozen server is found out here, within the usual deadline.
    await this.#use(({ client }) => client.ping());
    yield* entriesSchema.parse(await this.#use(({ client }) => client.eval(SNAPSHOT), SNAPSHOT_DEADLINE_MS));
  }

  async risks(): Promise<string[]> {
    const config = await this.#use(async ({ client }) => ({
      ...(await client.configGet('append*')),
      ...(await client.configGet('maxmemory*')),
    })).catch(() => undefined);
    if (!config)
      return [
        'This Redis does not show its settings. Make sure that it saves every write and evicts nothing.',
      ];
    const risks: string[] = [];
    if (config.appendonly !== 'yes' || config.appendfsync !== 'always') {
      risks.push(
        'A crash of this Redis can lose confirmed answers. Set `appendonly yes` and `appendfsync always`.',
      );
    }
    if (config['maxmemory-policy']?.startsWith('allkeys')) {
      risks.push('This Redis drops records when its memory is full. Set `maxmemory-policy noeviction`.');
    }
    return risks;
  }

  async close(): Promise<void> {
    this.#closed = true;
    if (this.#connection) drop(this.#connection);
  }

  async #use<T>(operation: (connection: Connection) => Promise<T>, deadlineMs?: number): Promise<T> {
    let connection: Connection | undefined;
    try {
      if (this.#closed) throw new Error('it is closed');
      if (!this.#connection?.client.isOpen) this.#connection = connect(this.#url);
      connection = this.#connection;
      await connection.ready;
      // Keyv's adapter would reopen a lost connection behind our back.
      if (!connection.client.isOpen) throw new Error('the connection was lost');
      return await withDeadline(operation(connection), deadlineMs);
    } catch (error) {
      if (connection && error instanceof DeadlinePassed) drop(connection);
      throw unavailable('Redis', error);
    }
  }
}

function connect(url: string): Connection {
  const client: RedisClientType = createClient({
    url,
    disableOfflineQueue: true,
    socket: { reconnectStrategy: false, connectTimeout: DEADLINE_MS },
  });
  // The commands that an error affects are rejected with it.
  client.on('error', () => {});
  const keyv = keyvOver(new KeyvRedis(client, { throwOnErrors: true }));
  return { client, keyv, ready: withDeadline(client.connect()) };
}

function drop({ client }: Connection): void {
  if (client.isOpen) client.destroy();
}
