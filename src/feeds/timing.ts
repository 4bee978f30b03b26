import { type Backoff, pauseAfter } from '../runtime/backoff.ts';
import { DAY_MS, HOUR_MS, isRecent, MINUTE_MS } from '../runtime/clock.ts';
import type { Interval } from '../runtime/interval.ts';
import type { Feed } from './records.ts';

/** How far ahead a plan can be. */
export const PLANNING_DAYS = 366;
/** The spare month keeps every plan covered between readings, and through a long outage. */
export const COPY_DAYS = 400;
/** An upload cannot be read again, because the file is not kept. */
export const UPLOAD_DAYS = 5 * 366;
/** Enough to draw the whole of the current week. */
const PAST_DAYS = 8;

const REFRESH_EVERY_MS = 3 * HOUR_MS;
const REDRAW_UPLOAD_EVERY_MS = 7 * DAY_MS;
const STALE_AFTER_MS = 15 * MINUTE_MS;
export const LONGEST_WAIT_MS = DAY_MS;
const RETRIES: Backoff = { firstMs: 5 * MINUTE_MS, longestMs: LONGEST_WAIT_MS };
/** Longer than a download and a reading can take. After it, the process that held the claim is taken for dead. */
export const CLAIM_MS = 5 * MINUTE_MS;

/** Whole days, so that readings on the same day can be compared. */
export function daysAround(now: number, daysAhead: number): Interval {
  const today = Math.floor(now / DAY_MS);
  return [(today - PAST_DAYS) * DAY_MS, (today + 1 + daysAhead) * DAY_MS];
}

export function nextDue(feed: Pick<Feed, 'link'>, now: number): number {
  return now + jittered(feed.link ? REFRESH_EVERY_MS : REDRAW_UPLOAD_EVERY_MS);
}

export function backoffMs(failures: number): number {
  return jittered(pauseAfter(failures, RETRIES));
}

/** Feeds that were linked together, or failed together, drift apart. */
function jittered(delayMs: number): number {
  return Math.round(delayMs * (0.8 + 0.4 * Math.random()));
}

/** A time further ahead than any pause was set while the host's date was wrong, and is not waited for. */
export function hasCome(dueAt: number, now: number): boolean {
  return dueAt <= now || dueAt > now + 2 * REDRAW_UPLOAD_EVERY_MS;
}

export function isDue(feed: Feed, now: number): boolean {
  return hasCome(feed.dueAt, now) && !isClaimed(feed, now);
}

function isClaimed({ claim }: Feed, now: number): boolean {
  return claim !== undefined && claim.until > now;
}

/** Worth reading again before its owner is proposed as a guest. One that is failing keeps to its backoff. */
export function isStale(feed: Feed, now: number): boolean {
  if (!feed.link || feed.trouble) return isDue(feed, now);
  return !isRecent(feed.readAt, STALE_AFTER_MS, now) && !isClaimed(feed, now);
}

/** Until when the feed's copy confirms its owner's time. */
export function freshUntil(feed: Feed): number {
  if (feed.trouble) return 0;
  return feed.readAt + (feed.link ? 12 * HOUR_MS : 30 * DAY_MS);
}
