import { type Contact, VOICE_MS_PER_POINT } from './contact.ts';

/** In a larger call no pair's share adds up to anything, and working them all out would be slow. */
const MOST_IN_CALL = 30;

/** Time that the people in one voice channel spent together. */
export interface Together {
  channelId: string;
  contacts: Contact[];
}

/** Time together, shared out over the pairs present, and given both ways. */
export function callContacts(people: readonly string[], durationMs: number, at: number): Contact[] {
  if (durationMs <= 0 || people.length > MOST_IN_CALL) return [];
  const points = durationMs / VOICE_MS_PER_POINT / ((people.length * (people.length - 1)) / 2);
  return people.flatMap((from) => people.filter((to) => to !== from).map((to) => ({ from, to, points, at })));
}

/** Who is in which voice channel of one server, and since when that has not been counted. */
export class Calls {
  readonly #calls = new Map<string, { people: Set<string>; since: number }>();
  readonly #channelOf = new Map<string, string>();

  get empty(): boolean {
    return this.#calls.size === 0;
  }

  /** Puts someone in a channel or, with `undefined`, in none. Returns the time that this brings to a close. */
  move(person: string, channelId: string | undefined, now: number): Together[] {
    const left = this.#channelOf.get(person);
    if (left === channelId) return [];
    const closed = [left, channelId].flatMap((id) => (id === undefined ? [] : this.#close(id, now)));
    if (left !== undefined) {
      this.#channelOf.delete(person);
      const people = this.#calls.get(left)?.people;
      if (people?.delete(person) && people.size === 0) this.#calls.delete(left);
    }
    if (channelId !== undefined) {
      this.#channelOf.set(person, channelId);
      const call = this.#calls.get(channelId) ?? { people: new Set<string>(), since: now };
      call.people.add(person);
      this.#calls.set(channelId, call);
    }
    return closed;
  }

  /** The time spent in every call since it was last asked for. */
  takeTime(now: number): Together[] {
    return [...this.#calls.keys()].flatMap((channelId) => this.#close(channelId, now));
  }

  #close(channelId: string, now: number): Together[] {
    const call = this.#calls.get(channelId);
    if (!call) return [];
    const contacts = callContacts([...call.people], now - call.since, now);
    call.since = Math.max(call.since, now);
    return contacts.length > 0 ? [{ channelId, contacts }] : [];
  }
}
