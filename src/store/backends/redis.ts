import { z } from 'zod';
import {
  BATCH_DEADLINE_MS,
  type Backend,
  type Change,
  type Entry,
  type Listed,
  STAMP_LENGTH,
} from './backend.ts';
import { PREFIX, scanKeys, UNDO_KEY } from './redis-keys.ts';
import { RedisLink } from './redis-link.ts';
import { RedisSnapshot } from './redis-snapshot.ts';
import { noRoom, OVERHEAD, type Room, type RoomNeeded } from './room.ts';

/** After the undo hash and the number of stamps, each key has a stamp or a value. An empty value deletes. */
const COMPARE_AND_WRITE = `
  local last = tonumber(ARGV[1]) + 1
  for i = 2, last do
    if redis.call('GETRANGE', KEYS[i], 0, ${STAMP_LENGTH - 1}) ~= ARGV[i] then return 0 end
  end
  if redis.pcall('EXISTS', KEYS[1]) == 1 then
    for i = last + 1, #KEYS do redis.call('HSETNX', KEYS[1], KEYS[i], redis.call('GET', KEYS[i]) or '') end
  end
  for i = last + 1, #KEYS do
    if ARGV[i] == '' then redis.call('DEL', KEYS[i]) else redis.call('SET', KEYS[i], ARGV[i]) end
  end
  return 1`;

const SIZES = `
  local sizes = {}
  for i, key in ipairs(KEYS) do sizes[i] = redis.call('STRLEN', key) end
  return sizes`;

/** A key's name, and what Redis keeps about it. */
const KEY_BYTES = 100;

const sizesSchema = z.array(z.number());

export class RedisBackend implements Backend {
  readonly room: Room = { reserve: (needed) => this.#checkMemory(needed), release() {} };
  readonly #link: RedisLink;

  constructor(url: string) {
    this.#link = new RedisLink(url);
  }

  read(keys: string[]): Promise<(string | undefined)[]> {
    return this.#link.use(({ keyv }) => keyv.getMany(keys));
  }

  readBatch(keys: string[]): Promise<(string | undefined)[]> {
    return this.#link.use(({ keyv }) => keyv.getMany(keys), BATCH_DEADLINE_MS);
  }

  async commit({ expected, writes }: Change, deadlineMs?: number): Promise<boolean> {
    const keys = [UNDO_KEY, ...[...expected.keys(), ...writes.keys()].map((key) => PREFIX + key)];
    const texts = [`${expected.size}`, ...expected.values(), ...writes.values()].map((text) => text ?? '');
    return (await this.#link.evaluate(COMPARE_AND_WRITE, keys, texts, deadlineMs)) === 1;
  }

  async *list(): AsyncIterable<Listed> {
    for await (const keys of scanKeys(this.#link, new Set())) {
      if (keys.length === 0) continue;
      const sizes = sizesSchema.parse(await this.#link.evaluate(SIZES, keys, [], BATCH_DEADLINE_MS));
      yield* keys.map((key, index) => ({ key: key.slice(PREFIX.length), bytes: sizes[index] ?? 0 }));
    }
  }

  snapshot(): AsyncIterable<Entry> {
    return new RedisSnapshot(this.#link).entries();
  }

  async risks(): Promise<string[]> {
    const config = await this.#link
      .use(async ({ client }) => ({
        ...(await client.configGet('append*')),
        ...(await client.configGet('maxmemory*')),
      }))
      .catch(() => undefined);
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
    this.#link.close();
  }

  /** Past `maxmemory`, Redis either refuses the copy or evicts records to make room for it. */
  async #checkMemory(needed: RoomNeeded): Promise<void> {
    // Some hosts deny INFO.
    const info = await this.#link.use(({ client }) => client.info('memory')).catch(() => '');
    const field = (name: string): number => Number(RegExp(`^${name}:(\\d+)`, 'm').exec(info)?.[1] ?? 0);
    if (field('maxmemory') === 0) return;
    let bytes = needed === 'a copy' ? 0 : needed;
    if (needed === 'a copy') for await (const entry of this.list()) bytes += KEY_BYTES + entry.bytes;
    const freeBytes = field('maxmemory') - field('used_memory');
    if (bytes * OVERHEAD > freeBytes) throw noRoom("under Redis's maxmemory", bytes * OVERHEAD, freeBytes);
  }
}
