import { z } from 'zod';
import { type Backoff, pauseAfter } from '../runtime/backoff.ts';
import { type Clock, SECOND_MS } from '../runtime/clock.ts';
import type { Log } from '../runtime/log.ts';
import { type Running, repeat } from '../runtime/repeat.ts';
import { type RecordType, type Store, StoreUnavailable, type Transaction } from '../store/store.ts';

const signalSchema = z.object({ guildId: z.string(), topic: z.enum(['community', 'plans']) });
type Signal = z.infer<typeof signalSchema>;

/** The signals that wait for the process which runs a shard, keyed by shard id. */
const inboxRecord: RecordType<Signal[]> = { kind: 'inbox', version: 1, schema: z.array(signalSchema) };

/** The signal of a commit that reported a failure. `nextAt` is the uptime at which to deliver it again. */
interface Doubt {
  signal: Signal;
  deliveries: number;
  nextAt: number;
}

/**
 * A commit that timed out can land after later writes have, as when it waits for a lock in PostgreSQL. So its signal
 * is delivered several times, over half a minute.
 */
const DELIVERIES_IN_DOUBT = 6;
const PAUSES_IN_DOUBT: Backoff = { firstMs: SECOND_MS, longestMs: 16 * SECOND_MS };

/** Something on a server's agenda, and when it next needs attention. */
export interface Due {
  kind: 'plan' | 'preview' | 'series';
  id: string;
  dueAt: number;
}

/** If `only` is given, nothing else on the server has changed. A signal from another process never has it. */
type Listener = (guildId: string, only?: Due) => void;

export interface Shards {
  count: number;
  /** The shards that this process runs. */
  ids: readonly number[];
}

/**
 * Tells the process that runs a server's shard that one of the server's records has changed.
 *
 * Any process may write such a record, because DMs arrive on shard 0 and members span servers. Only the shard's process
 * caches the record and acts on it. A process reads everything afresh when it starts, so signals need not survive a
 * restart.
 */
export class Signals {
  readonly #shards: () => Shards;
  readonly #listeners: { topic: Signal['topic']; listener: Listener }[] = [];
  /** By server id and topic. */
  readonly #inDoubt = new Map<string, Doubt>();

  /** `shards` is a function because Discord's advised count is known only once the client connects. */
  constructor(shards: () => Shards) {
    this.#shards = shards;
  }

  /** Whether this process runs the server's shard. */
  owns(guildId: string): boolean {
    return this.#shards().ids.includes(this.#shardOf(guildId));
  }

  on(topic: Signal['topic'], listener: Listener): void {
    this.#listeners.push({ topic, listener });
  }

  /** The signal is delivered if the transaction commits, or may have. */
  async send(tx: Transaction, guildId: string, topic: Signal['topic'], only?: Due): Promise<void> {
    if (this.owns(guildId)) {
      const signal = { guildId, topic };
      tx.afterCommit(() => this.#deliver(signal, only));
      tx.afterFailedCommit(() =>
        this.#inDoubt.set(`${guildId} ${topic}`, { signal, deliveries: 0, nextAt: 0 }),
      );
      return;
    }
    const shardId = String(this.#shardOf(guildId));
    const waiting = (await tx.get(inboxRecord, shardId)) ?? [];
    if (waiting.some((signal) => signal.guildId === guildId && signal.topic === topic)) return;
    tx.put(inboxRecord, shardId, [...waiting, { guildId, topic }]);
  }

  /** Starts delivering the signals of failed commits, and those that other processes leave in the store. */
  listen(deps: { store: Store; clock: Clock; log: Log }): Running {
    return repeat(deps, 'signals', SECOND_MS, async () => {
      await this.#deliverThoseInDoubt(deps);
      const { count, ids } = this.#shards();
      if (ids.length === count) return;
      for (const shardId of ids.map(String)) {
        await deps.store.transact(async (tx) => {
          const waiting = await tx.get(inboxRecord, shardId);
          if (!waiting) return;
          // Signals are delivered before the commit, because a commit can succeed and still report a failure.
          // Delivering a signal twice is harmless.
          for (const signal of waiting) this.#deliver(signal);
          tx.delete(inboxRecord, shardId);
        });
      }
    });
  }

  /** Waits for the store to take writes again, since until then a commit that timed out may yet land. */
  async #deliverThoseInDoubt({ store, clock }: { store: Store; clock: Clock }): Promise<void> {
    const isDue = ({ nextAt }: Doubt): boolean => nextAt <= clock.uptime();
    if (![...this.#inDoubt.values()].some(isDue)) return;
    try {
      await store.ping();
    } catch (error) {
      if (error instanceof StoreUnavailable) return;
      throw error;
    }
    for (const [key, doubt] of this.#inDoubt) {
      if (!isDue(doubt)) continue;
      this.#deliver(doubt.signal);
      doubt.nextAt = clock.uptime() + pauseAfter(++doubt.deliveries, PAUSES_IN_DOUBT);
      if (doubt.deliveries === DELIVERIES_IN_DOUBT) this.#inDoubt.delete(key);
    }
  }

  #shardOf(guildId: string): number {
    return Number((BigInt(guildId) >> 22n) % BigInt(this.#shards().count));
  }

  #deliver({ guildId, topic }: Signal, only?: Due): void {
    for (const entry of this.#listeners) if (entry.topic === topic) entry.listener(guildId, only);
  }
}
