// Putting a question to the guests of a plan that exists, and changing one that is running.

import type { MatchingDeps } from '../../matching/deps.ts';
import { noteLook } from '../../matching/disclosure.ts';
import { PeopleCache } from '../../matching/people-cache.ts';
import type { PlanRequest } from '../../matching/request.ts';
import { MOST_PEOPLE } from '../../matching/request.ts';
import { MOST_CHOICES, spread } from '../../matching/time-choices.ts';
import { timesToAsk } from '../../matching/times-to-ask.ts';
import { anyTime, during, spanOf } from '../../matching/windows.ts';
import { unlessRefused } from '../../phrases/grammar/examples.ts';
import type { When } from '../../phrases/when/starts.ts';
import { DAY_MS, HOUR_MS } from '../../runtime/clock.ts';
import { refusal } from '../../text/refusal.ts';
import { daysBetween, weekdayOf } from '../../time/day.ts';
import { instantOf, wallClock } from '../../time/wall-clock.ts';
import { requestOf } from '../actions/request-of.ts';
import { addTimes, reopen } from '../actions/rescheduling.ts';
import type { AskingPlan, Plan } from '../model/plan.ts';
import { endOf, firstStartOf, hasTime, requireQuestion } from '../model/plan.ts';
import { returnable } from '../roster/new-time.ts';
import { beingChanged, canMake } from '../roster/picks.ts';
import { guestIds, isSilent, party } from '../roster/standings.ts';
import { moveDeadline, openStarts } from '../timing/question.ts';
import type { ChangeDeps, PlanningDeps } from './changing.ts';
import { changeAndShow, withQuestion } from './changing.ts';
import type { Typist } from './typed-times.ts';
import { readForPlan } from './typed-times.ts';

const DAYS_ASKED = 14;
/** Whole days are mostly weekends, of which a fortnight has too few. */
const DAYS_ASKED_OF_STAYS = 56;
const DAYS_BEFORE = 7;
/** A comma, or "and" or "or" in any of the languages. */
const BETWEEN_TIMES = /[,;\n]| (?:and|or|und|oder|et|ou|y|o|e) (?=\p{L})/iu;
/** The times added from a stretch are this far apart, so that one day does not fill the question. */
const LEAST_GAP_MS = 3 * HOUR_MS;

/** Those with a seat and, if the plan has a time, those who declined it and could come back. */
export function whomToAsk(plan: Plan): string[] {
  const returning = hasTime(plan) ? returnable(plan) : [];
  return [...guestIds(plan), ...returning.filter((userId) => userId !== plan.details.organiserId)];
}

/** Asks the guests of a plan about the days around its time, or those of a question about other days. */
export async function askAgain(deps: PlanningDeps, plan: Plan): Promise<Plan> {
  const askedIds = whomToAsk(plan);
  if (askedIds.length === 0 && !plan.roster.isOpen) throw refusal('question-nobody-to-ask');
  const starts = await otherTimesToAsk(deps, plan, askedIds);
  if (starts.length === 0) throw refusal('question-no-times', { days: DAYS_ASKED });
  const request = requestOf(plan);
  await noteLook(new PeopleCache(deps, request), request, askedIds);
  return changeAndShow(deps, plan, (current, { now }) => {
    // After a double press, the first press has already asked the question.
    if (current.timing.questionsAsked !== plan.timing.questionsAsked) return [];
    return reopen(current, starts, hasTime(current) ? returnable(current) : [], now);
  });
}

/** Whether any guest has answered the plan's question. */
export function hasAnswers(plan: Plan): boolean {
  return party(plan).some((guest) => !isSilent(guest) && guest.userId !== plan.details.organiserId);
}

/** Whether any guest can make one of the question's times, even one who has yet to look at those added since. */
export function hasPicks(plan: AskingPlan): boolean {
  const guests = party(plan).filter(({ userId }) => userId !== plan.details.organiserId);
  return guests.some((guest) => plan.timing.starts.some((start) => canMake(guest, start)));
}

