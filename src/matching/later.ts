import { roundAfter } from '../phrases/when/rounds.ts';
import { startsOf } from '../phrases/when/windows.ts';
import { DAY_MS } from '../runtime/clock.ts';
import { groupTime } from './group-time.ts';
import type { PeopleCache } from './people-cache.ts';
import type { PlanRequest, Proposal } from './request.ts';
import type { Found } from './search.ts';
import { impliedPart, minutesApartOnTheClock, minutesOffHours } from './time-ranking.ts';
import { anyTime, at, during, spanOf, weeksLater } from './windows.ts';

// When nothing fits a request, this looks for the same kind of time on a later date.

const [WEEK_DAYS, MONTH_DAYS] = [7, 28];
const ROUNDS_AHEAD = 4;
/** Within this of the hour that was asked for, it is still the same kind of occasion. */
const NEAR_MINUTES = 90;

/** A later request, and a group with its best time there. */
export interface Later {
  request: PlanRequest;
  proposal: Proposal;
}

/** The request to offer to the organiser, and the narrower request that is searched. */
type Attempt = [offered: PlanRequest, searched: PlanRequest];

export async function firstLater(
  cache: PeopleCache,
  request: PlanRequest,
  findAny: (request: PlanRequest) => Promise<Found>,
): Promise<Later | undefined> {
  const like = request.when.fixed ? spanOf(request.when)[0] : undefined;
  for (const [offered, searched] of attemptsAfter(request, cache.deps.clock.now())) {
    const { proposal } = await findAny(searched);
    if (!proposal) continue;
    const [start = proposal.start] = (await groupTime(cache, searched, proposal.guestIds, like)).starts;
    return { request: request.when.fixed ? at(offered, start) : offered, proposal: { ...proposal, start } };
  }
  return undefined;
}

/** From the most like the request to the least. */
function attemptsAfter(request: PlanRequest, now: number): Attempt[] {
  if (request.repeat) return laterRounds(request, now).map((round) => [round, round]);
  const [first, last] = spanOf(request.when);
  const [week, month] = [WEEK_DAYS, MONTH_DAYS].map((days) =>
    anyTime(request, { from: last, days, now }),
  ) as [PlanRequest, PlanRequest];
  if (request.wholeDays) return [[month, month]];

  const keeping = (offered: PlanRequest, passes: (start: number) => boolean): Attempt[] => {
    const starts = startsOf(offered.when, offered.zone, now).filter(passes);
    const searched = starts.map((start) => [start, start + 1] as const);
    return starts.length > 0 ? [[offered, during(offered, searched)]] : [];
  };
  const periods = request.when.fixed ? [week, month] : [...sameDaysLater(request), month];
  const isNear = (start: number): boolean =>
    minutesApartOnTheClock(start, first, request.zone) <= NEAR_MINUTES;
  return [
    ...(request.when.fixed ? periods.flatMap((period) => keeping(period, isNear)) : []),
    ...periods.flatMap((period) =>
      keeping(period, (start) => !impliedPart(period) || minutesOffHours(period, start) === 0),
    ),
    ...(impliedPart(month) ? [[month, month] satisfies Attempt] : []),
  ];
}

/** The same days and hours in the weeks that follow, as far as a month on. */
function sameDaysLater(request: PlanRequest): PlanRequest[] {
  const [first, last] = spanOf(request.when);
  const weeks = Math.ceil((last - first) / (WEEK_DAYS * DAY_MS));
  return Array.from({ length: Math.ceil(MONTH_DAYS / WEEK_DAYS / weeks) }, (_, step) =>
    during(request, weeksLater(request.when.startWindows, (step + 1) * weeks, request.zone)),
  );
}

/** A series keeps its rule, and begins with a later round. */
function laterRounds(request: PlanRequest, now: number): PlanRequest[] {
  const { repeat, zone } = request;
  const rounds: PlanRequest[] = [];
  for (let { when } = request; repeat && rounds.length < ROUNDS_AHEAD; rounds.push({ ...request, when })) {
    when = roundAfter(repeat, spanOf(when)[0], { now, zone });
  }
  return rounds;
}
