import { createRequire } from 'node:module';
import { IANAZone } from 'luxon';
import { parseOffset } from '../ical/values.ts';
import { fixedZone, ianaZone, type Zone } from '../model/zone.ts';

/** The only IANA names of three letters. Node accepts more, and would take "BST" for Bangladesh. */
const SHORT_NAMES = /^(?:[CEMW]ET|[EHM]ST|GMT|PRC|RO[CK]|UCT|UTC)$/i;

/** In lower case. Luxon builds a formatter for every check, and feeds name the same few zones. */
const validNames = new Set<string>();

function isIanaName(name: string): boolean {
  const key = name.toLowerCase();
  if (!validNames.has(key) && IANAZone.isValidZone(name)) validNames.add(key);
  return validNames.has(key);
}

export function zoneByIanaName(name: string): Zone | undefined {
  const plausible = name.length === 3 ? SHORT_NAMES.test(name) : /^[a-z][\w/+-]{1,40}$/i.test(name);
  return plausible && isIanaName(name) ? ianaZone(name) : undefined;
}

/** By lower-case name: the two that the package's table has out of date, and what it lacks. */
const WINDOWS_CORRECTIONS = new Map([
  ['central asia standard time', 'Asia/Bishkek'],
  ['mountain standard time (mexico)', 'America/Mazatlan'],
  ['coordinated universal time', 'UTC'],
  ['tzone://microsoft/utc', 'UTC'],
  ['z', 'UTC'],
]);

function windowsToIana(lowerName: string): string | undefined {
  // Most calendars never need the table, so it is not loaded until one does.
  const { WINDOWS_TO_IANA_MAP }: typeof import('windows-iana') = createRequire(import.meta.url)(
    'windows-iana',
  );
  const row = WINDOWS_TO_IANA_MAP.find(
    ({ windowsName, territory }) => territory === '001' && windowsName.toLowerCase() === lowerName,
  );
  return WINDOWS_CORRECTIONS.get(lowerName) ?? row?.iana[0];
}

/** The zone for a name that is neither IANA's nor defined in the file, if it can be told with confidence. */
export function zoneByOtherName(name: string): Zone | undefined {
  return byWindowsName(name) ?? byPath(name) ?? byDisplayName(name);
}

/** Also "GMT Standard Time 1", as Outlook numbers its copies, "Pacific Daylight Time" and "Eastern Time". */
function byWindowsName(name: string): Zone | undefined {
  const exact = name.toLowerCase();
  const lower = exact.replace(/ \d+$| \(us (?:&|and) canada\)$/, '');
  const standard = `${lower.replace(/(?: daylight| standard)? time$/, '')} standard time`;
  return zoneByIanaName(windowsToIana(exact) ?? windowsToIana(lower) ?? windowsToIana(standard) ?? '');
}

/** "/mozilla.org/20070129_1/Europe/Berlin", "US-Eastern" and "America/New York". */
function byPath(name: string): Zone | undefined {
  const steps = name
    .replace(/^(\w+)-(?=[a-z])/i, '$1/')
    .replaceAll(' ', '_')
    .split('/');
  return zoneByIanaName(steps.slice(-3).join('/')) ?? zoneByIanaName(steps.slice(-2).join('/'));
}

/** "(UTC+01:00) Amsterdam, Berlin, Bern", "(GMT-05:00) Eastern Time (US & Canada)" and a bare "GMT+2". */
function byDisplayName(name: string): Zone | undefined {
  const match = /^\(?(?:UTC|GMT)? ?([+-][\d:.]+)?\)? ?(.*)$/i.exec(name);
  const [, offset, places = ''] = match ?? [];
  if (places === '') {
    const offsetMs = parseOffset(offset?.replace('.', ':'));
    return offsetMs === undefined ? undefined : fixedZone(offsetMs, name);
  }
  const cities = places.split(/[,:;/]/).map((city) => `/${city.trim().replaceAll(' ', '_').toLowerCase()}`);
  const byCity = Intl.supportedValuesOf('timeZone').find((zone) =>
    cities.some((city) => zone.toLowerCase().endsWith(city)),
  );
  return byWindowsName(places) ?? (byCity ? ianaZone(byCity) : undefined);
}
