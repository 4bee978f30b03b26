import { clearBit, hasBit, listBits, lowestBit, wordsFor } from '../model/bits.ts';
import type { Arena } from './arena.ts';

/** What the search knows once some number of members have been chosen. */
export interface Level {
  /** The set of people who could still join. Past its first `words` words it counts as empty. */
  readonly candidates: Int32Array;
  words: number;
  /** The set of the arena's times that suit every member. */
  times: Int32Array;
  /** The members' cost, and the earliest start that suits them. */
  total: number;
  start: number;
  /** How many more wanted people the quota asks for. */
  lacking: number;
}

/** The path from the root of the search to its current node: the members so far, and who could join them. */
export class Branch {
  readonly arena: Arena;
  readonly p: number;
  readonly k: number;
  /** How many members have been chosen. */
  size = 0;
  readonly members: Int32Array;
  /** For each member and candidate, how many more acquaintances they need than they have among the members. */
  readonly deficits: Int32Array;
  /** For each member, what the bound charges for each acquaintance whom they lack. See prices.ts. */
  readonly prices: Float64Array;
  level: Level;
  /** The candidates from the cheapest, as of the last `relist`. */
  readonly list: Int32Array;
  count = 0;
  readonly #levels: Level[] = [];

  constructor(arena: Arena, p: number, k: number) {
    this.arena = arena;
    this.p = p;
    this.k = k;
    this.members = new Int32Array(p);
    this.prices = new Float64Array(p);
    this.deficits = new Int32Array(arena.ranks.length);
    this.list = new Int32Array(arena.ranks.length);
    this.level = this.#levelAt(0);
  }

  /** Starts afresh, with no members and all of the arena's `people` as candidates. */
  reset(people: number): void {
    const { words } = this.arena;
    this.size = 0;
    this.level = this.#levelAt(0);
    this.level.words = words;
    this.level.lacking = this.arena.quota;
    this.level.times.fill(-1);
    this.level.candidates.fill(-1, 0, words)[words - 1] = -1 >>> (32 * words - people);
    this.deficits.fill(this.p - 1 - this.k, 0, people);
  }

  relist(): void {
    const { level, list } = this;
    this.count = listBits(level.candidates, level.words, list);
    if (this.count > 0) level.words = ((list[this.count - 1] as number) >>> 5) + 1;
  }

  /** Makes candidate `u` a member. After `pop`, `u` is no longer a candidate. */
  push(u: number): void {
    const parent = this.level;
    clearBit(parent.candidates, 0, u);
    this.#shiftDeficits(u, -1);
    this.prices[this.size] = 0;
    this.members[this.size++] = u;

    const level = this.#levelAt(this.size);
    this.level = level;
    level.total = parent.total + (this.arena.costs[u] as number);
    level.lacking =
      parent.lacking > 0 && hasBit(this.arena.wanted, 0, u) ? parent.lacking - 1 : parent.lacking;
    level.words = parent.words;
    for (let w = 0; w < parent.words; w++) level.candidates[w] = parent.candidates[w] as number;

    this.#dropStrangers(u);
    this.#dropBusy(u, parent.times);
    for (const other of this.arena.apart.get(u) ?? NOBODY) clearBit(level.candidates, 0, other);
  }

  /** Removes the last member, and returns who it was. */
  pop(): number {
    const u = this.members[--this.size] as number;
    this.level = this.#levels[this.size] as Level;
    this.#shiftDeficits(u, 1);
    return u;
  }

  #shiftDeficits(u: number, change: number): void {
    const { deficits, members } = this;
    const { candidates, words } = this.level;
    const { knows } = this.arena;
    const row = u * this.arena.words;
    for (let w = 0; w < words; w++) {
      for (let word = (candidates[w] as number) & (knows[row + w] as number); word !== 0; word &= word - 1) {
        (deficits[(w << 5) + lowestBit(word)] as number) += change;
      }
    }
    for (let i = 0; i < this.size; i++) {
      if (hasBit(knows, row, members[i] as number)) (deficits[members[i] as number] as number) += change;
    }
  }

  /** A member who needs every open seat rules out their strangers; a candidate who needs more is ruled out. */
  #dropStrangers(newest: number): void {
    const { deficits, members } = this;
    const { candidates, words } = this.level;
    const { knows, words: stride } = this.arena;
    const seats = this.p - this.size;
    for (let i = 0; i < this.size; i++) {
      const v = members[i] as number;
      if ((deficits[v] as number) < seats) continue;
      for (let w = 0; w < words; w++) (candidates[w] as number) &= knows[v * stride + w] as number;
    }
    if (this.size <= this.k) return;
    for (let w = 0; w < words; w++) {
      let strangers = (candidates[w] as number) & ~(knows[newest * stride + w] as number);
      for (; strangers !== 0; strangers &= strangers - 1) {
        if ((deficits[(w << 5) + lowestBit(strangers)] as number) >= seats)
          (candidates[w] as number) ^= strangers & -strangers;
      }
    }
  }

  /** Keeps the times that suit the newest member, and the candidates whom one of those times suits. */
  #dropBusy(newest: number, before: Int32Array): void {
    const { level, list } = this;
    const { suits, timeWords, starts } = this.arena;
    const { times } = level;
    let lost = 0;
    for (let w = timeWords - 1; w >= 0; w--) {
      const word = (before[w] as number) & (suits[newest * timeWords + w] as number);
      lost |= word ^ (before[w] as number);
      times[w] = word;
      if (word !== 0) level.start = starts[(w << 5) + lowestBit(word)] as number;
    }
    if (lost === 0 || !this.arena.mixed) return;
    for (let i = listBits(level.candidates, level.words, list) - 1; i >= 0; i--) {
      const row = (list[i] as number) * timeWords;
      let w = 0;
      while (w < timeWords && ((suits[row + w] as number) & (times[w] as number)) === 0) w++;
      if (w === timeWords) clearBit(level.candidates, 0, list[i] as number);
    }
  }

  #levelAt(size: number): Level {
    const { ranks, timeWords } = this.arena;
    this.#levels[size] ??= {
      candidates: new Int32Array(wordsFor(ranks.length)),
      words: 0,
      times: new Int32Array(timeWords),
      total: 0,
      start: 0,
      lacking: 0,
    };
    const level = this.#levels[size];
    if (level.times.length < timeWords) level.times = new Int32Array(timeWords);
    return level;
  }
}

const NOBODY: readonly number[] = [];
