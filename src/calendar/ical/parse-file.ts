import { Refusal } from '../../runtime/refusal.ts';
import type { Budget } from '../limits.ts';
import type { Problems } from '../warnings.ts';
import type { Zone } from '../zones/zone.ts';
import { ZoneBook, type ZoneSources } from '../zones/zone-book.ts';
import { type Component, firstValue, forEachComponent } from './components.ts';
import { type CalendarEvent, parseEvent, parseFreeBusy } from './event.ts';

export interface ParsedFile {
  events: CalendarEvent[];
  /** Google names a person's main calendar after their address. */
  ownerAddress?: string;
}

export interface ParseOptions {
  memberZone: Zone;
  /** The next step for someone who gave something other than a calendar. */
  advice: string;
  budget: Budget;
  problems: Problems;
}

/** The events of every calendar in a file. Refuses what is not a whole calendar, which would read as free. */
export function parseFile(file: string, { memberZone, advice, budget, problems }: ParseOptions): ParsedFile {
  const opening = file.slice(0, 2048).trimStart();
  // A page that shows a calendar's text may show only part of it.
  if (/^<(?:!doctype|html|head|body)\b/i.test(opening)) throw new Refusal(`${whatItIs(opening)} ${advice}`);

  const sources: ZoneSources = { memberZone, definitions: new Map(), meanings: new Map(), budget, problems };
  const calendars: Component[] = [];
  const events: CalendarEvent[] = [];
  let context = { zones: new ZoneBook(sources), budget, problems };
  const whole = forEachComponent(file, budget, (found) => {
    if (found.name === 'VCALENDAR') {
      calendars.push(found);
      context = { ...context, zones: new ZoneBook(sources, found) };
    } else if (found.name === 'VTIMEZONE') {
      context.zones.define(found);
    } else if (found.name === 'VFREEBUSY') {
      for (const event of parseFreeBusy(found, context)) events.push(event);
    } else if (found.name === 'VEVENT') {
      const event = parseEvent(found, context);
      if (event) events.push(event);
    }
  });
  if (calendars.length === 0) throw new Refusal(`${whatItIs(opening)} ${advice}`);
  if (!whole) {
    throw new Refusal(
      `That calendar is cut off before its end, so events may be missing. Try again. ${advice}`,
    );
  }

  const names = new Set(calendars.map((calendar) => firstValue(calendar, 'X-WR-CALNAME')?.toLowerCase()));
  // Several people's calendars in one file have no one owner.
  return { events, ownerAddress: names.size === 1 ? [...names][0] : undefined };
}

function whatItIs(opening: string): string {
  if (opening === '') return 'That is empty, not a calendar.';
  if (opening.startsWith('PK')) return 'That is a zip archive. Unzip it, and use the .ics file inside.';
  if (/^<(?!\?xml)|<html/i.test(opening)) return 'That is a web page, not a calendar.';
  return 'That is not a calendar in iCalendar (.ics) format.';
}
