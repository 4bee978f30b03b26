// A question's times and deadline, and when it is due to be settled.

import { MOST_CHOICES } from '../../matching/time-choices.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../runtime/clock.ts';
import { refusal } from '../../text/refusal.ts';
import { daysBetween } from '../../time/day.ts';
import { outsideTheNight } from '../../time/night.ts';
import { instantOf, offsetMsAt, wallClock } from '../../time/wall-clock.ts';
import type { Change, PlanContext } from '../model/changes.ts';
import type { AskingPlan, Plan } from '../model/plan.ts';
import { isAsking } from '../model/plan.ts';
import type { Asking, Shortfall } from '../model/timing.ts';
import { canMake, stillPicking } from '../roster/picks.ts';
import { idsOf, silent } from '../roster/standings.ts';
import { whoCanMake } from './turnout.ts';

/** A time that begins sooner than this is no longer offered or settled on. */
const LEAST_NOTICE_MS = 15 * MINUTE_MS;
const USUAL_WAIT_MS = 2 * DAY_MS;
const LONGEST_WAIT_MS = 7 * DAY_MS;
/** How long a guest who has used one menu gets to use the other. */
const TIME_TO_FINISH_MS = 2 * MINUTE_MS;
/** When no time suits enough people, the organiser has this long to act before any guest may go ahead. */
const ORGANISERS_TURN_MS = DAY_MS;

export type QuestionTerms = Pick<Asking, 'starts' | 'organiserHosts' | 'like' | 'namesTime'>;

/** Makes the plan a question, or a new one. */
export function setQuestion(plan: Plan, terms: QuestionTerms, now: number): asserts plan is AskingPlan {
  const { length, questionsAsked } = plan.timing;
  const deadline = deadlineFor(terms.starts, plan.details.zone, now);
  plan.timing = {
    kind: 'asking',
    ...terms,
    length,
    questionsAsked: questionsAsked + 1,
    // Picks carry over from one question to the next, and so does the promise that was made about them.
    picksAreSecret: isAsking(plan) ? plan.timing.picksAreSecret : undefined,
    deadline,
    alarms: { nudge: nudgeTime(deadline, plan.details.zone, now) },
  };
}

/**
 * Two days, or up to a week when the times are months away. The last quarter of the time until the first choice is
 * left as notice for it, but among months of choices the first few may lapse.
 */
function deadlineFor(starts: readonly number[], zone: string, now: number): number {
  const longestMs = Math.min(LONGEST_WAIT_MS, Math.max(USUAL_WAIT_MS, (Math.max(...starts) - now) / 8));
  const first = starts[longestMs > 2 * USUAL_WAIT_MS ? Math.floor(starts.length / 4) : 0] ?? now;
  const waitMs = Math.round(Math.min(longestMs, 0.75 * (first - now)));
  const deadline = outsideTheNight(now + waitMs, zone, [now + waitMs / 2, first - 2 * HOUR_MS]);
  const hourBefore = wholeHourOf(deadline, zone);
  if (hourBefore >= now + waitMs / 3) return hourBefore;
  return hourBefore + HOUR_MS < closesAt(first) ? hourBefore + HOUR_MS : deadline;
}

function wholeHourOf(instant: number, zone: string): number {
  return instant - ((instant + offsetMsAt(zone, instant)) % HOUR_MS);
}

function nudgeTime(deadline: number, zone: string, now: number): number {
  const waitMs = deadline - now;
  return outsideTheNight(Math.round(now + waitMs / 2), zone, [now + waitMs / 4, deadline - HOUR_MS]);
}

/** When a start stops being one of `openStarts`. */
function closesAt(start: number): number {
  return start - LEAST_NOTICE_MS + 1;
}

/** The times of a question that are still to come. */
export function openStarts({ starts }: Asking, now: number): number[] {
  return starts.filter((start) => now < closesAt(start));
}

/** The whole hours to which the deadline could move: the next few, and then each morning, noon and evening. */
export function possibleDeadlines({ details: { zone }, timing }: AskingPlan, now: number): number[] {
  const { day } = wallClock(zone, now);
  const soon = [1, 2, 3].map((hours) => wholeHourOf(now, zone) + hours * HOUR_MS);
  const later = daysBetween(day, day + 7).flatMap((each) =>
    [9, 13, 20].map((hour) => instantOf(zone, each, hour * 60)),
  );
  const last = closesAt(Math.max(...timing.starts));
  return [...new Set([...soon, ...later])].filter((at) => now < at && at < last).sort((a, b) => a - b);
}

