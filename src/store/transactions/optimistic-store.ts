import { setTimeout as sleep } from 'node:timers/promises';
import { type Backoff, pauseAfter } from '../../runtime/backoff.ts';
import { type Generation, underMaintenance } from '../generation.ts';
import { decodeRecord, parseRecord } from '../records.ts';
import {
  type RecordType,
  type Store,
  type StoredRecord,
  StoreUnavailable,
  type Transaction,
} from '../store.ts';
import { Attempt } from './attempt.ts';
import type { Outcome } from './batcher.ts';
import { CommitPriority } from './commit-priority.ts';
import { LastSeen } from './last-seen.ts';
import { type Turn, Turns } from './turns.ts';

/** A search reads people by the hundred, and would push out all that a transaction may want. */
const MOST_NOTED = 25;
const MOST_ATTEMPTS = 40;
const LOSSES_BEFORE_PRIORITY = 6;
const RETRIES: Backoff = { firstMs: 1, longestMs: 32 };

/** Transactions run without locks, and commit only if all that they read is unchanged. */
export class OptimisticStore implements Store {
  readonly #generation: Generation;
  readonly #turns = new Turns();
  readonly #lastSeen = new LastSeen();
  readonly #running = new Set<Promise<unknown>>();
  #probe: Promise<boolean> | undefined;
  #closing: Promise<void> | undefined;

  constructor(generation: Generation) {
    this.#generation = generation;
  }

  async get<T>(type: RecordType<T>, id: string): Promise<T | undefined> {
    return (await this.getMany(type, [id]))[0];
  }

  async getMany<T>(type: RecordType<T>, ids: readonly string[]): Promise<(T | undefined)[]> {
    if (ids.length === 0) return [];
    const keys = ids.map((id) => this.#generation.cipher.keyOf(type.kind, id));
    const texts = await this.#generation.read(keys);
    return keys.map((key, index) => {
      const sealed = texts[index];
      if (keys.length <= MOST_NOTED) this.#lastSeen.note(key, sealed);
      return sealed === undefined ? undefined : decodeRecord(type, this.#generation.unseal(key, sealed));
    });
  }

  async transact<R>(work: (tx: Transaction) => Promise<R>): Promise<R> {
    if (this.#closing) throw new StoreUnavailable('The store is closed.');
    const running = this.#runUntilItStands(work);
    this.#running.add(running);
    const { outcome, attempt } = await running.finally(() => this.#running.delete(running));
    if ('error' in outcome) throw outcome.error;
    attempt.runCallbacks();
    return outcome.result;
  }

  async *scan(): AsyncIterable<StoredRecord> {
    for await (const plain of this.#generation.plainRecords()) yield parseRecord(plain);
  }

  /** Calls that overlap share one probe, so that asking often cannot crowd out members' writes. */
  async ping(): Promise<void> {
    this.#probe ??= this.#generation.takesWrites().finally(() => {
      this.#probe = undefined;
    });
    if (!(await this.#probe)) throw underMaintenance();
  }

  /** Lets the transactions under way finish first. */
  close(): Promise<void> {
    this.#closing ??= Promise.allSettled(this.#running).then(() => this.#generation.backend.close());
    return this.#closing;
  }

  /** Only a definite conflict is retried. After a failure the commit may have landed, so the error goes up. */
  async #runUntilItStands<R>(
    work: (tx: Transaction) => Promise<R>,
  ): Promise<{ outcome: Outcome<R>; attempt: Attempt }> {
    const priority = new CommitPriority(this.#generation);
    let turn: Turn | undefined;
    try {
      for (let losses = 0; losses < MOST_ATTEMPTS; losses++) {
        const attempt = new Attempt(this.#generation, this.#lastSeen, losses === 0);
        const outcome = await outcomeOf(work, attempt);
        if (await this.#conclude(attempt, outcome, priority, turn)) {
          await priority.release();
          return { outcome, attempt };
        }
        const held = turn?.keys;
        if (held && (losses > 1 || attempt.keys.every((key) => held.has(key)))) {
          await sleep(Math.random() * pauseAfter(losses + 1, RETRIES));
        } else {
          turn?.end();
          turn = this.#turns.take(attempt.keys);
          const outage = await turn.ready;
          if (outage) throw outage;
        }
        await priority.giveWay();
        if (losses >= LOSSES_BEFORE_PRIORITY) await priority.tryToTake();
      }
      throw new StoreUnavailable('The store is too busy: the same records kept changing.');
    } catch (error) {
      // Those in line fail now, instead of each waiting out a deadline of its own.
      if (error instanceof StoreUnavailable) turn?.end(error);
      throw error;
    } finally {
      turn?.end();
    }
  }

  /** Whether the outcome stands. Even an error stands only if it came of records that fit together. */
  async #conclude<R>(
    attempt: Attempt,
    outcome: Outcome<R>,
    priority: CommitPriority,
    turn: Turn | undefined,
  ): Promise<boolean> {
    if ('error' in outcome) return attempt.sawOneMoment();
    const change = await attempt.change();
    if (change.writes.size === 0) return attempt.sawOneMoment();
    // A newcomer does not overtake those who are in line for the same records.
    if (!turn && this.#turns.anyTaken(change.writes.keys())) return false;
    try {
      if (!(await priority.commit(change))) return false;
    } catch (error) {
      attempt.runFailureCallbacks();
      throw error;
    }
    for (const [key, sealed] of change.writes) this.#lastSeen.note(key, sealed);
    return true;
  }
}

async function outcomeOf<R>(work: (tx: Transaction) => Promise<R>, attempt: Attempt): Promise<Outcome<R>> {
  try {
    return { result: await work(attempt) };
  } catch (error) {
    if (error instanceof StoreUnavailable) throw error;
    return { error };
  }
}
