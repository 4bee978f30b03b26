import type { Step } from './actions/action.ts';
import { Dice } from './dice.ts';
import { nextSteps, someHabits } from './members.ts';
import { Play, Violation } from './play.ts';
import type { Tally } from './tally.ts';

const STEPS_IN_A_COMMUNITY = 200;

export interface Failure {
  seed: number;
  error: Error;
  /** The steps up to the one that failed. */
  steps: Step[];
}

/** Plays the community of one seed. */
export async function simulate(seed: number, tally?: Tally): Promise<Failure | undefined> {
  const play = await Play.begin(seed, tally);
  const dice = new Dice(~seed);
  const habits = someHabits(dice);
  const steps: Step[] = [];
  try {
    while (steps.length < STEPS_IN_A_COMMUNITY) {
      for (const step of nextSteps(play, habits, dice, steps.length + 1)) {
        steps.push(step);
        await play.take(step);
      }
    }
  } catch (error) {
    return { seed, error: error as Error, steps };
  }
  return undefined;
}

/** What went wrong, whoever it happened to. */
export function kindOf({ message }: Error): string {
  return message.replace(/\b[A-Z][a-z]{1,2}\b/g, '…');
}

/** The seed, what went wrong, and the steps that show it, from which no further one can be left out. */
export async function describeFailure({ seed, error, steps }: Failure): Promise<string> {
  let shortest = { steps, error, story: ['It did not happen again.'] };
  async function tryOnly(fewer: Step[]): Promise<boolean> {
    const play = await Play.begin(seed);
    for (const [index, step] of fewer.entries()) {
      const thrown = await play.take(step).catch((caught: Error) => caught);
      if (!thrown) continue;
      if (kindOf(thrown) !== kindOf(error)) return false;
      shortest = { steps: fewer.slice(0, index + 1), error: thrown, story: play.story };
      return true;
    }
    return false;
  }

  await tryOnly(steps);
  for (let size = Math.ceil(steps.length / 2); ; size = Math.ceil(size / 2)) {
    const before = shortest.steps.length;
    for (let from = before - 1 - size; from > -size; from -= size)
      await tryOnly(shortest.steps.filter((_, index) => index < from || index >= from + size));
    if (size === 1 && shortest.steps.length === before) break;
  }
  const what = shortest.error instanceof Violation ? shortest.error.message : shortest.error.stack;
  return [`Seed ${seed}: ${what}`, ...shortest.story].join('\n  ');
}
