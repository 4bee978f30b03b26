import { DAY_MS, MINUTE_MS } from '../../runtime/clock.ts';
import { refusal } from '../../text/refusal.ts';
import { DAY_MINUTES } from '../../time/day.ts';
import { offsetMsAt, wallClock } from '../../time/wall-clock.ts';
import { type ClockTime, isOpen, takeClockTime } from '../grammar/clock-time.ts';
import { phrase, Scanner } from '../grammar/scanner.ts';
import { allPlaces } from './places.ts';
import { countriesOf, type ZoneContext } from './zone-by-place.ts';
import { ALL_ZONES, WELL_KNOWN_ZONES } from './zone-names.ts';

/** How far a typed "time now" may be from the true one. */
const SLACK_MINUTES = 10;
const IT_IS = phrase('(?:(?:it is|its|now|es ist|son las|es la|il est|são|sao|agora|ahora|jetzt) )*');
const HERE = phrase('(?:(?:right now|now|here|uhr) ?)*');

function homeZones(locale: string | undefined): string[] {
  const countries = countriesOf(locale);
  return allPlaces()
    .filter(
      ({ kind, country, population }) =>
        kind === 'country' && population > 250_000 && countries.includes(country),
    )
    .map(({ zone }) => zone);
}

/** Every zone, those that the member most likely lives in first. */
export function likeliestZones(locale: string | undefined): string[] {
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

export function localTimeIn(text: string): ClockTime | undefined {
  const scanner = new Scanner(text);
  scanner.take(IT_IS);
  const time = takeClockTime(scanner);
  scanner.take(HERE);
  return scanner.done && time?.form !== 'bare' ? time : undefined;
}

/** The likeliest zones in which it is `time` now. */
export function zonesShowing(time: ClockTime, context: ZoneContext, most: number): string[] {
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
  const afternoon =
    time.minute < 10 * 60 && !atHome(asWritten) && (atHome(otherHalf) || time.minute < 6 * 60);
  return afternoon ? [...otherHalf, ...asWritten] : [...asWritten, ...otherHalf];
}

export function zoneOfOffset(minutes: number, text: string, context: ZoneContext): string {
  const hours = minutes / 60;
  if (hours === 0) return 'UTC';
  // IANA's fixed zones count westwards, and exist only for whole hours.
  if (Number.isInteger(hours) && hours >= -12 && hours <= 14)
    return `Etc/GMT${hours > 0 ? '-' : '+'}${Math.abs(hours)}`;
  for (const at of [context.now, context.now + 182 * DAY_MS])
    for (const zone of zonesAt(minutes, { ...context, now: at }))
      if (offsetMsAt(zone, at) === minutes * MINUTE_MS) return zone;
  throw refusal('phrase-zone-no-such-offset', { text });
}
