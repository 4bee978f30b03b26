// Checks that a calendar app which subscribes to a member's plans would show them rightly.

import { diaryRecord } from '../../../../src/members/diary.ts';
import { subscribedCalendar } from '../../../../src/plans/delivery/calendar-file.ts';
import { acceptedIn, goingIn, idsIn, startOf } from '../facts.ts';
import type { Check } from '../moment.ts';

export function subscriptionCheck(): Check {
  /** By plan id and name: what the app last fetched, and the part of the ETag that went with it. */
  const fetched = new Map<string, { entry: string; version: string | undefined }>();
  return function* ({ circle, touched }) {
    for (const { after: plan } of touched) {
      for (const { userId: name } of plan.roster.guests) {
        const key = `${plan.id} ${name}`;
        const isAccepted = startOf(plan) !== undefined && acceptedIn(plan).includes(name);
        const last = fetched.get(key);
        if (!isAccepted && !last) continue;
        const entry = subscribedCalendar([plan], name).replace(/^(DTSTAMP|LAST-MODIFIED):.*$/gm, '');
        const version = circle.store
          .peek(diaryRecord, name)
          ?.find(({ planId }) => planId === plan.id)?.calendarVersion;
        fetched.set(key, { entry, version });

        const isListed = entry.includes('BEGIN:VEVENT');
        if (isAccepted && !isListed) yield `${name}’s calendar lacks a plan that they accepted`;
        if (isListed && idsIn(plan, 'out', 'waiting').includes(name))
          yield `${name}’s calendar has a plan in which they have no seat`;
        if (isListed && (plan.ended === 'cancelled') !== entry.includes('STATUS:CANCELLED'))
          yield `${name}’s calendar is wrong about whether a plan is cancelled`;
        if (entry.includes('STATUS:CONFIRMED') && !goingIn(plan).includes(name))
          yield `${name}’s calendar confirms a plan that they are not going to`;
        if (last && last.entry !== entry && last.version === version)
          yield `${name}’s calendar has changed, but its app would be told that it has not`;
      }
    }
  };
}
