import { avoidListRecord } from '../../../src/members/avoid.ts';
import type { Plan } from '../../../src/plans/model/plan.ts';
import type { Series } from '../../../src/series/model/series.ts';
import type { Post } from '../circle/fake-channel.ts';
import type { Circle } from '../circle.ts';
import type { Rota } from './actions/action.ts';
import type { ActionName } from './actions/all.ts';

/** One record as it was and as it is. A side is missing where the record is new or has been deleted. */
export interface Difference<T> {
  before: T | undefined;
  after: T | undefined;
}

/** A plan that is stored now, and has changed or been spoken of. */
export interface Touched {
  before: Plan | undefined;
  after: Plan;
  posts: readonly Post[];
}

/** What somebody did. */
export interface Act {
  action: ActionName;
  by: 'anyone' | 'guest' | 'manager';
  who: string;
  whom: string;
  planId: string | undefined;
}

/** An action with all that followed at once, or the work that fell due at one instant. The checks see each. */
export interface Moment {
  circle: Circle;
  /** Absent where only time has passed. */
  act: Act | undefined;
  touched: readonly Touched[];
  series: readonly Difference<Series>[];
  plans: ReadonlyMap<string, Plan>;
  rotas: readonly Rota[];
  posts: readonly Post[];
}

/** Gives a sentence for each thing that a member would find wrong. */
export type Check = (moment: Moment) => Iterable<string>;

/** The act, if it was on this plan and, where any are given, one of these actions. */
export function actOn({ act }: Moment, plan: Plan, ...actions: ActionName[]): Act | undefined {
  return act?.planId === plan.id && (actions.length === 0 || actions.includes(act.action)) ? act : undefined;
}

export function avoids({ circle }: Moment, name: string, other: string): boolean {
  return circle.store.peek(avoidListRecord, name)?.includes(other) ?? false;
}

/** Follows the stored records of one kind, and reads only those that have changed. */
export class Watched<T> {
  readonly current = new Map<string, T>();
  readonly #json = new Map<string, string>();
  readonly #prefix: string;

  constructor({ kind }: { kind: string }) {
    this.#prefix = `${kind} `;
  }

  /** By id: what has changed since the last call. */
  takeDifferences(records: ReadonlyMap<string, string>): Map<string, Difference<T>> {
    const differences = new Map<string, Difference<T>>();
    for (const [key, json] of records) {
      if (!key.startsWith(this.#prefix) || this.#json.get(key) === json) continue;
      const id = key.slice(this.#prefix.length);
      const after: T = JSON.parse(json);
      differences.set(id, { before: this.current.get(id), after });
      this.#json.set(key, json);
      this.current.set(id, after);
    }
    for (const key of this.#json.keys()) {
      if (records.has(key)) continue;
      const id = key.slice(this.#prefix.length);
      differences.set(id, { before: this.current.get(id), after: undefined });
      this.#json.delete(key);
      this.current.delete(id);
    }
    return differences;
  }
}
