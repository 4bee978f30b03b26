import { DAY_MS } from '../../runtime/clock.ts';
import type { Interval } from '../../runtime/interval.ts';
import { type Component, firstLines, firstValue } from '../ical/components.ts';
import { type ParseContext, parseRepeats } from '../ical/event.ts';
import { parseOffset, stampOn } from '../ical/values.ts';
import type { Budget } from '../limits.ts';
import type { Repeats } from '../model/event.ts';
import { instantOf, type Period, type Stamp } from '../model/stamp.ts';
import { fixedZone, type Zone } from '../model/zone.ts';
import { recurrenceSet } from '../recurrence/recurrence-set.ts';

/** A STANDARD or DAYLIGHT part of a VTIMEZONE. */
interface Observance {
  start: Stamp;
  repeats: Repeats | undefined;
  fromMs: number;
  toMs: number;
}

interface Change {
  at: number;
  offsetMs: number;
}

/** Changes are worked out, and kept, for blocks of time of this length. */
const BLOCK_MS = 366 * DAY_MS;
const CHANGES_PER_STEP = 20;

/** The zone that a VTIMEZONE describes (RFC 5545, 3.6.5), or `undefined` if it has no usable part. */
export function definedZone(name: string, definition: Component, context: ParseContext): Zone | undefined {
  const observances = definition.children.flatMap((part) => parseObservance(part, context) ?? []);
  const [earliest] = observances.toSorted((a, b) => a.start.wall - b.start.wall);
  if (!earliest) return undefined;

  const blocks = new Map<number, Change[]>();
  return {
    name,
    offsetAt(instant) {
      const block = Math.floor(instant / BLOCK_MS);
      const changes = blocks.get(block) ?? changesFor(observances, block, context.budget);
      blocks.set(block, changes);
      context.budget.spendSteps(changes.length / CHANGES_PER_STEP);
      return changes.findLast(({ at }) => at <= instant)?.offsetMs ?? earliest.fromMs;
    },
  };
}

function parseObservance(part: Component, context: ParseContext): Observance | undefined {
  const toMs = parseOffset(firstValue(part, 'TZOFFSETTO'));
  if (toMs === undefined) return undefined;
  const fromMs = parseOffset(firstValue(part, 'TZOFFSETFROM')) ?? toMs;
  const written = stampOn(firstLines(part).get('DTSTART'), context.zones);
  const before = fixedZone(fromMs);
  const start: Stamp = { wall: written?.wall ?? 0, form: 'zoned', zone: () => before };
  return { start, repeats: parseRepeats(part, context), fromMs, toMs };
}

/** The changes in a block, preceded by at least the last one before it, in order. */
function changesFor(observances: readonly Observance[], block: number, budget: Budget): Change[] {
  const end = (block + 1) * BLOCK_MS + DAY_MS;
  return observances
    .flatMap(({ start, repeats, toMs }) => {
      // Outlook's rules begin in 1601. They fire every year, so two years back from where they stop is enough.
      const stops = (repeats?.rules ?? []).map((rule) =>
        rule.count ? start.wall : (rule.until?.wall ?? end),
      );
      const range: Interval = [stops.reduce((a, b) => Math.min(a, b), block * BLOCK_MS) - 2 * BLOCK_MS, end];
      const changeAt = (onset: Period): Change => {
        budget.spendEntries(1);
        return { at: instantOf(onset.start), offsetMs: toMs };
      };
      // Each is paid for as it comes, so that a rule that fires every second is stopped before it fills the heap.
      return [changeAt({ start }), ...Array.from(recurrenceSet(start, repeats, range, budget), changeAt)];
    })
    .sort((a, b) => a.at - b.at);
}
