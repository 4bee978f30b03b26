import type { Pool } from '../candidates/pool.ts';
import type { Timetable } from '../candidates/windows.ts';
import type { Rules } from '../model/rules.ts';
import type { Budget } from './budget.ts';
import type { Shortlist } from './shortlist.ts';

/** One search for groups of one size and one `k`. */
export interface Task {
  readonly pool: Pool;
  readonly timetable: Timetable;
  readonly p: number;
  readonly k: number;
  readonly shortlist: Shortlist;
  readonly budget: Budget;
  readonly rules: Rules;
}

/** Most searches end within this effort. */
const LONG = 600;
/** Prices and the local search bring most others to an end within this, once there is a group. */
export const VERY_LONG = 3000;
/** Where each must know more than this share of the group, the cheap rules refute enough. */
const LOOSE = 0.6;

/** Whether the search has become one in which fees and a survey are worth their time. */
export function isLongAndLoose({ budget, p, k }: Task): boolean {
  const deficit = p - 1 - k;
  return budget.effort >= LONG && deficit > 0 && deficit <= LOOSE * p;
}
