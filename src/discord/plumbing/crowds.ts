import pLimit, { type LimitFunction } from 'p-limit';

/** More presses than this on one server are a crowd. They take turns, which leaves the event loop free for others. */
const AT_ONCE = 100;

interface Line {
  limit: LimitFunction;
  length: number;
  /** Set once the line has been a crowd. It settles when every deferral so far has reached Discord. */
  deferrals?: Promise<unknown>;
}

/**
 * Keeps a crowd within Discord's three seconds. Acknowledging a press is far less work than answering it, so all of a
 * crowd are acknowledged first, and then answered in the order in which they came.
 */
export class Crowds {
  /** By server id. */
  readonly #lines = new Map<string, Line>();

  isCrowded(guildId: string): boolean {
    const line = this.#lines.get(guildId);
    return line !== undefined && (line.length > AT_ONCE || line.deferrals !== undefined);
  }

  async inLine<T>(guildId: string, work: () => Promise<T>): Promise<T> {
    const line = this.#lines.get(guildId) ?? { limit: pLimit(AT_ONCE), length: 0 };
    this.#lines.set(guildId, line);
    line.length++;
    try {
      return await line.limit(async () => {
        await line.deferrals;
        return work();
      });
    } finally {
      if (--line.length === 0) this.#lines.delete(guildId);
    }
  }

  /** Holds back the work that has yet to begin until `deferral` has settled. */
  holdFor(guildId: string, deferral: Promise<void>): Promise<void> {
    const line = this.#lines.get(guildId);
    if (line) line.deferrals = Promise.allSettled([line.deferrals, deferral]).then(() => {});
    return deferral;
  }
}
