import { vocabularyOf } from '../languages/languages.ts';
import { type Place, placesNamed } from './places.ts';
import { cityOf } from './zone-names.ts';

/** What a suggestion says before its zone, which is always English: "München, Deutschland". `found` is the place typed. */
export function placeLabel(zone: string, found: Place | undefined, locale: string): string | undefined {
  const vocabulary = vocabularyOf(locale);
  if (!vocabulary) return found?.keys[0] === cityOf(zone) ? undefined : found?.label;
  const place = found ?? placesNamed(cityOf(zone)).find((one) => one.kind === 'city' && one.zone === zone);
  if (!place || !/^[A-Z]{2}$/.test(place.country)) return place?.label;
  const country = new Intl.DisplayNames(locale, { type: 'region' }).of(place.country);
  if (place.kind === 'country') return country;
  const [name = '', ...setting] = place.label.split(', ');
  // A city in the United States is told from its namesakes by its state.
  const region = place.kind === 'city' && place.country === 'US' ? setting.at(-1) : undefined;
  return [vocabulary.cities[name] ?? name, region === name ? undefined : region, country]
    .filter(Boolean)
    .join(', ');
}
