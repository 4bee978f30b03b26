import type { Guest, Plan } from './plan.ts';
import { announce, endOf, isLive } from './plan.ts';
import { absentees, idsOf, isConfirmed, listsOf, silent } from './seating.ts';
/** Applies whatever the passing of time has brought. */
export function passTime(plan: Plan, now: number, remindByDm: (userId: string) => boolean): void {
  if (isLive(plan) && now >= endOf(plan)) plan.status = 'over';
  if (!isLive(plan)) return;
  for (const guest of silent(plan)) {
    if (guest.offerEndsAt !== undefined && now >= guest.offerEndsAt) guest.place = 'out';
  }
  const isDue = (alarm: 'nudgeAt' | 'headcountAt' | 'remindAt'): boolean => {
    if (now < (plan[alarm] ?? Number.POSITIVE_INFINITY)) return false;
    plan[alarm] = undefined;
    return true;
  };
  const hasBegun = !plan.question && now >= plan.start;
  if (isDue('nudgeAt') && !hasBegun) nudgeUnasked(plan, now);
  if (isDue('headcountAt') && !hasBegun) countHeads(plan);
  if (isDue('remindAt')) remind(plan, remindByDm);
}

/** Once for each guest. Someone who was offered a seat has a deadline instead. */
function nudgeUnasked(plan: Plan, now: number): void {
  const guests = silent(plan).filter(({ nudged, offerEndsAt }) => !nudged && offerEndsAt === undefined);
  if (guests.length > 0) nudgeGuests(plan, guests, now);
}

export function nudgeGuests(plan: Plan, guests: readonly Guest[], now: number): void {
  for (const guest of guests) guest.nudged = true;
  plan.nudgedAt = now;
  announce(plan, 'nudge', idsOf(guests));
}

/** Of seats that are simply empty, the organiser has heard already. */
function countHeads(plan: Plan): void {
  const { waiting, maybe } = listsOf(plan);
  const isToldOfAbsence = [...plan.notices, ...plan.openNotices].some(
    ({ kind, userIds }) => kind === 'absent' && userIds.length > 0,
  );
  const absentee = absentees(plan).at(-1);
  if (absentee && !isToldOfAbsence) announce(plan, 'absent', [plan.request.organiserId], absentee.userId);
  if (isConfirmed(plan) || (waiting.length + maybe.length === 0 && !plan.request.open)) return;
  plan.isShort = true;
  announce(plan, 'short', [plan.request.organiserId]);
}

function remind(plan: Plan, remindByDm: (userId: string) => boolean): void {
  const { going } = listsOf(plan);
  for (const userId of going.filter(remindByDm)) announce(plan, 'reminder-dm', [userId]);
  announce(
    plan,
    'reminder',
    going.filter((userId) => !remindByDm(userId)),
  );
}
