import { randomUUID } from 'node:crypto';
import { type Clock, MINUTE_MS, SECOND_MS } from '../runtime/clock.ts';
import { InputError } from '../runtime/input-error.ts';
import type { Log } from '../runtime/log.ts';
import { pause } from '../runtime/pause.ts';
import { hasEnded, thisProcess } from '../runtime/process-identity.ts';
import { type Running, repeat } from '../runtime/repeat.ts';
import type { Shards } from '../servers/signals.ts';
import { StoreSuperseded } from '../store/generation.ts';
import type { LeaseEntry, LeaseTable } from '../store/lease-table.ts';
import { StoreUnavailable } from '../store/store.ts';

const RENEW_EVERY_MS = 3 * SECOND_MS;
/** A holder relies on a renewal for this long, which is less than anyone else waits for the next. */
const GOOD_FOR_MS = 8 * SECOND_MS;
export const LOOK_EVERY_MS = 250;
/** Ten seconds. Looks are counted rather than time, so that neither a stall nor a clock's jump shortens the wait. */
export const LOOKS_BEFORE_TAKEOVER = 40;
const LOOKS_BETWEEN_LINES = MINUTE_MS / LOOK_EVERY_MS;

/** Far longer than any deploy keeps two processes side by side. */
const LONGEST_HANDOVER_MS = 5 * MINUTE_MS;

const LOST =
  'Another Convene process has taken over these shards, because this one was silent for too long. Run only one, or give each its own SHARD_IDS.';

export interface LeaseOptions {
  table: LeaseTable;
  shards: Shards;
  clock: Clock;
  log: Log;
  onLost(reason: Error): void;
}

/** The sole right to act for some shards. */
export class ShardLease implements Running {
  readonly #options: LeaseOptions;
  readonly #id = randomUUID();
  #state: 'new' | 'waiting' | 'held' | 'ended' = 'new';
  /** By two clocks: the date can be set back, and the other stands still while a machine sleeps. */
  #renewedAt = { date: 0, uptime: 0 };
  #waitingSince = 0;
  #renewal: Promise<void> | undefined;
  #renewing: Running | undefined;

  constructor(options: LeaseOptions) {
    this.#options = options;
  }

  get isHeld(): boolean {
    return this.#state === 'held';
  }

  get isWaiting(): boolean {
    return this.#state === 'waiting';
  }

  /** It is waiting, and not for so long that the holder is evidently not going to stop. */
  get expectsHandover(): boolean {
    return this.isWaiting && this.#options.clock.uptime() - this.#waitingSince < LONGEST_HANDOVER_MS;
  }

