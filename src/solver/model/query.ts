import { checkInteger, checkPerson } from './checks.ts';
import { checkNeeds, type Needs } from './needs.ts';

export interface Query {
  initiator: number;
  /** The size of the group, the initiator included. With `atLeast`, the largest size. */
  p: number;
  /** The smallest size, from 1 to `p`, which is the default. A larger group is better than a closer one. */
  atLeast?: number;
  /** People of whom as many as possible should be in the group. This counts before its size. */
  wanted?: readonly number[];
  /** The most edges on the path from the initiator to a member. */
  s: number;
  /** The most other members that any member may not know. */
  k: number;
  /** How many slots in a row the group must be free. Without it, time plays no part. */
  m?: number;
  /** People who must be in the group. They too must be within `s` edges, and free. */
  required?: readonly number[];
  /** Seats that must go to people with certain roles. Each attendee, the initiator too, fills at most one of them. */
  needs?: Needs;
  /** People who may not be in the group. Paths still pass through them, as they do through busy people. */
  excluded?: readonly number[];
  /** Pairs that may not both be in the group. */
  apart?: ReadonlyArray<readonly [number, number]>;
  /** The slots at which the period may start; a single one fixes the time. Needs `m`. */
  starts?: readonly number[];
  /** An extra cost of 0 or more for each person, added to their distance when they attend. */
  surcharge?: ArrayLike<number>;
}

/** What the engine answers: groups of exactly `p` people. */
export interface FixedQuery extends Query {
  /** The fewest of `wanted` that a group must hold. With a quota, `wanted` names nobody who must attend. */
  quota?: number;
}

export interface Group {
  /** The initiator, then anyone required, then the others from the nearest. */
  attendees: number[];
  /** The earliest allowed slot that suits the group, if the query has an `m`. */
  start?: number;
  /** The sum of the attendees' distances from the initiator, with their surcharges. */
  distance: number;
}

export interface Limits {
  /** How long the search may run. Without it, the search runs until the answer is proven. */
  timeLimitMs?: number;
}

/** After a `timeout`, the group is valid and the best that was found, but a better one may exist. */
export type Solution =
  { status: 'optimal'; group: Group } | { status: 'infeasible' } | { status: 'timeout'; group?: Group };

export interface Ranking {
  status: Solution['status'];
  groups: Group[];
}

export function checkQuery(query: Query, people: number): void {
  checkPerson('initiator', query.initiator, people);
  checkInteger('p', query.p, 1);
  if (query.atLeast !== undefined) {
    checkInteger('atLeast', query.atLeast, 1);
    if (query.atLeast > query.p)
      throw new RangeError(`atLeast must be at most p, which is ${query.p}, not ${query.atLeast}`);
  }
  checkInteger('s', query.s, 0);
  checkInteger('k', query.k, 0);
  if (query.m !== undefined) checkInteger('m', query.m, 1);
  else if (query.starts) throw new RangeError('starts needs m, the length of the period');
  if (query.needs) checkNeeds(query.needs);
  for (const person of query.required ?? []) checkPerson('each of required', person, people);
  for (const person of query.wanted ?? []) checkPerson('each of wanted', person, people);
  for (const person of query.excluded ?? []) checkPerson('each of excluded', person, people);
  for (const [a, b] of query.apart ?? []) {
    checkPerson('each of apart', a, people);
    checkPerson('each of apart', b, people);
  }
}

/** The reading of `performance.now()` at which a search that begins now must stop. */
export function deadlineOf({ timeLimitMs = Number.POSITIVE_INFINITY }: Limits): number {
  if (!(timeLimitMs >= 0)) throw new RangeError(`timeLimitMs must be 0 or more, not ${timeLimitMs}`);
  return performance.now() + timeLimitMs;
}

export function solutionOf(group: Group | undefined, proven: boolean): Solution {
  if (proven) return group ? { status: 'optimal', group } : { status: 'infeasible' };
  return group ? { status: 'timeout', group } : { status: 'timeout' };
}
