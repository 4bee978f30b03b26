import ical, { ICalCalendarMethod, type ICalEventData, ICalEventStatus } from 'ical-generator';
import { planMarker, planUid } from '../../calendar/own-entries.ts';
import { DAY_MS } from '../../runtime/clock.ts';
import type { FixedPlan } from '../model/plan.ts';
import { calendarEntryOf } from './revisions.ts';

/** RFC 5546 requires an organiser of a published event, and Outlook needs one to update it. Nothing is mailed there. */
const ORGANISER = { name: 'Convene', email: 'plans@convene.invalid' };

/**
 * Plans as an `.ics` file. It names no guests, since people pass such files on. A later file has the same UID and a
 * higher SEQUENCE, so that it updates the entry rather than adding one.
 */
export function calendarFile(plans: readonly FixedPlan[]): string {
  const calendar = ical({ prodId: '//Convene//Convene//EN', method: ICalCalendarMethod.PUBLISH });
  for (const plan of plans) calendar.createEvent(eventOf(plan));
  return `${calendar.toString()}\r\n`;
}

const STATUSES = {
  confirmed: ICalEventStatus.CONFIRMED,
  tentative: ICalEventStatus.TENTATIVE,
  cancelled: ICalEventStatus.CANCELLED,
} as const;

export function eventOf(plan: FixedPlan): ICalEventData {
  const { what, where, note, time, days, status } = calendarEntryOf(plan);
  const { sequence, changedAt } = plan.delivery;
  // The library writes the date of an all-day entry as it is in UTC.
  const [start = 0, end = 0] = days ? days.map((day) => day * DAY_MS) : time;
  return {
    id: planUid(plan.id),
    sequence,
    organizer: ORGANISER,
    stamp: new Date(changedAt),
    lastModified: new Date(changedAt),
    start: new Date(start),
    end: new Date(end),
    allDay: days !== undefined,
    summary: what,
    location: where,
    description: [note, planMarker(plan.id)].filter(Boolean).join('\n\n'),
    status: STATUSES[status],
  };
}
