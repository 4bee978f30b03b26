import { english } from './catalogue.ts';
import { type Key, type Message, message, type ValuesOf } from './message.ts';

/**
 * Something that a member asked for and cannot have. Its wording gives the cause, then a next step or an example
 * that works. Any other error is a fault, and its text is never shown to members.
 */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  /** What to tell the member. `message` has it in English, for the command line. */
  readonly reason: Message;

  constructor(reason: Message, options?: ErrorOptions) {
    super(english.say(reason), options);
    this.reason = reason;
  }
}

export function refusal<K extends Key>(key: K, ...values: ValuesOf<K>): Refusal {
  return new Refusal(message(key, ...values));
}
