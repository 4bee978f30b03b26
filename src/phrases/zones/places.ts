import { existsSync, readFileSync } from 'node:fs';
import { unpackPlaces } from './packed-places.ts';
import { makePlaceTable, type Place } from './place-table.ts';
import { fold } from './zone-names.ts';

export type { Place };

/** The build writes the table here, since reading it is far quicker than making it. */
export const BUILT_TABLE = new URL('places.json', import.meta.url);

let loaded: Place[] | undefined;

/** Most populous first. They are read only once somebody names a place. */
export function allPlaces(): readonly Place[] {
  loaded ??= existsSync(BUILT_TABLE) ? unpackPlaces(readFileSync(BUILT_TABLE, 'utf8')) : makePlaceTable();
  return loaded;
}

const firstWord = (name: string): string => name.split(' ', 1)[0] ?? '';

let byFirstWord: Map<string, Place[]> | undefined;

function indexByFirstWord(): Map<string, Place[]> {
  const index = new Map<string, Place[]>();
  for (const place of allPlaces()) {
    for (const key of place.keys) {
      const word = firstWord(key);
      const places = index.get(word);
      if (!places) index.set(word, [place]);
      else if (places.at(-1) !== place) places.push(place);
    }
  }
  return index;
}

/** The places called exactly `text`, as in "portland", "portland maine" or "paris, france". */
export function placesNamed(text: string): Place[] {
  const typed = fold(text);
  const isQualifier = (rest: string, qualifiers: readonly string[]): boolean =>
    qualifiers.some((one) => rest === one || qualifiers.some((other) => rest === `${one} ${other}`));
  byFirstWord ??= indexByFirstWord();
  return (byFirstWord.get(firstWord(typed)) ?? []).filter(({ keys, qualifiers }) =>
    keys.some(
      (key) =>
        typed.startsWith(key) &&
        (typed === key ||
          (typed[key.length] === ' ' && isQualifier(typed.slice(key.length + 1), qualifiers))),
    ),
  );
}

/** The cities and countries whose name, or name and setting, begins with `key`, which is folded. */
export function placesBeginning(key: string): Place[] {
  const begins = (name: string, qualifiers: readonly string[]): boolean =>
    name.startsWith(key) ||
    (key.startsWith(name) && qualifiers.some((more) => `${name} ${more}`.startsWith(key)));
  return allPlaces().filter(
    ({ kind, keys, qualifiers }) => kind !== 'region' && keys.some((name) => begins(name, qualifiers)),
  );
}
