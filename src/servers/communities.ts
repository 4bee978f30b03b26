import pLimit from 'p-limit';
import { type Clock, MINUTE_MS, SECOND_MS } from '../runtime/clock.ts';
import { KeyedQueue } from '../runtime/keyed-queue.ts';
import type { Log } from '../runtime/log.ts';
import { type Running, repeat } from '../runtime/repeat.ts';
import type { Store } from '../store/store.ts';
import { type Community, CommunityState, type Heard } from './community.ts';
import { CommunityCopy } from './community-copy.ts';
import { largestServers } from './largest-servers.ts';
import type { Signals } from './signals.ts';

export type { Community } from './community.ts';

/** Counts are written this often, so it is about what a crash can lose. */
export const FLUSH_EVERY_MS = 5 * SECOND_MS;
/** A server that has been quiet for this long gives its memory back. */
const IDLE_MS = 30 * MINUTE_MS;
/** A small server whose ties have not been wanted for this long gives its counts back, though it is not quiet. */
const TIES_KEPT_MS = MINUTE_MS;
/** Events kept for all the servers whose rosters cannot be read just now. Any more are dropped. */
const MOST_WAITING = 100_000;
/** Those saved together share one sync to disk. */
const SERVERS_SAVED_AT_ONCE = 12;
/** After a start every server speaks up at once. Reading them a few at a time leaves room for commands. */
const SERVERS_READ_AT_ONCE = 2;

interface Held {
  copy: CommunityCopy;
  usedAt: number;
  tiesWantedAt?: number;
}

interface Deps {
  store: Store;
  clock: Clock;
  log: Log;
  signals: Signals;
  /** Whether the installation counts at all. */
  counting: boolean;
}

/** The communities of this process's servers: read once, kept current, and their counts written in batches. */
export class Communities implements Running {
  readonly #deps: Deps;
  readonly #held = new Map<string, Held>();
  readonly #reading = pLimit(SERVERS_READ_AT_ONCE);
  readonly #saving = new KeyedQueue();
  /** Servers whose last read for counting failed. They are tried again at each flush, not at each event. */
  readonly #unreadable = new Set<string>();
  /** An upper bound on the events that wait for a roster, made exact at each flush. */
  #waiting = 0;
  #tasks: Running[] = [];
  #stopped = false;
  #awaitedFlushes = 0;

  constructor(deps: Deps) {
    this.#deps = deps;
    deps.signals.on('community', (guildId) => this.#held.get(guildId)?.copy.markBehind());
  }

  start(): void {
    this.#tasks = [
      repeat(this.#deps, 'save counts', FLUSH_EVERY_MS, () => this.#save()),
      repeat(this.#deps, 'free idle servers', IDLE_MS, async () => this.#freeIdle()),
    ];
  }

  /** Reads the servers that take long to read, before anyone waits for them. It never throws. */
  async readAhead(): Promise<void> {
    const { store, signals, log } = this.#deps;
    try {
      for (const guildId of await largestServers(store, (id) => signals.owns(id)))
        if (!this.#stopped) await this.get(guildId);
    } catch (err) {
      if (!this.#stopped) log.warn({ err }, 'could not read the largest servers ahead');
    }
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    await Promise.all(this.#tasks.map((task) => task.stop()));
    await this.flush().catch((err: unknown) => this.#deps.log.error({ err }, 'the last counts were lost'));
  }

  /** It reflects every committed change, and counts that are not written yet. */
  async get(guildId: string): Promise<Community> {
    // Only a shard's owner hears of changes, so nobody else may keep a copy.
    const copy = this.#deps.signals.owns(guildId) ? this.#holdTies(guildId) : this.#newCopy(guildId);
    await copy.catchUpWithTies();
    return copy.state;
  }

  /** Counts those of the contacts that are between members. It never waits and never throws. */
  count(guildId: string, heard: Heard): void {
    if (!this.#deps.counting || heard.contacts.length === 0) return;
    const { copy } = this.#hold(guildId);
    if (copy.behind) this.#keepWaiting(guildId, copy, heard);
    else copy.state.count(heard);
  }

  /** Writes every count gathered so far, or one server's. */
  async flush(guildId?: string): Promise<void> {
    this.#awaitedFlushes++;
    await this.#save(guildId).finally(() => this.#awaitedFlushes--);
  }

  async #save(guildId?: string): Promise<void> {
    const isAwaited = (): boolean => this.#stopped || this.#awaitedFlushes > 0;
    const limit = pLimit(SERVERS_SAVED_AT_ONCE);
    const failures: unknown[] = [];
    await limit.map(guildId === undefined ? [...this.#held.keys()] : [guildId], (id) =>
      this.#saving.run(id, async () => {
        const copy = this.#held.get(id)?.copy;
        // Once the store has failed this often it is down, and asking for every server would take minutes.
        if (!copy?.hasUnsaved || failures.length >= SERVERS_SAVED_AT_ONCE) return;
        await copy.save(isAwaited).then(
          () => this.#unreadable.delete(id),
          (error: unknown) => failures.push(error),
        );
      }),
    );
    this.#freeTies();
    this.#waiting = 0;
    for (const { copy } of this.#held.values()) this.#waiting += copy.waiting.length;
    if (failures.length > 0) throw failures[0];
  }

  /** Drops a server's expired counts, from memory and from the store. */
  async prune(guildId: string): Promise<void> {
    const wasHeld = this.#held.has(guildId);
    const copy = this.#holdTies(guildId);
    await copy.catchUpWithTies();
    copy.state.prune();
    await this.flush(guildId);
    if (!wasHeld && !this.#held.get(guildId)?.copy.hasUnsaved) this.#held.delete(guildId);
  }

  #hold(guildId: string): Held {
    const held = this.#held.get(guildId) ?? { copy: this.#newCopy(guildId), usedAt: 0 };
    if (held.usedAt === 0) this.#held.set(guildId, held);
    held.usedAt = this.#deps.clock.now();
    return held;
  }

  #holdTies(guildId: string): CommunityCopy {
    const held = this.#hold(guildId);
    held.tiesWantedAt = held.usedAt;
    return held.copy;
  }

  #newCopy(guildId: string): CommunityCopy {
    const { store, clock, counting } = this.#deps;
    return new CommunityCopy(store, guildId, new CommunityState(clock, counting));
  }

  #keepWaiting(guildId: string, copy: CommunityCopy, heard: Heard): void {
    if (this.#waiting >= MOST_WAITING) return;
    this.#waiting++;
    copy.waiting.push(heard);
    if (copy.waiting.length > 1 || this.#unreadable.has(guildId)) return;
    this.#reading(() => copy.catchUp()).catch(() => this.#unreadable.add(guildId));
  }

  /** The whole copy goes, so that it stays intact for whoever is still using it. */
  #freeTies(): void {
    const since = this.#deps.clock.now() - TIES_KEPT_MS;
    for (const [guildId, { copy, tiesWantedAt = Infinity }] of this.#held)
      if (tiesWantedAt < since && !copy.isLarge && !copy.hasUnsaved) this.#held.delete(guildId);
  }

  #freeIdle(): void {
    const quietSince = this.#deps.clock.now() - IDLE_MS;
    for (const [guildId, { copy, usedAt }] of this.#held) {
      if (usedAt < quietSince && !copy.hasUnsaved) this.#held.delete(guildId);
      else copy.state.forgetPastDays();
    }
  }
}
