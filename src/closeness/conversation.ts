import { addressedContacts, type Contact, GESTURE_POINTS, type Said } from './contact.ts';

/** The people present are those behind the last dozen turns, if these are this recent. */
const PRESENT_MS = 30 * 60_000;
const TURNS_KEPT = 12;
/** With more people than this, who follows whom is chance. */
const MOST_PRESENT = 4;
/** After a longer pause, a message does not answer the one before. */
const TURN_MS = 5 * 60_000;

/** One or more messages in a row by the same person. */
interface Turn {
  author: string;
  at: number;
  addressed: boolean;
}

/** The last few turns in one channel or thread. */
export class Conversation {
  readonly #turns: Turn[] = [];

  /** The contacts that a message makes: with those it addresses, or else with the person it answers in turn. */
  hear(said: Said): Contact[] {
    const contacts = said.addressed ? addressedContacts(said) : this.#inTurn(said);
    const { author, at, addressed } = said;
    const last = this.#turns.at(-1);
    if (last && at < last.at) return contacts;
    if (last?.author === author && at - last.at <= TURN_MS) {
      last.at = at;
      last.addressed ||= addressed;
    } else if (this.#turns.push({ author, at, addressed }) > TURNS_KEPT) this.#turns.shift();
    return contacts;
  }

  /** Whether nobody is present any more, so that no later message depends on these turns. */
  isOver(now: number): boolean {
    return this.#turns.every((turn) => now - turn.at > PRESENT_MS);
  }

  /**
   * Ann speaks, Bo speaks, and Ann again. If Bo replied to her or mentioned her, her next message proves
   * nothing: he could otherwise earn her attention by answering everything that she posts.
   */
  #inTurn({ author, at }: Said): Contact[] {
    const [mine, theirs] = this.#turns.slice(-2);
    if (!mine || !theirs || mine.author !== author || theirs.author === author) return [];
    if (mine.addressed || theirs.addressed) return [];
    if (at < theirs.at || at - theirs.at > TURN_MS || theirs.at - mine.at > TURN_MS) return [];
    const present = new Set(
      this.#turns.filter((turn) => at - turn.at <= PRESENT_MS).map((turn) => turn.author),
    );
    if (present.size > MOST_PRESENT) return [];
    return [{ from: author, to: theirs.author, points: GESTURE_POINTS / (present.size - 1), at }];
  }
}
