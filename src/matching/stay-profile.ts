import { daysAway } from '../feeds/days-away.ts';
import { type Interval, merge, subtract } from '../runtime/interval.ts';
import type { Store } from '../store/store.ts';
import { DAY_MINUTES, fromIsoDate, toIsoDate } from '../time/day.ts';
import { instantOf, wallClock } from '../time/wall-clock.ts';
import type { Profile, ProfileScope } from './profiles.ts';

/** Days are counted as 24 hours each, so across a change of the clocks a stay runs this far into the next day. */
const CLOCK_CHANGE_MINUTES = 60;

/**
 * A member's profile for a plan of a day or longer. Usual hours and appointments play no part. Away dates, all-day
 * events and accepted plans do. A date is the same date for everyone, so it is laid out in the organiser's `zone`.
 */
export async function profileForStay(
  store: Store,
  userId: string,
  profile: Profile,
  { organiserId, window, plan, zone }: ProfileScope & { zone: string },
): Promise<Profile> {
  const { away, unknown } = await daysAway(store, userId, {
    from: toIsoDate(wallClock(zone, window[0]).day),
    to: toIsoDate(wallClock(zone, window[1] - 1).day),
    useCalendars: profile.calendar === 'used' && !profile.avoids.includes(organiserId),
  });
  const awayTime = away
    .map(fromIsoDate)
    .map((day): Interval => [instantOf(zone, day, CLOCK_CHANGE_MINUTES), instantOf(zone, day, DAY_MINUTES)]);
  const accepted = profile.diary.filter((entry) => entry.going && entry.planId !== plan?.id);
  const taken = merge([...awayTime, ...accepted.map((entry) => entry.time)]);
  const confirmed = profile.confirmed && unknown.length === 0;
  return { ...profile, hours: [], taken, free: subtract([window], taken), confirmed };
}
