/** No tie is further than this. */
export const FARTHEST = 100;
/** No tie is nearer than this, so that each step from friend to friend's friend costs something. */
const NEAREST = 20;
/** A declared friend is at least this close. Counting gets there only with several replies a day for a year. */
export const FRIEND_DISTANCE = 25;

/** Attention halves in this many days. */
const HALF_LIFE_DAYS = 90;
/** A count is dropped this long after its last contact. */
export const KEPT_DAYS = 365;
/** By age in days. A plan reads thousands of ties, and looking up is faster than raising to a power. */
const LEFT_AFTER = Float64Array.from({ length: KEPT_DAYS + 1 }, (_, days) => 2 ** (-days / HALF_LIFE_DAYS));
/** Less mutual attention than this is no tie. One reply each way stays above it for nearly seven months. */
const ACQUAINTED = 0.2;
/** A silence of this many days halves a tie's strength. Anything from a week to three months predicts chat well. */
const QUIET_DAYS = 30;
/** Distances are multiples of 1/1024, so that their sums are exact and equally close groups compare equal. */
const STEPS = 1024;

/** What one day's points from one person to another are worth: each doubling adds as much as the first reply. */
export function dayWorth(points: number): number {
  return Math.log2(1 + points);
}

/** What is left of attention after some whole days. */
export function faded(attention: number, days: number): number {
  return days > 0 ? attention * (LEFT_AFTER[days] ?? 0) : attention;
}

/** One person's side of a pair. */
export interface Side {
  /** The attention that they gave the other, faded to today. */
  given: number;
  /** Days since they last gave the other any. */
  silentDays: number;
  /** Days since they last gave anyone any. */
  absentDays: number;
}

/**
 * The distance between two people, or `undefined` if they are not acquainted. Mutual attention alone says
 * whether there is a tie. Silence weakens it, between the two or from either altogether, but never breaks it.
 */
export function distance(a: Side, b: Side): number | undefined {
  if (mutual(a.given, b.given) < ACQUAINTED) return undefined;
  const lately = mutual(a.given * freshness(a.silentDays), b.given * freshness(b.silentDays));
  const bothAround = freshness(a.absentDays) * freshness(b.absentDays);
  // Strengths run from near 0 to hundreds, and the root keeps both ends apart.
  const apart = NEAREST + (FARTHEST - NEAREST) / Math.sqrt(1 + lately * bothAround);
  return Math.round(STEPS * apart) / STEPS;
}

/** 1 today, a half after `QUIET_DAYS` and a third after twice that: slow enough for an old friend to count. */
function freshness(days: number): number {
  return days > 0 ? QUIET_DAYS / (QUIET_DAYS + days) : 1;
}

/** The harmonic mean, which stays below twice the smaller side: neither can make a tie alone. */
function mutual(a: number, b: number): number {
  return a > 0 && b > 0 ? 2 / (1 / a + 1 / b) : 0;
}
