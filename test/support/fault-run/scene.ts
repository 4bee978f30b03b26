import type { Random } from '../../../src/playground/sample/random.ts';
import type { Clock } from '../../../src/runtime/clock.ts';
import type { Person } from '../../../src/stand-in/driver/person.ts';
import type { Server } from '../../../src/stand-in/driver/server.ts';
import type { Rig } from './rig.ts';
import type { Tally } from './tally.ts';

/** What a round is played with. */
export interface Scene {
  rig: Rig;
  clock: Clock;
  random: Random;
  tally: Tally;
  server: Server;
  /** The organiser, and then their friends. */
  people: Person[];
  /** Guests who have not joined Convene. */
  unjoined: Person[];
  /** These count copies, and run last, since a copy may come at any later restart. */
  audits: (() => void)[];
}

export function copiesIn(posts: unknown[]): number {
  return Math.max(0, posts.length - 1);
}

/** Counts a failure and prints what the member saw, since one that depends on timing may not come again. */
export function noteFailure({ tally, rig }: Scene, name: keyof Tally, shown: { text: string }): void {
  tally[name]++;
  console.error(`${name}, with this on show:\n${shown.text}\nThe last fault: ${rig.story}`);
}
