import { oneLine } from '../../runtime/strings.ts';
import type { Text } from '../../text/catalogue.ts';
import { minuteMessage } from '../../text/dates.ts';
import { message } from '../../text/message.ts';
import { Refusal, refusal } from '../../text/refusal.ts';
import { wallClock } from '../../time/wall-clock.ts';
import { GuidedRefusal, readOrAdvise, unlessRefused } from '../grammar/examples.ts';
import { tidy } from '../grammar/scanner.ts';
import { type Suggestion, suggest } from '../grammar/suggestion.ts';
import { englishPlacesBeginning } from './foreign-names.ts';
import { placeLabel } from './place-label.ts';
import { type Place, placesBeginning, placesNamed } from './places.ts';
import { likeliestZones, localTimeIn, zoneOfOffset, zonesShowing } from './zone-by-clock.ts';
import { type ZoneContext, zoneOfPlaceInAnyLanguage } from './zone-by-place.ts';
import { fold, offsetMinutesIn, zoneOfAbbreviation, zoneOfIanaName, zonesMatching } from './zone-names.ts';

function isGloss(text: string): boolean {
  return (
    /^us (?:&|and) canada$/.test(text) || (offsetMinutesIn(text) ?? zoneOfAbbreviation(text)) !== undefined
  );
}

/** Settings screens name zones as "(UTC+01:00) Amsterdam, Berlin" and "Pacific Time (US & Canada)". */
function withoutGloss(text: string): string {
  const rest = text.replace(/\(([^()]*)\)/g, (all, inner) => (isGloss(tidy(inner)) ? '' : all)).trim();
  if (rest === '' || rest === text.trim()) return text;
  return text.trim().startsWith('(') ? rest.replace(/^.* - |,.*/g, '') : rest;
}

/** A zone's name beside words and a time, as `describeZone` puts it in any language. */
const LABEL =
  /^(?=.*\p{L} \d{1,2}(?:[:h]| h| ?[ap]m| uhr))(?:.*? )??([a-z]+(?:\/[\w+-]+)+|utc(?:[+-]\d+)?)[,:]? /u;

function read(text: string, context: ZoneContext): string {
  // Discord sends a suggestion's label instead of its value when a command is recalled or pasted.
  const whole = tidy(withoutGloss(text)).replace(/^.* · /, '');
  const typed = LABEL.exec(whole)?.[1] ?? whole;
  const offset = offsetMinutesIn(typed);
  if (offset !== undefined) return zoneOfOffset(offset, text, context);
  const time = localTimeIn(typed);
  if (time) {
    const [zone] = zonesShowing(time, context, 1);
    if (zone) return zone;
    throw refusal('phrase-zone-no-such-time', { time: minuteMessage(time.minute) });
  }
  const zone =
    zoneOfIanaName(typed) ??
    zoneOfAbbreviation(typed, context.locale) ??
    zoneOfPlaceInAnyLanguage(
      typed.replace(/^(?:africa|america|asia|australia|europe)\/| time$/g, ''),
      context,
    );
  if (zone) return zone;
  throw refusal('phrase-zone-unknown', { text });
}

/** An IANA name, from a place, a zone's name, an offset or the time there now. */
export function readZone(text: string, context: ZoneContext): string {
  return readOrAdvise(text, { usual: message('phrase-try-zone') }, (typed) => read(typed, context));
}

/** The zones between which a name such as "Portland" or "Australia" leaves a choice. */
export function zonesMeant(text: string, context: ZoneContext): readonly string[] {
  try {
    read(text, context);
  } catch (error) {
    if (error instanceof GuidedRefusal) return error.examples.filter((example) => zoneOfIanaName(example));
    if (!(error instanceof Refusal)) throw error;
  }
  return [];
}

/** "Europe/Berlin, where it is 14:30 now". */
export function describeZone(t: Text, zone: string, now: number): string {
  return t('phrase-zone-now', { zone: zoneName(zone), time: minuteMessage(wallClock(zone, now).minute) });
}

/** The zone as members should see it: IANA's "Etc/GMT-5" is five hours ahead, which they call "UTC+5". */
export function zoneName(zone: string): string {
  return zone.replace(/^Etc\/GMT([+-])/, (_, sign) => (sign === '-' ? 'UTC+' : 'UTC-'));
}

/** Zones that the text may be the beginning of, each with the place that it was found by. */
function completions(typed: string, context: ZoneContext): [zone: string, place?: Place][] {
  const key = fold(typed);
  if (key === '') return likeliestZones(context.locale).map((zone) => [zone]);
  const time = localTimeIn(typed);
  if (time) return zonesShowing(time, context, 12).map((zone) => [zone]);
  const offset = offsetMinutesIn(tidy(typed));
  if (offset !== undefined) {
    const minute = wallClock('UTC', context.now).minute + offset;
    return zonesShowing({ minute, form: '24-hour' }, context, 12).map((zone) => [zone]);
  }
  const foreign =
    key.length < 3 ? [] : englishPlacesBeginning(key).flatMap((name) => placesNamed(name).slice(0, 1));
  return [
    ...[...placesNamed(typed), ...placesBeginning(key), ...foreign].map((place): [string, Place] => [
      place.zone,
      place,
    ]),
    ...zonesMatching(key).map((zone): [string] => [zone]),
  ];
}

/** What the text would be read as comes first. Every value is an IANA name. */
export function suggestZones(t: Text, text: string, context: ZoneContext): Suggestion[] {
  const typed = oneLine(text);
  const reading = unlessRefused(() => [read(typed, context)]) ?? [];
  const placeByZone = new Map<string, Place | undefined>();
  for (const [zone, place] of unlessRefused(() => completions(typed, context)) ?? [])
    if (!placeByZone.has(zone)) placeByZone.set(zone, place);
  return suggest([...reading, ...placeByZone.keys()], (zone) =>
    [placeLabel(zone, placeByZone.get(zone), t.locale), describeZone(t, zone, context.now)]
      .filter(Boolean)
      .join(' · '),
  );
}
