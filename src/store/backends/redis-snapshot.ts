import { createHash, randomUUID } from 'node:crypto';
import { z } from 'zod';
import { LEASES_KEY, PROBE_KEY } from '../generation.ts';
import { StoreUnavailable } from '../store.ts';
import { BATCH_DEADLINE_MS, type Entry, STAMP_LENGTH, stampOf } from './backend.ts';
import { inBatches } from './batches.ts';
import { PREFIX, scanKeys, UNDO_KEY, unseen } from './redis-keys.ts';
import type { RedisLink } from './redis-link.ts';

/** How long the undo hash outlives a reader that was killed. */
const UNDO_LIFE_MS = 3 * BATCH_DEADLINE_MS;

/** A replica refuses this, and can still be read while nothing changes. */
const BEGIN = `
  if type(redis.pcall('DEL', KEYS[1])) == 'number' then
    redis.call('HSET', KEYS[1], 'owner', ARGV[1])
    redis.call('PEXPIRE', KEYS[1], ${UNDO_LIFE_MS})
  end`;

const OURS = `local ours = redis.call('HGET', KEYS[1], 'owner') == ARGV[1]`;
const END = `${OURS} if ours then redis.call('DEL', KEYS[1]) end`;

/** The next cursor, then the keys in a page of the undo hash. Their values stay on the server. */
const CHANGED_KEYS = `${OURS}
  if not ours then return { '0' } end
  local page = redis.call('HSCAN', KEYS[1], ARGV[2], 'COUNT', 100)
  local reply = { page[1] }
  for i = 1, #page[2], 2 do
    if page[2][i] ~= 'owner' then reply[#reply + 1] = page[2][i] end
  end
  return reply`;

/** A script that gives, for each key, an expression of its old value or else of its present one. */
const forEachKey = (ofOld: string, ofPresent: string): string => `${OURS}
  if ours then redis.call('PEXPIRE', KEYS[1], ${UNDO_LIFE_MS}) end
  local reply = {}
  for i = 2, #KEYS do
    local old = ours and redis.call('HGET', KEYS[1], KEYS[i])
    reply[i - 1] = old and ${ofOld} or ${ofPresent}
  end
  return reply`;

const SIZES = forEachKey('#old', `redis.call('STRLEN', KEYS[i])`);
const VALUES = forEachKey('old', `redis.call('GET', KEYS[i]) or ''`);
const STAMPS = forEachKey(
  `old:sub(1, ${STAMP_LENGTH})`,
  `redis.call('GETRANGE', KEYS[i], 0, ${STAMP_LENGTH - 1})`,
);

/** A running bot changes these all the time, and they are no records. */
const RESTLESS = new Set([PREFIX + LEASES_KEY, PREFIX + PROBE_KEY]);

const texts = z.array(z.string());
const numbers = z.array(z.number());

/**
 * Reads Redis as it stood at one moment, a batch at a time, while commits keep old values in the undo hash.
 * Version 0.1.0 keeps none and a later snapshot takes the hash over, so a second pass checks every stamp.
 */
export class RedisSnapshot {
  readonly #link: RedisLink;
  readonly #owner = randomUUID();

  constructor(link: RedisLink) {
    this.#link = link;
  }

  async *entries(): AsyncIterable<Entry> {
    // A frozen server is found out here, within the usual deadline.
    await this.#link.evaluate(BEGIN, [UNDO_KEY], [this.#owner]);
    try {
      let digest = 0n;
      for await (const keys of this.#keys()) {
        const sizes = numbers.parse(await this.#run(SIZES, keys));
        const listed = keys.map((key, index) => ({ key, bytes: sizes[index] ?? 0 }));
        for await (const batch of inBatches(listed, ({ bytes }) => bytes)) {
          const wanted = batch.map(({ key }) => key);
          const values = texts.parse(await this.#run(VALUES, wanted));
          digest ^= digestOf(wanted, values);
          for (const [index, key] of wanted.entries()) {
            if (values[index]) yield [key.slice(PREFIX.length), values[index]];
          }
        }
      }
      for await (const keys of this.#keys())
        digest ^= digestOf(keys, texts.parse(await this.#run(STAMPS, keys)));
      if (digest !== 0n) throw changedMeanwhile();
    } finally {
      // If this fails, the hash expires.
      await this.#link.evaluate(END, [UNDO_KEY], [this.#owner]).catch(() => {});
    }
  }

  /** The keys that are there, and then those that were erased before SCAN reached them. */
  async *#keys(): AsyncIterable<string[]> {
    const seen = new Set<string>();
    yield* scanKeys(this.#link, seen);
    let cursor = '0';
    do {
      const [next = '0', ...keys] = texts.parse(await this.#run(CHANGED_KEYS, [], cursor));
      yield unseen(keys, seen);
      cursor = next;
    } while (cursor !== '0');
  }

  #run(script: string, keys: string[], ...values: string[]): Promise<unknown> {
    return this.#link.evaluate(script, [UNDO_KEY, ...keys], [this.#owner, ...values], BATCH_DEADLINE_MS);
  }
}

/** The same in whatever order, and in whatever batches, the keys come. Absent keys add nothing. */
function digestOf(keys: string[], values: string[]): bigint {
  let digest = 0n;
  for (const [index, key] of keys.entries()) {
    const stamp = stampOf(values[index]);
    if (stamp && !RESTLESS.has(key))
      digest ^= createHash('sha256').update(`${key} ${stamp}`).digest().readBigUInt64BE();
  }
  return digest;
}

function changedMeanwhile(): StoreUnavailable {
  return new StoreUnavailable(
    'Redis changed while it was read. Run one backup at a time, on the primary, with the same version as the bot; ' +
      'or stop the bot first.',
  );
}
