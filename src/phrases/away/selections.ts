import { refusal } from '../../text/refusal.ts';
import type { Clause } from '../grammar/clauses.ts';
import type { TimeOfDay } from '../grammar/time-of-day.ts';
import type { Term } from './terms.ts';

/** One item of a list, with all that the text says about it. */
export interface Selection extends Term {
  times: TimeOfDay[];
}

function narrowed(sofar: Term, next: Term): Term {
  if (sofar.every && next.every) throw refusal('phrase-days-clash');
  const term = { ...sofar, ...next };
  if (sofar.period && next.period) {
    const [from, to] = [
      Math.max(sofar.period.from, next.period.from),
      Math.min(sofar.period.to, next.period.to),
    ];
    const [start, end] = sofar.onlyEnds ? [next, sofar] : [sofar, next];
    // A cycle that began some time ago keeps its first day.
    const keepsStart = end.onlyEnds && start.period;
    term.period = { from: keepsStart ? keepsStart.from : from, to };
    term.onlyEnds = sofar.onlyEnds && next.onlyEnds;
  }
  if (sofar.weekdays && next.weekdays) {
    const [listed, other] = sofar.weekdays.exception
      ? [next.weekdays, sofar.weekdays]
      : [sofar.weekdays, next.weekdays];
    const weekdays = listed.weekdays.filter((weekday) => other.weekdays.includes(weekday));
    if (weekdays.length === 0) throw refusal('phrase-days-clash');
    term.weekdays = { ...listed, weekdays };
  }
  return term;
}

function spansDays({ weekdays, period }: Term): boolean {
  return weekdays !== undefined && period !== undefined && period.to > period.from;
}

/**
 * The items of a list. Weekdays share what is said of others: in "next week mon 9-17, tue 14-22" the week, and in
 * "every mon 9-17, tue 14-22" that they repeat.
 */
export function selectionsOf(clauses: readonly Clause<Term>[]): Selection[] {
  const selections = clauses.flatMap(({ days, times }) =>
    (days.length > 0 ? days : [[]]).map((terms): Selection => ({ ...terms.reduce(narrowed, {}), times })),
  );
  return selections.map((selection, index) => {
    const { weekdays, period, every } = selection;
    if (!weekdays || period) return selection;
    const earlier = selections.slice(0, index);
    const opening = weekdays.recurring ? undefined : earlier.findLast(spansDays);
    const dated = opening ?? selections.slice(index).find(spansDays);
    const repeating = earlier.findLast(
      (other) => other.weekdays && (other.every || other.weekdays.recurring),
    );
    const shared = { ...selection, period: dated?.period, onlyEnds: dated?.onlyEnds };
    if (!repeating || every || weekdays.recurring) return shared;
    return { ...shared, every: repeating.every, weekdays: { ...weekdays, recurring: true } };
  });
}
