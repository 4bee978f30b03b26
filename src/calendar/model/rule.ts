import type { Stamp } from './stamp.ts';

export const FREQUENCIES = [
  'YEARLY',
  'MONTHLY',
  'WEEKLY',
  'DAILY',
  'HOURLY',
  'MINUTELY',
  'SECONDLY',
] as const;

export type Frequency = (typeof FREQUENCIES)[number];

/** A recurrence rule (RFC 5545, 3.3.10). Negative numbers count from the end; weekday 0 is Sunday. */
export interface Rule {
  frequency: Frequency;
  interval: number;
  count?: number;
  until?: Stamp;
  weekStart: number;
  months?: number[];
  weekNumbers?: number[];
  yearDays?: number[];
  monthDays?: number[];
  /** `nth` is 0 for every such weekday. */
  weekdays?: { weekday: number; nth: number }[];
  hours?: number[];
  minutes?: number[];
  seconds?: number[];
  positions?: number[];
}
