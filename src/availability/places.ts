import { createRequire } from 'node:module';

/** A city, or the part of a region or a country that lies in one zone. */
export interface Place {
  kind: 'city' | 'region' | 'country';
  /** What it can be typed as, folded. */
  keys: string[];
  /** What may follow its name, folded: its region and its country. */
  qualifiers: string[];
  label: string;
  zone: string;
  /** A two-letter code. */
  country: string;
  /** For a region or a country, only those who live in its listed cities. */
  population: number;
}

/** Names in use that the table lacks, by the table's own name. */
const OTHER_NAMES: Record<string, string> = {
  'Washington, D.C.': 'washington,washington dc,dc',
  'New York': 'nyc,new york city,ny,brooklyn,manhattan',
  'Los Angeles': 'la',
  'San Francisco': 'sf,bay area',
  'Las Vegas': 'vegas',
  'Rio de Janeiro': 'rio',
  'Mexico City': 'cdmx,ciudad de mexico',
  Bengaluru: 'bangalore',
  Mumbai: 'bombay',
  Chennai: 'madras',
  Beijing: 'peking',
  'Ho Chi Minh City': 'saigon',
  'Tel Aviv-Yafo': 'tel aviv',
  Munich: 'munchen,muenchen',
  Cologne: 'koln,koeln',
  Nürnberg: 'nuremberg',
  Vienna: 'wien',
  Prague: 'praha',
  Warsaw: 'warszawa',
  Lisbon: 'lisboa',
  Seville: 'sevilla',
  Rome: 'roma',
  Milan: 'milano',
  Naples: 'napoli',
  Turin: 'torino',
  Florence: 'firenze',
  Geneva: 'geneve,genf',
  Brussels: 'bruxelles,brussel',
  Antwerpen: 'antwerp',
  'The Hague': 'den haag,hague',
  Göteborg: 'gothenburg',
  Moscow: 'moskva,москва',
  Kyiv: 'київ',
  Tokyo: '東京',
  Seoul: '서울',
  'United Kingdom': 'uk,britain,great britain,england,scotland,wales,northern ireland',
  'United States of America': 'us,usa,america',
  'United Arab Emirates': 'uae',
  Netherlands: 'holland,the netherlands',
  'South Korea': 'korea',
  'New Zealand': 'nz',
};

/** Leaves only what tells names apart: "São_Paulo" and "sao paulo" fold alike. */
export function fold(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’.]/gu, '')
    .replace(/[øłıđß]/g, (letter) => ({ ø: 'o', ł: 'l', ı: 'i', đ: 'd' })[letter] ?? 'ss')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .replace(/\bsaint\b/, 'st')
    .trim();
}

/** A country's name in English and in its own language. */
function countryNames(code: string): string[] {
  if (!/^[A-Z]{2}$/.test(code)) return [];
  const ownLanguage = new Intl.Locale(`und-${code}`).maximize().language;
  return ['en', ownLanguage].flatMap(
    (language) => new Intl.DisplayNames(language, { type: 'region' }).of(code) ?? [],
  );
}

function loadPlaces(): Place[] {
  const { cityMapping }: typeof import('city-timezones') = createRequire(import.meta.url)('city-timezones');
  const keysByName = new Map<string, string[]>();
  const keysOf = (name: string, more: () => string[] = () => []): string[] => {
    const keys =
      keysByName.get(name) ?? [name, ...(OTHER_NAMES[name]?.split(',') ?? []), ...more()].map(fold);
    keysByName.set(name, keys);
    return keys;
  };
  // Countries go first, so that a city of the same name does not hide their other names.
  for (const row of cityMapping) keysOf(row.country, () => countryNames(String(row.iso2)));

  const places = new Map<string, Place>();
  for (const row of cityMapping) {
    if (!row.timezone) continue;
    const add = (kind: Place['kind'], label: string, keys: string[], qualifiers: string[]): void => {
      const id = `${kind} ${label} ${row.timezone}`;
      const place = places.get(id) ?? {
        kind,
        label,
        keys,
        qualifiers,
        zone: row.timezone,
        country: row.iso2,
        population: 0,
      };
      place.population += Math.max(1, row.pop);
      places.set(id, place);
    };
    const inCountry = [...keysOf(row.country), String(row.iso2).toLowerCase()];
    const region = row.province ? keysOf(row.province) : [];
    const state = row.state_ansi ? [row.state_ansi.toLowerCase()] : [];
    const setting = row.state_ansi ? row.province : row.country;
    add('city', `${row.city}, ${setting}`, keysOf(row.city), [...region, ...state, ...inCountry]);
    if (row.province) add('region', `${row.province}, ${row.country}`, region, inCountry);
    add('country', row.country, keysOf(row.country), []);
  }
  return [...places.values()].sort((a, b) => b.population - a.population);
}

let loaded: Place[] | undefined;

/** Most populous first. The table is 2 MB, so it is read only once somebody names a place. */
export function allPlaces(): readonly Place[] {
  loaded ??= loadPlaces();
  return loaded;
}

/** The places called exactly `text`, as in "portland", "portland maine" or "paris, france". */
export function placesNamed(text: string): Place[] {
  const typed = fold(text);
  const follows = (rest: string, qualifiers: readonly string[]): boolean =>
    qualifiers.some((one) => rest === one || qualifiers.some((other) => rest === `${one} ${other}`));
  return allPlaces().filter(({ keys, qualifiers }) =>
    keys.some(
      (key) =>
        typed.startsWith(key) &&
        (typed === key || (typed[key.length] === ' ' && follows(typed.slice(key.length + 1), qualifiers))),
    ),
  );
}
