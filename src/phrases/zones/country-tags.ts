import type { Home } from './own-zone.ts';
import { allPlaces } from './places.ts';
import { zoneOfPlace } from './zone-by-place.ts';

/** How chat marks a time as a country's. Tags that are also words or zones, such as "de", "es" and "pt", are left out. */
const TAGS: Record<string, string> = {
  AR: 'ar,arg',
  BO: 'bol',
  BR: 'br,bra,bsb,brasil,brazil',
  CH: 'ch',
  CL: 'cl,chi,chl',
  CO: 'co,col',
  CR: 'cr',
  DE: 'ger,deu',
  DO: 'rd',
  EC: 'ec,ecu',
  ES: 'esp,españa,espana,spain',
  FR: 'fra',
  GB: 'uk,gb',
  GT: 'gt',
  IE: 'irl',
  JP: 'jp,jpn',
  MX: 'mx,mex,mexico,méxico',
  NL: 'nl',
  NZ: 'nz',
  PE: 'pe,per',
  PH: 'ph',
  PY: 'py',
  SG: 'sg',
  UY: 'uy,uru',
  VE: 'ven,vzla',
};

/** Countries of several zones in which one is the national time. */
const NATIONAL_ZONES: Record<string, string> = {
  AR: 'America/Argentina/Buenos_Aires',
  BR: 'America/Sao_Paulo',
  CL: 'America/Santiago',
  EC: 'America/Guayaquil',
  ES: 'Europe/Madrid',
  MX: 'America/Mexico_City',
  PT: 'Europe/Lisbon',
};

export const FLAG = /\p{Regional_Indicator}{2}/gu;
const FLAG_LETTER_OFFSET = 0x1f1e6 - 'A'.charCodeAt(0);

function countryOf(tag: string): string | undefined {
  if (!/^\p{Regional_Indicator}{2}$/u.test(tag))
    return Object.keys(TAGS).find((country) => TAGS[country]?.split(',').includes(tag));
  return String.fromCharCode(
    ...Array.from(tag, (letter) => (letter.codePointAt(0) ?? 0) - FLAG_LETTER_OFFSET),
  );
}

/** The zone that "ARG" or a flag stands for. It refuses a country that has no one time, unless the member lives there. */
export function zoneOfCountryTag(tag: string, home: Home): string | undefined {
  const country = countryOf(tag);
  if (!country) return undefined;
  if (NATIONAL_ZONES[country]) return NATIONAL_ZONES[country];
  const parts = allPlaces().filter((place) => place.kind === 'country' && place.country === country);
  if (parts.some(({ zone }) => zone === home.zone)) return home.zone;
  return parts[0] && zoneOfPlace(parts[0].label, home);
}
