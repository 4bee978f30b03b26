import type { Branch } from '../candidates/branch.ts';
import type { Graph } from '../model/network.ts';
import { Company, positive } from './company.ts';

/** A rate below this fraction of the blur counts as 0. It is only rounding error, and too small to divide by. */
const LEAST_RATE = 1e-9;

/**
 * Holds the fees and dues of the bound in fees.ts.
 *
 * Each person has a rate, and each of their ties has a share from 0 to 1. The fee that they offer an acquaintance is
 * rate × share, and the rest of the rate is withheld. Their due is rate × deficit, minus everything that they withhold
 * from candidates. Any acquaintances who cover the deficit are therefore offered at least the due in total. This holds
 * for all rates and shares, so both are reused from one search node to the next.
 */
export class Ledger {
  /** How many ties have been examined. The search budget is charged for them. */
  work = 0;
  readonly #branch: Branch;
  readonly #costs: Float64Array;
  readonly #netCosts: Float64Array;
  readonly #rates: Float64Array;
  readonly #dues: Float64Array;
  /** The share of each tie, in the order of the graph's adjacency lists. */
  #shares = new Float64Array(0);
  #graph: Graph;
  readonly #isCandidate: Uint8Array;
  readonly #company: Company;

  /** The ledger writes to `netCosts`: each candidate's cost, plus their due, minus the fees offered to them. */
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

  /** The sum of the members' dues. */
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

  /**
   * Resets each member's fees, so that the acquaintances whom they need have a net cost of `floor`. Returns false if a
   * member knows too few candidates.
   */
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
   * Resets the fees of each candidate who costs less than `cutoff` or already pays fees. The new fees give the
   * candidate and the acquaintances whom they need the same net cost, but not less than `floor`. A candidate who knows
   * too few others gets an infinite net cost.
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

  /**
   * Fills `#company` with the candidates whom `u` knows, at their net costs before the fees of `u`. Returns false if
   * they are too few to cover the deficit of `u`.
   */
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

  /**
   * Sets the fees of `u`, so that each acquaintance who costs between `level` and the ceiling comes down to `level`.
   * `#gatherCompany` must have run for `u`.
   */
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
