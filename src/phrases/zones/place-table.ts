import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { CityData } from 'city-timezones';
import { fold, zoneOfIanaName } from './zone-names.ts';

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

/** Cities whose zone has changed since the table was made. */
const MOVED = new Map([
  ['Ciudad Juárez', 'America/Ciudad_Juarez'],
  ['Punta Arenas', 'America/Punta_Arenas'],
]);

function once<T>(compute: (key: string) => T): (key: string) => T {
  const results = new Map<string, T>();
  return (key) => {
    const result = results.get(key) ?? compute(key);
    results.set(key, result);
    return result;
  };
}

function readCities(): CityData[] {
  // Importing the package would keep every row in memory for good.
  const path = createRequire(import.meta.url).resolve('city-timezones/data/cityMap.json');
  return JSON.parse(readFileSync(path, 'utf8'));
}

/** Most populous first. It takes a quarter of a second, and much of `Intl`'s data. */
export function makePlaceTable(): Place[] {
  const keysOf = once((name) => [name, ...(OTHER_NAMES[name]?.split(',') ?? [])].map(fold));
  const namesIn = once((language) => new Intl.DisplayNames(language, { type: 'region' }));
  const todaysZone = once((zone) => zoneOfIanaName(zone) ?? zone);
  // A country is also known by its present name in English, and by its name in its own language.
  const countryKeys = once((code) => {
    if (!/^[A-Z]{2}$/.test(code)) return [];
    const { language } = new Intl.Locale(`und-${code}`).maximize();
    return ['en', language].map((tongue) => fold(namesIn(tongue).of(code) ?? code));
  });

  const places = new Map<string, Place>();
  for (const row of readCities().filter(({ timezone }) => timezone)) {
    const country = String(row.iso2);
    const zone = MOVED.get(row.city) ?? todaysZone(row.timezone);
    const add = (kind: Place['kind'], label: string, keys: string[], qualifiers: string[]): void => {
      const id = `${kind} ${label} ${zone}`;
      const place = places.get(id) ?? { kind, label, keys, qualifiers, zone, country, population: 0 };
      place.population += Math.max(1, row.pop);
      places.set(id, place);
    };
    const nation = [...new Set([...keysOf(row.country), ...countryKeys(country)])];
    const region = row.province ? keysOf(row.province) : [];
    const codes = [country, row.state_ansi || country].map((code) => code.toLowerCase());
    const setting = row.state_ansi ? row.province : row.country;
    add('city', `${row.city}, ${setting}`, keysOf(row.city), region.concat(nation, codes));
    if (row.province) add('region', `${row.province}, ${row.country}`, region, nation.concat(codes));
    // Crimea's clocks are set to Moscow's, which is not what anyone who types "Ukraine" means.
    if (zone !== 'Europe/Simferopol') add('country', row.country, nation, []);
  }
  return [...places.values()].sort((a, b) => b.population - a.population);
}
