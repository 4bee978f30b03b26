import type { AnsweredTime } from '../../matching/answered-time.ts';
import { FEWEST_PEOPLE } from '../../matching/request.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../runtime/clock.ts';
import { outsideTheNight } from '../../time/night.ts';
import { press } from './answers.ts';
import { withdrawNotices } from './notices.ts';
import { renewOffers } from './offers.ts';
import type { Guest, Plan, Question } from './plan.ts';
import { alarmsFor, announce } from './plan.ts';
import { guestIds, rsvpOf, seated } from './seating.ts';
import type { PlanContext } from './settle.ts';
import type { Works } from './times.ts';
import { canMake, leaveTime, notePicks, worksFor } from './times.ts';

// Asking the guests which times work, and settling on one.

const LONGEST_WAIT_MS = 2 * DAY_MS;
/** A time that begins sooner than this is no longer offered or settled on. */
const LEAST_NOTICE_MS = 15 * MINUTE_MS;

/** Turns the plan into a question to those with a seat and to `alsoAsked`. Seats are given out when it is settled. */
export function ask(
  plan: Plan,
  { starts, alsoAsked }: { starts: number[]; alsoAsked: readonly string[] },
  now: number,
): void {
  const isKnown = plan.invitation.messageId !== undefined || plan.invitation.lost !== undefined;
  const like = plan.question ? plan.question.like : isKnown ? plan.start : undefined;
  const { zone } = plan.request;
  leaveTime(plan, now);
  for (const guest of plan.guests) {
    if (alsoAsked.includes(guest.userId)) guest.place = 'seat';
    if (guest.userId === plan.request.organiserId) guest.pressed = 'going';
  }
  // The last quarter of the time until the first choice is left as notice for it.
  const [first = now] = starts;
  const waitMs = Math.round(Math.min(LONGEST_WAIT_MS, 0.75 * (first - now)));
  const deadline = outsideTheNight(now + waitMs, zone, [now + waitMs / 2, first - 2 * HOUR_MS]);
  plan.status = 'asking';
  plan.question = {
    round: ++plan.questionCount,
    starts,
    deadline,
    like,
    fewest: Math.max(FEWEST_PEOPLE, Math.min(plan.atLeast, seated(plan).length)),
    isUnsearched: true,
  };
  plan.nudgeAt = outsideTheNight(Math.round((now + deadline) / 2), zone, [
    now + waitMs / 4,
    deadline - HOUR_MS,
  ]);
  // A first question pings by being posted. An edit pings nobody.
  if (isKnown) announce(plan, 'asked', guestIds(plan));
}

/** When a start stops being one of `openStarts`. */
export function closesAt(start: number): number {
  return start - LEAST_NOTICE_MS + 1;
}

/** The times of a question that are still to come. */
export function openStarts({ starts }: Question, now: number): number[] {
  return starts.filter((start) => start >= now + LEAST_NOTICE_MS);
}

/** Which menu picks came from: that of a question's round, or the one shown on declining. */
export type Menu = number | 'instead';

export type PickResult = 'saved' | 'earlier-question' | 'already-settled';

/** Saves a guest's picks. Those that come late, or from an earlier menu, are kept too. */
export function pickTimes(
  plan: Plan,
  guest: Guest,
  { menu, picks, works }: { menu: Menu; picks: readonly number[]; works: Works },
  context: PlanContext,
): PickResult {
  const { question } = plan;
  if (question) question.isUnsearched = true;
  if (question?.round === menu) {
    notePicks(guest, question.starts, picks, works);
    guest.answeredRound = menu;
    return 'saved';
  }
  const isCurrent = !question && menu === 'instead' && guest.shownInstead !== undefined;
  notePicks(guest, isCurrent ? (guest.shownInstead ?? []) : [], picks, works);
  if (question) return 'earlier-question';
  if (!rsvpOf(guest) && picks.includes(plan.start)) press(plan, guest.userId, 'going', context);
  return isCurrent && !picks.includes(plan.start) ? 'saved' : 'already-settled';
}

/** Makes the question an invitation. `guestIds` picked the time and have seats. `actorId`, if any, chose it. */
export function settleOn(
  plan: Plan,
  { start, guestIds: going }: AnsweredTime,
  now: number,
  actorId?: string,
): void {
  const { organiserId, with: named } = plan.request;
  let seatsLeft = plan.seats - 1 - going.length;
  let toReplace = 0;
  const queuedIds: string[] = [];
  for (const guest of seated(plan).filter(({ userId }) => userId !== organiserId)) {
    guest.pressedAt = now;
    if (canMake(guest, start)) {
      guest.pressed = 'going';
      if (going.includes(guest.userId)) continue;
      guest.place = 'queue';
      queuedIds.push(guest.userId);
    } else if (worksFor(guest, start) === 'no') {
      Object.assign(guest, { place: 'out', pressed: 'no' });
      if (named.includes(guest.userId)) guest.absence = 'go-on';
      else toReplace++;
    } else if (seatsLeft > 0) seatsLeft--;
    else guest.place = 'out';
  }
  Object.assign(
    plan,
    { status: 'active', question: undefined, start },
    alarmsFor(start, now, plan.request.zone),
  );
  renewOffers(plan, now);
  if (plan.round) Object.assign(plan.round, { changed: true, moved: true });
  plan.keptFilled = Math.min(plan.seats, seated(plan).length + toReplace);
  withdrawNotices(plan);
  announce(plan, 'queued', queuedIds);
  announce(
    plan,
    'settled',
    [organiserId, ...going].filter((userId) => userId !== actorId),
  );
}

/** No time suits enough people. The organiser is told once, and later answers can still settle it. */
export function leaveUnsettled(plan: Plan, question: Question, best: AnsweredTime | undefined): void {
  if (!question.stuck) announce(plan, 'no-time', [plan.request.organiserId]);
  question.stuck = { best: best && { start: best.start, people: best.guestIds.length + 1 } };
  question.isUnsearched = false;
}
