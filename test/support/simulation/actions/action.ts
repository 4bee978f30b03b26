import type { Plan } from '../../../../src/plans/model/plan.ts';
import type { Interval } from '../../../../src/runtime/interval.ts';
import type { Circle } from '../../circle.ts';
import type { Dice } from '../dice.ts';

/** One thing that somebody does. It is plain data, so that a run can be played again with some steps left out. */
export interface Step {
  number: number;
  action: string;
  who: string;
  /** The other person, in an action that has one. */
  whom: string;
  /** A plan's label: the number of the step that made it, and for a later round "r" and its number. */
  plan: string | undefined;
  /** Decides everything else about the step. */
  seed: number;
}

/** The shifts that a member has told the bot of, by a file or by a pattern. */
export interface Rota {
  name: string;
  shifts: readonly Interval[];
  isUploaded: boolean;
}

export interface Scene {
  circle: Circle;
  rotas: Rota[];
  names: readonly string[];
  who: string;
  whom: string;
  dice: Dice;
  /** Adds a choice to the step's line in a failure's report, and gives it back. */
  note<T>(choice: T): T;
  /** Lets time pass, with the checks run wherever something falls due. */
  wait(ms: number): Promise<void>;
}

export interface PlanScene extends Scene {
  plan: Plan;
}

interface Common {
  /** How often it is chosen, beside the others. */
  weight: number;
}

/** An action that is about no one plan. */
export interface LifeAction extends Common {
  by: 'anyone';
  run(scene: Scene): Promise<unknown>;
}

export interface PlanAction extends Common {
  by: 'guest' | 'manager';
  /** The plans on which it makes sense. Now and then it is tried on any other, as from a stale message. */
  suits(plan: Plan): boolean;
  /** The likely choices for `who` in a guest's action, and for `whom` in a manager's. */
  about?(plan: Plan): readonly string[];
  run(scene: PlanScene): Promise<unknown>;
}

export type SimulatedAction = LifeAction | PlanAction;

export const isLive = (plan: Plan): boolean => !plan.ended;
export const isSet = (plan: Plan): boolean => !plan.ended && plan.timing.kind === 'fixed';
export const isQuestion = (plan: Plan): boolean => !plan.ended && plan.timing.kind === 'asking';
export const isLatestRound = (plan: Plan): boolean => plan.round?.isLatest === true;
