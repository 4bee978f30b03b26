import { busyIn } from '../calendar/layers.ts';
import { wholeDaysAway } from '../members/away.ts';
import { findMember } from '../members/member.ts';
import { type Interval, overlaps } from '../runtime/interval.ts';
import type { Store } from '../store/store.ts';
import { type Day, daysBetween, fromIsoDate, toIsoDate } from '../time/day.ts';
import { instantOf } from '../time/wall-clock.ts';
import { timeOfFeeds } from './busy-time.ts';
import { feedsOf } from './save-feeds.ts';

/** ISO dates, ascending. No day is in both lists. */
export interface DaysAway {
  away: string[];
  /** Nothing says that they are away, but a calendar that might say so is failing or was not read that far. */
  unknown: string[];
}

/** An all-day event from another zone spills into a neighbouring day, so a day is judged by its middle. */
const NOON_MINUTE = 12 * 60;

/**
 * The days from `from` to `to`, both included, that a member is away for: by their whole-day away dates and, with
 * `useCalendars`, their all-day events. Hours play no part. Every day of someone who has not joined is unknown,
 * and a store that cannot be read throws.
 */
export function daysAway(
  store: Pick<Store, 'transact'>,
  userId: string,
  { from, to, useCalendars }: { from: string; to: string; useCalendars: boolean },
): Promise<DaysAway> {
  const [first, last] = [fromIsoDate(from), fromIsoDate(to)];
  const days = daysBetween(first, last);
  // In a transaction, so that an unlink cannot come between a feed and its copy.
  return store.transact(async (tx) => {
    const member = await findMember(tx, userId);
    if (!member) return { away: [], unknown: days.map(toIsoDate) };
    const { zone } = member;
    const feeds = useCalendars ? (await feedsOf(tx, userId)).filter((feed) => !feed.ignoreAllDay) : [];
    const window: Interval = [instantOf(zone, first), instantOf(zone, last + 1)];
    const events = (await timeOfFeeds(tx, { userId, zone }, feeds, window)).flatMap(({ feed, layers }) =>
      busyIn(
        layers.filter(({ allDay }) => allDay),
        feed,
      ),
    );
    const typed = new Set(wholeDaysAway(member.away, first, last));
    const holds = (span: Interval, day: Day): boolean =>
      overlaps(span, [instantOf(zone, day, NOON_MINUTE), instantOf(zone, day, NOON_MINUTE + 1)]);
    const isAway = (day: Day): boolean => typed.has(day) || events.some((span) => holds(span, day));
    const isRead = (day: Day): boolean =>
      feeds.every(({ trouble, covers }) => !trouble && holds(covers, day));
    return {
      away: days.filter(isAway).map(toIsoDate),
      unknown: days.filter((day) => !isAway(day) && !isRead(day)).map(toIsoDate),
    };
  });
}
