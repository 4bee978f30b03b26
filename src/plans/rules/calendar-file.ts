import ical, { ICalEventStatus } from 'ical-generator';
import { type Plan, timeOf } from './plan.ts';
import { isConfirmed } from './seating.ts';

/** The plan as an `.ics` file. It names no guests, since people pass such files on. */
export function calendarFile(plan: Plan): string {
  const [start, end] = timeOf(plan);
  const calendar = ical({ prodId: '//Convene//Convene//EN' });
  const tentativeOrNot = isConfirmed(plan) ? ICalEventStatus.CONFIRMED : ICalEventStatus.TENTATIVE;
  calendar.createEvent({
    id: `${plan.id}@convene`,
    sequence: plan.sequence,
    stamp: new Date(plan.changedAt),
    start: new Date(start),
    end: new Date(end),
    summary: plan.request.what,
    location: plan.request.where,
    status: plan.status === 'cancelled' ? ICalEventStatus.CANCELLED : tentativeOrNot,
  });
  return `${calendar.toString()}\r\n`;
}
