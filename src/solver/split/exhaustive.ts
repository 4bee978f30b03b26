import { lowestBit } from '../model/bits.ts';
import type { Conditions } from './conditions.ts';
import type { Layout } from './seating.ts';
import type { Ties } from './ties.ts';

/** A set of people must fit into one small integer. */
const MOST_PEOPLE = 30;
/** With more valid groups than this the search would not finish. Annealing does well there, as most swaps are valid. */
const MOST_GROUPS = 5000;
/** Splits whose worth differs by less than this are equal but for rounding. */
const ROUNDING = 1e-11;

/** A valid group, or one person who goes without a seat. */
interface Option {
  /** Places in `Conditions.eligible`, as a list and as a bit set. */
  readonly places: readonly number[];
  readonly set: number;
  readonly isSeated: boolean;
  /** What each of these people adds to the worth of a split, and the sum of that. */
  readonly shares: readonly number[];
  readonly worth: number;
}

/**
 * Branch and bound over every valid group, for a split that has few of them. Annealing is weakest on such splits,
 * because a better one can be many invalid swaps away.
 *
 * The three scores are folded into one worth. All closeness together is worth less than 1, cutting someone off costs
 * 1, and leaving someone without a seat costs more than cutting off everybody.
 */
export class ExhaustiveSearch {
  readonly #ties: Ties;
  readonly #conditions: Conditions;
  readonly #mix: boolean;
  readonly #worthOfCloseness: number;
  #stepsLeft = 0;
  #deadline = 0;
  #best: { worth: number; options: readonly Option[] } = { worth: 0, options: [] };

  constructor(ties: Ties, conditions: Conditions, mix: boolean) {
    this.#ties = ties;
    this.#conditions = conditions;
    this.#mix = mix;
    // Each tie is counted from both of its ends.
    this.#worthOfCloseness = (mix ? -0.5 : 0.5) / (ties.meanCloseness * ties.friends.flat().length || 1);
  }

  /** The best of all splits, or nothing if that is not proven within the limits. `known` is a valid split to beat. */
  bestLayout(known: Layout, steps: number, deadline: number): Layout | undefined {
    const { eligible } = this.#conditions;
    if (eligible.length > MOST_PEOPLE) return undefined;
    this.#stepsLeft = steps;
    this.#deadline = deadline;
    const unseated = eligible.map((_, place) => this.#option([place], false));
    const options = [...unseated];
    if (!this.#listGroups([], options)) return undefined;

    const groups = known.map((people) =>
      this.#option(
        people.map((v) => eligible.indexOf(v)),
        true,
      ),
    );
    const toBeat = [
      ...groups,
      ...unseated.filter(({ set }) => groups.every((group) => (group.set & set) === 0)),
    ];
    this.#best = { worth: sum(toBeat.map(({ worth }) => worth)), options: toBeat };
    if (
      !this.#extend(
        [],
        0,
        options.sort((a, b) => b.worth - a.worth),
      )
    )
      return undefined;
    return this.#best.options.filter(({ isSeated }) => isSeated).map(({ places }) => this.#peopleAt(places));
  }

  /** Adds to `options` each valid group that begins with `places`. Returns false if there are too many. */
  #listGroups(places: readonly number[], options: Option[]): boolean {
    const conditions = this.#conditions;
    const people = this.#peopleAt(places);
    if (options.length > MOST_GROUPS || !this.#spend(10)) return false;
    if (conditions.clashes(people) > 0) return true;
    if (conditions.faults(people) === 0) options.push(this.#option(places, true));
    if (places.length === conditions.most) return true;
    for (let next = (places.at(-1) ?? -1) + 1; next < conditions.eligible.length; next++)
      if (!this.#listGroups([...places, next], options)) return false;
    return true;
  }

  /** Tries every way to complete `chosen` from `options`, which overlap none of it. Returns false at a limit. */
  #extend(chosen: readonly Option[], worth: number, options: readonly Option[]): boolean {
    if (!this.#spend(options.length)) return false;
    // Nobody can add more than their largest share in any option, so the sum of those shares is an upper bound.
    const largest = this.#conditions.eligible.map(() => Number.NEGATIVE_INFINITY);
    const counts = this.#conditions.eligible.map(() => 0);
    let open = 0;
    for (const { places, shares, set } of options) {
      open |= set;
      for (let i = 0; i < places.length; i++) {
        const place = places[i] as number;
        largest[place] = Math.max(largest[place] as number, shares[i] as number);
        (counts[place] as number)++;
      }
    }
    let bound = worth;
    let scarcest = lowestBit(open);
    for (; open !== 0; open &= open - 1) {
      const place = lowestBit(open);
      bound += largest[place] as number;
      if ((counts[place] as number) < (counts[scarcest] as number)) scarcest = place;
    }
    if (bound <= this.#best.worth + ROUNDING) return true;
    if (options.length === 0) this.#best = { worth, options: chosen };

    // Branch on the person who has the fewest options.
    for (const option of options) {
      if ((option.set & (1 << scarcest)) === 0) continue;
      const loss = sum(option.places.map((place) => largest[place] as number)) - option.worth;
      if (bound - loss <= this.#best.worth + ROUNDING) continue;
      this.#stepsLeft -= options.length / 8;
      const rest = options.filter(({ set }) => (set & option.set) === 0);
      if (!this.#extend([...chosen, option], worth + option.worth, rest)) return false;
    }
    return true;
  }

  #option(places: readonly number[], isSeated: boolean): Option {
    const people = this.#peopleAt(places);
    const shares = people.map((v) => {
      if (!isSeated) return -MOST_PEOPLE - 1;
      const closeness = this.#ties.to(v, people);
      const isCutOff = !this.#mix && closeness === 0 && this.#ties.friends[v]?.length !== 0;
      return isCutOff ? -1 : closeness * this.#worthOfCloseness;
    });
    return { places, set: sum(places.map((place) => 1 << place)), isSeated, shares, worth: sum(shares) };
  }

  #peopleAt(places: readonly number[]): number[] {
    return places.map((place) => this.#conditions.eligible[place] as number);
  }

  /** Counts work, and returns whether the search may go on. */
  #spend(steps: number): boolean {
    this.#stepsLeft -= steps;
    return this.#stepsLeft >= 0 && performance.now() < this.#deadline;
  }
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
