import type { Random } from '../../src/playground/sample/random.ts';
import { DAY_MS } from '../../src/runtime/clock.ts';
import type { Logged } from '../first-days/log.ts';

/** Someone counts as a member for this long after their last message. */
const MEMBER_MS = 30 * DAY_MS;
const NEWCOMER_MS = 14 * DAY_MS;
const MOST_PICKS = 6;

/** One fortnight's answers. People have their names in the log, and times their place in the menu. */
export interface Round {
  at: number;
  picks: Map<string, number[]>;
}

/** Who takes part: a third of the members in every round, and everyone else in the round after their first message. */
export class Takers {
  readonly #log: Logged[];
  readonly #random: Random;
  readonly #firstAt = new Map<string, number>();
  readonly regulars: Set<string>;

  constructor(log: Logged[], random: Random) {
    this.#log = log;
    this.#random = random;
    for (const { author, at } of log) if (!this.#firstAt.has(author)) this.#firstAt.set(author, at);
    const everyone = [...this.#firstAt.keys()];
    this.regulars = new Set(random.some(everyone, Math.round(everyone.length / 3)));
  }

  /** Each picks from one to six of the times on offer, at random. */
  answer(at: number, times: number): Round {
    const recent = this.#log.filter((message) => message.at < at && message.at >= at - MEMBER_MS);
    const names = [...new Set(recent.map(({ author }) => author))].filter(
      (name) => this.regulars.has(name) || this.#firstAt.get(name) >= at - NEWCOMER_MS,
    );
    const places = Array.from({ length: times }, (_, place) => place);
    const pick = (): number[] => this.#random.some(places, 1 + this.#random.below(MOST_PICKS));
    return { at, picks: new Map(names.map((name) => [name, pick()])) };
  }
}
