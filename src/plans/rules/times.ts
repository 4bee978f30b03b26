import type { PlanBeingChanged } from '../../matching/profiles.ts';
import type { TimeAnswer } from '../../matching/time-fit.ts';
import { withdrawNotices } from './notices.ts';
import type { Guest, Plan } from './plan.ts';
import { rsvpOf } from './seating.ts';
// What guests have said of times, and what follows for them when the plan's time changes.

export type Works = TimeAnswer['works'];

/** More than any plan's questions and menus add up to in earnest. */
const MOST_KEPT = 200;

export function worksFor({ times }: Guest, start: number): Works | undefined {
  return times?.find((answer) => answer.start === start)?.works;
}

export function canMake(guest: Guest, start: number): boolean {
  return (worksFor(guest, start) ?? 'no') !== 'no';
}

function noteTime(guest: Guest, start: number, works: Works): void {
  guest.times = [...(guest.times ?? []).filter((answer) => answer.start !== start), { start, works }].slice(
    -MOST_KEPT,
  );
}

/**
 * Saves one use of a menu of times. Those `shown` but not picked do not work, unless they are picked in the other
 * menu. With `works` of `no`, none of them works.
 */
export function notePicks(
  guest: Guest,
  shown: readonly number[],
  picks: readonly number[],
  works: Works,
): void {
  for (const start of shown.filter((other) => !picks.includes(other))) {
    const isInOtherMenu = works !== 'no' && canMake(guest, start) && worksFor(guest, start) !== works;
    if (!isInOtherMenu) noteTime(guest, start, 'no');
  }
  for (const start of picks) noteTime(guest, start, works);
}

/** The plan as a search for another time needs it. To decline its present time is to rule that out. */
export function beingChanged(plan: Plan): PlanBeingChanged {
  const guests = structuredClone(plan.guests);
  noteDeclines(plan, guests);
  return { id: plan.id, answers: new Map(guests.map(({ userId, times = [] }) => [userId, times])) };
}

function noteDeclines({ start, question }: Plan, guests: readonly Guest[]): void {
  for (const guest of guests) if (!question && rsvpOf(guest) === 'no') noteTime(guest, start, 'no');
}

/** A yes was a yes to the old time, so every answer, alarm and message about that is put aside. */
export function leaveTime(plan: Plan, now: number): void {
  noteDeclines(plan, plan.guests);
  for (const guest of plan.guests) {
    Object.assign(guest, {
      offerEndsAt: undefined,
      absenceToldAt: undefined,
      emptySeatTold: undefined,
      shownInstead: undefined,
      nudged: undefined,
    });
    setAnswerAside(guest, now);
  }
  const alarms = { remindAt: undefined, nudgeAt: undefined, headcountAt: undefined, refillAfter: undefined };
  Object.assign(plan, alarms, { nudgedAt: undefined, isShort: undefined });
  withdrawNotices(plan);
}

/** Leaves a guest as if they had not answered. The bot cannot take their reaction off, so that only stops counting. */
export function setAnswerAside(guest: Guest, now: number): void {
  guest.pressed = undefined;
  guest.pressedAt = now;
  for (const reaction of guest.reactions) reaction.counts = false;
}
