import { refusal } from '../../text/refusal.ts';
import { FLAG, zoneOfCountryTag } from './country-tags.ts';
import { englishPlaceName, placesInZoneName } from './foreign-names.ts';
import { type Home, isOwnName, keepsOwnTime } from './own-zone.ts';
import { placesNamed } from './places.ts';
import { zoneOfPlace, zoneOfPlaceInAnyLanguage } from './zone-by-place.ts';
import { offsetMinutesIn, zoneOfAbbreviation, zoneOfIanaName } from './zone-names.ts';

/** "19:00-21:00" is a range, so a minus needs a "T", seconds or a space before it to be an offset. */
const BARE_OFFSET =
  /(?:(?<=\d:\d\d(?:\.\d+)?) ?(?:z|\+\d\d(?::?\d\d)?)|(?<=\dt\d\d:\d\d|:\d\d:\d\d(?:\.\d+)?|^\d{4}-\S+ \d\d:\d\d )-(?:0\d|1[0-2])(?::?\d\d)?)(?=$|,? for )/;
const OWN_TIME =
  /^(?:(?:my|our|local|my local) time|local|ortszeit|(?:meiner?|unserer?) zeit|hora local|mi hora(?:rio)?|heure locale|mon heure|(?:no )?meu hor[aá]rio|hor[aá]rio local)$/;
/** Zones that are also everyday words, in English or another language. */
const ALSO_WORDS = /^(?:cest|eat|cat|art|wet|west|wat|z)$/;
/** These are words even after a time, as in "entre 10h et 16h" and "15h cet après-midi". */
const WORDS_AFTER_A_TIME = /^(?:et .|ist .|cet apr)/;
const CLOCK_BEHIND = /(?:\d ?[ap]m?|\d:\d\d|\dh\d*|\d ?(?:hs|hrs|h|horas|heures)\.?|uhr|noon|midnight)$/;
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
  const tag = name.replace(/^hor[aá](?:rio)? (?:d[eo] )?|^heure | time$/, '');
  const tagged = tag !== name || CLOCK_BEHIND.test(before) || !/[a-z]/.test(name);
  // In "19h ven" the tag is a French Friday, unless a day has been named already.
  const country = tagged && !(name === 'ven' && !/\p{L}{3}/u.test(before)) && zoneOfCountryTag(tag, home);
  if (country) return country;
  if (!/^\p{L}[\p{L} /_.-]*$/u.test(name) || name.endsWith('-')) return undefined;
  // In "a la hora de la cena" the article is not Los Angeles.
  if (name.endsWith(' la') && after !== '') return undefined;
  if (OWN_TIME.test(name)) return home.zone;
  if (ALSO_WORDS.test(name) && after !== '' && !CLOCK_BEHIND.test(before)) return undefined;
  if (
    WORDS_AFTER_A_TIME.test(`${name} ${after}`) &&
    !/^[/|]/.test(after) &&
    !/\d ?[ap]m?$|noon$|midnight$/.test(before)
  )
    return undefined;
  const abbreviated = zoneOfAbbreviation(name);
  if (abbreviated) return isOwnName(name, home) ? home.zone : abbreviated;
  if (name.includes('/')) return /^[a-z]{2,}\/[a-z]{4}/.test(name) ? zoneOfIanaName(name) : undefined;
  if (name.endsWith(' time') || (!ONE_BEHIND.test(before) && placesInZoneName(name).length > 0))
    return zoneOfPlaceInAnyLanguage(name.replace(/^in | time$/g, ''), home);
  if (!CLOCK_BEHIND.test(before)) return undefined;
  const typed = name.replace(/^(?:in|en|em|de|[aà]|au|n[oa]) /, '');
  // "Este" and "est" are words far more often than they are the east.
  const place = typed.length > 4 ? (englishPlaceName(typed) ?? typed) : typed;
  const wellKnown =
    (place.length > 3 || place === 'nyc') &&
    placesNamed(place).some(
      ({ kind, population }) => kind !== 'region' && population > WELL_KNOWN_POPULATION,
    );
  return wellKnown ? zoneOfPlace(place, home) : undefined;
}

/** Stands on both sides of a zone's number. Tidied text never holds it. */
export const MARK = '\u2063';
const MARKED = new RegExp(` ?${MARK}(\\d+)${MARK}(?::(?= ))?`, 'g');

/** The text with `mark` in place of its first zone. */
function findZone(text: string, mark: string, home: Home): { marked: string; zone: string } | undefined {
  const bare = BARE_OFFSET.exec(text);
  if (bare)
    return {
      marked: text.replace(BARE_OFFSET, ` ${mark}`),
      zone: fixedZone(offsetMinutesIn(bare[0].trim()) ?? 0),
    };
  const words = text
    .replace(/\btime ?zone\b/g, 'time')
    .replace(/(?<=\d[ap]m)(?=[a-z]{2,4}\b)(?!ish)/g, ' ')
    .replace(/(?<=(?:[\d ][ap]m|\dhs?|:\d\d|\d) [a-z]{2,5})[/|](?=\d)/g, ' $& ')
    .replace(FLAG, ' $& ')
    .trim()
    .split(/ +/);
  for (let length = Math.min(LONGEST_NAME_WORDS, words.length - 1); length > 0; length--) {
    for (let start = 0; start + length <= words.length; start++) {
      const [before = '', span = '', after = ''] = [
        words.slice(0, start),
        words.slice(start, start + length),
        words.slice(start + length),
      ].map((some) => some.join(' '));
      const name = span.replace(/[,;.:]$/, '');
      const zone = zoneNamed(name, before, after, home);
      if (zone) return { marked: `${before} ${mark}${span.slice(name.length)} ${after}`.trim(), zone };
    }
  }
  return undefined;
}

/** Puts a number between two `MARK`s in place of each zone in tidied text. It is the zone's place in `zones`. */
export function markZones(text: string, home: Home): { marked: string; zones: string[] } {
  let marked = text;
  const zones: string[] = [];
  for (;;) {
    const found = findZone(marked, `${MARK}${zones.length}${MARK}`, home);
    if (!found) return { marked, zones };
    marked = found.marked;
    zones.push(keepsOwnTime(found.zone, home) ? home.zone : found.zone);
  }
}

/** Marked text without its marks, and the one zone that they stand for. */
export function onlyZone(
  { marked, zones }: { marked: string; zones: string[] },
  text: string,
  home: Home,
): { rest: string; zone: string } {
  if (zones.length === 0) return { rest: marked, zone: home.zone };
  const [zone = home.zone, other] = new Set(
    [...marked.matchAll(MARKED)].map(([, index]) => zones[Number(index)]),
  );
  if (other) throw refusal('phrase-two-zones', { text });
  return { rest: marked.replace(MARKED, '').replace(/^[ ,]+|[ ,]+$/g, ''), zone };
}

/**
 * Takes "EST", "+01:00", "UK time" or "hora de Madrid" out of tidied text, wherever it stands. The zone is one that
 * luxon knows, and is the member's own if none is named or its clocks agree with theirs.
 */
export function splitZone(text: string, home: Home): { rest: string; zone: string } {
  return onlyZone(markZones(text, home), text, home);
}
