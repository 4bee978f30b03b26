import { type Message, message } from '../../text/message.ts';
import { Refusal, refusal } from '../../text/refusal.ts';
import { vocabularyOf } from '../languages/languages.ts';
import { localExample } from '../languages/local-examples.ts';
import type { Vocabulary } from '../languages/vocabulary.ts';

/** A refusal that knows better examples than the reader's usual ones. */
export class GuidedRefusal extends Refusal {
  /** Text that could be typed, so in the words of the grammar. */
  readonly examples: readonly string[];

  constructor(cause: Message, examples: readonly string[]) {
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

export interface Advice {
  /** What to say when no language has examples of its own. */
  usual: Message;
  /** Which of a vocabulary's examples apply. */
  option?: keyof Vocabulary['examples'];
  locale?: string | undefined;
}

/**
 * Reads `text`. The grammars are shared and know only causes, so this is where a refusal gains its
 * examples. One made for the occasion is read first, and shown only if it works.
 */
export function readOrAdvise<T>(
  text: string,
  { usual, option, locale }: Advice,
  read: (text: string) => T,
): T {
  try {
    return read(text);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const vocabulary = option && vocabularyOf(locale);
    const working = (error instanceof GuidedRefusal ? error.examples : [])
      .map((example) => (vocabulary ? localExample(example, vocabulary) : example))
      .filter((example) => unlessRefused(() => read(example)) !== undefined);
    const shown = working.length === 0 && vocabulary ? vocabulary.examples[option] : working;
    const examples = shown.map((example) => message('phrase-quoted', { text: example }));
    const advice = examples.length > 0 ? message('phrase-try', { examples }) : usual;
    throw refusal('phrase-refused', { cause: error.reason, advice });
  }
}
