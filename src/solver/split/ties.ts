import type { Network } from '../model/network.ts';

/** The edges among the people of a split, who are numbered by their place in its list. */
export class Ties {
  /** For each person, the people whom they know. */
  readonly friends: number[][];
  /** The mean closeness of a tie, or 0 if there are no ties. */
  readonly meanCloseness: number;
  /** The closeness of each pair, or 0. A last row and column of zeros stand for an empty seat. */
  readonly #closeness: Float64Array;
  readonly #stride: number;

  constructor({ graph }: Network, placeOf: ReadonlyMap<number, number>) {
    const people = [...placeOf.keys()];
    let total = 0;
    this.#stride = people.length + 1;
    this.#closeness = new Float64Array(this.#stride ** 2);
    this.friends = people.map((person, a) => {
      const friends: number[] = [];
      for (let e = graph.offsets[person] as number; e < (graph.offsets[person + 1] as number); e++) {
        const b = placeOf.get(graph.neighbours[e] as number);
        if (b === undefined) continue;
        this.#closeness[a * this.#stride + b] = 1 / (1 + (graph.distances[e] as number));
        friends.push(b);
        total += this.between(a, b);
      }
      return friends;
    });
    this.meanCloseness = total / (this.friends.reduce((sum, { length }) => sum + length, 0) || 1);
  }

  between(a: number, b: number): number {
    return this.#closeness[a * this.#stride + b] as number;
  }

  /** Whether `person` knows someone in the split, but nobody in `group`. */
  isCutOff(person: number, group: readonly number[]): boolean {
    return this.friends[person]?.length !== 0 && this.to(person, group) === 0;
  }

  /** The sum of the closeness of `person` to each of `others`. */
  to(person: number, others: readonly number[]): number {
    const closeness = this.#closeness;
    const row = person * this.#stride;
    let sum = 0;
    for (let i = 0; i < others.length; i++) sum += closeness[row + (others[i] as number)] as number;
    return sum;
  }
}
