import { type Budget, tooComplex } from '../limits.ts';
import { type ContentLine, forEachLine, parseProperty } from './content-lines.ts';

export interface Component {
  /** In upper case. */
  name: string;
  /** Where it begins in the file. */
  offset: number;
  /** Only those that bear on busy time. */
  lines: ContentLine[];
  children: Component[];
}

/** They may hold a plan's marker, which after a raw line break looks like a property of its own. */
export const DESCRIPTIONS = ['DESCRIPTION', 'X-ALT-DESC', 'CONVENE-PLAN'];

const WANTED = `BEGIN END X-WR-TIMEZONE X-WR-CALNAME TZID X-LIC-LOCATION TZOFFSETFROM TZOFFSETTO UID SEQUENCE
  RECURRENCE-ID DTSTART DTEND DURATION RRULE RDATE EXRULE EXDATE STATUS TRANSP ATTENDEE FREEBUSY
  X-MICROSOFT-CDO-BUSYSTATUS X-MICROSOFT-CDO-ALLDAYEVENT X-APPLE-TRAVEL-DURATION`
  .split(/\s+/)
  .concat(DESCRIPTIONS);

/** A component counts as one entry up to this many lines. */
const USUAL_LINES = 64;

/** These never nest, so the beginning of one also ends any that was left open. */
const TOP_LEVEL = new Set(['VEVENT', 'VFREEBUSY', 'VTIMEZONE', 'VTODO', 'VJOURNAL']);

/** Tells a component from a line of an unfolded description that happens to start with "Begin:". */
const COMPONENT_NAME =
  /^(?:V(?:CALENDAR|EVENT|TODO|JOURNAL|FREEBUSY|TIMEZONE|ALARM|AVAILABILITY|LOCATION|RESOURCE)|STANDARD|DAYLIGHT|AVAILABLE|PARTICIPANT|X-[\w-]+)/i;

/** Other such lines, as in "Status: Cancelled orders" or "Duration: 2 hours", which would hide the real property. */
const PROSE = /^(?:[Ss]tatus|[Ss]equence|[Dd]uration(?!: P)): /;

/**
 * Visits calendars and their direct children one at a time, so that a large file is never held as a tree.
 * A VCALENDAR is visited when it opens, and gains its lines later. Says whether all that began has also ended.
 * `skipEvent` is told where each event's lines begin, and may give the offset at which to carry on without it.
 */
export function forEachComponent(
  file: string,
  budget: Budget,
  visit: (component: Component) => void,
  skipEvent: (offset: number) => number | undefined,
): boolean {
  let calendar: Component | undefined;
  let openCalendars = 0;
  const open: Component[] = [];

  function closeAll(): void {
    if (open[0]) visit(open[0]);
    open.length = 0;
  }

  function begin(component: Component): void {
    budget.spendEntries(1);
    if (component.name === 'VCALENDAR') {
      closeAll();
      openCalendars++;
      calendar = component;
      visit(calendar);
    } else {
      if (TOP_LEVEL.has(component.name)) closeAll();
      open.at(-1)?.children.push(component);
      open.push(component);
    }
  }

  function end(name: string, offset: number): void {
    budget.spendSteps(open.length);
    const depth = open.findLastIndex((component) => component.name === name);
    if (name === 'VCALENDAR') {
      closeAll();
      openCalendars = Math.max(0, openCalendars - 1);
    } else if (depth === 0) {
      closeAll();
    } else if (depth > 0) {
      open.length = depth;
    } else if (name === 'VEVENT' && open.length === 0) {
      // An event that lost its first line is passed on empty, to be reported as broken.
      visit({ name, offset, lines: [], children: [] });
    }
  }

  forEachLine(file, WANTED, (line) => {
    if (line.isCut && !DESCRIPTIONS.includes(line.name)) throw tooComplex();
    if (line.name === 'BEGIN' || line.name === 'END') {
      const name = COMPONENT_NAME.exec(parseProperty(line).value)?.[0].toUpperCase();
      const resumeAt =
        name === 'VEVENT' && line.name === 'BEGIN' && skipEvent(line.offset + line.text.length);
      if (resumeAt) {
        closeAll();
        return resumeAt;
      }
      if (name && line.name === 'END') end(name, line.offset);
      else if (name) begin({ name, offset: line.offset, lines: [], children: [] });
    } else if (!PROSE.test(line.text)) {
      const lines = (open.at(-1) ?? calendar)?.lines;
      if (lines && lines.push(line) > USUAL_LINES) budget.spendEntries(1);
    }
    return undefined;
  });
  return openCalendars === 0 && open.length === 0;
}

export function linesNamed(component: Component, name: string): ContentLine[] {
  return component.lines.filter((line) => line.name === name);
}

/** The first line of each name that holds more than its name. */
export function firstLines(component: Component): Map<string, ContentLine> {
  const first = new Map<string, ContentLine>();
  for (const line of component.lines) {
    if (!first.has(line.name) && !line.text.trimEnd().endsWith(':')) first.set(line.name, line);
  }
  return first;
}

export function firstValue(component: Component, name: string): string | undefined {
  const line = firstLines(component).get(name);
  return line && parseProperty(line).value;
}
