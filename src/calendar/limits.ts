import { SECOND_MS } from '../runtime/clock.ts';
import type { Refusal } from '../text/refusal.ts';
import { CalendarRefusal } from './failure.ts';

export const MB = 1024 * 1024;
/** Counted after decompression. 5,000 events come to about 4 MB. */
export const MAX_BYTES = 50 * MB;
/** Nearly all calendars are no larger. They do not wait for those that are. */
export const SMALL_BYTES = 2 * MB;
export const MAX_ZIP_ENTRIES = 1000;
/** With its folds. A worker can be stopped when its heap fills bit by bit, but one huge string would end the process. */
export const MAX_LINE_BYTES = MB;
export const MAX_REDIRECTS = 5;
/** For the whole download, redirects included. Google can take 19 seconds to begin a large one. */
export const DOWNLOAD_TIMEOUT_MS = 60 * SECOND_MS;
const MAX_OCCURRENCES = 250_000;
/** Separate stretches of time, once merged, that the bot takes from one calendar. */
export const MAX_SPANS = 20_000;
/** These two stand behind the `Budget`, for work that it fails to count. */
export const READ_TIMEOUT_MS = 30 * SECOND_MS;
export const READ_HEAP_MB = 96;
/** A step is one day or time that a rule examines. It bounds the rules that seldom or never fire. */
const MAX_STEPS = 5_000_000;
/** Events and what they list are held in memory until the file ends. An entry is about 120 bytes of it. */
const MAX_ENTRIES = 500_000;

export function tooLarge(): Refusal {
  return new CalendarRefusal({ kind: 'too-large', megabytes: MAX_BYTES / MB });
}

export function tooComplex(): Refusal {
  return new CalendarRefusal({ kind: 'too-complex' });
}

export function tooFrequent(limit: number): Refusal {
  return new CalendarRefusal({ kind: 'too-frequent', limit });
}

/** The work that one reading may still do. Counting work, not time, gives every machine the same verdict. */
export class Budget {
  #steps = MAX_STEPS;
  #entries = MAX_ENTRIES;
  #occurrences = MAX_OCCURRENCES;

  spendSteps(count: number): void {
    this.#steps -= count;
    if (this.#steps < 0) throw tooComplex();
  }

  spendEntries(count: number): void {
    this.#entries -= count;
    if (this.#entries < 0) throw tooComplex();
  }

  spendOccurrence(): void {
    if (--this.#occurrences < 0) throw tooFrequent(MAX_OCCURRENCES);
  }
}
