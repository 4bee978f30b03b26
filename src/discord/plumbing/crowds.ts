/** More presses than this on one server are a crowd. They take turns, which leaves the event loop free for others. */
const AT_ONCE = 100;
/** While more deferrals than this are on their way to Discord, no more of the crowd's work begins. */
const FEW_DEFERRALS = 10;

export interface Turn {
  /** Absent for a press that did not have to wait, and so has not been acknowledged. */
  deferral: Promise<void> | undefined;
  /** Lets the next in line begin. Calling it again does nothing. */
  end(): void;
}

interface Line {
  working: Set<Turn>;
  /** In the order in which they came. */
  waiting: { turn: Turn; begin(turn: Turn): void }[];
  deferrals: number;
}

/**
 * Keeps a crowd within Discord's three seconds. Acknowledging a press is far less work than answering it, so all of a
 * crowd are acknowledged first, and then answered in the order in which they came.
 */
export class Crowds {
  /** By server id. */
  readonly #lines = new Map<string, Line>();

  /** If the press has to wait, `defer` is called at once to acknowledge it. */
  waitForTurn(guildId: string, defer: () => Promise<void>): Promise<Turn> {
    const line: Line = this.#lines.get(guildId) ?? { working: new Set(), waiting: [], deferrals: 0 };
    this.#lines.set(guildId, line);
    const mustWait = line.waiting.length > 0 || !hasRoom(line);
    const turn: Turn = {
      deferral: mustWait ? defer() : undefined,
      end: () => {
        if (line.working.delete(turn)) this.#moveOn(guildId, line);
      },
    };
    if (turn.deferral) {
      const onDeferred = (): void => {
        line.deferrals--;
        this.#moveOn(guildId, line);
      };
      line.deferrals++;
      turn.deferral.then(onDeferred, onDeferred);
    }
    return new Promise((begin) => {
      line.waiting.push({ turn, begin });
      this.#moveOn(guildId, line);
    });
  }

  #moveOn(guildId: string, line: Line): void {
    while (hasRoom(line)) {
      const next = line.waiting.shift();
      if (!next) break;
      line.working.add(next.turn);
      next.begin(next.turn);
    }
    if (line.working.size + line.waiting.length + line.deferrals === 0) this.#lines.delete(guildId);
  }
}

function hasRoom({ working, deferrals }: Line): boolean {
  return working.size < AT_ONCE && deferrals <= FEW_DEFERRALS;
}
