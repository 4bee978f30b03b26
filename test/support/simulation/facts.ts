// What the checks read from a stored plan. None of it calls the rules, so that a mistake there is not repeated here.

import type { Need } from '../../../src/matching/needs.ts';
import type { Plan } from '../../../src/plans/model/plan.ts';
import type { Guest, Standing } from '../../../src/plans/model/roster.ts';

export function guestOf(plan: Plan | undefined, name: string): Guest | undefined {
  return plan?.roster.guests.find(({ userId }) => userId === name);
}

export function idsIn(plan: Plan | undefined, ...kinds: Standing['kind'][]): string[] {
  return (
    plan?.roster.guests.filter(({ standing }) => kinds.includes(standing.kind)).map(({ userId }) => userId) ??
    []
  );
}

function seatedWith(plan: Plan | undefined, ...answers: string[]): string[] {
  return (plan?.roster.guests ?? [])
    .filter(({ standing }) => standing.kind === 'seated' && answers.includes(standing.answer ?? ''))
    .map(({ userId }) => userId);
}

export const goingIn = (plan: Plan | undefined): string[] => seatedWith(plan, 'going');
export const acceptedIn = (plan: Plan | undefined): string[] => seatedWith(plan, 'going', 'maybe');
export const withSeatIn = (plan: Plan | undefined): string[] => idsIn(plan, 'seated', 'offered', 'leaving');
/** Those with a seat, or those whom a question asks. */
export const partyOf = (plan: Plan | undefined): string[] =>
  idsIn(plan, 'seated', 'offered', 'leaving', 'asked');

export function startOf(plan: Plan | undefined): number | undefined {
  return plan?.timing.kind === 'fixed' ? plan.timing.start : undefined;
}

/** Whether two set times overlap by more than the hour that a change of the clocks can add to whole days. */
export function clash(one: Plan, other: Plan): boolean {
  const endOf = ({ timing: { length } }: Plan, start: number): number =>
    start + (length.minutes - (length.wholeDays ? 60 : 0)) * 60_000;
  const [a, b] = [startOf(one), startOf(other)];
  return a !== undefined && b !== undefined && a < endOf(other, b) && b < endOf(one, a);
}

/** How many needed places stay empty when each person takes one at most. It tries every way. */
export function placesShort(needs: readonly Need[], plan: Plan, names: readonly string[]): number {
  const places = needs.flatMap(({ id, count }) => Array<string>(count).fill(id));
  const fits = (name: string, place: string) =>
    name === place || guestOf(plan, name)?.roleIds?.includes(place);
  function short([place, ...rest]: string[], free: readonly string[]): number {
    if (place === undefined) return 0;
    const filled = free
      .filter((name) => fits(name, place))
      .map((name) =>
        short(
          rest,
          free.filter((other) => other !== name),
        ),
      );
    return Math.min(1 + short(rest, free), ...filled);
  }
  return short(places, names);
}

/** Whether these people are enough for the plan, and meet its needs. */
export function wouldBeOn(plan: Plan, names: readonly string[]): boolean {
  const { atLeast, needs } = plan.roster;
  return plan.timing.kind === 'fixed' && names.length >= atLeast && placesShort(needs, plan, names) === 0;
}
