import pLimit from 'p-limit';
import { MINUTE_MS, SECOND_MS } from '../../runtime/clock.ts';
import { KeyedQueue } from '../../runtime/keyed-queue.ts';
import type { Log } from '../../runtime/log.ts';
import type { Running } from '../../runtime/repeat.ts';
import { CHORES, type Chore, dueTimes } from '../rules/due.ts';
import { type Plan, planRecord } from '../rules/plan.ts';
import { type AgendaEntry, agendaRecord } from '../storage/agenda.ts';
import { PlanGone, type PlanStore } from '../storage/plan-store.ts';
import { deletePreview } from '../storage/preview.ts';

const FIRST_RETRY_MS = SECOND_MS;
const LONGEST_RETRY_MS = 5 * MINUTE_MS;
/** Far more than any real run of chores. It keeps a chore that makes no progress from spinning. */
const MOST_CHORES = 200;
/** Servers reviewed at once, so that a restart with much overdue does not flood the store. */
const REVIEWS_AT_ONCE = 16;

/** A plan has the id of its preview. */
function keyOf({ kind, id }: Pick<AgendaEntry, 'kind' | 'id'>): string {
  return `${kind}:${id}`;
}

export interface ChoreRunnerOptions extends PlanStore {
  log: Log;
  chores: Record<Chore, (plan: Plan) => Promise<unknown>>;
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
  /** By server id or entry key. */
  readonly #backoff = new Map<string, { until: number; pauseMs: number }>();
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
      this.#backoff.delete(guildId);
      for (const entry of entries) {
        const dueAt = Math.max(entry.dueAt, this.#backoff.get(keyOf(entry))?.until ?? 0);
        if (dueAt <= clock.now()) this.#start(guildId, entry);
        else nextAt = Math.min(nextAt, dueAt);
      }
    } catch (error) {
      nextAt = this.#backOff(guildId, error);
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
    const work = kind === 'plan' ? () => this.#doChores(id) : () => deletePreview(this.#options, guildId, id);
    void this.#attempt(guildId, key, () => work().finally(() => this.#pending.delete(key)));
  }

  #attempt(guildId: string, key: string, work: () => Promise<void>): Promise<void> {
    return this.#tending.run(key, async () => {
      try {
        await work();
        this.#backoff.delete(key);
      } catch (error) {
        this.#backOff(key, error);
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
    throw new Error('A plan still has chores due after many rounds');
  }

  #backOff(key: string, err: unknown): number {
    const pauseMs = Math.min(2 * (this.#backoff.get(key)?.pauseMs ?? FIRST_RETRY_MS / 2), LONGEST_RETRY_MS);
    const until = this.#options.clock.now() + pauseMs;
    this.#backoff.set(key, { until, pauseMs });
    this.#options.log.warn({ err, retryInMs: pauseMs }, 'work on a plan failed and will be tried again');
    return until;
  }
}
