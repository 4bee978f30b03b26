import { type Component, firstValue } from '../ical/components.ts';
import { decodeText } from '../ical/decode.ts';
import type { Problems } from '../ical/problems.ts';
import type { Budget } from '../limits.ts';
import type { Zone, Zones } from '../model/zone.ts';
import { definedZone } from './defined-zone.ts';
import { zoneByIanaName, zoneByOtherName } from './zone-names.ts';

interface Meaning {
  iana?: Zone;
  other?: Zone;
}

/** What the calendars of one file share. */
export interface ZoneSources {
  /** Used for all-day events, and for times that have no other zone. */
  memberZone: Zone;
  /** Every VTIMEZONE of the file, for a calendar that relies on its neighbour's. */
  definitions: Map<string, Component>;
  /** What each name has been found to mean, whatever the file says of it. */
  meanings: Map<string, Meaning>;
  budget: Budget;
  problems: Problems;
}

/** Looking a name up costs about as much as examining this many days. */
const LOOK_UP_STEPS = 10_000;
const LONGEST_NAME = 200;

/** The zones of one calendar. Each is a function that is not called until the whole file has been read. */
export class ZoneBook implements Zones {
  readonly #sources: ZoneSources;
  readonly #calendar: Component | undefined;
  readonly #definitions = new Map<string, Component>();
  readonly #named = new Map<string, () => Zone>();

  constructor(sources: ZoneSources, calendar?: Component) {
    this.#sources = sources;
    this.#calendar = calendar;
  }

  readonly member = (): Zone => this.#sources.memberZone;

  readonly floating = once((): Zone => {
    const name = this.#calendar && firstValue(this.#calendar, 'X-WR-TIMEZONE');
    return name ? this.#resolve(name, this.member) : this.member();
  });

  named(tzid: string): () => Zone {
    const zone = this.#named.get(tzid) ?? once(() => this.#resolve(tzid, this.floating));
    this.#named.set(tzid, zone);
    return zone;
  }

  define(definition: Component): void {
    const key = keyOf(firstValue(definition, 'TZID') ?? '');
    this.#definitions.set(key, definition);
    this.#sources.definitions.set(key, definition);
  }

  /** IANA's rules come before the file's own, which are often stale or cover only a year or two. */
  #resolve(written: string, fallback: () => Zone): Zone {
    const { definitions, budget, problems } = this.#sources;
    const name = tidy(written);
    const key = keyOf(written);
    const definition = this.#definitions.get(key) ?? definitions.get(key);
    const zone =
      this.#meaningOf(name).iana ??
      (definition && definedZone(name, definition, { zones: this, budget, problems })) ??
      (definition && this.#meaningOf(tidy(firstValue(definition, 'X-LIC-LOCATION') ?? '')).iana) ??
      this.#meaningOf(name).other;
    if (zone) return zone;
    problems.unknownZones.add(name);
    problems.fallbackZones.add(fallback().name);
    return fallback();
  }

  #meaningOf(name: string): Meaning {
    const { meanings, budget } = this.#sources;
    const known = meanings.get(name);
    if (known) return known;
    budget.spendSteps(LOOK_UP_STEPS);
    const iana = zoneByIanaName(name);
    const meaning = iana ? { iana } : { other: zoneByOtherName(name) };
    meanings.set(name, meaning);
    return meaning;
  }
}

/** A name is escaped where it is defined and quoted where it is used, and sometimes both. */
function tidy(name: string): string {
  return decodeText(name.slice(0, LONGEST_NAME)).replace(/["\\]/g, '').trim();
}

/** A defined name has been trimmed as bytes, which takes the last byte off a letter such as "à", so a used one is too. */
function keyOf(name: string): string {
  return tidy(name.trim()).toLowerCase();
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}
