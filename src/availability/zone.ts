import { DAY_MS, MINUTE_MS } from '../runtime/clock.ts';
import { oneLine, quoted, Refusal } from '../runtime/refusal.ts';
import { type ClockTime, isOpen, takeClockTime } from './clock-time.ts';
import { DAY_MINUTES, describeMinute } from './day.ts';
import { allPlaces, fold, type Place, placesNamed } from './places.ts';
import { GuidedRefusal, phrase, Scanner, tidy, withExamples } from './scanner.ts';
import { type Suggestion, suggest } from './suggestion.ts';
import { offsetMsAt, wallClock } from './wall-clock.ts';
import {
  ALL_ZONES,
  cityOf,
  offsetMinutesIn,
  WELL_KNOWN_ZONES,
  zoneOfAbbreviation,
  zoneOfCity,
  zoneOfIanaName,
} from './zone-names.ts';

export interface ZoneContext {
  now: number;
  locale?: string | undefined;
}

const EXAMPLES = ['Berlin', 'America/New_York', 'UTC+5:30'];
/** How far a typed "time now" may be from the true one. */
const SLACK_MINUTES = 10;
/** A place wins its name outright when it is this many times the size of any namesake in another zone. */
const CLEAR_LEAD = 3;
/** A country or a region counts as one zone when its next largest is this many times smaller. */
const CLEAR_LEAD_WITHIN = 14;
const LATIN_AMERICA = 'MX CO AR PE VE CL EC GT BO CU DO HN PY SV NI CR PA UY PR'.split(' ');
const IT_IS = phrase('(?:(?:it is|its|now) )*');
const HERE = phrase('(?:(?:right now|now|here) ?)*');

function countriesOf(locale: string | undefined): string[] {
  if (!locale || !/^[a-z]{2,3}(?:-[A-Z]{2}|-\d{3})?$/.test(locale)) return [];
  const { region = '' } = new Intl.Locale(locale).maximize();
  return region === '419' ? LATIN_AMERICA : [region];
}

function homeZones(locale: string | undefined): string[] {
  const countries = countriesOf(locale);
  return allPlaces()
    .filter(({ kind, country }) => kind === 'country' && countries.includes(country))
    .map(({ zone }) => zone);
}

/** Every zone, those that the member most likely lives in first. */
function likeliestZones(locale: string | undefined): string[] {
  const bySize = allPlaces().flatMap(({ kind, zone }) => (kind === 'country' ? zone : []));
  return [...new Set([...homeZones(locale), ...WELL_KNOWN_ZONES, ...bySize, ...ALL_ZONES])];
}

/** The zones whose offset is nearest to `offsetMinutes`, give or take whole days. Lazy, as offsets are slow. */
function* zonesAt(offsetMinutes: number, { now, locale }: ZoneContext): Generator<string> {
  const zones = likeliestZones(locale);
  const quarters = [-1, 0, 1]
    .map((step) => (Math.round(offsetMinutes / 15) + step) * 15)
    .filter((quarter) => Math.abs(quarter - offsetMinutes) <= SLACK_MINUTES)
    .sort((a, b) => Math.abs(a - offsetMinutes) - Math.abs(b - offsetMinutes));
  for (const quarter of quarters)
    for (const zone of zones)
      if ((offsetMsAt(zone, now) / MINUTE_MS - quarter) % DAY_MINUTES === 0) yield zone;
}

function localTimeIn(text: string): ClockTime | undefined {
  const scanner = new Scanner(text);
  scanner.take(IT_IS);
  const time = takeClockTime(scanner);
  scanner.take(HERE);
  return scanner.done && time?.form !== 'bare' ? time : undefined;
}

/** The likeliest zones in which it is `time` now. */
function zonesShowing(time: ClockTime, context: ZoneContext, most: number): string[] {
  const first = (minute: number): string[] => {
    const zones: string[] = [];
    for (const zone of zonesAt(minute - wallClock('UTC', context.now).minute, context))
      if (zones.push(zone) === most) break;
    return zones;
  };
  const asWritten = first(time.minute);
  if (!isOpen(time)) return asWritten;
  // A 24-hour clock would show "02:30", so "2:30" may well be the afternoon.
  const otherHalf = first(time.minute + DAY_MINUTES / 2);
  const atHome = (zones: string[]): boolean => homeZones(context.locale).includes(zones[0] ?? '');
  const afternoon = time.minute < 600 && !atHome(asWritten) && (atHome(otherHalf) || time.minute < 360);
  return afternoon ? [...otherHalf, ...asWritten] : [...asWritten, ...otherHalf];
}

function zoneOfOffset(minutes: number, text: string, context: ZoneContext): string {
  const hours = minutes / 60;
  if (hours === 0) return 'UTC';
  // IANA's fixed zones count westwards, and exist only for whole hours.
  if (Number.isInteger(hours) && hours >= -12 && hours <= 14)
    return `Etc/GMT${hours > 0 ? '-' : '+'}${Math.abs(hours)}`;
  for (const at of [context.now, context.now + 182 * DAY_MS])
    for (const zone of zonesAt(minutes, { ...context, now: at }))
      if (offsetMsAt(zone, at) === minutes * MINUTE_MS) return zone;
  throw new Refusal(`No place keeps its clocks at ${quoted(text)}.`);
}

