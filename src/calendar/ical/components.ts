import type { Budget } from '../limits.ts';
import { type ContentLine, contentLines, parseProperty } from './content-lines.ts';

export interface Component {
  /** In upper case. */
  name: string;
  lineNumber: number;
  /** Only those that bear on busy time. */
  lines: ContentLine[];
  children: Component[];
}

/** What a pass over a file meets, in order. A `VCALENDAR` comes when it opens, and gains its lines later. */
export type Found = Component | 'cut-off';

const WANTED = new Set(
  `BEGIN END X-WR-TIMEZONE X-WR-CALNAME TZID X-LIC-LOCATION TZOFFSETFROM TZOFFSETTO UID SEQUENCE
  RECURRENCE-ID DTSTART DTEND DURATION RRULE RDATE EXRULE EXDATE STATUS TRANSP ATTENDEE FREEBUSY
  X-MICROSOFT-CDO-BUSYSTATUS X-MICROSOFT-CDO-ALLDAYEVENT`.split(/\s+/),
);

/** These never nest, so the beginning of one also ends any that was left open. */
const TOP_LEVEL = new Set(['VEVENT', 'VFREEBUSY', 'VTIMEZONE', 'VTODO', 'VJOURNAL']);

/** Tells a component from a line of an unfolded description that happens to start with "Begin:". */
const COMPONENT_NAME = /^(?:V[A-Z]+|X-[\w-]+|STANDARD|DAYLIGHT|AVAILABLE|PARTICIPANT)$/;

/** Calendars and their direct children, one at a time, so that a large file is never held as a tree. */
export function* components(file: string, budget: Budget): Generator<Found> {
  let calendar: Component | undefined;
  let openCalendars = 0;
  let open: Component[] = [];

  function* close(): Generator<Found> {
    if (open[0]) yield open[0];
    open = [];
  }

  for (const line of contentLines(file, WANTED)) {
    if (line.name !== 'BEGIN' && line.name !== 'END') {
      const owner = open.at(-1) ?? calendar;
      if (owner && owner.lines.length > 64) budget.spendEntry();
      owner?.lines.push(line);
      continue;
    }
    const name = /^[\w-]*/.exec(parseProperty(line).value)?.[0].toUpperCase() ?? '';
    if (!COMPONENT_NAME.test(name)) continue;
    const component: Component = { name, lineNumber: line.number, lines: [], children: [] };
    budget.spendSteps(open.length);

    if (name.startsWith('VCALENDAR')) {
      yield* close();
      openCalendars = Math.max(0, openCalendars + (line.name === 'BEGIN' ? 1 : -1));
      if (line.name === 'END') continue;
      budget.spendEntry();
      calendar = { ...component, name: 'VCALENDAR' };
      yield calendar;
    } else if (line.name === 'BEGIN') {
      budget.spendEntry();
      if (TOP_LEVEL.has(name)) yield* close();
      open.at(-1)?.children.push(component);
      open.push(component);
    } else {
      const depth = open.findLastIndex((candidate) => candidate.name === name);
      if (depth > 0) open.length = depth;
      else if (depth === 0) yield* close();
      // An event that lost its first line is passed on empty, to be reported as broken.
      else if (name === 'VEVENT' && open.length === 0) yield component;
    }
  }
  if (openCalendars > 0 || open.length > 0) yield 'cut-off';
}

export function linesNamed(component: Component, name: string): ContentLine[] {
  return component.lines.filter((line) => line.name === name);
}

/** The first value of that name that is not empty. */
export function firstValue(component: Component, name: string): string | undefined {
  for (const line of component.lines) {
    const value = line.name === name && parseProperty(line).value;
    if (value) return value;
  }
  return undefined;
}
