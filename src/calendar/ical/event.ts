import type { Budget } from '../limits.ts';
import { parseRule, type Rule } from '../recurrence/rule.ts';
import type { Problems } from '../warnings.ts';
import type { ZoneBook } from '../zones/zone-book.ts';
import { type Component, firstValue, linesNamed } from './components.ts';
import { parseProperty } from './content-lines.ts';
import { type Period, parseLength, parsePeriods, type Stamp } from './values.ts';

/** How a component repeats. Time zones use it too. */
export interface Repeats {
  rules: Rule[];
  dates: Period[];
  exceptRules: Rule[];
  exceptDates: Stamp[];
}

/** The timing of one VEVENT, and nothing else of it. */
export interface CalendarEvent extends Period {
  lineNumber: number;
  uid?: string;
  sequence: number;
  /** The occurrence of a series that this event takes the place of. */
  replaces?: Stamp;
  /** Whether it also changes every later occurrence (`RANGE=THISANDFUTURE`). */
  andLater: boolean;
  repeats?: Repeats;
  status: 'busy' | 'free' | 'cancelled';
  allDay: boolean;
  /** The addresses that turned it down, in lower case. */
  declinedBy?: string[];
}

export interface ParseContext {
  zones: ZoneBook;
  budget: Budget;
  problems: Problems;
}

/** Reports an event whose time cannot be read, and gives `undefined` for it. */
export function parseEvent(component: Component, context: ParseContext): CalendarEvent | undefined {
  const word = (name: string): string | undefined => firstValue(component, name)?.toUpperCase();
  const stamp = (name: string): Stamp | undefined => firstStamp(component, name, context.zones);
  const cancelled = word('STATUS') === 'CANCELLED';
  const free = word('TRANSP') === 'TRANSPARENT' || word('X-MICROSOFT-CDO-BUSYSTATUS') === 'FREE';
  const replaces = stamp('RECURRENCE-ID');
  const start = stamp('DTSTART') ?? (word('DTSTART') ? undefined : replaces);
  const end = stamp('DTEND') ?? parseLength(word('DURATION') ?? '');
  if (!start || (!end && (word('DTEND') || word('DURATION')))) {
    if (!cancelled) context.problems.brokenEventLines.add(component.lineNumber);
    return undefined;
  }
  if (!replaces && word('RECURRENCE-ID')) context.problems.brokenRepeatLines.add(component.lineNumber);

  return {
    lineNumber: component.lineNumber,
    // With an unreadable RECURRENCE-ID it would pass for a newer version of its whole series.
    uid: replaces || !word('RECURRENCE-ID') ? firstValue(component, 'UID') : undefined,
    sequence: Number(word('SEQUENCE')) || 0,
    start,
    end,
    replaces,
    andLater: linesNamed(component, 'RECURRENCE-ID').some(({ text }) => /RANGE="?THISANDFUTURE/i.test(text)),
    repeats: replaces ? undefined : parseRepeats(component, context),
    status: cancelled ? 'cancelled' : free ? 'free' : 'busy',
    allDay: start.form === 'date' || word('X-MICROSOFT-CDO-ALLDAYEVENT') === 'TRUE',
    declinedBy: declinedBy(component),
  };
}

/** The busy periods of a VFREEBUSY, each as an event of its own. */
export function* parseFreeBusy(component: Component, context: ParseContext): Generator<CalendarEvent> {
  const plain = { sequence: 0, andLater: false, status: 'busy', allDay: false } as const;
  for (const line of linesNamed(component, 'FREEBUSY')) {
    if (parseProperty(line).params.fbtype?.toUpperCase() === 'FREE') continue;
    for (const period of parsePeriods(line, context.zones)) {
      context.budget.spendEntry();
      if (period?.end) yield { ...plain, ...period, lineNumber: line.number };
      else context.problems.brokenEventLines.add(line.number);
    }
  }
}

export function firstStamp(component: Component, name: string, zones: ZoneBook): Stamp | undefined {
  for (const line of linesNamed(component, name)) {
    const [period] = parsePeriods(line, zones);
    if (period) return period.start;
  }
  return undefined;
}

/** What cannot be read is reported and left out; the rest still counts. */
export function parseRepeats(component: Component, context: ParseContext): Repeats | undefined {
  let repeats: Repeats | undefined;
  for (const line of component.lines) {
    if (!/^(?:R|EX)(?:RULE|DATE)$/.test(line.name)) continue;
    repeats ??= { rules: [], dates: [], exceptRules: [], exceptDates: [] };
    if (line.name.endsWith('RULE')) {
      const { value } = parseProperty(line);
      const rule = parseRule(value, context.zones);
      if (rule) (line.name === 'RRULE' ? repeats.rules : repeats.exceptRules).push(rule);
      else if (value) context.problems.brokenRepeatLines.add(component.lineNumber);
      continue;
    }
    for (const period of parsePeriods(line, context.zones)) {
      context.budget.spendEntry();
      if (!period) context.problems.brokenRepeatLines.add(component.lineNumber);
      else if (line.name === 'RDATE') repeats.dates.push(period);
      else repeats.exceptDates.push(period.start);
    }
  }
  return repeats;
}

function declinedBy(component: Component): string[] | undefined {
  const addresses = linesNamed(component, 'ATTENDEE')
    .filter(({ text }) => /DECLINED/i.test(text))
    .map(parseProperty)
    .filter(({ params }) => params.partstat?.toUpperCase() === 'DECLINED')
    .map(({ params, value }) => (/^mailto:(.*)/i.exec(value)?.[1] ?? params.email ?? value).toLowerCase());
  return addresses.length > 0 ? addresses : undefined;
}
