import { setImmediate as breathe } from 'node:timers/promises';
import type { Store } from '../store/store.ts';
import type { CommunityState, Heard } from './community.ts';
import { countedUntilRecord, readRows, writeRow } from './counts.ts';
import { type RosterEntry, readPage } from './roster.ts';
import { newServer, serverRecord } from './server.ts';

/** Rows written at a time: a few milliseconds' work, after which other events get their turn. */
const ROWS_PER_WRITE = 50;

/** Keeps one community in memory in step with the store: roster and settings flow in, counts flow out. */
export class CommunityCopy {
  readonly state: CommunityState;
  /** What was heard while the copy was behind. It is counted once the copy has caught up. */
  readonly waiting: Heard[] = [];
  readonly #store: Store;
  readonly #guildId: string;
  #changesHeard = 1;
  #changesRead = 0;
  #hasCounts = false;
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
    return this.#writing || this.waiting.length > 0 || this.state.unsaved.size > 0;
  }

  markBehind(): void {
    this.#changesHeard++;
  }

  /** Resolves once every change heard of so far is reflected. */
  async catchUp(): Promise<void> {
    const wanted = this.#changesHeard;
    while (this.#changesRead < wanted) {
      this.#reading ??= this.#read().finally(() => {
        this.#reading = undefined;
      });
      await this.#reading;
    }
  }

  /** Writes the rows that have changed; those that fail stay marked. Calls must not overlap. */
  async save(): Promise<void> {
    await this.catchUp();
    const serials = [...this.state.unsaved];
    for (let from = 0; from < serials.length; from += ROWS_PER_WRITE) {
      while (!(await this.#write(serials.slice(from, from + ROWS_PER_WRITE)))) {
        this.markBehind();
        await this.catchUp();
      }
      await breathe();
    }
  }

  /** Writes nothing, and returns false, if something was erased that this copy still holds. */
  async #write(serials: number[]): Promise<boolean> {
    const { state } = this;
    const taken = serials.filter((serial) => state.unsaved.delete(serial));
    if (taken.length === 0) return true;
    let written = false;
    this.#writing = true;
    try {
      written = await this.#store.transact(async (tx) => {
        const countedUntil = (await tx.get(countedUntilRecord, this.#guildId)) ?? 0;
        const { createdAt, erasures } = (await tx.get(serverRecord, this.#guildId)) ?? newServer(0);
        if (createdAt !== state.server.createdAt || erasures !== state.server.erasures) return false;
        for (const serial of taken) writeRow(tx, this.#guildId, serial, state.row(serial));
        if (state.countedUntil > countedUntil) tx.put(countedUntilRecord, this.#guildId, state.countedUntil);
        return true;
      });
    } finally {
      this.#writing = false;
      if (!written) for (const serial of taken) state.unsaved.add(serial);
    }
    return written;
  }

  async #read(): Promise<void> {
    const { state } = this;
    const heard = this.#changesHeard;
    const countable = this.waiting.length;
    const server = (await this.#store.get(serverRecord, this.#guildId)) ?? newServer(0);
    const known = this.#hasCounts && server.createdAt === state.server.createdAt ? state.server.pages : [];
    const pages = new Map<number, RosterEntry[]>();
    for (const [page, { revision }] of server.pages.entries()) {
      if (revision === known[page]?.revision) continue;
      if (pages.size > 0) await breathe();
      pages.set(page, await readPage(this.#store, this.#guildId, page));
    }
    state.update(server, pages);
    if (!this.#hasCounts) await this.#readCounts(pages.values());
    this.#changesRead = heard;
    // What came during the read may involve someone who joined during it, and then waits for the next.
    for (const event of this.waiting.splice(0, this.behind ? countable : Infinity)) state.count(event);
  }

  /** Once only: after that this copy is the one that changes them. */
  async #readCounts(pages: Iterable<RosterEntry[]>): Promise<void> {
    for (const entries of this.state.server.countingSince === undefined ? [] : pages) {
      const serials = entries.map(({ serial }) => serial);
      const rows = await readRows(this.#store, this.#guildId, serials);
      for (const [index, serial] of serials.entries()) this.state.setRow(serial, rows[index] ?? []);
      await breathe();
    }
    this.state.prune();
    this.#hasCounts = true;
  }
}
