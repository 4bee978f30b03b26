import { setImmediate as nextTurn } from 'node:timers/promises';
import pLimit from 'p-limit';
import { NotYet } from '../../runtime/backoff.ts';
import { KeyedQueue } from '../../runtime/keyed-queue.ts';
import type { Log } from '../../runtime/log.ts';
import type { Running } from '../../runtime/repeat.ts';
import type { Due } from '../../servers/signals.ts';
import type { Chore } from '../actions/due.ts';
import { CHORES, dueTimes } from '../actions/due.ts';
import type { Plan } from '../model/plan.ts';
import { readAgenda } from '../storage/agenda.ts';
import { planRecord } from '../storage/plan-record.ts';
import { PlanGone, type PlanStore } from '../storage/plan-store.ts';
import { deletePreview } from '../storage/preview.ts';
import { Retries } from './retries.ts';

/** Far more than any real run of chores. It keeps a chore that makes no progress from spinning. */
const MOST_CHORES = 200;
/** Agendas read at once, so that a restart with much overdue does not flood the store. */
const REVIEWS_AT_ONCE = 16;
const NEVER = Number.POSITIVE_INFINITY;

/** A chore returns the plan if its last step saved it, so that the plan need not be read again. */
export class Saved {
  readonly plan: Plan;

  constructor(plan: Plan) {
    this.plan = plan;
  }
}

/** The work on one entry of an agenda, or the review of a whole agenda. It is kept while it runs or has failed. */
interface Job {
  guildId: string;
  kind: Due['kind'] | 'agenda';
  id: string;
  /** `all` stands for a failure outside any chore. */
  retries: Retries<Chore | 'all'>;
  /** The run that has yet to begin. Everyone who asks meanwhile shares it. */
  next?: Promise<Plan | undefined>;
  /** True if a member is waiting for the next run. That run also retries chores that have recently failed. */
  isAwaited?: boolean;
  /** The plan as the run under way last saw it. */
  plan?: Plan;
  cancelRetry?: () => void;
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
  readonly #jobs = new Map<string, Job>();
  readonly #runs = new KeyedQueue();
  readonly #limit = pLimit(REVIEWS_AT_ONCE);
  /** By server id: the next review of its agenda. */
  readonly #alarms = new Map<string, { at: number; cancel(): void }>();
  #stopped = false;

  constructor(options: ChoreRunnerOptions) {
    this.#options = options;
  }

