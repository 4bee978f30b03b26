import type { Rule } from './rule.ts';
import type { Period, Stamp } from './stamp.ts';

/** How a component repeats. Time zones use it too. */
export interface Repeats {
  rules: Rule[];
  dates: Period[];
  exceptRules: Rule[];
  exceptDates: Stamp[];
}

/** The timing of one VEVENT, and nothing else of it. */
export interface CalendarEvent extends Period {
  /** Where it begins in the file. */
  offset: number;
  uid?: string;
  sequence: number;
  /** The occurrence of a series that this event takes the place of. */
  replaces?: Stamp;
  /** Whether it also changes every later occurrence (`RANGE=THISANDFUTURE`). */
  andLater: boolean;
  repeats?: Repeats;
  /** One that is `free` can be made to count. A `deadline` takes no time. */
  status: 'busy' | 'free' | 'cancelled' | 'deadline';
  allDay: boolean;
  /** The time that it takes to get there, which is busy too. */
  travelMs?: number;
  /** Whether it is the entry of one of Convene's own plans. */
  isPlan: boolean;
  /** The addresses that turned it down, in lower case. */
  declinedBy?: string[];
}
