import { clip, oneLine } from '../../runtime/strings.ts';
import type { Examples, Warning } from '../warnings.ts';
import { lineNumberAt } from './content-lines.ts';

const MOST_EXAMPLES = 3;
/** Warnings are stored, and a file can give a zone a name of any length. */
const LONGEST_NAME = 100;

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
    if (this.brokenEvents.size > 0)
      warnings.push({ kind: 'broken-event', lines: linesAt(file, this.brokenEvents) });
    if (this.brokenRepeats.size > 0)
      warnings.push({ kind: 'broken-repeat', lines: linesAt(file, this.brokenRepeats) });
    if (this.unknownZones.size > 0)
      warnings.push({
        kind: 'unknown-zone',
        unknown: namesOf(this.unknownZones),
        used: namesOf(this.fallbackZones),
      });
    return warnings;
  }
}

function linesAt(file: string, offsets: ReadonlySet<number>): Examples {
  const first = [...offsets].sort((a, b) => a - b).slice(0, MOST_EXAMPLES);
  return { first: first.map((offset) => String(lineNumberAt(file, offset))), total: offsets.size };
}

function namesOf(zones: ReadonlySet<string>): Examples {
  const first = [...zones].slice(0, MOST_EXAMPLES);
  return { first: first.map((name) => clip(oneLine(name), LONGEST_NAME)), total: zones.size };
}
