import { Attention, dayOf } from './attention.ts';
import type { Contact } from './contact.ts';
import { Conversation } from './conversation.ts';
import { checkMessages, checkTime, type Message } from './message.ts';

export type { Message };

/** Two people and their distance, as in the `edges` of a file for `convene solve`. */
export type Tie = [a: string, b: string, distance: number];

/**
 * The ties that the bot would hold at `asOf`, in milliseconds, had it heard these messages with everyone
 * joined. Messages come in any order, and later ones do not count. Each tie is given once, sorted by name.
 *
 * @throws {TypeError} If a message or `asOf` is malformed.
 */
export function tiesFrom(messages: readonly Message[], asOf: number): Tie[] {
  checkMessages(messages);
  checkTime('asOf', asOf);
  const contacts = contactsIn(messages.filter(({ at }) => at <= asOf).sort(inOrder));
  const names = [...new Set(contacts.flatMap(({ from, to }) => [from, to]))].sort();
  const numbers = new Map(names.map((name, number) => [name, number]));

  const attention = new Attention();
  for (const { from, to, points, at } of contacts) {
    attention.add(numbers.get(from) ?? 0, numbers.get(to) ?? 0, points, dayOf(at));
  }
  const ties: Tie[] = [];
  for (const [number, name] of names.entries()) {
    attention.eachTie(number, dayOf(asOf), (other, distance) => {
      if (other > number) ties.push([name, names[other] ?? '', distance]);
    });
  }
  return ties;
}

function contactsIn(messages: readonly Message[]): Contact[] {
  const conversations = new Map<string, Conversation>();
  return messages.flatMap((message) => {
    const { at, channel, author } = message;
    const conversation = conversations.get(channel) ?? new Conversation();
    conversations.set(channel, conversation);
    return conversation.hear({
      author,
      at,
      addressed: isAddressed(message),
      repliedTo: message.repliedTo ?? undefined,
      mentioned: message.mentioned ?? [],
    });
  });
}

function isAddressed({ repliedTo, mentioned }: Message): boolean {
  return Boolean(repliedTo) || Boolean(mentioned?.length);
}

/** By time. Turns depend on order, so messages of one instant get one too, whichever they came in. */
function inOrder(a: Message, b: Message): number {
  if (a.at !== b.at) return a.at - b.at;
  const [first, second] = [fingerprint(a), fingerprint(b)];
  return Number(first > second) - Number(first < second);
}

function fingerprint({ channel, author, repliedTo, mentioned }: Message): string {
  return JSON.stringify([channel, author, repliedTo ?? '', mentioned ?? []]);
}
