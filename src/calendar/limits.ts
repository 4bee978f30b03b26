import { SECOND_MS } from '../runtime/clock.ts';
import { Refusal } from '../runtime/refusal.ts';

/** Counted after decompression. Fifteen years of a crowded work calendar come to about 5 MB. */
export const MAX_BYTES = 50 * 1024 * 1024;
export const MAX_REDIRECTS = 5;
/** For the whole download, redirects included. */
export const DOWNLOAD_TIMEOUT_MS = 20 * SECOND_MS;
export const MAX_OCCURRENCES = 250_000;
/** A step is one day or time that a rule examines. It bounds the rules that seldom or never fire. */
const MAX_STEPS = 20_000_000;
/** Events and the dates that they list are held in memory until the file ends. */
const MAX_ENTRIES = 1_000_000;

const SMALLER = 'Use a calendar that holds only your own appointments.';

export function tooLarge(): Refusal {
  return new Refusal(`That calendar is larger than ${MAX_BYTES / 1024 / 1024} MB. ${SMALLER}`);
}

export function tooComplex(): Refusal {
  return new Refusal(`That calendar takes too much work to read. ${SMALLER}`);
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

  spendEntry(): void {
    if (--this.#entries < 0) throw tooComplex();
  }

  spendOccurrence(): void {
    if (--this.#occurrences >= 0) return;
    throw new Refusal(
      `That calendar's events repeat more than ${MAX_OCCURRENCES.toLocaleString('en')} times. ` +
        'Remove any event that repeats every few seconds or minutes, and try again.',
    );
  }
}
