import { setImmediate as breathe, setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { Store } from '../store/store.ts';
import type { CommunityState, Heard } from './community.ts';
import { countedUntilRecord, readRows, writeRow } from './counts.ts';
import { LARGE_MEMBERS } from './largest-servers.ts';
import { type RosterEntry, readPage } from './roster.ts';
import { newServer, serverRecord } from './server.ts';

/** Writing this many rows takes a few milliseconds. Other events are handled between batches. */
const ROWS_PER_WRITE = 50;
const ROWS_PER_READ = 100;
/** The pause between the batches of a background save. It is for presses, to which `giveWay` does not give way. */
const REST_MS = 20;

/**
 * Keeps one community in memory in step with the store. It reads the roster and settings, and writes the counts. A
 * small server's counts are quick to read, so they are loaded only when its ties are needed.
 */
export class CommunityCopy {
  readonly state: CommunityState;
  /** The events that arrived while the copy was out of date. They are counted once it has caught up. */
  readonly waiting: Heard[] = [];
  readonly #store: Store;
  readonly #guildId: string;
  /** Runs the tasks that change the roster, or load and unload rows, one at a time. */
  readonly #inTurn = pLimit(1);
  #changesHeard = 1;
  #changesRead = 0;
  #writing = false;
  #reading: Promise<void> | undefined;

  constructor(store: Store, guildId: string, state: CommunityState) {
    this.#store = store;
    this.#guildId = guildId;
    this.state = state;
  }

  get behind(): boolean {
    return this.#changesRead < this.#changesHeard;
  }

  get hasUnsaved(): boolean {
    return this.#writing || this.waiting.length > 0 || this.state.counts.unsaved.size > 0;
  }

  get isLarge(): boolean {
    return this.state.members.size >= LARGE_MEMBERS;
  }

  markBehind(): void {
    this.#changesHeard++;
  }

  /** Resolves once the copy includes every change that `markBehind` has announced so far. */
  async catchUp(): Promise<void> {
    const wanted = this.#changesHeard;
    while (this.#changesRead < wanted) {
      this.#reading ??= this.#inTurn(() => this.#read()).finally(() => {
        this.#reading = undefined;
      });
      await this.#reading;
    }
  }

  /** Like `catchUp`, but also loads all of the counts. */
  async catchUpWithTies(): Promise<void> {
    await this.catchUp();
    if (!this.state.counts.hasAll) await this.#inTurn(() => this.#readAllRows());
  }

  /** Writes the rows that have changed. Rows whose write fails stay marked as unsaved. Calls must not overlap. */
  async save(isAwaited: () => boolean, giveWay: () => Promise<void>): Promise<void> {
    await this.catchUp();
    const serials = [...this.state.counts.unsaved];
    for (let from = 0; from < serials.length; from += ROWS_PER_WRITE) {
      await giveWay();
      while (!(await this.#write(serials.slice(from, from + ROWS_PER_WRITE)))) {
        this.markBehind();
        await this.catchUp();
      }
      const isLast = from + ROWS_PER_WRITE >= serials.length;
      await (isLast || isAwaited() ? breathe() : sleep(REST_MS));
    }
    await this.#inTurn(() => this.state.counts.release());
  }

  /**
   * Writes one batch of rows. If counts were erased since the copy last caught up, it writes nothing and returns false.
   */
  async #write(serials: number[]): Promise<boolean> {
    const { state } = this;
    await this.#inTurn(() => this.#readRows(serials));
    const { counts } = state;
    const taken = serials.filter((serial) => counts.holds(serial) && counts.unsaved.delete(serial));
    if (taken.length === 0) return true;
    let written = false;
    this.#writing = true;
    try {
      written = await this.#store.transact(async (tx) => {
        const [countedUntil = 0, { createdAt, erasures } = newServer(0)] = await Promise.all([
          tx.get(countedUntilRecord, this.#guildId),
          tx.get(serverRecord, this.#guildId),
        ]);
        if (createdAt !== state.server.createdAt || erasures !== state.server.erasures) return false;
        for (const serial of taken) writeRow(tx, this.#guildId, serial, state.row(serial));
        if (state.countedUntil > countedUntil) tx.put(countedUntilRecord, this.#guildId, state.countedUntil);
        return true;
      });
    } finally {
      this.#writing = false;
      if (!written) for (const serial of taken) counts.unsaved.add(serial);
    }
    return written;
  }

  async #read(): Promise<void> {
    const { state } = this;
    const heard = this.#changesHeard;
    const countable = this.waiting.length;
    const server = (await this.#store.get(serverRecord, this.#guildId)) ?? newServer(0);
    const known = server.createdAt === state.server.createdAt ? state.server.pages : [];
    const pages = new Map<number, RosterEntry[]>();
    for (const [page, { revision }] of server.pages.entries()) {
      if (revision === known[page]?.revision) continue;
      pages.set(page, await readPage(this.#store, this.#guildId, page));
    }
    state.update(server, pages);
    if (this.isLarge) await this.#readAllRows();
    this.#changesRead = heard;
    // If the roster changed again during this read, events that arrived meanwhile may involve a new member. Those
    // events wait for the next read.
    for (const event of this.waiting.splice(0, this.behind ? countable : Infinity)) state.count(event);
  }

  /** Loads the rows that are not in memory yet, in batches. */
  async #readRows(serials: number[]): Promise<void> {
    const { counts, server } = this.state;
    const missing = serials.filter((serial) => !counts.holds(serial));
    if (missing.length === 0) return;
    try {
      for (let from = 0; from < missing.length; from += ROWS_PER_READ) {
        const batch = missing.slice(from, from + ROWS_PER_READ);
        const rows =
          server.countingSince === undefined ? [] : await readRows(this.#store, this.#guildId, batch);
        for (const [index, serial] of batch.entries()) counts.hold(serial, rows[index] ?? []);
      }
    } finally {
      // Prune after a failed read too, because the pending points just added may be for a former member.
      this.state.prune();
    }
  }

  /** Loads every row, once. The rows never need reloading, because from then on they change only through this copy. */
  async #readAllRows(): Promise<void> {
    if (this.state.counts.hasAll) return;
    await this.#readRows(this.state.serials);
    this.state.counts.complete();
  }
}
