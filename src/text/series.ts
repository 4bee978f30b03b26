import { type Key, type Message, message } from './message.ts';

/** Text that is the same in every language, where a message is wanted. */
export function unchangedText(text: string): Message {
  return message('unchanged-text', { text });
}

/** Puts the same joiner between all of the items: "a or b or c". */
export function series(joiner: Extract<Key, `series-${string}`>, items: readonly Message[]): Message {
  if (items.length === 0) return unchangedText('');
  return items.reduce((first, second) => message(joiner, { first, second }));
}
