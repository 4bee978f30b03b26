import { countBits } from './bits.ts';
import type { Window } from './windows.ts';

/** Likeness is judged on the nearest people, on whom a search spends its time. */
const WORDS_COMPARED = 4;
/** How many more of them a batch may have than its first window. */
const GROWTH = 1.25;
/** Looking only so far ahead keeps the work linear in the length of the schedule. */
const LOOK_AHEAD = 256;

/**
 * Takes the next window off the end of `queue`, with those that hold much the same people, and returns them in
 * order of time. Searched one by one, such windows would each repeat the same proof.
 */
export function takeBatch(queue: Window[], isPromising: (window: Window) => boolean): Window[] {
  const ahead = queue.splice(-LOOK_AHEAD).filter(isPromising);
  const first = ahead.pop();
  if (!first) return [];
  const batch = [first];
  const union = first.free.slice(0, WORDS_COMPARED);
  const most = GROWTH * sizeOfUnion(union, union);
  const left: Window[] = [];
  for (const window of ahead.reverse()) {
    if (sizeOfUnion(union, window.free) > most) left.push(window);
    else {
      batch.push(window);
      addAll(union, window.free);
    }
  }
  queue.push(...left.reverse());
  return batch.sort((a, b) => a.first - b.first);
}

export function addAll(set: Int32Array, more: Int32Array): void {
  for (let w = 0; w < set.length; w++) (set[w] as number) |= more[w] as number;
}

function sizeOfUnion(set: Int32Array, more: Int32Array): number {
  let size = 0;
  for (let w = 0; w < set.length; w++) size += countBits((set[w] as number) | (more[w] as number));
  return size;
}
