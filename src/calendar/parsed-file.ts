import type { Interval } from '../runtime/interval.ts';
import type { Advice } from './advice.ts';
import type { UnclearDate } from './failure.ts';
import type { Problems } from './ical/problems.ts';
import type { Budget } from './limits.ts';
import type { DateOrder } from './model/date-order.ts';
import type { CalendarEvent } from './model/event.ts';
import type { Zone } from './model/zone.ts';

export interface ParsedFile {
  /** Those that may bear on the window. */
  events: CalendarEvent[];
  /** With those that do not. */
  eventCount: number;
  /** Google names a person's main calendar after their address. */
  ownerAddress?: string;
  /** A date in a rota that only `dateOrder` made unambiguous. */
  assumedDate?: UnclearDate;
}

export interface ParseOptions {
  memberZone: Zone;
  advice: Advice;
  window: Interval;
  budget: Budget;
  problems: Problems;
  dateOrder?: DateOrder;
}
