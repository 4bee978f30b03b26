// To settle a question is to make it an invitation at one of its times.

import { FEWEST_PEOPLE } from '../../matching/request.ts';
import { refusal } from '../../text/refusal.ts';
import { withdrawNoticesOfOldTime } from '../delivery/notices.ts';
import type { Change, PlanContext } from '../model/changes.ts';
import type { AskingPlan, Plan } from '../model/plan.ts';
import { isOn, missingNeeds } from '../roster/being-on.ts';
import { makeDoWithThoseGoing, stopRefilling } from '../roster/mending.ts';
import { seatFromPicks } from '../roster/new-time.ts';
import { markEveryoneDone, stillPicking } from '../roster/picks.ts';
import { guestIn, party, seatsToRefill, silent } from '../roster/standings.ts';
import { clearAlarm } from '../timing/alarms.ts';
import { markAnswersChanged, noteShortfall, openStarts } from '../timing/question.ts';
import { setTime } from '../timing/set-time.ts';
import type { Outlook, Turnout } from '../timing/turnout.ts';
import { isEnough, meetsTerms, pickOf, turnoutAt, turnouts, whoCanMake } from '../timing/turnout.ts';
import { markDiffering } from './organising.ts';

/** What was read of the guests' calendars before the change began. */
export type Calendars = Omit<Outlook, 'hasOtherPlan'>;

/**
 * Settles on the best time if it suits enough people. Otherwise it records a shortfall, and the question stays open.
 */
export function settleIfEnough(plan: AskingPlan, calendars: Calendars, context: PlanContext): Change[] {
  const starts = calendars.starts.filter((start) => openStarts(plan.timing, context.now).includes(start));
  const [best] = turnouts(plan, { ...calendars, starts, hasOtherPlan: context.hasOtherPlan });
  // A question that is to be split into groups never becomes a single plan automatically.
  if (best && isEnough(plan, best) && !plan.roster.autoSplit) return settle(plan, best, context.now);
  const nearest = best && {
    start: best.start,
    people: best.goingIds.length,
    meetsTerms: meetsTerms(plan, best),
  };
  return noteShortfall(plan, nearest, context.now);
}

/** Nobody needs time to finish picking once everyone has answered, and a time that they can still make is a yes for all. */
export function stopWaitingIfAgreed(plan: AskingPlan, { now, hasOtherPlan }: PlanContext): void {
  const waitsForDeadline = plan.roster.isOpen && !plan.timing.shortfall;
  if (waitsForDeadline || stillPicking(plan).length === 0 || silent(plan).length > 0) return;
  const asked = party(plan);
  const isAgreed = (start: number): boolean =>
    asked.every((guest) => pickOf(plan, guest, start) === 'yes') &&
    whoCanMake(plan, start, hasOtherPlan).length === asked.length;
  if (openStarts(plan.timing, now).some(isAgreed)) markEveryoneDone(plan);
}

/** Has a short question counted again if its guests have accepted or given up other plans since it last was. */
export function noticeOtherPlans(plan: AskingPlan, { now, hasOtherPlan }: PlanContext): void {
  const { shortfall } = plan.timing;
  const starts = openStarts(plan.timing, now);
  // A best time that has gone by is replaced anyway, and that is no news to the organiser.
  if (!shortfall || (shortfall.best && !starts.includes(shortfall.best.start))) return;
  const times = turnouts(plan, { starts, hasOtherPlan });
  const former = times.find(({ start }) => start === shortfall.best?.start);
  if ([times[0], former].some((time) => time?.goingIds.length !== shortfall.best?.people))
    markAnswersChanged(plan);
}

/** Who would come at a time that somebody has chosen. It must still be open, and suit two people. */
function requireTurnout(plan: AskingPlan, start: number, context: PlanContext): Turnout {
  const turnout = turnoutAt(plan, start, context);
  const isOpen = openStarts(plan.timing, context.now).includes(start);
  if (!isOpen || turnout.goingIds.length < FEWEST_PEOPLE) throw refusal('question-answers-changed');
  return turnout;
}

/**
 * The organiser's choice of a time. If no time suited enough people, or those still silent could not make up the
 * numbers, the plan is on with those who can come.
 */
export function settleOn(plan: AskingPlan, start: number, context: PlanContext): Change[] {
  const turnout = requireTurnout(plan, start, context);
  const wasShort = plan.timing.shortfall !== undefined && !isEnough(plan, turnout);
  const changes = settle(plan, turnout, context.now);
  const hoped = party(plan);
  const couldBeOn =
    hoped.length + seatsToRefill(plan) >= plan.roster.atLeast && missingNeeds(plan, hoped) === 0;
  if (wasShort || !couldBeOn) makeDoWithThoseGoing(plan);
  return changes;
}

/** **Go ahead**, pressed by a guest after the organiser has let a day pass. */
export function goAhead(plan: AskingPlan, userId: string, context: PlanContext): Change[] {
  const { shortfall } = plan.timing;
  if (guestIn(plan, userId)?.standing.kind !== 'asked')
    throw refusal('question-not-asked', { what: plan.details.what });
  if (!shortfall?.best || !shortfall.guestsMayDecide) throw refusal('go-ahead-not-now');
  const turnout = requireTurnout(plan, shortfall.best.start, context);
  if (!meetsTerms(plan, turnout)) throw refusal('go-ahead-not-now');
  if (turnout.goingIds.length < shortfall.best.people) throw refusal('question-best-changed');
  const changes = settle(plan, turnout, context.now);
  makeDoWithThoseGoing(plan);
  // A search for replacements would ping people at the word of a guest.
  stopRefilling(plan);
  return changes;
}

function settle(plan: Plan, turnout: Turnout, now: number): Change[] {
  withdrawNoticesOfOldTime(plan);
  setTime(plan, turnout.start, now);
  // In a series that asks, each round has a time of its own.
  if (!plan.round?.asks) markDiffering(plan, 'in-time');
  const unseatedIds = seatFromPicks(plan, turnout, now);
  // Guests who have not answered were pinged twice already, and the plan is on without them, so they get no nudge.
  if (isOn(plan)) clearAlarm(plan, 'nudge');
  return [{ kind: 'settled', unseatedIds }];
}
