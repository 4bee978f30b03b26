import pLimit from 'p-limit';
import { type Backoff, pauseAfter } from '../../runtime/backoff.ts';
import { MINUTE_MS, SECOND_MS } from '../../runtime/clock.ts';
import { KeyedQueue } from '../../runtime/keyed-queue.ts';
import type { Log } from '../../runtime/log.ts';
import type { Running } from '../../runtime/repeat.ts';
import type { Chore } from '../actions/due.ts';
import { CHORES, dueTimes } from '../actions/due.ts';
import type { Plan } from '../model/plan.ts';
import { type AgendaEntry, agendaRecord } from '../storage/agenda.ts';
import { planRecord } from '../storage/plan-record.ts';
import { PlanGone, type PlanStore } from '../storage/plan-store.ts';
import { deletePreview } from '../storage/preview.ts';

const RETRIES: Backoff = { firstMs: SECOND_MS, longestMs: 5 * MINUTE_MS };
/** Far more than any real run of chores. It keeps a chore that makes no progress from spinning. */
const MOST_CHORES = 200;
/** Servers reviewed at once, so that a restart with much overdue does not flood the store. */
const REVIEWS_AT_ONCE = 16;

/** A plan has the id of its preview. */
function keyOf({ kind, id }: Pick<AgendaEntry, 'kind' | 'id'>): string {
  return `${kind}:${id}`;
}

interface Retry {
  failures: number;
  at: number;
}

export interface ChoreRunnerOptions extends PlanStore {
  log: Log;
  chores: Record<Chore, (plan: Plan) => Promise<unknown>>;
  tendSeries(guildId: string, seriesId: string): Promise<void>;
  /** Whether this process can act on the server now. When that becomes true, call `wake`. */
  serves(guildId: string): boolean;
}

/**
 * Does whatever the stored plans say is due. Everything that reaches Discord for a plan goes through here, one
 * chore at a time, so an older drawing never overwrites a newer one. Timers only wake it.
 */
export class ChoreRunner implements Running {
  readonly #options: ChoreRunnerOptions;
  readonly #reviews = new KeyedQueue();
  readonly #tending = new KeyedQueue();
  readonly #limit = pLimit(REVIEWS_AT_ONCE);
  /** Servers with a review that has not started yet, and entries being worked on. */
  readonly #pending = new Set<string>();
  readonly #alarms = new Map<string, () => void>();
  /** By server id, and then by entry key, or by the server id again for its review. */
  readonly #retries = new Map<string, Map<string, Retry>>();
  #stopped = false;

  constructor(options: ChoreRunnerOptions) {
    this.#options = options;
  }

  /** Reads the server's agenda, starts on what is due, and sets an alarm for what is next. */
  wake(guildId: string): void {
    if (this.#stopped || this.#pending.has(guildId)) return;
    this.#pending.add(guildId);
    void this.#reviews.run(guildId, () => this.#limit(() => this.#review(guildId)));
  }

  /** Does all that is due for one plan. It never rejects: what fails is tried again later. */
  tend(guildId: string, planId: string): Promise<void> {
    if (!this.#options.serves(guildId)) return Promise.resolve();
    return this.#attempt(guildId, keyOf({ kind: 'plan', id: planId }), () => this.#doChores(planId));
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    await this.#reviews.drained();
    await this.#tending.drained();
    for (const cancel of this.#alarms.values()) cancel();
  }

  async #review(guildId: string): Promise<void> {
    const { store, clock, serves } = this.#options;
    this.#pending.delete(guildId);
    let nextAt = Number.POSITIVE_INFINITY;
    try {
      const entries = serves(guildId) ? ((await store.get(agendaRecord, guildId)) ?? []) : [];
      this.#keepRetriesOf(guildId, entries);
      for (const entry of entries) {
        const dueAt = Math.max(entry.dueAt, this.#retries.get(guildId)?.get(keyOf(entry))?.at ?? 0);
        if (dueAt <= clock.now()) this.#start(guildId, entry);
        else nextAt = Math.min(nextAt, dueAt);
      }
    } catch (error) {
      nextAt = this.#backOff(guildId, guildId, error);
    }
    this.#alarms.get(guildId)?.();
    this.#alarms.delete(guildId);
    if (Number.isFinite(nextAt))
      this.#alarms.set(
        guildId,
        clock.after(nextAt - clock.now(), () => this.wake(guildId)),
      );
  }

  #start(guildId: string, { kind, id }: AgendaEntry): void {
    const key = keyOf({ kind, id });
    if (this.#stopped || this.#pending.has(key)) return;
    this.#pending.add(key);
    const work = {
      plan: () => this.#doChores(id),
      series: () => this.#options.tendSeries(guildId, id),
      preview: () => deletePreview(this.#options, guildId, id),
    }[kind];
    void this.#attempt(guildId, key, () => work().finally(() => this.#pending.delete(key)));
  }

  #attempt(guildId: string, key: string, work: () => Promise<void>): Promise<void> {
    return this.#tending.run(key, async () => {
      try {
        await work();
        this.#retries.get(guildId)?.delete(key);
      } catch (error) {
        this.#backOff(guildId, key, error);
      }
      this.wake(guildId);
    });
  }

  /** One chore failing does not hold up the others: a reminder goes out even if the invitation cannot be edited. */
  async #doChores(planId: string): Promise<void> {
    const { store, clock, chores } = this.#options;
    const failures = new Map<Chore, unknown>();
    for (let done = 0; done < MOST_CHORES; done++) {
      const plan = await store.get(planRecord, planId);
      const due = plan && dueTimes(plan);
      const chore = due && CHORES.find((name) => due[name] <= clock.now() && !failures.has(name));
      if (!chore) {
        if (failures.size > 0) throw [...failures.values()][0];
        return;
      }
      try {
        await chores[chore](plan);
      } catch (error) {
        if (!(error instanceof PlanGone)) failures.set(chore, error);
      }
    }
    throw new Error('A plan still has chores due after many were done');
  }

  /** Forgets the failures of whatever has left the agenda, so that no more is remembered than is stored. */
  #keepRetriesOf(guildId: string, entries: readonly AgendaEntry[]): void {
    const retries = this.#retries.get(guildId);
    if (!retries) return;
    const listed = new Set(entries.map(keyOf));
    for (const key of retries.keys()) if (!listed.has(key)) retries.delete(key);
    if (retries.size === 0) this.#retries.delete(guildId);
  }

  #backOff(guildId: string, key: string, err: unknown): number {
    const retries = this.#retries.get(guildId) ?? new Map<string, Retry>();
    const failures = (retries.get(key)?.failures ?? 0) + 1;
    const pauseMs = pauseAfter(failures, RETRIES);
    const at = this.#options.clock.now() + pauseMs;
    this.#retries.set(guildId, retries.set(key, { failures, at }));
    this.#options.log.warn({ err, retryInMs: pauseMs }, 'work on a plan failed and will be tried again');
    return at;
  }
}
