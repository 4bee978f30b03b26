import { DAY_MS } from '../../runtime/clock.ts';
import { message } from '../../text/message.ts';
import { offsetMsAt } from '../../time/wall-clock.ts';
import { GuidedRefusal } from '../grammar/examples.ts';
import { englishPlaceName, placesInZoneName, zoneOfForeignName } from './foreign-names.ts';
import { type Place, placesNamed } from './places.ts';
import { zoneOfCity } from './zone-names.ts';

export interface ZoneContext {
  now: number;
  locale?: string | undefined;
}

/** A place wins its name outright when it is this many times the size of any namesake in another zone. */
const CLEAR_LEAD = 3;
/** A country or a region counts as one zone when its next largest is this many times smaller. */
const CLEAR_LEAD_WITHIN = 18;
const LATIN_AMERICA = 'MX CO AR PE VE CL EC GT BO CU DO HN PY SV NI CR PA UY PR'.split(' ');

/** Where those who use a locale mostly live. */
export function countriesOf(locale: string | undefined): string[] {
  if (!locale || !/^[a-z]{2,3}(?:-[A-Z]{2}|-\d{3})?$/.test(locale)) return [];
  const { region = '' } = new Intl.Locale(locale).maximize();
  return region === '419' ? LATIN_AMERICA : [region];
}

/** Namesakes whose clocks agree all year are as good as one. Each entry is the largest of such a set. */
function rivalsOf(text: string, { now, locale }: ZoneContext): { place: Place; weight: number }[] {
  const [home, ownZone] = [countriesOf(locale), zoneOfCity(text)];
  const named = placesNamed(text);
  // Somebody who types "Washington" or "Santiago" means the great city, not a province.
  const great = named.some(({ kind, population }) => kind === 'city' && population > 500_000);
  const byClocks = new Map<string, { place: Place; weight: number }>();
  for (const place of named.filter(({ kind }) => !great || kind !== 'region')) {
    const clocks = [0, 122, 244].map((days) => offsetMsAt(place.zone, now + days * DAY_MS)).join();
    const famous = place.kind === 'country' || (place.kind === 'city' && place.zone === ownZone);
    const rival = byClocks.get(clocks) ?? { place, weight: 0 };
    rival.weight += place.population * (home.includes(place.country) ? 2 : 1) * (famous ? 4 : 1);
    byClocks.set(clocks, rival);
  }
  return [...byClocks.values()].sort((a, b) => b.weight - a.weight);
}

export function zoneOfPlace(text: string, context: ZoneContext): string | undefined {
  const rivals = rivalsOf(text, context);
  const [best, second] = rivals;
  const ownZone = zoneOfCity(text);
  if (!best || (ownZone && best.place.population < 100_000)) return ownZone;
  const within = second?.place.label === best.place.label;
  if (!second || best.weight >= second.weight * (within ? CLEAR_LEAD_WITHIN : CLEAR_LEAD))
    return best.place.zone;
  throw new GuidedRefusal(
    message(within ? 'phrase-zone-several' : 'phrase-zone-namesakes', { text }),
    rivals.slice(0, 4).map(({ place }) => place.zone),
  );
}

/** "Vienna", "Londres", "heure de Paris" or "Mitteleuropäische Zeit". */
export function zoneOfPlaceInAnyLanguage(text: string, context: ZoneContext): string | undefined {
  for (const name of [text, ...placesInZoneName(text)]) {
    const zone = zoneOfPlace(englishPlaceName(name) ?? name, context);
    if (zone) return zone;
  }
  return zoneOfForeignName(text);
}
