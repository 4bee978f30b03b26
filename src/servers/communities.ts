import pLimit from 'p-limit';
import { type Clock, MINUTE_MS, SECOND_MS } from '../runtime/clock.ts';
import type { Foreground } from '../runtime/foreground.ts';
import { KeyedQueue } from '../runtime/keyed-queue.ts';
import type { Log } from '../runtime/log.ts';
import { type Running, repeat } from '../runtime/repeat.ts';
import type { Store } from '../store/store.ts';
import { type Community, CommunityState, type Heard } from './community.ts';
import { CommunityCopy } from './community-copy.ts';
import { largestServers } from './largest-servers.ts';
import type { Signals } from './signals.ts';

export type { Community } from './community.ts';

/** Counts are written this often, so a crash loses about this many milliseconds of them. An overloaded bot falls behind. */
export const FLUSH_EVERY_MS = 5 * SECOND_MS;
/** A server that has been quiet for this long is dropped from memory. */
const IDLE_MS = 30 * MINUTE_MS;
/** A small server is also dropped once its ties have not been needed for this long, even if it is still active. */
const TIES_KEPT_MS = MINUTE_MS;
/** The most events, over all servers, that may wait for a roster to be read. Further events are dropped. */
const MOST_WAITING = 100_000;
/** Servers that are saved at the same time share one sync to disk. */
const SERVERS_SAVED_AT_ONCE = 12;
/** After a start, events arrive from every server at once. Loading few servers at a time leaves room for commands. */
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
  /** False if the operator has switched counting off for all servers. */
  counting: boolean;
  /** The commands for which saving stands aside. */
  foreground?: Foreground;
}

/** Caches the communities of this process's servers, keeps them up to date, and writes their counts in batches. */
export class Communities implements Running {
  readonly #deps: Deps;
  readonly #held = new Map<string, Held>();
  readonly #reading = pLimit(SERVERS_READ_AT_ONCE);
  readonly #saving = new KeyedQueue();
  /** The servers whose roster could not be read for counting. The read is retried at each flush, not at each event. */
  readonly #unreadable = new Set<string>();
  /** An upper bound on the number of events that wait for a roster. Each flush resets it to the exact number. */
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

  /** Loads the largest servers before any command has to wait for them. Failures are logged, not thrown. */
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

  /** A server's community, with every committed change and with the counts that are not written yet. */
  async get(guildId: string): Promise<Community> {
    // Only the process that runs the server's shard is told of changes, so no other process may cache the community.
    const copy = this.#deps.signals.owns(guildId) ? this.#holdTies(guildId) : this.#newCopy(guildId);
    await copy.catchUpWithTies();
    return copy.state;
  }

  /** Counts the contacts in which both people are members. It never waits and never throws. */
  count(guildId: string, heard: Heard): void {
    if (!this.#deps.counting || heard.contacts.length === 0) return;
    const { copy } = this.#hold(guildId);
    if (copy.behind) this.#keepWaiting(guildId, copy, heard);
    else copy.state.count(heard);
  }

  /** Writes the unsaved counts of one server, or of all servers if none is named. */
  async flush(guildId?: string): Promise<void> {
    this.#awaitedFlushes++;
    await this.#save(guildId).finally(() => this.#awaitedFlushes--);
  }

  async #save(guildId?: string): Promise<void> {
    const isAwaited = (): boolean => this.#stopped || this.#awaitedFlushes > 0;
    const giveWay = async (): Promise<void> => (isAwaited() ? undefined : this.#deps.foreground?.giveWay());
    const limit = pLimit(SERVERS_SAVED_AT_ONCE);
    const failures: unknown[] = [];
    await limit.map(guildId === undefined ? [...this.#held.keys()] : [guildId], (id) =>
      this.#saving.run(id, async () => {
        const copy = this.#held.get(id)?.copy;
        // After this many failures the store is taken to be down. Trying every other server could take minutes.
        if (!copy?.hasUnsaved || failures.length >= SERVERS_SAVED_AT_ONCE) return;
        await copy.save(isAwaited, giveWay).then(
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

  /**
   * Drops small servers whose ties are no longer needed. The copy is removed from the cache rather than emptied,
   * because a caller may still be using it.
   */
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
