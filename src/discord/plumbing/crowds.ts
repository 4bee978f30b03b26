import pLimit, { type LimitFunction } from 'p-limit';

/** More presses than this on one server are a crowd. They take turns, which leaves the event loop free for others. */
const AT_ONCE = 100;
/** While more deferrals than this are on their way to Discord, no more of the crowd's work begins. */
const FEW_DEFERRALS = 10;

interface Line {
  limit: LimitFunction;
  length: number;
  deferrals: number;
  /** What is held back until the deferrals are few again, in order. */
  held: (() => void)[];
}

/**
 * Keeps a crowd within Discord's three seconds. Acknowledging a press is far less work than answering it, so all of a
 * crowd are acknowledged first, and then answered in the order in which they came.
 */
export class Crowds {
  /** By server id. */
  readonly #lines = new Map<string, Line>();

  isCrowded(guildId: string): boolean {
    return (this.#lines.get(guildId)?.length ?? 0) > AT_ONCE;
  }

  async inLine<T>(guildId: string, work: () => Promise<T>): Promise<T> {
    const line: Line = this.#lines.get(guildId) ?? {
      limit: pLimit(AT_ONCE),
      length: 0,
      deferrals: 0,
      held: [],
    };
    this.#lines.set(guildId, line);
    line.length++;
    try {
      return await line.limit(async () => {
        if (line.deferrals > FEW_DEFERRALS) await new Promise<void>((release) => line.held.push(release));
        return work();
      });
    } finally {
      if (--line.length === 0) this.#lines.delete(guildId);
    }
  }

  /** Waits for the deferral of a press that is in line. */
  async holdFor(guildId: string, deferral: Promise<void>): Promise<void> {
    const line = this.#lines.get(guildId);
    if (!line) return deferral;
    line.deferrals++;
    try {
      await deferral;
    } finally {
      if (--line.deferrals <= FEW_DEFERRALS) for (const release of line.held.splice(0)) release();
    }
  }
}
