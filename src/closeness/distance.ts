/** No tie is further than this. */
export const FARTHEST = 100;
/** No tie is nearer than this, so that each step from friend to friend's friend costs something. */
const NEAREST = 20;
/** A declared friend is at least this close, which few counted ties are. */
export const FRIEND_DISTANCE = 25;

/** Attention halves in this many days. */
const HALF_LIFE_DAYS = 90;
/** A count is dropped this long after its last contact. */
export const KEPT_DAYS = 365;
/** By age in days. A plan reads thousands of ties, and looking up is faster than raising to a power. */
const LEFT_AFTER = Float64Array.from({ length: KEPT_DAYS + 1 }, (_, days) => 2 ** (-days / HALF_LIFE_DAYS));
/** Less mutual attention than this is no tie. One reply each way stays above it for nearly seven months. */
const ACQUAINTED = 0.2;
/** Added to each person's best, so that the only reply that somebody ever wrote does not make a best friend. */
const DOUBT = 2;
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

/** One person's side of a pair: the attention that they gave the other, and the most that they gave anyone. */
export interface Side {
  given: number;
  most: number;
}

/**
 * The distance between two people, or `undefined` if they are not acquainted. Each side is measured against
 * that person's own best, since a talkative person's acquaintance gets more words than a quiet one's friend.
 */
export function distance(a: Side, b: Side): number | undefined {
  if (mutual(a.given, b.given) < ACQUAINTED) return undefined;
  const closeness = mutual(a.given / (a.most + DOUBT), b.given / (b.most + DOUBT));
  return Math.round((STEPS * FARTHEST) / (1 + (FARTHEST / NEAREST - 1) * closeness)) / STEPS;
}

/** The harmonic mean, which stays below twice the smaller side: neither can make a tie alone. */
function mutual(a: number, b: number): number {
  return a > 0 && b > 0 ? 2 / (1 / a + 1 / b) : 0;
}
