import { VOCABULARIES } from '../languages/languages.ts';
import { spellingsOf } from '../languages/spelling.ts';
import type { Vocabulary } from '../languages/vocabulary.ts';
import { allPlaces, placesNamed } from './places.ts';
import { fold, WELL_KNOWN_ZONES } from './zone-names.ts';

/** Asking `Intl` is slow, and elsewhere a zone is named after its country, which is found as a place. */
const NAMED_ZONES = WELL_KNOWN_ZONES.filter((zone) => /^(?:America|Europe|UTC)/.test(zone));
const SEASONS = [Date.UTC(2024, 0), Date.UTC(2024, 6)];

function withoutWordsOf({ zoneWords }: Vocabulary, text: string): string {
  return fold(text).replace(zoneWords, '').trim();
}

/** What is left of "hora de Madrid" or "deutsche Zeit" in each language that has such words in `text`. */
export function placesInZoneName(text: string): string[] {
  const key = fold(text);
  return VOCABULARIES.map((vocabulary) => withoutWordsOf(vocabulary, key)).filter(
    (place) => place !== key && place !== '',
  );
}

function loadPlaceNames(): Map<string, string> {
  const countries = allPlaces().filter(
    ({ kind, country }) => kind === 'country' && /^[A-Z]{2}$/.test(country),
  );
  const names = new Map<string, string>();
  for (const { code, cities, places } of VOCABULARIES) {
    const local = new Intl.DisplayNames(code, { type: 'region' });
    for (const { country, label } of countries) {
      const name = fold(local.of(country) ?? label);
      // "Granada" is the city, although it is Spanish for Grenada too.
      if (!names.has(name) && placesNamed(name).length === 0) names.set(name, label);
    }
    for (const [place, list] of [...Object.entries(cities), ...Object.entries(places)])
      for (const spelling of spellingsOf(list)) names.set(spelling, place);
  }
  return names;
}

let placeNames: Map<string, string> | undefined;

/** The table's name for a place that is typed in another language. */
export function englishPlaceName(text: string): string | undefined {
  placeNames ??= loadPlaceNames();
  return placeNames.get(fold(text));
}

/** The table's names for the places whose name in another language begins with `key`, which is folded. */
export function englishPlacesBeginning(key: string): string[] {
  placeNames ??= loadPlaceNames();
  return [...placeNames].flatMap(([name, place]) => (name.startsWith(key) ? place : []));
}

const zoneNames = new Map<Vocabulary, Map<string, string>>();

function loadZoneNames(vocabulary: Vocabulary): Map<string, string> {
  const entries = NAMED_ZONES.flatMap((timeZone) => {
    const format = new Intl.DateTimeFormat(vocabulary.code, { timeZone, timeZoneName: 'long' });
    return SEASONS.map((at) => {
      const name = format.formatToParts(at).find(({ type }) => type === 'timeZoneName')?.value ?? timeZone;
      return [withoutWordsOf(vocabulary, name), timeZone] as const;
    });
  });
  return new Map(entries.toReversed());
}

/** "Mitteleuropäische Sommerzeit" and "hora del Pacífico", as `Intl` names the well-known zones. */
export function zoneOfForeignName(text: string): string | undefined {
  for (const vocabulary of VOCABULARIES) {
    const key = withoutWordsOf(vocabulary, text);
    if (key === fold(text) || key === '') continue;
    const names = zoneNames.get(vocabulary) ?? loadZoneNames(vocabulary);
    zoneNames.set(vocabulary, names);
    if (names.has(key)) return names.get(key);
  }
  return undefined;
}