/** Moves the deadline. Any shortfall is cleared, and the question waits for answers again. */
export function moveDeadline(plan: AskingPlan, deadline: number, now: number): Change[] {
  const { timing } = plan;
  if (deadline <= now || deadline >= closesAt(Math.max(...timing.starts)))
    throw refusal('deadline-out-of-range');
  timing.deadline = deadline;
  timing.alarms.nudge &&= nudgeTime(deadline, plan.details.zone, now);
  if (silent(plan).length > 0 || plan.roster.isOpen) timing.shortfall = undefined;
  return [];
}

/** Adds times to a running question. It counts as a new question, so that an older menu rules none of them out. */
export function addStarts(plan: AskingPlan, starts: readonly number[], now: number): void {
  const { timing, details } = plan;
  const all = [...new Set([...openStarts(timing, now), ...starts])].sort((a, b) => a - b);
  if (all.length > MOST_CHOICES) throw refusal('add-times-too-many', { most: MOST_CHOICES });
  timing.starts = all;
  timing.questionsAsked++;
  timing.shortfall = undefined;
  // Everyone needs time to look at the new ones.
  const fresh = deadlineFor(all, details.zone, now);
  if (timing.deadline < (now + fresh) / 2) timing.deadline = fresh;
}

/** When the answers should next be counted. */
export function settlingTime(plan: AskingPlan): number {
  const { deadline, shortfall } = plan.timing;
  // The best time has to be found afresh once it has gone by.
  if (shortfall && !shortfall.isOutdated)
    return shortfall.best ? closesAt(shortfall.best.start) : Number.POSITIVE_INFINITY;
  if (plan.roster.isOpen && !shortfall) return deadline;
  const hasEveryoneAnswered = silent(plan).length === 0;
  const finishTimes = stillPicking(plan).map(({ pickedAt = 0 }) => pickedAt + TIME_TO_FINISH_MS);
  const finishedAt = Math.max(0, ...finishTimes);
  if (shortfall) return finishedAt;
  return Math.min(
    deadline + TIME_TO_FINISH_MS,
    hasEveryoneAnswered ? finishedAt : Math.max(deadline, finishedAt),
  );
}

/**
 * No time suits enough people. The organiser hears of that, and again whenever new answers let more people than ever
 * make the best time. A guest who changes their picks back and forth pings nobody by it, and nor does a time going by.
 */
export function noteShortfall({ timing }: AskingPlan, best: Shortfall['best'], now: number): Change[] {
  const earlier = timing.shortfall;
  const people = best?.people ?? 0;
  const mostTold = earlier?.mostTold ?? earlier?.best?.people ?? 0;
  const isOrganisersTurnAgain = !earlier || (earlier.guestsMayDecide && !best?.meetsTerms);
  const isNews = !earlier || (earlier.isOutdated && people > mostTold);
  timing.alarms.nudge = undefined;
  timing.shortfall = {
    best,
    mostTold: isNews ? people : mostTold,
    guestsDecideAt: isOrganisersTurnAgain ? now + ORGANISERS_TURN_MS : earlier.guestsDecideAt,
    guestsMayDecide: !isOrganisersTurnAgain && earlier.guestsMayDecide,
    isOutdated: false,
  };
  return isNews ? [{ kind: 'question-short' }] : [];
}

export function markAnswersChanged({ timing }: AskingPlan): void {
  if (timing.shortfall) timing.shortfall.isOutdated = true;
}

/** When to tell the guests that they may go ahead, or `undefined` if they are not to be told. */
export function guestsTurnAt({ shortfall }: Asking): number | undefined {
  const isComing = shortfall?.best?.meetsTerms && !shortfall.guestsMayDecide && !shortfall.isOutdated;
  return isComing ? shortfall.guestsDecideAt : undefined;
}

export function letGuestsDecide(plan: AskingPlan, { now, hasOtherPlan }: PlanContext): Change[] {
  const { shortfall } = plan.timing;
  if (!shortfall?.best || now < (guestsTurnAt(plan.timing) ?? Number.POSITIVE_INFINITY)) return [];
  const { start } = shortfall.best;
  shortfall.guestsMayDecide = true;
  const able = whoCanMake(plan, start, hasOtherPlan).filter((guest) => canMake(guest, start));
  return [{ kind: 'guests-may-decide', userIds: idsOf(able) }];
}