  /** Waits for as long as another process holds any of the shards. Gives whether it had to wait. */
  async take(signal: AbortSignal): Promise<boolean> {
    const { clock, log, shards } = this.#options;
    // How many looks in a row have found each holder at the same beat.
    let silences = new Map<string, number>();
    for (let looks = 0; ; looks++) {
      try {
        const rivals = await this.#claim(
          (rival) => (silences.get(markOf(rival)) ?? 0) >= LOOKS_BEFORE_TAKEOVER,
        );
        if (rivals.length === 0) break;
        silences = new Map(rivals.map(markOf).map((mark) => [mark, (silences.get(mark) ?? 0) + 1]));
        if (looks === 0) this.#waitingSince = clock.uptime();
        this.#state = 'waiting';
        if (looks % LOOKS_BETWEEN_LINES === 0)
          log.warn(
            { shards, holders: rivals.map(describe) },
            'waiting for another process that runs these shards',
          );
      } catch (err) {
        // Only a restart helps once the store has been emptied, restored or given a new key.
        if (looks === 0 || !(err instanceof StoreUnavailable) || !err.cause) throw err;
        if (silences.size > 0) log.warn({ err }, 'the store does not answer while waiting for the shards');
        // The holder could not renew meanwhile either.
        silences.clear();
      }
      await pause(clock, LOOK_EVERY_MS, signal);
    }
    const hasWaited = this.isWaiting;
    this.#state = 'held';
    this.#keepRenewing();
    return hasWaited;
  }

  /** Resolves if the lease is certainly still held, asking the store when the last renewal is too old to tell. */
  async confirm(): Promise<void> {
    if (this.#state !== 'held') throw new StoreUnavailable('This process does not hold its shards.');
    const { date, uptime } = this.#renewedAt;
    if (Math.max(Date.now() - date, performance.now() - uptime) < GOOD_FOR_MS) return;
    await this.#renew();
    // It may have found the lease lost, or have begun before a stall.
    await this.confirm();
  }

  /** Hands the shards over at once. If the store is down, the next process waits the lease out. */
  async stop(): Promise<void> {
    const { table } = this.#options;
    const wasHeld = this.#state === 'held';
    this.#state = 'ended';
    try {
      await this.#renewing?.stop();
      if (wasHeld) await table.change((entries) => entries.filter(({ id }) => id !== this.#id));
    } finally {
      await table.close();
    }
  }

  /** Takes the lease, or else gives those who stand in the way. */
  async #claim(isSilent: (rival: LeaseEntry) => boolean): Promise<LeaseEntry[]> {
    const { table, shards, log } = this.#options;
    const startedAt = now();
    let rivals: LeaseEntry[] = [];
    const taken = await table.change((entries) => {
      // A claim whose answer was lost may have landed.
      const others = entries.filter(({ id }) => id !== this.#id);
      rivals = others.filter((entry) => overlap(entry.shards, shards));
      if (!rivals.every((rival) => hasEnded(rival.process) || isSilent(rival))) return undefined;
      const mine = { id: this.#id, beat: 0, shards, process: thisProcess };
      return [...others.filter((entry) => !rivals.includes(entry)), mine];
    });
    if (!taken) return rivals;
    this.#renewedAt = startedAt;
    if (rivals.length > 0)
      log.info(
        { shards, holders: rivals.map(describe) },
        'took over from a process that ended or fell silent',
      );
    return [];
  }

  #keepRenewing(): void {
    const { log } = this.#options;
    let failing = false;
    this.#renewing = repeat(this.#options, 'lease', RENEW_EVERY_MS, async () => {
      try {
        await this.#renew();
        failing = false;
      } catch (err) {
        if (!failing) log.warn({ err }, 'could not renew the lease on the shards');
        failing = true;
      }
    });
  }

  #renew(): Promise<void> {
    this.#renewal ??= this.#beat().finally(() => {
      this.#renewal = undefined;
    });
    return this.#renewal;
  }

  async #beat(): Promise<void> {
    const startedAt = now();
    const isMine = ({ id }: LeaseEntry): boolean => id === this.#id;
    try {
      const kept = await this.#options.table.change((entries) =>
        entries.some(isMine)
          ? entries.map((entry) => (isMine(entry) ? { ...entry, beat: entry.beat + 1 } : entry))
          : undefined,
      );
      if (kept) this.#renewedAt = startedAt;
      else this.#lose(LOST);
    } catch (error) {
      // Waiting would not mend this, and the next process would find the shards free beside this one.
      if (!(error instanceof StoreSuperseded)) throw error;
      this.#lose(error.message);
    }
  }

  #lose(reason: string): void {
    if (this.#state !== 'held') return;
    this.#state = 'ended';
    this.#options.onLost(new InputError(reason));
  }
}

function now(): { date: number; uptime: number } {
  return { date: Date.now(), uptime: performance.now() };
}

/** Shards of different counts divide the servers differently, so they are taken to share some. */
function overlap(one: Shards, other: Shards): boolean {
  return one.count !== other.count || one.ids.some((id) => other.ids.includes(id));
}

function markOf({ id, beat }: LeaseEntry): string {
  return `${id} ${beat}`;
}

function describe({ process: { host, pid }, shards }: LeaseEntry): object {
  return { host, pid, shards };
}
