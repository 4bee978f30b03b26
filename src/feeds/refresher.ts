import { randomUUID } from 'node:crypto';
import { SlowDown } from '../calendar/download/failures.ts';
import { CalendarRefusal } from '../calendar/failure.ts';
import { findMember } from '../members/member.ts';
import { DAY_MS, MINUTE_MS } from '../runtime/clock.ts';
import type { Log } from '../runtime/log.ts';
import type { FeedFetcher, OnProgress } from './feed-fetcher.ts';
import { HostGate } from './host-gate.ts';
import { type Feed, feedsRecord } from './records.ts';
import { type RefreshResult, saveResult } from './refresh-result.ts';
import type { SavingDeps } from './save-feeds.ts';
import { changeFeeds, feedsOf } from './save-feeds.ts';
import { CLAIM_MS, COPY_DAYS, isDue, isStale } from './timing.ts';

/** Who wants a feed refreshed. */
export type Reason = 'schedule' | 'plan' | 'owner';

const WANTS: Record<Reason, (feed: Feed, now: number) => boolean> = {
  schedule: isDue,
  plan: isStale,
  // The owner overrides a claim, which a crash may have left behind, and our own backoff, but not the server's.
  owner: (feed, now) => feed.link !== undefined && (feed.trouble?.notBefore ?? 0) <= now,
};

const REQUESTS_PER_HOST = 4;
/** One feed's Retry-After holds back the scheduled refreshes of the rest of its host for no longer than this. */
const LONGEST_HOST_PAUSE_MS = 10 * MINUTE_MS;
/** A copy is read afresh after this long even if the server says that nothing changed, to reach further ahead. */
const REREAD_AFTER_DAYS = 7;

/** Refreshes feeds. A claim in the store makes sure that only one process fetches each. */
export class Refresher {
  readonly #deps: SavingDeps & { log: Log };
  readonly #fetcher: FeedFetcher;
  /** Apart, so that someone who is waiting never queues behind the schedule. */
  readonly #scheduled = new HostGate(REQUESTS_PER_HOST);
  readonly #awaited = new HostGate(REQUESTS_PER_HOST);
  readonly #pausedUntil = new Map<string, number>();
  /** By feed id. */
  readonly #fetching = new Map<string, Promise<boolean>>();

  constructor(deps: SavingDeps & { log: Log }, fetcher: FeedFetcher) {
    this.#deps = deps;
    this.#fetcher = fetcher;
  }

  /** Refreshes the feed if `reason` calls for it, and says whether its owner's busy time changed. */
  async refresh(userId: string, feed: Feed, reason: Reason, onProgress?: OnProgress): Promise<boolean> {
    const underWay = this.#fetching.get(feed.id);
    if (underWay && reason === 'plan') return underWay;
    if (!WANTS[reason](feed, this.#deps.clock.now())) return false;
    const host = feed.link ? new URL(feed.link.url).host : '';
    // The claim is taken only once its turn has come, so that it cannot run out in the queue.
    return (reason === 'schedule' ? this.#scheduled : this.#awaited).run(host, async () => {
      if (this.#fetcher.closed || (reason === 'schedule' && this.#isPaused(host))) return false;
      const earlier = this.#fetching.get(feed.id);
      if (earlier && reason === 'plan') return earlier;
      const fetching = this.#claimAndFetch(userId, feed.id, reason, onProgress);
      this.#fetching.set(feed.id, fetching);
      return fetching.finally(() => {
        if (this.#fetching.get(feed.id) === fetching) this.#fetching.delete(feed.id);
      });
    });
  }

  /** Resolves once no refresh is writing to the store. */
  async drained(): Promise<void> {
    await Promise.allSettled(this.#fetching.values());
  }

  async #claimAndFetch(
    userId: string,
    feedId: string,
    reason: Reason,
    onProgress?: OnProgress,
  ): Promise<boolean> {
    const { store, clock } = this.#deps;
    const token = randomUUID();
    const claimed = await store.transact(async (tx) => {
      const [member, feeds] = await Promise.all([findMember(tx, userId), feedsOf(tx, userId)]);
      const feed = feeds.find(({ id }) => id === feedId);
      if (!member || !feed || !WANTS[reason](feed, clock.now())) return undefined;
      feed.claim = { token, until: clock.now() + CLAIM_MS };
      tx.put(feedsRecord, userId, feeds);
      return { feed, zone: member.zone };
    });
    if (!claimed) return false;

    const result = await this.#fetch(claimed.feed, claimed.zone, onProgress);
    // A fetch that we ended ourselves says nothing about the feed. Its claim runs out, and it is due again.
    if (result.kind === 'failed' && this.#fetcher.closed) return false;
    const attempt = { userId, token, watching: reason === 'owner' };
    return changeFeeds(this.#deps, userId, (tx) => saveResult(tx, attempt, result, clock.now()));
  }

  async #fetch(
    { id, link, covers, owner }: Feed,
    zone: string,
    onProgress?: OnProgress,
  ): Promise<RefreshResult> {
    if (!link) return { kind: 'unchanged' };
    const { clock, log } = this.#deps;
    const url = new URL(link.url);
    const reachesFar = covers[1] > clock.now() + (COPY_DAYS - REREAD_AFTER_DAYS) * DAY_MS;
    try {
      const fetched = await this.#fetcher.fetchLink(
        url,
        { zone, now: clock.now(), owner, onProgress },
        reachesFar ? link : undefined,
      );
      return fetched ? { kind: 'read', fetched } : { kind: 'unchanged' };
    } catch (err) {
      if (!(err instanceof CalendarRefusal)) {
        log.error({ err, feedId: id }, 'reading a feed failed');
        return { kind: 'failed', cause: { kind: 'own-fault' }, waitMs: 0 };
      }
      log.debug({ feedId: id }, 'feed refused');
      const waitMs = err instanceof SlowDown ? err.waitMs(clock.now()) : 0;
      if (err instanceof SlowDown) this.#pause(url.host, waitMs || MINUTE_MS);
      return { kind: 'failed', cause: err.failure, waitMs };
    }
  }

  #pause(host: string, waitMs: number): void {
    for (const other of this.#pausedUntil.keys()) if (!this.#isPaused(other)) this.#pausedUntil.delete(other);
    this.#pausedUntil.set(host, this.#deps.clock.uptime() + Math.min(waitMs, LONGEST_HOST_PAUSE_MS));
  }

  #isPaused(host: string): boolean {
    return (this.#pausedUntil.get(host) ?? 0) > this.#deps.clock.uptime();
  }
}
