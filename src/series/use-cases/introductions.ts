// **Start introductions** is a shortcut for one ordinary series, of which a server runs one at a time.

import { PeopleCache } from '../../matching/people-cache.ts';
import { FEWEST_PEOPLE, MOST_AT_OPEN_CALL, USUAL_REACH } from '../../matching/request.ts';
import { spanOf } from '../../matching/windows.ts';
import type { Details } from '../../plans/model/details.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { newId } from '../../plans/storage/preview.ts';
import type { PlanningDeps } from '../../plans/use-cases/changing.ts';
import { refusal } from '../../text/refusal.ts';
import { mondayOf } from '../../time/day.ts';
import { instantOf, wallClock } from '../../time/wall-clock.ts';
import type { Series } from '../model/series.ts';
import { nextRound, ruleFrom, scheduleAfter } from '../rules/schedule.ts';
import { planRound } from './plan-round.ts';
import { launchSeries } from './starting.ts';

const MINUTES = 60;
/** The first fortnight begins on a Monday that leaves people this many days to answer. */
const DAYS_TO_ANSWER = 3;

/** An open question every fortnight, split into groups of 3 to 4 with people mixed up. */
export async function startIntroductions(
  deps: PlanningDeps,
  place: Omit<Details, 'reminder'>,
): Promise<Plan> {
  const { zone } = place;
  const now = deps.clock.now();
  const firstDay = mondayOf(wallClock(zone, now).day + DAYS_TO_ANSWER + 6);
  const rule = ruleFrom({ every: 'fortnight', asks: true }, instantOf(zone, firstDay), zone, {
    minutes: MINUTES,
  });
  const series: Series = {
    id: newId(),
    details: { ...place, reminder: 'hour' },
    terms: {
      seats: MOST_AT_OPEN_CALL,
      atLeast: FEWEST_PEOPLE,
      needs: [],
      keptFilled: 1,
      isOpen: true,
      criteria: { without: [], reach: USUAL_REACH },
      autoSplit: { sizes: [3, 4], mix: true },
    },
    privateThread: false,
    rule,
    organiserSitsOut: true,
    regularIds: [],
    namedIds: [],
    misses: {},
    leftIds: [],
    state: { kind: 'running' },
    latestPlanId: '',
    // The round after this instant is the first.
    lastStart: instantOf(zone, firstDay - 1),
    nextAt: now,
    missed: 0,
  };
  const when = nextRound(series, now);
  const first = await planRound(new PeopleCache(deps, { ...place, when }), series, undefined, when);
  if (!first) throw refusal('question-no-times', { days: 14 });
  scheduleAfter(series, spanOf(when)[0]);
  return launchSeries(deps, first, { ...series, latestPlanId: first.id });
}
