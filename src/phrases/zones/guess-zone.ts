import { likeliestZones } from './zone-by-clock.ts';

/** People everywhere leave Discord in English, so that says less than one member's zone. Another language says more. */
const ENGLISH_VOTES = 0.5;
const OTHER_LANGUAGE_VOTES = 1.5;

/** The zone to offer a newcomer: each of the server's members votes for their own, and the locale for its home. */
export function guessZone(memberZones: readonly string[], locale: string): string {
  const [home = 'UTC'] = likeliestZones(locale);
  const votes = new Map([[home, locale.startsWith('en') ? ENGLISH_VOTES : OTHER_LANGUAGE_VOTES]]);
  for (const zone of memberZones) votes.set(zone, (votes.get(zone) ?? 0) + 1);
  return [...votes].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
}
