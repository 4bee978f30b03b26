import ical, { ICalCalendarMethod, ICalEventStatus } from 'ical-generator';
import { planMarker, planUid } from '../../calendar/own-entries.ts';
import type { Plan } from './plan.ts';
import { timeOf } from './plan.ts';
import { isConfirmed } from './seating.ts';

/** RFC 5546 requires an organiser of a published event, and Outlook needs one to update it. Nothing is mailed there. */
const ORGANISER = { name: 'Convene', email: 'plans@convene.invalid' };

/**
 * Plans as an `.ics` file. It names no guests, since people pass such files on. A later file has the same UID and a
 * higher SEQUENCE, so that it updates the entry rather than adding one.
 */
export function calendarFile(plans: readonly Plan[]): string {
  const calendar = ical({ prodId: '//Convene//Convene//EN', method: ICalCalendarMethod.PUBLISH });
  for (const plan of plans) {
    const [start, end] = timeOf(plan);
    const tentativeOrNot = isConfirmed(plan) ? ICalEventStatus.CONFIRMED : ICalEventStatus.TENTATIVE;
    calendar.createEvent({
      id: planUid(plan.id),
      sequence: plan.sequence,
      organizer: ORGANISER,
      stamp: new Date(plan.changedAt),
      lastModified: new Date(plan.changedAt),
      start: new Date(start),
      end: new Date(end),
      summary: plan.request.what,
      location: plan.request.where,
      description: [plan.request.note, planMarker(plan.id)].filter(Boolean).join('\n\n'),
      status: plan.status === 'cancelled' ? ICalEventStatus.CANCELLED : tentativeOrNot,
    });
  }
  return `${calendar.toString()}\r\n`;
}
