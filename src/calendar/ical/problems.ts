import { quoted } from '../../runtime/strings.ts';
import type { Warning } from '../warnings.ts';
import { lineNumberAt } from './content-lines.ts';

const MOST_EXAMPLES = 3;

/** Gathers what went wrong in one reading, and sums it up in one warning of each kind. */
export class Problems {
  /** By their offset in the file. */
  readonly brokenEvents = new Set<number>();
  readonly brokenRepeats = new Set<number>();
  readonly unknownZones = new Set<string>();
  /** The zones that were used in place of the unknown ones. */
  readonly fallbackZones = new Set<string>();

  warnings(file: string): Warning[] {
    const warnings: Warning[] = [];
    if (this.brokenEvents.size > 0) {
      const text = `Left out ${events(file, this.brokenEvents)} with a missing or impossible start or end.`;
      warnings.push({ kind: 'broken-event', text });
    }
    if (this.brokenRepeats.size > 0) {
      const text = `Could not read how ${events(file, this.brokenRepeats)} should repeat, so some dates may be wrong.`;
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

function events(file: string, offsets: ReadonlySet<number>): string {
  const first = [...offsets].sort((a, b) => a - b).slice(0, MOST_EXAMPLES + 1);
  const where = examples(first.map((offset) => String(lineNumberAt(file, offset))));
  return offsets.size === 1 ? `1 event (line ${where})` : `${offsets.size} events (lines ${where})`;
}

function examples(all: readonly string[]): string {
  return all.slice(0, MOST_EXAMPLES).join(', ') + (all.length > MOST_EXAMPLES ? ', …' : '');
}
