// The alarms that fall due before a plan. At short notice, each is set at a fraction of the time that is left.

import { DAY_MS, HOUR_MS, isRecent, SECOND_MS } from '../../runtime/clock.ts';
import type { Interval } from '../../runtime/interval.ts';
import { refusal } from '../../text/refusal.ts';
import { outsideTheNight } from '../../time/night.ts';
import type { Change } from '../model/changes.ts';
import type { Details } from '../model/details.ts';
import type { FixedPlan, Plan } from '../model/plan.ts';
import { isAsking } from '../model/plan.ts';
import type { Guest } from '../model/roster.ts';
import type { Alarms } from '../model/timing.ts';
import { idsOf, silent } from '../roster/standings.ts';

const LONGEST_SILENCE_MS = DAY_MS;
const TIME_TO_MEND_MS = DAY_MS;
/** Someone who has left the server is noticed by the day before. */
const ROLL_CALL_LEAD_MS = DAY_MS + HOUR_MS;
/** How long an open call for right now may take to fill. */
const RIGHT_NOW_MS = HOUR_MS;
const NUDGE_PAUSE_MS = 6 * HOUR_MS;

export function alarmsFor({ zone, reminder }: Details, start: number, now: number): Alarms {
  const noticeMs = start - now;
  const share = (longestMs: number, part: number): number => Math.round(Math.min(longestMs, noticeMs * part));
  const lastHour = start - share(HOUR_MS, 1 / 2);
  const headcount = outsideTheNight(start - share(TIME_TO_MEND_MS, 1 / 4), zone, [
    now + noticeMs / 2,
    lastHour,
  ]);
  return {
    nudge: outsideTheNight(now + share(LONGEST_SILENCE_MS, 1 / 2), zone, [now + noticeMs / 8, headcount]),
    rollCall: noticeMs > ROLL_CALL_LEAD_MS ? Math.min(headcount, start - ROLL_CALL_LEAD_MS) : headcount,
    headcount,
    ...remindersFor({ zone, reminder }, start, now),
  };
}

/** An open call for right now has no time for nudges or reminders. */
export function rightNowAlarms([start, end]: Interval): Alarms {
  return { givingUp: Math.min(start + RIGHT_NOW_MS, end) };
}

function remindersFor(
  { zone, reminder }: Pick<Details, 'zone' | 'reminder'>,
  start: number,
  now: number,
): Pick<Alarms, 'dayReminder' | 'hourReminder'> {
  const hourBefore = Math.max(start - HOUR_MS, Math.round((now + start) / 2));
  const dayBefore = outsideTheNight(start - DAY_MS, zone, [now, hourBefore]);
  const wantsDay = reminder === 'day' || reminder === 'both';
  // With less than a day left, the hour's reminder stands in for the day's.
  if (dayBefore <= now) return { hourReminder: reminder === 'none' ? undefined : hourBefore };
  return {
    dayReminder: wantsDay ? dayBefore : undefined,
    hourReminder: reminder === 'hour' || reminder === 'both' ? hourBefore : undefined,
  };
}

/**
 * Sets the reminder alarms after the organiser's choice has changed. In the last hour, a sent reminder is not repeated.
 */
export function resetReminders({ details, timing }: FixedPlan, now: number): void {
  if (timing.start - now <= HOUR_MS && timing.alarms.hourReminder === undefined) return;
  const { dayReminder, hourReminder } = remindersFor(details, timing.start, now);
  timing.alarms = { ...timing.alarms, dayReminder, hourReminder };
}

/** Removes an alarm if it is due, and says whether it was. */
export function takeAlarm({ timing }: Plan, name: keyof Alarms, now: number): boolean {
  const alarms: Alarms = timing.alarms;
  if (now < (alarms[name] ?? Number.POSITIVE_INFINITY)) return false;
  alarms[name] = undefined;
  return true;
}

export function clearAlarm(plan: Plan, name: keyof Alarms): void {
  takeAlarm(plan, name, Number.MAX_SAFE_INTEGER);
}

/** Nudges those who have not answered. The bot's own nudge is then not needed any more. */
export function nudge(plan: Plan, now: number): Change[] {
  const { timing } = plan;
  if (silent(plan).length === 0) throw refusal('manage-nobody-to-nudge');
  const { lastNudgeAt = Number.NEGATIVE_INFINITY } = timing;
  if (isRecent(lastNudgeAt, NUDGE_PAUSE_MS, now))
    throw refusal('manage-nudged-lately', { nextAt: lastNudgeAt + NUDGE_PAUSE_MS + SECOND_MS - 1 });
  timing.lastNudgeAt = now;
  timing.alarms.nudge = undefined;
  return [{ kind: 'nudged', userIds: idsOf(silent(plan)) }];
}

/** The bot's own nudge. Someone who was offered a seat has a deadline instead, and an open question awaits nobody. */
export function nudgeUnasked(plan: Plan, now: number): Change[] {
  const isAwaited = ({ standing, origin }: Guest): boolean =>
    standing.kind !== 'offered' && !(isAsking(plan) && plan.roster.isOpen && origin !== 'named');
  const userIds = idsOf(silent(plan).filter(isAwaited));
  if (userIds.length === 0) return [];
  plan.timing.lastNudgeAt = now;
  return [{ kind: 'nudged', userIds }];
}
