import { DAY_MS } from '../../runtime/clock.ts';
import type { Budget } from '../limits.ts';
import type { CalendarEvent, Repeats } from '../model/event.ts';
import type { Stamp } from '../model/stamp.ts';
import type { Zones } from '../model/zone.ts';
import { hasPlanMarker, isPlanUid } from '../own-entries.ts';
import { type Component, DESCRIPTIONS, firstLines, linesNamed } from './components.ts';
import { type ContentLine, parseProperty } from './content-lines.ts';
import { parseRule } from './parse-rule.ts';
import type { Problems } from './problems.ts';
import { parseLength, parsePeriods, stampOn } from './values.ts';

export interface ParseContext {
  zones: Zones;
  budget: Budget;
  problems: Problems;
}

/** What these take of the budget for memory, where a listed date takes one entry. */
const EVENT_ENTRIES = 3;
const RULE_ENTRIES = 3;
const RULE_CHARACTERS_PER_ENTRY = 16;

/** Reports an event whose time cannot be read, and gives `undefined` for it. */
export function parseEvent(component: Component, context: ParseContext): CalendarEvent | undefined {
  context.budget.spendEntries(EVENT_ENTRIES);
  const { offset } = component;
  const lines = firstLines(component);
  const cancelled = wordOn(lines.get('STATUS')) === 'CANCELLED';
  const idLine = lines.get('RECURRENCE-ID');
  const replaces = stampOn(idLine, context.zones);
  const start = lines.has('DTSTART') ? stampOn(lines.get('DTSTART'), context.zones) : replaces;
  const end = stampOn(lines.get('DTEND'), context.zones) ?? parseLength(wordOn(lines.get('DURATION')));
  if (!start || (!end && (lines.has('DTEND') || lines.has('DURATION')))) {
    if (!cancelled) context.problems.brokenEvents.add(offset);
    return undefined;
  }
  if (idLine && !replaces) context.problems.brokenRepeats.add(offset);
  // With an unreadable RECURRENCE-ID it stands alone, or it would pass for a newer version of its whole series.
  const uidLine = idLine && !replaces ? undefined : lines.get('UID');
  const uid = uidLine && parseProperty(uidLine).value;
  const repeats = idLine ? undefined : parseRepeats(component, context);

  return {
    offset,
    uid,
    sequence: Number(wordOn(lines.get('SEQUENCE'))) || 0,
    start,
    end,
    replaces,
    andLater: idLine !== undefined && /RANGE="?THISANDFUTURE/i.test(idLine.text),
    repeats,
    status: cancelled ? 'cancelled' : statusOf(lines, uid, start),
    allDay: start.form === 'date' || wordOn(lines.get('X-MICROSOFT-CDO-ALLDAYEVENT')) === 'TRUE',
    travelMs: start.form === 'date' ? undefined : travelMsOn(lines.get('X-APPLE-TRAVEL-DURATION')),
    // A plan's entry never repeats. One that does has been made into something of its owner's.
    isPlan: !idLine && !repeats && (isPlanUid(uid ?? '') || component.lines.some(marksPlan)),
    declinedBy: lines.has('ATTENDEE') ? declinedBy(component) : undefined,
  };
}

/** Canvas writes an assignment that is due at the end of a day as an event of that whole day. */
const CANVAS_ASSIGNMENT = /^event-(?:sub-)?assignment-(?:override-)?\d/;
/** "Working elsewhere" says where someone is, not that they are taken. */
const FREE_IN_OUTLOOK = ['FREE', 'WORKINGELSEWHERE'];

function statusOf(
  lines: ReadonlyMap<string, ContentLine>,
  uid: string | undefined,
  start: Stamp,
): CalendarEvent['status'] {
  if (start.form === 'date' && CANVAS_ASSIGNMENT.test(uid ?? '')) return 'deadline';
  if (wordOn(lines.get('TRANSP')) === 'TRANSPARENT') return 'free';
  return FREE_IN_OUTLOOK.includes(wordOn(lines.get('X-MICROSOFT-CDO-BUSYSTATUS'))) ? 'free' : 'busy';
}

/** Longer than any journey that Apple offers, and within the margin by which distant events are passed over. */
const LONGEST_TRAVEL_MS = DAY_MS;

function travelMsOn(line: ContentLine | undefined): number | undefined {
  const length = line && parseLength(wordOn(line));
  return length && Math.min(length.days * DAY_MS + length.elapsedMs, LONGEST_TRAVEL_MS);
}

function marksPlan({ name, text }: ContentLine): boolean {
  return DESCRIPTIONS.includes(name) && hasPlanMarker(text);
}

function wordOn(line: ContentLine | undefined): string {
  return line ? parseProperty(line).value.toUpperCase() : '';
}

/** The busy periods of a VFREEBUSY, each as an event of its own. */
export function* parseFreeBusy(component: Component, context: ParseContext): Generator<CalendarEvent> {
  const plain = { sequence: 0, andLater: false, status: 'busy', allDay: false, isPlan: false } as const;
  for (const line of linesNamed(component, 'FREEBUSY')) {
    if (parseProperty(line).params.fbtype?.toUpperCase() === 'FREE') continue;
    for (const period of parsePeriods(line, context)) {
      context.budget.spendEntries(EVENT_ENTRIES);
      if (period?.end) yield { ...plain, ...period, offset: line.offset };
      else context.problems.brokenEvents.add(line.offset);
    }
  }
}

const REPEAT_NAMES = new Set(['RRULE', 'RDATE', 'EXRULE', 'EXDATE']);

/** What cannot be read is reported and left out; the rest still counts. */
export function parseRepeats(component: Component, context: ParseContext): Repeats | undefined {
  let repeats: Repeats | undefined;
  for (const line of component.lines) {
    if (!REPEAT_NAMES.has(line.name)) continue;
    repeats ??= { rules: [], dates: [], exceptRules: [], exceptDates: [] };
    if (line.name.endsWith('RULE')) {
      const { value } = parseProperty(line);
      context.budget.spendEntries(RULE_ENTRIES + value.length / RULE_CHARACTERS_PER_ENTRY);
      const rule = parseRule(value, context.zones);
      if (rule) (line.name === 'RRULE' ? repeats.rules : repeats.exceptRules).push(rule);
      else if (value) context.problems.brokenRepeats.add(component.offset);
      continue;
    }
    for (const period of parsePeriods(line, context)) {
      if (!period) context.problems.brokenRepeats.add(component.offset);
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
