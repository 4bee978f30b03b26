// Sets of small integers as runs of 32-bit words.
//
// Throughout the solver, `array[i] as number` reads an index that is in range by construction. Unlike a helper
// or a fallback value it compiles to nothing, which matters in loops that run before the optimiser has seen them.

export function wordsFor(size: number): number {
  return (size + 31) >>> 5;
}

export function countBits(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** 1 for a positive integer and 0 for 0. Adding it is much quicker than an `if` that holds about half of the time. */
export function oneIfSet(mark: number): number {
  return (0 - mark) >>> 31;
}

export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** Whether the set that begins at word `at` holds `item`. */
export function hasBit(sets: Int32Array, at: number, item: number): boolean {
  return ((sets[at + (item >>> 5)] as number) & (1 << item)) !== 0;
}

export function setBit(sets: Int32Array, at: number, item: number): void {
  (sets[at + (item >>> 5)] as number) |= 1 << item;
}

export function clearBit(sets: Int32Array, at: number, item: number): void {
  (sets[at + (item >>> 5)] as number) &= ~(1 << item);
}

/** Writes a set's items to `list` in ascending order, and returns how many there are. */
export function listBits(set: Int32Array, words: number, list: Int32Array): number {
  let count = 0;
  for (let w = 0; w < words; w++) {
    for (let word = set[w] as number; word !== 0; word &= word - 1) {
      list[count++] = (w << 5) + lowestBit(word);
    }
  }
  return count;
}

/** How many items two sets have in common. */
export function countShared(a: Int32Array, atA: number, b: Int32Array, words: number): number {
  let count = 0;
  for (let w = 0; w < words; w++) count += countBits((a[atA + w] as number) & (b[w] as number));
  return count;
}