  /** Starts on what is due on a server, and sets an alarm for what is next. Given `only`, it reads no agenda. */
  wake(guildId: string, only?: Due): void {
    if (this.#stopped) return;
    if (!only) void this.#run(guildId, 'agenda', guildId);
    else if (only.dueAt <= this.#options.clock.now()) void this.#run(guildId, only.kind, only.id);
    else this.#reviewBy(guildId, only.dueAt);
  }

  /** Does all that is due for one plan, and gives the plan if it was read. It never rejects: what fails is tried again later. */
  tend(guildId: string, planId: string): Promise<Plan | undefined> {
    return this.#run(guildId, 'plan', planId, true);
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    await this.#runs.drained();
    for (const { cancel } of this.#alarms.values()) cancel();
    for (const { cancelRetry } of this.#jobs.values()) cancelRetry?.();
  }

  #run(guildId: string, kind: Job['kind'], id: string, isAwaited = false): Promise<Plan | undefined> {
    // A plan has the id of its preview.
    const key = `${kind}:${id}`;
    const job = this.#jobs.get(key) ?? { guildId, kind, id, retries: new Retries() };
    this.#jobs.set(key, job);
    job.isAwaited ||= isAwaited;
    job.next ??= this.#runs.run(key, async () => {
      // A change sends a signal and also asks for a run. Both arrive in the same turn of the event loop.
      await nextTurn();
      job.next = undefined;
      job.cancelRetry?.();
      const retryInMs = this.#options.serves(guildId) ? await this.#attempt(job) : NEVER;
      if (retryInMs < NEVER && !this.#stopped)
        job.cancelRetry = this.#options.clock.after(retryInMs, () => {
          if (!this.#stopped) void this.#run(guildId, kind, id);
        });
      else if (!job.next) this.#jobs.delete(key);
      const { plan } = job;
      job.plan = undefined;
      return plan;
    });
    return job.next;
  }

  /** Returns the time until the job's next retry, which is infinite if nothing has failed. */
  async #attempt(job: Job): Promise<number> {
    const { guildId, kind, id, retries, isAwaited = false } = job;
    job.isAwaited = false;
    const restMs = retries.restMs('all', this.#options.clock.uptime());
    if (restMs > 0 && !isAwaited) return restMs;
    try {
      let retryInMs = NEVER;
      if (kind === 'plan') retryInMs = await this.#doChores(job, isAwaited);
      else if (kind === 'agenda') await this.#limit(() => this.#review(guildId));
      else if (kind === 'preview') await deletePreview(this.#options, guildId, id);
      else await this.#options.tendSeries(guildId, id).then(() => this.wake(guildId));
      retries.forget('all');
      return retryInMs;
    } catch (error) {
      return this.#noteFailure(job, 'all', error);
    }
  }

  async #review(guildId: string): Promise<void> {
    this.#alarms.get(guildId)?.cancel();
    this.#alarms.delete(guildId);
    const entries = await readAgenda(this.#options.store, guildId);
    for (const entry of entries.sort((a, b) => a.dueAt - b.dueAt)) this.wake(guildId, entry);
  }

  #reviewBy(guildId: string, at: number): void {
    const { clock } = this.#options;
    const alarm = this.#alarms.get(guildId);
    if (at >= (alarm?.at ?? NEVER)) return;
    alarm?.cancel();
    const cancel = clock.after(at - clock.now(), () => {
      this.#alarms.delete(guildId);
      this.wake(guildId);
    });
    this.#alarms.set(guildId, { at, cancel });
  }

  /** One chore failing does not hold up the others: a reminder goes out even if the invitation cannot be edited. */
  async #doChores(job: Job, isAwaited: boolean): Promise<number> {
    const { store, clock, chores } = this.#options;
    const failed = new Set<Chore>();
    const restMs = (chore: Chore): number => job.retries.restMs(chore, clock.uptime());
    const mayTry = (chore: Chore): boolean =>
      isAwaited ? !job.retries.mustWait(chore, clock.uptime()) : restMs(chore) === 0;
    let result: unknown;
    for (let done = 0; done < MOST_CHORES; done++) {
      const plan = result instanceof Saved ? result.plan : await store.get(planRecord, job.id);
      job.plan = plan;
      if (!plan) return NEVER;
      const [times, now] = [dueTimes(plan), clock.now()];
      const due = CHORES.filter((name) => times[name] <= now);
      const chore = due.find((name) => !failed.has(name) && mayTry(name));
      if (!chore) {
        job.retries.keepOnly(due);
        this.#reviewBy(job.guildId, Math.min(...Object.values(times).filter((at) => at > now)));
        return Math.min(...due.map(restMs));
      }
      try {
        result = await chores[chore](plan);
        job.retries.forget(chore);
      } catch (error) {
        result = undefined;
        if (error instanceof PlanGone) continue;
        failed.add(chore);
        this.#noteFailure(job, chore, error);
      }
    }
    throw new Error('A plan still has chores due after many were done');
  }

  #noteFailure({ retries }: Job, task: Chore | 'all', err: unknown): number {
    const { clock, log } = this.#options;
    const retryInMs = retries.noteFailure(task, err, clock.uptime());
    const level = err instanceof NotYet ? 'debug' : 'warn';
    log[level]({ err, retryInMs }, 'work on a plan failed and will be tried again');
    return retryInMs;
  }
}
