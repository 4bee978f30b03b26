import { refusal } from '../../text/refusal.ts';
import { wallClock } from '../../time/wall-clock.ts';
import { NOON, takeClockTime } from '../grammar/clock-time.ts';
import { Scanner } from '../grammar/scanner.ts';
import type { Home } from './own-zone.ts';
import { MARK, markZones } from './zone-in-text.ts';

// One time given in several zones, as in "sat 9pm ET / 6pm PT".

/** The same moment again, as another zone's clocks show it. */
export interface Echo {
  clock: string;
  zone: string;
}

const ONE_CLOCK = '(?:\\d{1,2}(?:[:.h]\\d\\d)?(?: ?(?:[ap]m?|h|hs|hrs|uhr|horas))?|noon|midnight)';
/** Of a range, only the start is compared. */
const CLOCK = `${ONE_CLOCK}(?:-${ONE_CLOCK})?`;
const JOINER =
  '(?:[ ,;/|=&-]|\\b(?:or|and|aka|ie|thats|oder|bzw\\.?|also|o|y|ou|et|e|soit|at|a las?|um|[aà]s?)(?= ))*';
const ZONE_LAST = new RegExp(
  `(?<=${MARK}\\d+${MARK})${JOINER}(?<clock>${CLOCK}) ${MARK}(?<zone>\\d+)${MARK}`,
  'g',
);
const ZONE_FIRST = new RegExp(
  `(?<=${MARK}:? (?:${CLOCK}))${JOINER}${MARK}(?<zone>\\d+)${MARK}:? (?<clock>${CLOCK})(?![\\w:.])`,
  'g',
);

/** Takes out every showing of a time but the first. Whatever else names two zones stays in `marked`. */
export function splitEchoes(text: string, home: Home): { marked: string; zones: string[]; echoes: Echo[] } {
  const { marked, zones } = markZones(text, home);
  const pattern = [ZONE_FIRST, ZONE_LAST].find(
    (one) => [...marked.matchAll(one)].length === zones.length - 1,
  );
  if (zones.length < 2 || !pattern) return { marked, zones, echoes: [] };
  const echoes = [...marked.matchAll(pattern)].map(({ groups = {} }) => ({
    clock: groups.clock ?? '',
    zone: zones[Number(groups.zone)] ?? home.zone,
  }));
  return { marked: marked.replace(pattern, ''), zones, echoes };
}

/** Refuses unless each echo shows `start`. Nobody can tell which of two times that differ is the slip. */
export function requireAgreement(echoes: readonly Echo[], start: number, text: string): void {
  for (const { clock, zone } of echoes) {
    const typed = takeClockTime(new Scanner(clock.replace(/ ?(?:hs|uhr|horas)\b/, 'h')));
    const period = typed?.form === '12-hour' || typed?.form === '24-hour' ? 2 * NOON : NOON;
    if (!typed || (wallClock(zone, start).minute - typed.minute) % period !== 0)
      throw refusal('phrase-zones-disagree', { text });
  }
}
