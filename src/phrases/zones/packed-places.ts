import type { Place } from './place-table.ts';

type Row = [kind: Place['kind'], label: string, keys: string[], setting: number, population: number];
type Setting = Pick<Place, 'qualifiers' | 'zone' | 'country'>;

/** The table as JSON in which neighbours share what they have in common. */
export function packPlaces(places: readonly Place[]): string {
  const settings = new Map<string, number>();
  const rows = places.map(({ kind, label, keys, population, ...rest }): Row => {
    const setting = JSON.stringify(rest satisfies Setting);
    const number = settings.get(setting) ?? settings.size;
    settings.set(setting, number);
    return [kind, label, keys, number, population];
  });
  return `[[${[...settings.keys()].join()}],${JSON.stringify(rows)}]`;
}

export function unpackPlaces(packed: string): Place[] {
  const [settings, rows]: [Setting[], Row[]] = JSON.parse(packed);
  return rows.map(([kind, label, keys, setting, population]) => {
    const { qualifiers, zone, country } = settings[setting] as Setting;
    return { kind, label, keys, qualifiers, zone, country, population };
  });
}
