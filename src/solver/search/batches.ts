import type { Window } from '../candidates/windows.ts';
import { countBits } from '../model/bits.ts';

/** Likeness is judged on the nearest people, on whom a search spends its time. */
const WORDS_COMPARED = 4;
/** By what factors a batch may have more of them than its first window. The widest that pays is taken. */
const GROWTHS = [1.7, 1.4, 1.2, 1.1];
/** A search costs roughly its number of people to the power of this times p. A batch must make up for that. */
const EXPONENT_PER_SEAT = 0.75;
/** Looking only so far ahead keeps the work linear in the length of the schedule. */
const LOOK_AHEAD = 256;

/**
 * Takes the next window off the end of `queue`, with those that hold much the same people, and returns them in
 * order of time. Searched one by one, such windows would each repeat the same proof.
 */
export function takeBatch(queue: Window[], p: number, isPromising: (window: Window) => boolean): Window[] {
  const ahead = queue.splice(-LOOK_AHEAD).filter(isPromising).reverse();
  if (ahead.length === 0) return [];
  const batch = new Set(likeFirst(ahead, EXPONENT_PER_SEAT * p));
  queue.push(...ahead.filter((window) => !batch.has(window)).reverse());
  return [...batch].sort((a, b) => a.first - b.first);
}

function likeFirst(windows: readonly Window[], exponent: number): Window[] {
  const first = (windows[0] as Window).free.subarray(0, WORDS_COMPARED);
  const size = sizeOfUnion(first, first);
  for (const growth of GROWTHS) {
    const union = first.slice();
    const batch = windows.filter(({ free }) => {
      const fits = sizeOfUnion(union, free) <= growth * size;
      if (fits) addAll(union, free);
      return fits;
    });
    if (batch.length >= (sizeOfUnion(union, union) / size) ** exponent) return batch;
  }
  return windows.filter(({ free }) => sizeOfUnion(first, free) === size);
}

export function addAll(set: Int32Array, more: Int32Array): void {
  for (let w = 0; w < set.length; w++) (set[w] as number) |= more[w] as number;
}

function sizeOfUnion(set: Int32Array, more: Int32Array): number {
  let size = 0;
  for (let w = 0; w < set.length; w++) size += countBits((set[w] as number) | (more[w] as number));
  return size;
}
