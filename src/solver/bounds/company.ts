import { insertSorted } from './cheapest.ts';

/**
 * A person's company is the candidates whom they know. This class estimates what it costs to seat enough of the company
 * to cover the person's deficit. The estimate only guides the choice of fees, so an error here can weaken the bound but
 * cannot make it wrong.
 */
export class Company {
  /**
   * For each acquaintance, the index of the tie in the graph's adjacency lists, and their cost. `Ledger` fills both.
   */
  readonly ties: Int32Array;
  readonly costs: Float64Array;
  count = 0;
  deficit = 0;
  /** The cost of the most expensive acquaintance who is needed. It is lowered if many others cost about the same. */
  ceiling = 0;
  /** The `deficit` lowest costs, ascending. The first `#sure` of them are below the ceiling. */
  readonly #cheapest: Float64Array;
  #sure = 0;

  constructor(people: number, p: number) {
    this.ties = new Int32Array(people + 1);
    this.costs = new Float64Array(people);
    this.#cheapest = new Float64Array(p);
  }

  /**
   * Sets the ceiling to the cost at which the acquaintances count as `deficit` people in total. An acquaintance below
   * the ceiling counts as 1, and one above it as exp(-excess / blur). Without this smoothing, the fees would stop
   * improving as soon as several people cost the same.
   */
  weigh(count: number, deficit: number, blur: number): void {
    this.count = count;
    this.deficit = deficit;
    this.#findCheapest();
    const { costs } = this;
    const cheapest = this.#cheapest;
    const perBlur = 1 / blur;
    let sure = deficit - 1;
    // Try a ceiling at `cheapest[sure]`. `weight` is the total count of everyone except the `sure` cheapest. While that
    // count is too high, the second loop moves the ceiling down by one person.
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

  /**
   * The net cost that a person who costs `own` reaches by paying fees to the more expensive of the acquaintances whom
   * they need, until the person and those acquaintances all cost the same.
   */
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
      if (i <= last || cost < (cheapest[last] as number)) insertSorted(cheapest, Math.min(i, last), cost);
    }
  }
}

/** `Math.max(0, x)` without a branch. The processor would mispredict that branch half of the time. */
export function positive(x: number): number {
  return 0.5 * (x + Math.abs(x));
}

/** A rough but much quicker `Math.exp(-x)`. */
function fade(x: number): number {
  const left = positive(1 - 0.25 * x);
  return left * left * left * left;
}
