import { checkInteger, checkPerson } from '../model/checks.ts';
import { checkNeeds, type Needs } from '../model/needs.ts';

/** The search holds a table of every pair, which takes 32 MB at this size. */
export const MOST_TO_SPLIT = 2000;

export interface SplitRequest {
  /** Who is to be seated. A person need have no edges. */
  people: readonly number[];
  /** The fewest and the most people in a group. */
  sizes: readonly [least: number, most: number];
  /** Pairs that may not share a group. */
  apart?: ReadonlyArray<readonly [number, number]>;
  /** How many slots in a row each group must be free. Groups may meet at the same time. */
  m?: number;
  /** Seats that must go to people with certain roles, in every group. */
  needs?: Needs;
  /** Puts strangers together: nobody counts as cut off, and the least closeness is best. */
  mix?: boolean;
  /**
   * The groups as they were before people came or left. Next to seating the most, the split then keeps as many as it
   * can in the group that they had.
   */
  previous?: ReadonlyArray<readonly number[]>;
  /** Another seed may give another answer. The default is 0. */
  seed?: number;
}

export interface SplitLimits {
  /** How long the search may run. The default is 1,000. */
  timeLimitMs?: number;
  /**
   * About how much work the search may do. The same request and steps give the same groups on any machine that takes
   * less than half of the time limit for them.
   */
  steps?: number;
}

export interface SplitGroup {
  /** In the order of the request. */
  people: number[];
  /** The earliest slot that suits the group, if the request has an `m`. */
  start?: number;
  /** Which of the request's `previous` groups this one continues, counting from 0. */
  previous?: number;
}

/** What makes one split better than another, in order of importance. */
export interface SplitScore {
  /** How many people are in a group. */
  seated: number;
  /** How many seated people have an edge to someone in the request, but to nobody in their own group. */
  cutOff: number;
  /** The sum of 1 / (1 + distance) over the edges inside groups. */
  closeness: number;
}

export interface Split extends SplitScore {
  /** The groups are always valid. `optimal` says that no better split exists. */
  status: 'optimal' | 'feasible';
  groups: SplitGroup[];
}

export function checkSplit(request: SplitRequest, { steps }: SplitLimits, people: number): void {
  if (request.people.length > MOST_TO_SPLIT) {
    throw new RangeError(`people may name at most ${MOST_TO_SPLIT} people, not ${request.people.length}`);
  }
  for (const person of request.people) checkPerson('each of people', person, people);
  checkInteger('the least of sizes', request.sizes[0], 1);
  checkInteger('the most of sizes', request.sizes[1], request.sizes[0]);
  for (const [a, b] of request.apart ?? []) {
    checkPerson('each of apart', a, people);
    checkPerson('each of apart', b, people);
  }
  if (request.m !== undefined) checkInteger('m', request.m, 1);
  if (request.needs) checkNeeds(request.needs);
  if (request.seed !== undefined) checkInteger('seed', request.seed, 0);
  if (steps !== undefined) checkInteger('steps', steps, 1);
  const seatedBefore = request.previous?.flat() ?? [];
  for (const person of seatedBefore) checkPerson('each of previous', person, people);
  if (new Set(seatedBefore).size < seatedBefore.length)
    throw new RangeError('previous must name nobody twice');
}
