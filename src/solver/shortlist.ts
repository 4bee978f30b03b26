/** Totals this close, as a share of their size, are equal: sums of the same distances differ with their order. */
const TOLERANCE = 1e-13;

export interface Entry {
  /** Ascending. */
  readonly ranks: number[];
  readonly total: number;
  readonly start: number;
}

/** The best distinct groups found so far: the closest first and, of equally close ones, the earliest. */
export class Shortlist {
  readonly entries: Entry[] = [];
  readonly #length: number;

  constructor(length: number) {
    this.#length = length;
  }

  /** The greatest total with which a group that starts at `start` would get onto the list. */
  limit(start: number): number {
    const last = this.entries[this.#length - 1];
    return last ? limitToBeat(last, start) : Number.MAX_VALUE;
  }

  offer(entry: Entry): void {
    const { entries } = this;
    const twin = entries.findIndex(({ ranks }) => ranks.every((rank, i) => rank === entry.ranks[i]));
    if (twin >= 0) {
      if ((entries[twin] as Entry).start <= entry.start) return;
      entries.splice(twin, 1);
    }
    const place = entries.findIndex((other) => entry.total <= limitToBeat(other, entry.start));
    entries.splice(place < 0 ? entries.length : place, 0, entry);
    if (entries.length > this.#length) entries.pop();
  }
}

function limitToBeat({ total, start }: Entry, ownStart: number): number {
  const margin = total * TOLERANCE + Number.MIN_VALUE;
  return ownStart < start ? total + margin : total - margin;
}
