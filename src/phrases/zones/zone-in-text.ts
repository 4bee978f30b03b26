import { refusal } from '../../text/refusal.ts';
import { placesInZoneName } from './foreign-names.ts';
import { type Home, isOwnName, keepsOwnTime } from './own-zone.ts';
import { placesNamed } from './places.ts';
import { zoneOfPlace, zoneOfPlaceInAnyLanguage } from './zone-by-place.ts';
import { offsetMinutesIn, zoneOfAbbreviation, zoneOfIanaName } from './zone-names.ts';

/** "19:00-21:00" is a range, so a minus needs a "T", seconds or a space before it to be an offset. */
const BARE_OFFSET =
  /(?:(?<=\d:\d\d(?:\.\d+)?) ?(?:z|\+\d\d(?::?\d\d)?)|(?<=\dt\d\d:\d\d|:\d\d:\d\d(?:\.\d+)?|^\d{4}-\S+ \d\d:\d\d )-(?:0\d|1[0-2])(?::?\d\d)?)(?=$|,? for )/;
const OWN_TIME =
  /^(?:(?:my|local|my local) time|ortszeit|meiner zeit|hora local|heure locale|horario local)$/;
/** Zones that are also everyday words, in English or another language. */
const ALSO_WORDS = /^(?:cest|eat|cat|art|wet|west|wat|z)$/;
/** These are words even after a time, as in "entre 10h et 16h" and "15h cet après-midi". */
const WORDS_AFTER_A_TIME = /^(?:et .|ist .|cet apr)/;
const CLOCK_BEHIND = /(?:\d ?[ap]m?|\d:\d\d|\dh\d*|uhr|noon|midnight)$/;
/** After these, "hora" and "heure" are a length of time. */
const ONE_BEHIND = /(?:^| )(?:1|una|une|uma|media|meia|demi)$/;
const LONGEST_NAME_WORDS = 5;
/** A place counts without the word "time" only if it is this large. */
const WELL_KNOWN_POPULATION = 1_000_000;

function fixedZone(offsetMinutes: number): string {
  const size = Math.abs(offsetMinutes);
  if (size > 14 * 60) throw refusal('phrase-offset-too-far');
  return `UTC${offsetMinutes < 0 ? '-' : '+'}${Math.floor(size / 60)}:${String(size % 60).padStart(2, '0')}`;
}

/** The zone that `name` is, standing between `before` and `after`. */
function zoneNamed(name: string, before: string, after: string, home: Home): string | undefined {
  const offset = /^(?:utc|gmt)/.test(name) ? offsetMinutesIn(name) : undefined;
  if (offset !== undefined) return fixedZone(offset);
  if (!/^\p{L}[\p{L} /_.-]*$/u.test(name) || name.endsWith('-')) return undefined;
  if (OWN_TIME.test(name)) return home.zone;
  if (ALSO_WORDS.test(name) && after !== '' && !CLOCK_BEHIND.test(before)) return undefined;
  if (WORDS_AFTER_A_TIME.test(`${name} ${after}`) && !/\d ?[ap]m?$|noon$|midnight$/.test(before))
    return undefined;
  const abbreviated = zoneOfAbbreviation(name);
  if (abbreviated) return isOwnName(name, home) ? home.zone : abbreviated;
  if (name.includes('/')) return /^[a-z]{2,}\/[a-z]{4}/.test(name) ? zoneOfIanaName(name) : undefined;
  if (name.endsWith(' time') || (!ONE_BEHIND.test(before) && placesInZoneName(name).length > 0))
    return zoneOfPlaceInAnyLanguage(name.replace(/^in | time$/g, ''), home);
  const place = name.replace(/^in /, '');
  const wellKnown =
    CLOCK_BEHIND.test(before) &&
    place.length > 3 &&
    placesNamed(place).some(
      ({ kind, population }) => kind !== 'region' && population > WELL_KNOWN_POPULATION,
    );
  return wellKnown ? zoneOfPlace(place, home) : undefined;
}

function findZone(text: string, home: Home): { rest: string; zone: string } | undefined {
  const bare = BARE_OFFSET.exec(text);
  if (bare)
    return { rest: text.replace(BARE_OFFSET, ''), zone: fixedZone(offsetMinutesIn(bare[0].trim()) ?? 0) };
  const words = text
    .replace(/\btime ?zone\b/g, 'time')
    .replace(/(?<=\d[ap]m)(?=[a-z]{2,4}\b)(?!ish)/g, ' ')
    .split(' ');
  for (let length = Math.min(LONGEST_NAME_WORDS, words.length - 1); length > 0; length--) {
    for (let start = 0; start + length <= words.length; start++) {
      const [before = '', span = '', after = ''] = [
        words.slice(0, start),
        words.slice(start, start + length),
        words.slice(start + length),
      ].map((some) => some.join(' '));
      const name = span.replace(/[,;.]$/, '');
      const zone = zoneNamed(name, before, after, home);
      const rest = `${before}${span.slice(name.length)} ${after}`;
      if (zone) return { rest: rest.replace(/^[ ,]+|[ ,]+$/g, ''), zone };
    }
  }
  return undefined;
}

/**
 * Takes "EST", "+01:00", "UK time" or "hora de Madrid" out of tidied text, wherever it stands. The zone is one that
 * luxon knows, and is the member's own if none is named or its clocks agree with theirs.
 */
export function splitZone(text: string, home: Home): { rest: string; zone: string } {
  let rest = text;
  const zones = new Set<string>();
  for (let found = findZone(rest, home); found; found = findZone(rest, home)) {
    rest = found.rest;
    zones.add(keepsOwnTime(found.zone, home) ? home.zone : found.zone);
  }
  if (zones.size > 1) throw refusal('phrase-two-zones', { text });
  return { rest, zone: [...zones][0] ?? home.zone };
}
