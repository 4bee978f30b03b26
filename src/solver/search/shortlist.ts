/** Totals this close, as a share of their size, are equal: sums of the same distances differ with their order. */
const TOLERANCE = 1e-13;

export interface Entry {
  /** Ascending. */
  readonly ranks: Int32Array;
  readonly total: number;
  readonly start: number;
}

/** The best distinct groups found so far: the closest first and, of equally close ones, the earliest. */
export class Shortlist {
  readonly entries: Entry[] = [];
  readonly length: number;
  readonly #grain: number;
  // The entry to beat, once the list is full.
  #lastStart = 0;
  #limitIfEarlier = Number.MAX_VALUE;
  #limitOtherwise = Number.MAX_VALUE;

  /** `grain` is a step of which every total is a multiple, or 0. */
  constructor(length: number, grain: number) {
    this.length = length;
    this.#grain = grain;
  }

  /** The greatest total with which a group that starts at `start` would get onto the list. */
  limit(start: number): number {
    return start < this.#lastStart ? this.#limitIfEarlier : this.#limitOtherwise;
  }

  offer(entry: Entry): void {
    const { entries } = this;
    const twin = entries.findIndex(({ ranks }) => ranks.every((rank, i) => rank === entry.ranks[i]));
    if (twin >= 0) {
      if ((entries[twin] as Entry).start <= entry.start) return;
      entries.splice(twin, 1);
    }
    const place = entries.findIndex(
      ({ total, start }) => entry.total <= total + (entry.start < start ? 1 : -1) * margin(total),
    );
    entries.splice(place < 0 ? entries.length : place, 0, entry);
    if (entries.length > this.length) entries.pop();

    const last = entries[this.length - 1];
    if (!last) return;
    this.#lastStart = last.start;
    this.#limitIfEarlier = last.total + margin(last.total);
    // A lower total is lower by a whole grain, so bounds need not climb through the gap.
    this.#limitOtherwise = last.total - Math.max(margin(last.total), 0.99 * this.#grain);
  }
}

function margin(total: number): number {
  return total * TOLERANCE + Number.MIN_VALUE;
}

/** A step of which all `costs` are multiples: the least of them, as where all edges are alike; or 1; or else 0. */
export function grainOf(costs: Float64Array): number {
  let least = Number.POSITIVE_INFINITY;
  for (let i = 0; i < costs.length; i++)
    if ((costs[i] as number) > 0) least = Math.min(least, costs[i] as number);
  const divides = (step: number): boolean =>
    costs.every(
      (cost) => Math.abs(cost - step * Math.round(cost / step)) <= cost * TOLERANCE && cost < step * 1e6,
    );
  return [least, 1].find(divides) ?? 0;
}
