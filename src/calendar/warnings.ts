import { quoted } from '../runtime/refusal.ts';

export const WARNING_KINDS = ['no-events', 'broken-event', 'broken-repeat', 'unknown-zone'] as const;

/** Something that the calendar's owner should know. The text never holds an event's details. */
export interface Warning {
  kind: (typeof WARNING_KINDS)[number];
  text: string;
}

const MOST_EXAMPLES = 3;

/** Gathers what went wrong in one reading, and sums it up in one warning of each kind. */
export class Problems {
  readonly brokenEventLines = new Set<number>();
  readonly brokenRepeatLines = new Set<number>();
  readonly unknownZones = new Set<string>();
  /** The zones that were used in place of the unknown ones. */
  readonly fallbackZones = new Set<string>();

  warnings(): Warning[] {
    const warnings: Warning[] = [];
    if (this.brokenEventLines.size > 0) {
      const text = `Left out ${events(this.brokenEventLines)} with a missing or impossible start or end.`;
      warnings.push({ kind: 'broken-event', text });
    }
    if (this.brokenRepeatLines.size > 0) {
      const text = `Could not read how ${events(this.brokenRepeatLines)} should repeat, so some dates may be wrong.`;
      warnings.push({ kind: 'broken-repeat', text });
    }
    if (this.unknownZones.size > 0) {
      const unknown = examples([...this.unknownZones].map(quoted));
      const used = examples([...this.fallbackZones].map(quoted));
      const text = `Did not recognise the time zone ${unknown}, so those times were read as ${used} time.`;
      warnings.push({ kind: 'unknown-zone', text });
    }
    return warnings;
  }
}

function events(lines: ReadonlySet<number>): string {
  const where = examples([...lines].map(String));
  return lines.size === 1 ? `1 event (line ${where})` : `${lines.size} events (lines ${where})`;
}

function examples(all: readonly string[]): string {
  return all.slice(0, MOST_EXAMPLES).join(', ') + (all.length > MOST_EXAMPLES ? ', …' : '');
}
