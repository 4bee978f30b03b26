import { busyIn } from '../calendar/layers.ts';
import { providerOf } from '../calendar/providers.ts';
import { memberRecord } from '../members/member.ts';
import type { Interval } from '../runtime/interval.ts';
import type { Store } from '../store/store.ts';
import { english } from '../text/catalogue.ts';
import type { Message } from '../text/message.ts';
import { type FeedTime, timeOfFeeds } from './busy-time.ts';
import type { Feed } from './records.ts';
import { feedsOf } from './save-feeds.ts';
import { causeMessage, labelMessage, storedWarningMessage } from './stored-wording.ts';
import { freshUntil } from './timing.ts';

/** A feed as its owner may see it: everything but the URL. Times are milliseconds since the epoch. */
export interface FeedSummary extends Pick<Feed, 'fileName' | 'owner' | 'declines'> {
  id: string;
  label: Message;
  kind: 'link' | 'upload';
  health: 'fresh' | 'stale' | 'failing';
  /** Why it is failing, and what to do about it. */
  problem?: Message;
  warnings: Message[];
  /** What its provider is known to leave out. */
  caveat?: Message;
  countFree: boolean;
  ignoreAllDay: boolean;
  readAt: number;
  coveredUntil: number;
  nextRefreshAt?: number;
  /** All that is stored, under its options. */
  busy: Interval[];
  /** The events marked free, whether or not they count. */
  markedFree: Interval[];
  /** The part of `busy` that all-day events take. */
  allDay: Interval[];
}

export function summariesOf(store: Store, userId: string, now: number): Promise<FeedSummary[]> {
  // In a transaction, so that an unlink cannot come between a feed and its copy.
  return store.transact(async (tx) => {
    const [member, feeds] = await Promise.all([tx.get(memberRecord, userId), feedsOf(tx, userId)]);
    if (!member) return [];
    const times = await timeOfFeeds(tx, { userId, zone: member.zone }, feeds, [0, Number.POSITIVE_INFINITY]);
    return times.map((time) => summarise(time, now));
  });
}

function summarise({ feed, layers }: FeedTime, now: number): FeedSummary {
  const { id, label, link, trouble, countFree, ignoreAllDay, readAt } = feed;
  return {
    id,
    label: labelMessage(label),
    kind: link ? 'link' : 'upload',
    fileName: feed.fileName,
    owner: feed.owner,
    declines: feed.declines,
    health: healthOf(feed, now),
    problem: trouble && causeMessage(trouble.cause),
    warnings: feed.warnings.map(storedWarningMessage),
    caveat: link && providerOf(new URL(link.url))?.caveat,
    countFree,
    ignoreAllDay,
    readAt,
    coveredUntil: feed.covers[1],
    nextRefreshAt: link && feed.dueAt,
    busy: busyIn(layers, feed),
    allDay: busyIn(
      layers.filter(({ allDay }) => allDay),
      feed,
    ),
    markedFree: busyIn(
      layers.filter(({ markedFree }) => markedFree),
      { countFree: true, ignoreAllDay },
    ),
  };
}

function healthOf(feed: Feed, now: number): FeedSummary['health'] {
  if (feed.trouble) return 'failing';
  return now < freshUntil(feed) ? 'fresh' : 'stale';
}

/** A feed in a member's export: in English, with ISO 8601 times in UTC. */
export interface FeedDescription
  extends Pick<
    FeedSummary,
    'kind' | 'fileName' | 'owner' | 'declines' | 'health' | 'countFree' | 'ignoreAllDay'
  > {
  label: string;
  problem?: string;
  warnings: string[];
  readAt: string;
  coveredUntil: string;
  busy: string[][];
  markedFree: string[][];
}

export function describeFeed(summary: FeedSummary): FeedDescription {
  const { label, kind, health, problem, warnings, countFree, ignoreAllDay } = summary;
  const iso = (at: number): string => new Date(at).toISOString().replace('.000Z', 'Z');
  return {
    label: english.say(label),
    kind,
    // Only where the label does not already say it.
    fileName: summary.fileName === english.say(label) ? undefined : summary.fileName,
    owner: summary.owner,
    declines: summary.declines,
    health,
    problem: problem && english.say(problem),
    warnings: warnings.map((warning) => english.say(warning)),
    countFree,
    ignoreAllDay,
    readAt: iso(summary.readAt),
    coveredUntil: iso(summary.coveredUntil),
    busy: summary.busy.map((span) => span.map(iso)),
    markedFree: summary.markedFree.map((span) => span.map(iso)),
  };
}
