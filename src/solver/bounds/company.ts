/**
 * The candidates whom one person knows, and what it costs to have enough of them. This only guides the choice of
 * fees, so no proof rests on it.
 */
export class Company {
  /** For each, the place of the tie in the graph's lists, and a cost. The ledger fills these in. */
  readonly ties: Int32Array;
  readonly costs: Float64Array;
  count = 0;
  deficit = 0;
  /** The cost of the dearest who is needed, lowered where many others cost about as much. */
  ceiling = 0;
  /** The cheapest costs, ascending, and how many of them are clearly under the ceiling. */
  readonly #cheapest: Float64Array;
  #sure = 0;

  constructor(people: number, p: number) {
    this.ties = new Int32Array(people + 1);
    this.costs = new Float64Array(people);
    this.#cheapest = new Float64Array(p);
  }

  /**
   * Finds the ceiling at which `need` people are had, if each under it counts as one, and each above it as
   * exp(-excess / blur). Without that blur the fees stall as soon as several people cost the same.
   */
  weigh(count: number, deficit: number, blur: number): void {
    this.count = count;
    this.deficit = deficit;
    this.#findCheapest();
    const { costs } = this;
    const cheapest = this.#cheapest;
    const perBlur = 1 / blur;
    let sure = deficit - 1;
    // What all but the sure ones count for, under a ceiling at the cheapest of them.
    let weight = -sure;
    const last = cheapest[sure] as number;
    for (let i = 0; i < count; i++) weight += fade(positive((costs[i] as number) - last) * perBlur);
    for (; sure > 0; sure--) {
      const faded = weight * fade(((cheapest[sure] as number) - (cheapest[sure - 1] as number)) * perBlur);
      if (faded <= deficit - sure) break;
      weight = faded + 1;
    }
    this.#sure = sure;
    this.ceiling = (cheapest[sure] as number) + blur * Math.log((deficit - sure) / weight);
  }

  /** The cost at which someone who costs `own` ends up, if they share out evenly with the dearer of their company. */
  levelWith(own: number): number {
    const atCeiling = this.deficit - this.#sure;
    let sharers = 1 + atCeiling;
    let total = own + atCeiling * this.ceiling;
    for (let i = this.#sure - 1; i >= 0 && (this.#cheapest[i] as number) * sharers > total; i--) {
      total += this.#cheapest[i] as number;
      sharers++;
    }
    return total / sharers;
  }

  #findCheapest(): void {
    const { costs, count } = this;
    const cheapest = this.#cheapest;
    const last = this.deficit - 1;
    for (let i = 0; i < count; i++) {
      const cost = costs[i] as number;
      if (i > last && cost >= (cheapest[last] as number)) continue;
      let place = Math.min(i, last);
      for (; place > 0 && (cheapest[place - 1] as number) > cost; place--)
        cheapest[place] = cheapest[place - 1] as number;
      cheapest[place] = cost;
    }
  }
}

/** `Math.max(0, x)` without a branch, which the processor would guess wrong half of the time. */
export function positive(x: number): number {
  return 0.5 * (x + Math.abs(x));
}

/** Near enough to `Math.exp(-x)`, and much quicker. */
function fade(x: number): number {
  const left = positive(1 - 0.25 * x);
  return left * left * left * left;
}
