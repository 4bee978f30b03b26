import { CalendarRefusal, type FileFailureKind } from './failure.ts';
import { type Component, firstValue, forEachComponent } from './ical/components.ts';
import { distantEvents } from './ical/distant-events.ts';
import { parseEvent, parseFreeBusy } from './ical/event.ts';
import type { CalendarEvent } from './model/event.ts';
import type { ParsedFile, ParseOptions } from './parsed-file.ts';
import { ZoneBook, type ZoneSources } from './zones/zone-book.ts';

/** The events of every calendar in a file. Refuses what is not a whole calendar, which would read as free. */
export function parseFile(
  file: string,
  { memberZone, advice, window, budget, problems }: ParseOptions,
): ParsedFile {
  const opening = file.slice(0, 2048).trimStart();
  // A page that shows a calendar's text may show only part of it.
  if (/^<(?:!doctype|html|head|body)\b/i.test(opening))
    throw new CalendarRefusal({ kind: whatItIs(opening), advice });

  const sources: ZoneSources = { memberZone, definitions: new Map(), meanings: new Map(), budget, problems };
  const calendars: Component[] = [];
  const events: CalendarEvent[] = [];
  let context = { zones: new ZoneBook(sources), budget, problems };
  function take(found: Component): void {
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
  }

  const endIfDistant = distantEvents(file, window);
  let skipped = 0;
  const whole = forEachComponent(file, budget, take, (offset) => {
    const end = endIfDistant(offset);
    if (end) skipped++;
    return end;
  });
  if (calendars.length === 0) throw new CalendarRefusal({ kind: whatItIs(opening), advice });
  if (!whole) throw new CalendarRefusal({ kind: 'cut-off', advice });

  const names = new Set(calendars.map((calendar) => firstValue(calendar, 'X-WR-CALNAME')?.toLowerCase()));
  // Several people's calendars in one file have no one owner.
  return {
    events,
    eventCount: events.length + skipped,
    ownerAddress: names.size === 1 ? [...names][0] : undefined,
  };
}

function whatItIs(opening: string): FileFailureKind {
  if (opening === '') return 'empty';
  if (opening.startsWith('PK')) return 'zip';
  if (/^<(?!\?xml)|<html/i.test(opening)) return 'web-page';
  return 'other-format';
}
