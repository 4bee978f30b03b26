import { z } from 'zod';
import { requestSchema } from '../../matching/request.ts';
import { spanOf } from '../../matching/windows.ts';
import { repetitionSchema } from '../../phrases/when/repetition.ts';
import { detailsFrom } from '../../plans/details/details.ts';
import type { Plan } from '../../plans/model/plan.ts';
import type { Round } from '../../plans/model/round.ts';
import { termsFrom } from '../../plans/roster/new-roster.ts';
import type { RecordType } from '../../store/store.ts';
import type { Series } from '../model/series.ts';
import { seriesSchema } from '../model/series.ts';
import { seriesFrom } from '../rules/pattern.ts';
import { ruleFrom, scheduleAfter, usualNextRound } from '../rules/schedule.ts';

const seriesOfVersion1Schema = z.object({
  id: z.string(),
  request: requestSchema,
  atLeast: z.int(),
  keptFilled: z.int(),
  privateThread: z.boolean(),
  every: repetitionSchema.shape.every,
  anchor: z.number(),
  round: z.int(),
  missed: z.int(),
  regularIds: z.array(z.string()),
  misses: z.record(z.string(), z.int()),
  leftIds: z.array(z.string()),
});

/** By series id. */
export const seriesRecord: RecordType<Series> = {
  kind: 'series',
  version: 2,
  schema: seriesSchema,
  migrations: { 1: seriesFromVersion1 },
};

/** A damaged record passes through, for the schema to refuse. */
function seriesFromVersion1(stored: unknown): unknown {
  const { data: old } = seriesOfVersion1Schema.safeParse(stored);
  if (!old) return stored;
  const { id, request, atLeast, keptFilled, privateThread, missed, regularIds, misses, leftIds } = old;
  const terms = termsFrom(request, { guestIds: [], untiedIds: [] });
  const series: Series = {
    id,
    details: detailsFrom(request),
    terms: { ...terms, atLeast, keptFilled, criteria: { ...terms.criteria, fill: request.fill } },
    privateThread,
    rule: ruleFrom({ every: old.every, asks: false }, old.anchor, request.zone, {
      minutes: request.when.minutes,
    }),
    regularIds,
    namedIds: request.with,
    misses,
    leftIds,
    state: { kind: 'running' },
    // Version 1 did not know its latest round. That round puts this right when it registers the series.
    latestPlanId: id,
    lastStart: old.anchor,
    nextAt: 0,
    missed,
  };
  skipRounds(series, old.round);
  return series;
}

/** Earlier releases stored the start of the first round and the number of the latest. */
function skipRounds(series: Series, count: number): void {
  scheduleAfter(series, series.lastStart);
  for (let round = 0; round < count; round++) scheduleAfter(series, spanOf(usualNextRound(series))[0]);
}

/** In format 1 a series had no record, and lived in its latest round. */
export function seriesInRound(
  plan: Plan,
  round: Round,
  old: { anchor: number; round: number; missed: number },
): Series {
  const rule = ruleFrom(
    { every: round.every, asks: false },
    old.anchor,
    plan.details.zone,
    plan.timing.length,
  );
  const series = seriesFrom(plan, rule, round.seriesId);
  series.regularIds = [...new Set([...series.namedIds, ...round.regularIds])];
  series.missed = old.missed;
  series.lastStart = old.anchor;
  skipRounds(series, old.round);
  return series;
}