/** The times to ask some of a plan's guests about, in place of the time or the times that it has. */
export function otherTimesToAsk(
  deps: MatchingDeps,
  plan: Plan,
  askedIds: readonly string[],
): Promise<number[]> {
  const { timing, details } = plan;
  const now = deps.clock.now();
  const afterLast = instantOf(details.zone, wallClock(details.zone, endOf(plan)).day + 1);
  // Days that nobody has answered about are not ruled out, so they are asked about again.
  const asking = hasAnswers(plan) ? afterLast : firstStartOf(plan);
  const from = timing.kind === 'fixed' ? timing.start - DAYS_BEFORE * DAY_MS : asking;
  const days = timing.length.wholeDays ? DAYS_ASKED_OF_STAYS : DAYS_ASKED;
  return timesFor(deps, plan, around(plan, { from, days, now }), askedIds);
}

/** The plan's request, starting at any time in those days. A stay of whole days keeps the weekday that it begins on. */
export function around(plan: Plan, span: { from: number; days: number; now: number }): PlanRequest {
  const request = anyTime(requestOf(plan), span);
  const { wholeDays } = plan.timing.length;
  if (!wholeDays) return request;
  const { zone } = plan.details;
  const [first, last] = spanOf(request.when).map((instant) => wallClock(zone, instant).day);
  const ownWeekday = weekdayOf(wallClock(zone, firstStartOf(plan)).day);
  const starts = daysBetween(first ?? 0, last ?? 0)
    .filter((day) => wholeDays.days === 1 || weekdayOf(day) === ownWeekday)
    .map((day) => instantOf(zone, day));
  return during(
    request,
    starts.map((start) => [start, start + 1]),
  );
}

function timesFor(
  deps: MatchingDeps,
  plan: Plan,
  request: PlanRequest,
  askedIds: readonly string[],
): Promise<number[]> {
  const { timing, roster } = plan;
  // In a large open call, the guests' calendars are not used to rule times out.
  const guestIds = askedIds.length < MOST_PEOPLE ? askedIds : [];
  return timesToAsk(new PeopleCache(deps, request, beingChanged(plan)), request, {
    guestIds,
    fewest: Math.min(roster.atLeast, guestIds.length + 1),
    like: timing.kind === 'fixed' ? timing.start : timing.like,
  });
}

/** **Add times**: exact times as typed, such as "fri 7pm, sat 3pm", or the likeliest times of a stretch. */
export async function addTypedTimes(
  deps: PlanningDeps,
  plan: Plan,
  typed: string,
  reader: Typist,
): Promise<{ plan: Plan; addedStarts: number[] }> {
  requireQuestion(plan);
  const now = deps.clock.now();
  const read = (text: string): When => readForPlan(plan, text, { ...reader, now });
  const listed = typed
    .split(BETWEEN_TIMES)
    .map((part) => (part.trim() ? unlessRefused(() => read(part)) : undefined));
  const exact = listed.flatMap((when) => (when?.fixed ? spanOf(when)[0] : []));
  const starts =
    exact.length === listed.length ? exact : await likeliestIn(deps, plan, read(typed), reader.zone);
  const add = withQuestion((current, context) => addTimes(current, starts, context.now));
  const addedStarts = starts.filter((start) => !plan.timing.starts.includes(start));
  return { plan: await changeAndShow(deps, plan, add), addedStarts };
}

async function likeliestIn(
  deps: MatchingDeps,
  plan: AskingPlan,
  when: When,
  zone: string,
): Promise<number[]> {
  if (when.fixed) return [spanOf(when)[0]];
  const request = { ...requestOf(plan), zone, when };
  const open = openStarts(plan.timing, deps.clock.now());
  const found = (await timesFor(deps, plan, request, guestIds(plan))).filter(
    (start) => !open.includes(start),
  );
  await noteLook(new PeopleCache(deps, request), request, guestIds(plan));
  return spread(found, Math.max(1, MOST_CHOICES - open.length), zone, LEAST_GAP_MS);
}

export function setDeadline(deps: ChangeDeps, plan: Plan, deadline: number): Promise<Plan> {
  return changeAndShow(
    deps,
    plan,
    withQuestion((current, { now }) => moveDeadline(current, deadline, now)),
  );
}
