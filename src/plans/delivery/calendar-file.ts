import ical, {
  ICalCalendarMethod,
  type ICalEventData,
  ICalEventStatus,
  ICalEventTransparency,
} from 'ical-generator';
import { planMarker, planUid } from '../../calendar/own-entries.ts';
import { DAY_MS, HOUR_MS, SECOND_MS } from '../../runtime/clock.ts';
import { type FixedPlan, hasTime, type Plan } from '../model/plan.ts';
import { calendarEntryOf, statusFor } from './revisions.ts';

/** RFC 5546 requires an organiser of a published event, and Outlook needs one to update it. Nothing is mailed there. */
const ORGANISER = { name: 'Convene', email: 'plans@convene.invalid' };
const HEADER = { prodId: '//Convene//Convene//EN', method: ICalCalendarMethod.PUBLISH };

/**
 * Plans as an `.ics` file. It names no guests, since people pass such files on. A later file has the same UID and a
 * higher SEQUENCE, so that it updates the entry rather than adding one.
 */
export function calendarFile(plans: readonly FixedPlan[]): string {
  const calendar = ical(HEADER);
  for (const plan of plans) calendar.createEvent(eventOf(plan));
  return `${calendar.toString()}\r\n`;
}

/** How often an app is asked to fetch a subscribed calendar. */
const REFRESH_MS = HOUR_MS;

/** RFC 5545, section 3.6, wants at least one component, and a zone is one that no app shows. */
const NO_PLANS = [
  'BEGIN:VTIMEZONE',
  'TZID:Etc/UTC',
  'BEGIN:STANDARD',
  'DTSTART:19700101T000000',
  'TZOFFSETFROM:+0000',
  'TZOFFSETTO:+0000',
  'END:STANDARD',
  'END:VTIMEZONE',
].join('\r\n');

/**
 * One member's plans, for an app that fetches them again and again. Each has the UID and SEQUENCE of its file. The
 * member's own answer can make it tentative, which, as any reply under RFC 5546, moves DTSTAMP and not SEQUENCE.
 */
export function subscribedCalendar(plans: readonly Plan[], userId: string): string {
  const calendar = ical({ ...HEADER, name: 'Convene', ttl: REFRESH_MS / SECOND_MS });
  for (const plan of plans.filter(hasTime)) {
    const status = statusFor(plan, userId);
    if (!status) continue;
    const transparency = status === 'cancelled' ? ICalEventTransparency.TRANSPARENT : undefined;
    calendar.createEvent({ ...eventOf(plan), status: STATUSES[status], transparency });
  }
  const text = `${calendar.toString()}\r\n`;
  return calendar.length() > 0 ? text : text.replace('END:VCALENDAR', `${NO_PLANS}\r\nEND:VCALENDAR`);
}

const STATUSES = {
  confirmed: ICalEventStatus.CONFIRMED,
  tentative: ICalEventStatus.TENTATIVE,
  cancelled: ICalEventStatus.CANCELLED,
} as const;

function eventOf(plan: FixedPlan): ICalEventData {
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
