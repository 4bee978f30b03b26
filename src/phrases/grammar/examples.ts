import { Refusal } from '../../text/refusal.ts';

/** A refusal that knows better examples than the reader's usual ones. */
export class GuidedRefusal extends Refusal {
  readonly examples: readonly string[];

  constructor(cause: string, examples: readonly string[]) {
    super(cause);
    this.examples = examples;
  }
}

/** What `read` returns, or nothing if it refuses. */
export function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

const EITHER = new Intl.ListFormat('en-GB', { type: 'disjunction' });

/** "a, b or c". */
export function anyOf(choices: readonly string[]): string {
  return EITHER.format(choices);
}

/**
 * Reads `text`. The grammars are shared and know only causes, so this is where a refusal gains its
 * examples. One made for the occasion is read first, and shown only if it works.
 */
export function readOrAdvise<T>(text: string, usual: readonly string[], read: (text: string) => T): T {
  try {
    return read(text);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const offered = error instanceof GuidedRefusal ? error.examples : [];
    const working = offered.filter((example) => unlessRefused(() => read(example)) !== undefined);
    const shown = (working.length > 0 ? working : usual).map((example) => `\`${example}\``);
    throw new Refusal(`${error.message} Try ${anyOf(shown)}.`);
  }
}
