import type { Branch } from '../candidates/branch.ts';
import type { Graph } from '../model/network.ts';
import { Company, positive } from './company.ts';

/** A rate below this share of the blur is rounding error, and too small to divide by. */
const LEAST_RATE = 1e-9;

/**
 * The fees of fees.ts. Each person has one rate, and offers each acquaintance a share of it, from 0 to 1. Their
 * due is the rate times their need, less what they withhold from all the candidates whom they know. So whichever
 * of those meet their need, the due is no more than the fees offered to them. That holds for any rates and shares,
 * which are therefore kept from one node to the next.
 */
export class Ledger {
  /** How many ties have been looked at. */
  work = 0;
  readonly #branch: Branch;
  readonly #costs: Float64Array;
  readonly #netCosts: Float64Array;
  readonly #rates: Float64Array;
  readonly #dues: Float64Array;
  /** One for each entry of the graph's lists. */
  #shares = new Float64Array(0);
  #graph: Graph;
  readonly #isCandidate: Uint8Array;
  readonly #company: Company;

  /** It keeps each candidate's cost, plus their due and less the fees offered to them, in `netCosts`. */
  constructor(branch: Branch, costs: Float64Array, netCosts: Float64Array) {
    const people = branch.list.length;
    this.#branch = branch;
    this.#costs = costs;
    this.#netCosts = netCosts;
    this.#rates = new Float64Array(people);
    this.#dues = new Float64Array(people);
    this.#graph = { offsets: new Int32Array(0), neighbours: new Int32Array(0) };
    this.#isCandidate = new Uint8Array(people);
    this.#company = new Company(people, branch.p);
  }

  /** The members' dues. */
  get charges(): number {
    const { members, size } = this.#branch;
    let charges = 0;
    for (let i = 0; i < size; i++) charges += this.#dues[members[i] as number] as number;
    return charges;
  }

  /** Works out the dues and the net costs for the current node. */
  open(): void {
    const { arena, list, count, members, size } = this.#branch;
    const netCosts = this.#netCosts;
    if (this.#graph !== arena.graph) {
      this.#graph = arena.graph;
      this.#shares = new Float64Array(arena.graph.neighbours.length).fill(1);
      this.#rates.fill(0);
    }
    this.#isCandidate.fill(0, 0, arena.size);
    for (let i = 0; i < count; i++) {
      const u = list[i] as number;
      this.#isCandidate[u] = 1;
      netCosts[u] = this.#costs[u] as number;
    }
    for (let i = 0; i < size; i++) this.#offerFees(members[i] as number);
    for (let i = 0; i < count; i++) {
      const u = list[i] as number;
      this.#offerFees(u);
      (netCosts[u] as number) += this.#dues[u] as number;
    }
  }

  /** Multiplies every fee by `factor`. */
  scale(factor: number): void {
    const { list, count, members, size } = this.#branch;
    for (let i = 0; i < size; i++) this.#scaleRate(members[i] as number, factor);
    for (let i = 0; i < count; i++) {
      const u = list[i] as number;
      const cost = this.#costs[u] as number;
      this.#scaleRate(u, factor);
      this.#netCosts[u] = cost + factor * ((this.#netCosts[u] as number) - cost);
    }
  }

  /** Has each member bring the company that they need down to `floor`. Returns false if one knows too few. */
  reviseMembers(floor: number, blur: number): boolean {
    const { members, size, deficits } = this.#branch;
    for (let i = 0; i < size; i++) {
      const v = members[i] as number;
      if ((deficits[v] as number) <= 0) continue;
      if (!this.#gatherCompany(v, blur)) return false;
      this.#setFees(v, floor, blur);
    }
    return true;
  }

  /**
   * Has each candidate who is cheaper than `cutoff`, or pays fees already, draw level with the company that they
   * need, though not below `floor`. One who knows too few becomes infinitely dear.
   */
  reviseCandidates(cutoff: number, floor: number, blur: number): void {
    const { list, count, deficits } = this.#branch;
    const netCosts = this.#netCosts;
    for (let i = 0; i < count; i++) {
      const u = list[i] as number;
      if ((netCosts[u] as number) >= cutoff && this.#rates[u] === 0) continue;
      if ((deficits[u] as number) <= 0 || this.#isCandidate[u] === 0) continue;
      if (this.#gatherCompany(u, blur)) {
        const own = (netCosts[u] as number) - (this.#dues[u] as number);
        this.#setFees(u, Math.max(floor, this.#company.levelWith(own)), blur);
        netCosts[u] = own + (this.#dues[u] as number);
      } else {
        this.#isCandidate[u] = 0;
        netCosts[u] = Number.POSITIVE_INFINITY;
      }
    }
  }

  #scaleRate(u: number, factor: number): void {
    (this.#rates[u] as number) *= factor;
    (this.#dues[u] as number) *= factor;
  }

  #offerFees(u: number): void {
    const deficit = this.#branch.deficits[u] as number;
    if (deficit <= 0) this.#rates[u] = 0;
    const rate = this.#rates[u] as number;
    this.#dues[u] = 0;
    if (rate === 0) return;
    const { offsets, neighbours } = this.#graph;
    const netCosts = this.#netCosts;
    const shares = this.#shares;
    const isCandidate = this.#isCandidate;
    let withheld = 0;
    for (let e = offsets[u] as number, end = offsets[u + 1] as number; e < end; e++) {
      const w = neighbours[e] as number;
      const counts = isCandidate[w] as number;
      (netCosts[w] as number) -= counts * rate * (shares[e] as number);
      withheld += counts * (1 - (shares[e] as number));
    }
    this.#dues[u] = rate * (deficit - withheld);
  }

  /** Lists the candidates whom `u` knows, at what they cost without the fees of `u`. Returns false if too few. */
  #gatherCompany(u: number, blur: number): boolean {
    const { offsets, neighbours } = this.#graph;
    const { ties, costs } = this.#company;
    const netCosts = this.#netCosts;
    const shares = this.#shares;
    const isCandidate = this.#isCandidate;
    const deficit = this.#branch.deficits[u] as number;
    const rate = this.#rates[u] as number;
    let count = 0;
    for (let e = offsets[u] as number, end = offsets[u + 1] as number; e < end; e++) {
      ties[count] = e;
      count += isCandidate[neighbours[e] as number] as number;
    }
    this.work += count;
    if (count < deficit) return false;
    for (let i = 0; i < count; i++) {
      const e = ties[i] as number;
      costs[i] = (netCosts[neighbours[e] as number] as number) + rate * (shares[e] as number);
    }
    this.#company.weigh(count, deficit, blur);
    return true;
  }

  /** Sets the fees of `u` so that those of the gathered company who are under its ceiling come down to `level`. */
  #setFees(u: number, level: number, blur: number): void {
    const { neighbours } = this.#graph;
    const { ties, costs, count, deficit, ceiling } = this.#company;
    const netCosts = this.#netCosts;
    const shares = this.#shares;
    const rate = ceiling - level > LEAST_RATE * blur ? ceiling - level : 0;
    const perRate = rate > 0 ? 1 / rate : 0;
    let withheld = 0;
    for (let i = 0; i < count; i++) {
      const e = ties[i] as number;
      const cost = costs[i] as number;
      const share = positive(1 - positive((ceiling - cost) * perRate));
      shares[e] = share;
      netCosts[neighbours[e] as number] = cost - rate * share;
      withheld += 1 - share;
    }
    this.#rates[u] = rate;
    this.#dues[u] = rate * (deficit - withheld);
  }
}
