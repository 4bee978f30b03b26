import { z } from 'zod';
import type { Interval } from '../runtime/interval.ts';
import { overlaps } from '../runtime/interval.ts';
export const timeAnswerSchema = z.object({ start: z.number(), works: z.enum(['yes', 'if-need-be', 'no']) });

/** What somebody has said of one start of one plan. */
export type TimeAnswer = z.infer<typeof timeAnswerSchema>;

/** How a time suits one person. Their own word beats a calendar, and a calendar beats usual hours. */
export type Fit = 'said-yes' | 'said-if-need-be' | 'free' | 'outside-hours' | 'taken';

/** The inputs from which a person's fit to a time is worked out. */
export interface Availability {
  /** Usual hours, less `taken`. */
  free: Interval[];
  /** Busy time, away dates and accepted plans. */
  taken: Interval[];
  answers: readonly TimeAnswer[];
}

export function fitOf({ free, taken, answers }: Availability, time: Interval): Fit {
  const [start, end] = time;
  const said = answers.find((answer) => answer.start === start)?.works;
  if (said === 'yes') return 'said-yes';
  if (said === 'if-need-be') return 'said-if-need-be';
  // Someone who cannot make seven o'clock is not offered half past.
  const isRuledOut = answers.some(
    (answer) => answer.works === 'no' && Math.abs(answer.start - start) < end - start,
  );
  if (isRuledOut || taken.some((span) => overlaps(span, time))) return 'taken';
  return free.some(([from, to]) => from <= start && end <= to) ? 'free' : 'outside-hours';
}

export function suits(fit: Fit): boolean {
  return fit !== 'taken' && fit !== 'outside-hours';
}
