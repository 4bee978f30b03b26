// When the invitation must be drawn again, and when the calendar file gets a higher SEQUENCE.

import type { Interval } from '../../runtime/interval.ts';
import type { Day } from '../../time/day.ts';
import { wallClock } from '../../time/wall-clock.ts';
import type { Words } from '../model/details.ts';
import type { FixedPlan, Plan } from '../model/plan.ts';
import { hasTime, timeOf } from '../model/plan.ts';
import type { Guest } from '../model/roster.ts';
import { isOn } from '../roster/being-on.ts';
import { answerOf, guestIn, hasEverAccepted, isGoing, isSilent } from '../roster/standings.ts';

/** Everything that a calendar holds of a plan. The file and the links are made from this alone. */
export interface CalendarEntry extends Words {
  time: Interval;
  /** For a stay of whole days: its first day, and the day after its last. */
  days: [first: Day, after: Day] | undefined;
  status: 'confirmed' | 'tentative' | 'cancelled';
}

export function calendarEntryOf(plan: FixedPlan): CalendarEntry {
  const { what, where, whereChannel, note, zone } = plan.details;
  const { wholeDays } = plan.timing.length;
  const firstDay = wallClock(zone, plan.timing.start).day;
  return {
    what,
    where,
    whereChannel,
    note,
    time: timeOf(plan),
    days: wholeDays && [firstDay, firstDay + wholeDays.days],
    status: plan.ended === 'cancelled' ? 'cancelled' : isOn(plan) ? 'confirmed' : 'tentative',
  };
}

type Status = CalendarEntry['status'];

/**
 * The plan's status in one guest's subscribed calendar, if it belongs there. It is confirmed only if they accepted its
 * present time.
 */
export function statusOf(guest: Guest, planStatus: Status): Status | undefined {
  if (!hasEverAccepted(guest)) return undefined;
  return planStatus === 'confirmed' && !isGoing(guest) ? 'tentative' : planStatus;
}

export function statusFor(plan: FixedPlan, userId: string): Status | undefined {
  const guest = guestIn(plan, userId);
  return guest && statusOf(guest, calendarEntryOf(plan).status);
}

/**
 * The plan without its bookkeeping and without what guests keep to themselves. A field that is not taken out here
 * redraws the invitation when it changes, so a new one cannot be forgotten.
 */
function faceOf({ delivery, timing, roster, round, ...rest }: Plan): unknown {
  const { alarms: _alarms, lastNudgeAt: _lastNudgeAt, ...time } = timing;
  const {
    guests,
    refillAfter: _refillAfter,
    keptFilled: _keptFilled,
    isShort: _isShort,
    draftGrouping: _draftGrouping,
    ...terms
  } = roster;
  const shortfall = timing.kind === 'asking' &&
    timing.shortfall && { ...timing.shortfall, isOutdated: false };
  const standings = guests.map((guest) => [
    guest.userId,
    guest.standing.kind,
    answerOf(guest),
    guest.roleIds,
    isSilent(guest) && (guest.reactions ?? []).length,
  ]);
  const series = round?.isLatest && [round.every, round.asks, round.state.kind];
  return [rest, { ...time, shortfall }, terms, standings, series, delivery.thread?.id];
}

function differ(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) !== JSON.stringify(b);
}

/** Raises the revision and the sequence, as far as the plan differs from how it was. */
export function raiseRevisions(plan: Plan, before: Plan, now: number): void {
  const { delivery } = plan;
  const entryOf = (either: Plan): unknown => (hasTime(either) ? calendarEntryOf(either) : either.ended);
  delivery.wasOn ||= isOn(plan);
  if (differ(entryOf(plan), entryOf(before))) delivery.sequence++;
  // A round that is over looks the same whether or not another has followed it.
  const face = (either: Plan): unknown => faceOf(before.ended ? { ...either, round: undefined } : either);
  if (!differ(face(plan), face(before))) return;
  delivery.revision++;
  delivery.changedAt = now;
}
