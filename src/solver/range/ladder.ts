import { seatsNeededBeside } from '../candidates/casting.ts';
import type { Network } from '../model/network.ts';
import type { FixedQuery, Group, Query } from '../model/query.ts';
import { countWanted } from '../model/turnout.ts';
import { type Allowance, Budget } from '../search/budget.ts';
import { findGroups } from '../search/engine.ts';

/** The effort of a quick try at some rung. */
const QUICK = 1500;
/** By what shares of the time the climb must be done with wanted people, and with size. The rest is for distance. */
const WANTED_SHARE = 0.5;
const SIZE_SHARE = 0.75;

/** The best turnout that a climb reached. */
export interface Reached {
  /** A group with that turnout, though seldom the closest. */
  readonly group?: Group;
  /** Whether no group has a better one; or, without a group, whether there is none. */
  readonly proven: boolean;
}

/** Rungs that differ in one number, their height. */
interface Rungs {
  readonly top: number;
  readonly heightOf: (group: Group) => number;
  /** The quota and the least size that a height asks for. */
  readonly rungAt: (height: number) => { quota: number; size: number };
}

/**
 * Turns a query whose turnout varies into searches of a fixed size and a quota of wanted people, which are its rungs.
 *
 * A group stays valid when a spare member leaves it: nobody gains a stranger, and no time is lost. A member is spare
 * unless they must attend, or count towards the quota or the needs. So a search of the few sizes that a group without
 * spare members can have also answers for every larger size and higher quota.
 */
export class Ladder {
  readonly #network: Network;
  readonly #query: Query;
  readonly #fixed: number;
  /** Only those who may come or not. The other wanted people are the same in every group. */
  readonly #wanted: number[];
  readonly #largest: number;
  /** How many needed seats are left to those who may come or not. */
  readonly #neededSeats: number;

  constructor(network: Network, query: Query) {
    const fixed = new Set([query.initiator, ...(query.required ?? [])]);
    this.#network = network;
    this.#query = query;
    this.#fixed = fixed.size;
    this.#wanted = [...new Set(query.wanted)].filter(
      (person) => !fixed.has(person) && !query.excluded?.includes(person),
    );
    this.#largest = Math.min(query.p, network.people);
    this.#neededSeats = seatsNeededBeside(network, query, fixed);
  }

  /** The search for groups of `p` people with at least `quota` wanted among those who need not attend. */
  rung(quota: number, p: number): FixedQuery {
    return { ...this.#query, p, atLeast: p, wanted: this.#wanted, quota };
  }

  quotaOf(group: Group): number {
    return countWanted(group, this.#wanted);
  }

  /** No smaller group meets `quota` and the needs. */
  smallest(quota: number): number {
    return Math.max(this.#query.atLeast ?? this.#query.p, this.#fixed + Math.max(quota, this.#neededSeats));
  }

  /** Finds the best turnout. `first` is the allowance of the search for any group at all, which comes first. */
  climb(deadline: number, first: Allowance = {}): Reached {
    if (this.smallest(0) > this.#largest) return { proven: true };
    const began = performance.now();
    const by = (share: number): number => began + share * (deadline - began);
    const any = this.#tryFrom(0, this.smallest(0), deadline, first);
    if (!any.group) return any;

    const mostWanted = this.#raise(any.group, by(WANTED_SHARE), {
      top: Math.min(this.#wanted.length, this.#largest - this.#fixed),
      heightOf: (group) => this.quotaOf(group),
      rungAt: (quota) => ({ quota, size: this.smallest(quota) }),
    });
    const largest = this.enlarge(mostWanted.group, this.quotaOf(mostWanted.group), by(SIZE_SHARE));
    return { group: largest.group, proven: mostWanted.proven && largest.proven };
  }

  /** Finds the largest size at which some group meets `quota`, as `from` does. */
  enlarge(from: Group, quota: number, deadline: number): Required<Reached> {
    return this.#raise(from, deadline, {
      top: this.#largest,
      heightOf: (group) => group.attendees.length,
      rungAt: (size) => ({ quota, size }),
    });
  }

  /** Finds the highest rung that has a group. */
  #raise(from: Group, deadline: number, { top, heightOf, rungAt }: Rungs): Required<Reached> {
    let group = from;
    /** Every rung above this is proven to have no group. */
    let ceiling = top;
    const reaches = (height: number, allowance: Allowance): boolean => {
      if (performance.now() >= deadline) return false;
      const { quota, size } = rungAt(height);
      const found = this.#tryFrom(quota, size, deadline, allowance);
      if (!found.group) {
        if (found.proven) ceiling = height - 1;
        return false;
      }
      group = found.group;
      return true;
    };
    // Quick tries, at the top and then by halves, so that one hard proof does not keep a good group from being found.
    for (let high = top, height = top; heightOf(group) < high; height = (heightOf(group) + high + 1) >>> 1) {
      if (!reaches(height, { mostEffort: QUICK })) high = height - 1;
    }
    while (heightOf(group) < ceiling) if (!reaches(heightOf(group) + 1, {})) break;
    return { group, proven: heightOf(group) >= ceiling };
  }

  /**
   * Looks for any group of at least `size` people that meets `quota`. Without needs, that is one rung. With needs, the
   * wanted people may or may not be the ones who fill them, so a larger rung can have a group where a smaller has none.
   */
  #tryFrom(quota: number, size: number, deadline: number, allowance: Allowance): Reached {
    const largestWithoutSpare = Math.min(this.#fixed + quota + this.#neededSeats, this.#largest);
    let proven = true;
    for (let p = size; p <= Math.max(size, largestWithoutSpare); p++) {
      const budget = new Budget(deadline, { ...allowance, effortAfterGroup: 0 });
      const { status, groups } = findGroups(this.#network, this.rung(quota, p), 1, budget);
      if (groups[0]) return { group: groups[0], proven: false };
      proven &&= status === 'infeasible';
    }
    return { proven };
  }
}
