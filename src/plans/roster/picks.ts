// What guests say of times: in a question, and in the menu that follows **Can't make it**.

import type { PlanBeingChanged } from '../../matching/profiles.ts';
import type { TimeAnswer } from '../../matching/time-fit.ts';
import { refusal } from '../../text/refusal.ts';
import type { Change, PlanContext } from '../model/changes.ts';
import type { Plan } from '../model/plan.ts';
import { hasTime, isAsking, requireLive } from '../model/plan.ts';
import type { Guest, Standing } from '../model/roster.ts';
import { enrol, obstacleToReturning, press } from './answers.ts';
import { answerOf, guestIn, isHost, isInvited, isOut } from './standings.ts';

export type Works = TimeAnswer['works'];

/** Bounds the answers about times that are kept for one guest. Ordinary use stays well below it. */
const MOST_KEPT = 200;

export function worksFor({ times }: Guest, start: number): Works | undefined {
  return times?.find((answer) => answer.start === start)?.works;
}

export function canMake(guest: Guest, start: number): boolean {
  return (worksFor(guest, start) ?? 'no') !== 'no';
}

export function noteTime(guest: Guest, start: number, works: Works): void {
  const others = (guest.times ?? []).filter((answer) => answer.start !== start);
  guest.times = [...others, { start, works }].slice(-MOST_KEPT);
}

/** One use of a menu of times. With `works` of `no`, none of them works. */
export interface Picks {
  /** The number of the question that the menu was drawn for, or `instead` for the menu shown on declining. */
  menu: number | 'instead';
  starts: readonly number[];
  works: Works;
}

/** Whether they may say which times work. A question takes those whom it asks, and at an open call anyone. */
function mayPick(plan: Plan, userId: string): boolean {
  const guest = guestIn(plan, userId);
  if (!guest) return plan.roster.isOpen;
  if (!isInvited(guest)) return false;
  if (hasTime(plan) || plan.roster.isOpen || guest.standing.kind === 'asked') return true;
  // The organiser, and a regular who was thought not to be free, can always join in.
  return userId === plan.details.organiserId || isOut(guest, 'excused');
}

export function requirePicker(plan: Plan, userId: string): void {
  requireLive(plan);
  if (mayPick(plan, userId)) return;
  throw refusal(isAsking(plan) ? 'question-not-asked' : 'question-not-asked-settled', {
    what: plan.details.what,
  });
}

/** Saves a guest's picks. Those that come late, or from an earlier menu, are kept too. */
export function pickTimes(plan: Plan, userId: string, picks: Picks, context: PlanContext): Change[] {
  requirePicker(plan, userId);
  const guest = guestIn(plan, userId) ?? enrol(plan, userId, context);
  const { timing } = plan;
  guest.hasTakenPart = true;
  if (timing.kind === 'asking') {
    const obstacle = obstacleToReturning(plan, guest, context);
    if (obstacle) throw obstacle;
    const isCurrent = picks.menu === timing.questionsAsked;
    notePicks(guest, isCurrent ? timing.starts : [], picks);
    if (isCurrent) guest.standing = { kind: 'asked', pickedAt: context.now, isDone: picks.works === 'no' };
    return [];
  }
  notePicks(guest, picks.menu === 'instead' ? (guest.shownInstead ?? []) : [], picks);
  const comesLate = hasTime(plan) && !answerOf(guest) && picks.starts.includes(timing.start);
  return comesLate ? press(plan, userId, 'going', context) : [];
}

/** **Done**: the question need not wait for them to use the other menu. */
export function finishPicking(plan: Plan, userId: string, now: number): Change[] {
  requirePicker(plan, userId);
  if (!isAsking(plan)) return [];
  const guest = guestIn(plan, userId);
  if (guest?.standing.kind !== 'asked') throw refusal('pick-nothing-yet');
  // After times were added, their earlier picks may be all that they have to say.
  const hasPicked = plan.timing.starts.some((start) => worksFor(guest, start));
  if (!hasPicked && !isHost(plan, guest)) throw refusal('pick-nothing-yet');
  if (hasPicked) guest.standing = { kind: 'asked', pickedAt: guest.standing.pickedAt ?? now, isDone: true };
  return [];
}

/** The standings of those who have used a menu, and have not said that they are done. */
export function stillPicking({ roster }: Plan): Extract<Standing, { kind: 'asked' }>[] {
  return roster.guests.flatMap(({ standing }) =>
    standing.kind === 'asked' && standing.pickedAt && !standing.isDone ? standing : [],
  );
}

export function markEveryoneDone(plan: Plan): void {
  for (const standing of stillPicking(plan)) standing.isDone = true;
}

/** Declining twice shows the same menu, so that they can change what they picked in it. */
export function noteShownInstead(plan: Plan, userId: string, starts: number[]): Change[] {
  const guest = guestIn(plan, userId);
  if (guest) guest.shownInstead ??= starts;
  return [];
}

/** A time that worked for a shorter plan may not for a longer one. */
export function forgetTimesThatWorked({ roster }: Plan): void {
  for (const guest of roster.guests) guest.times &&= guest.times.filter(({ works }) => works === 'no');
}

/** The plan, prepared for a search for another time. Guests who declined count as having ruled out its present time. */
export function beingChanged({ id, timing, roster }: Plan): PlanBeingChanged {
  const answersOf = (guest: Guest): TimeAnswer[] => {
    const { times = [] } = guest;
    if (timing.kind === 'asking' || answerOf(guest) !== 'no') return times;
    return [{ start: timing.start, works: 'no' }, ...times.filter(({ start }) => start !== timing.start)];
  };
  return { id, answers: new Map(roster.guests.map((guest) => [guest.userId, answersOf(guest)])) };
}

/** Times that were `shown` but not picked do not work, unless they are picked in the other menu. */
function notePicks(guest: Guest, shown: readonly number[], { starts, works }: Picks): void {
  for (const start of shown.filter((other) => !starts.includes(other))) {
    const isInOtherMenu = works !== 'no' && canMake(guest, start) && worksFor(guest, start) !== works;
    if (!isInOtherMenu) noteTime(guest, start, 'no');
  }
  for (const start of starts) noteTime(guest, start, works);
}