/** Namesakes whose clocks agree all year are as good as one. Each entry is the largest of such a set. */
function rivalsOf(text: string, { now, locale }: ZoneContext): { place: Place; weight: number }[] {
  const [home, ownZone] = [countriesOf(locale), zoneOfCity(text)];
  const named = placesNamed(text);
  // Somebody who types "Washington" or "Santiago" means the great city, not a province.
  const great = named.some(({ kind, population }) => kind === 'city' && population > 1e6);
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

function zoneOfPlace(text: string, context: ZoneContext): string | undefined {
  const rivals = rivalsOf(text, context);
  const [best, second] = rivals;
  const ownZone = zoneOfCity(text);
  if (!best || (ownZone && best.place.population < 100_000)) return ownZone;
  const within = second?.place.label === best.place.label;
  if (!second || best.weight >= second.weight * (within ? CLEAR_LEAD_WITHIN : CLEAR_LEAD))
    return best.place.zone;
  const cause = within ? 'has several time zones' : 'could be in more than one time zone';
  throw new GuidedRefusal(
    `${quoted(text)} ${cause}.`,
    rivals.slice(0, 4).map(({ place }) => place.zone),
  );
}

/** An IANA name, from a place, a zone's name, an offset or the time there now. */
export function readZone(text: string, context: ZoneContext): string {
  return withExamples(EXAMPLES, () => {
    // Discord sends a suggestion's label instead of its value when the member edits the line afterwards.
    const typed = tidy(text).replace(/^.* · |, where it is \d\d:\d\d now$/g, '');
    const offset = offsetMinutesIn(typed);
    if (offset !== undefined) return zoneOfOffset(offset, text, context);
    const time = localTimeIn(typed);
    if (time) {
      const [zone] = zonesShowing(time, context, 1);
      if (zone) return zone;
      throw new Refusal(`It is not ${describeMinute(time.minute)} anywhere just now.`);
    }
    const zone =
      zoneOfIanaName(typed) ??
      zoneOfAbbreviation(typed, context.locale) ??
      zoneOfPlace(typed.replace(/ time$/, ''), context);
    if (zone) return zone;
    throw new Refusal(
      `I do not know where ${quoted(text)} is. Name a large city near you, or type the time on your clock now.`,
    );
  });
}

/** "Europe/Berlin, where it is 14:30 now". */
export function describeZone(zone: string, now: number): string {
  return `${zoneName(zone)}, where it is ${describeMinute(wallClock(zone, now).minute)} now`;
}

/** The zone as members should see it: IANA's "Etc/GMT-5" is five hours ahead, which they call "UTC+5". */
export function zoneName(zone: string): string {
  return zone.replace(/^Etc\/GMT([+-])/, (_, sign) => (sign === '-' ? 'UTC+' : 'UTC-'));
}

/** Zones that the text may be the beginning of, each with the place that it was found by. */
function completions(typed: string, context: ZoneContext): [zone: string, place?: string][] {
  const key = fold(typed);
  if (key === '') return likeliestZones(context.locale).map((zone) => [zone]);
  const time = localTimeIn(typed);
  if (time) return zonesShowing(time, context, 12).map((zone) => [zone]);
  const offset = offsetMinutesIn(tidy(typed));
  if (offset !== undefined) {
    const minute = wallClock('UTC', context.now).minute + offset;
    return zonesShowing({ minute, form: '24-hour' }, context, 12).map((zone) => [zone]);
  }
  const begun = allPlaces().filter(
    ({ kind, keys, label }) =>
      (kind !== 'region' && keys.some((name) => name.startsWith(key))) ||
      (key.includes(' ') && label[0]?.toLowerCase() === key[0] && fold(label).startsWith(key)),
  );
  const zones = ALL_ZONES.filter((zone) => ` ${fold(zone)}`.includes(` ${key}`));
  return [
    ...[...placesNamed(typed), ...begun].map(({ zone, label, keys }): [string, string?] =>
      keys[0] === cityOf(zone) ? [zone] : [zone, label],
    ),
    ...zones.map((zone): [string] => [zone]),
  ];
}

/** What the text would be read as comes first. Every value is an IANA name. */
export function suggestZones(text: string, context: ZoneContext): Suggestion[] {
  const typed = oneLine(text);
  const reading = suggest([typed], (value) => readZone(value, context)).map(({ name }) => name);
  const placeByZone = new Map<string, string | undefined>();
  try {
    for (const [zone, place] of completions(typed, context))
      if (!placeByZone.has(zone)) placeByZone.set(zone, place);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return suggest([...reading, ...placeByZone.keys()], (zone) =>
    [placeByZone.get(zone), describeZone(zone, context.now)].filter(Boolean).join(' · '),
  );
}
