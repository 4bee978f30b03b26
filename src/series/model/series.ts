// A plan that repeats. Each round is a plan of its own, made from this record and from no other round.

import { z } from 'zod';
import { repetitionSchema } from '../../phrases/when/repetition.ts';
import type { Change, PlanContext } from '../../plans/model/changes.ts';
import { detailsSchema } from '../../plans/model/details.ts';
import { pastGroupSchema } from '../../plans/model/groups.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { termsSchema } from '../../plans/model/roster.ts';
import type { Round } from '../../plans/model/round.ts';
import { seriesStateSchema } from '../../plans/model/round.ts';

export const seriesSchema = z.object({
  /** The id of the plan that the series began with. */
  id: z.string(),
  details: detailsSchema,
  terms: termsSchema,
  privateThread: z.boolean(),
  /** When the rounds are, and how long. Without a set time, each round is a question. */
  rule: repetitionSchema,
  /** For rounds that are questions: a start whose hour is preferred. */
  like: z.number().optional(),
  /** The organiser runs it without taking a seat, as an admin does with introductions. */
  organiserSitsOut: z.boolean().optional(),
  /** Those who are invited to every round. */
  regularIds: z.array(z.string()),
  /** The regulars whom the organiser named. Nobody stands in for them, and they are never dropped unasked. */
  namedIds: z.array(z.string()),
  /** By user id: the rounds in a row that they have declined or ignored. */
  misses: z.record(z.string(), z.int()),
  /** Those who left or were dropped. The bot does not choose them again. */
  leftIds: z.array(z.string()),
  /** The groups of earlier rounds, the latest last, so that mixing people up does not repeat them. */
  pastGroups: z.array(pastGroupSchema).optional(),
  state: seriesStateSchema,
  /** The newest round that was made. It is kept, and carries the notices of the series. */
  latestPlanId: z.string(),
  /** Earlier rounds that were still to come when the newest was made, as this week's is when next week's is asked. */
  earlierPlanIds: z.array(z.string()).optional(),
  /** The usual start, or the first possible one, of the last round that was made or skipped. */
  lastStart: z.number(),
  /** When to make the next round. */
  nextAt: z.number(),
  /** Rounds in a row that could not be held. */
  missed: z.int(),
});
export type Series = z.infer<typeof seriesSchema>;

/** Changes the copies of a series and of its latest round that it is given, and says what changed. */
export type SeriesAction = (series: Series, latest: Plan, context: PlanContext) => Change[];

export function asksEachRound({ rule }: Pick<Series, 'rule'>): boolean {
  return rule.minute === undefined;
}

/** The facts about a series that are copied into its latest round. */
export function roundOf(series: Series): Round {
  const { id: seriesId, rule, details, regularIds, state } = series;
  const { organiserId } = details;
  return {
    seriesId,
    every: rule.every,
    asks: asksEachRound(series),
    organiserId,
    regularIds,
    state,
    isLatest: true,
  };
}
