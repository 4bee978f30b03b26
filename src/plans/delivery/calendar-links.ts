import { planMarker } from '../../calendar/own-entries.ts';
import { clip } from '../../runtime/strings.ts';
import { toIsoDate } from '../../time/day.ts';
import type { FixedPlan } from '../model/plan.ts';
import type { CalendarEntry } from './revisions.ts';
import { calendarEntryOf } from './revisions.ts';

/** Discord's limit for the address of a button. */
const LONGEST_URL = 512;

export interface CalendarLinks {
  google: string;
  outlook: string;
  /** Work and school accounts sign in at a host of their own. */
  outlookAtWork: string;
}

/** Addresses that open a provider's own form, filled in with the plan. The marker lets a feed's copy be recognised. */
export function calendarLinks(plan: FixedPlan): CalendarLinks {
  const entry = calendarEntryOf(plan);
  const [start = '', end = ''] =
    entry.days?.map(toIsoDate) ?? entry.time.map((at) => new Date(at).toISOString().replace(/\.\d+/, ''));
  const compact = (iso: string): string => iso.replace(/[-:]/g, '');
  const marker = planMarker(plan.id);
  const outlookAt = (page: string): string =>
    fitted(entry, (subject, location) =>
      addressOf(page, {
        path: '/calendar/action/compose',
        rru: 'addevent',
        subject,
        startdt: start,
        enddt: end,
        allday: entry.days ? 'true' : '',
        location,
        body: marker,
      }),
    );
  return {
    google: fitted(entry, (text, location) =>
      addressOf('https://calendar.google.com/calendar/render', {
        action: 'TEMPLATE',
        text,
        dates: `${compact(start)}/${compact(end)}`,
        location,
        details: marker,
      }),
    ),
    outlook: outlookAt('https://outlook.live.com/calendar/0/deeplink/compose'),
    // With the `/0/`, this host's page is reported to load for ever (OfficeDev/office-js, issue 3345).
    outlookAtWork: outlookAt('https://outlook.office.com/calendar/deeplink/compose'),
  };
}

/** Outlook shows a "+" as typed, so a space is written "%20". */
function addressOf(page: string, query: Record<string, string>): string {
  const given = Object.entries(query).filter(([, value]) => value !== '');
  return `${page}?${new URLSearchParams(given).toString().replaceAll('+', '%20')}`;
}

/** Shortens the title and the place until the address fits. One character can take twelve there. */
function fitted(
  { what, where = '' }: CalendarEntry,
  addressWith: (title: string, place: string) => string,
): string {
  for (let length = Math.max(what.length, where.length); ; length--) {
    const address = addressWith(clip(what, length), clip(where, length));
    if (address.length <= LONGEST_URL) return address;
  }
}
