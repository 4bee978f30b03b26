import { guard } from '../calendar/download/address-guard.ts';
import { addressesOf, parseLink } from '../calendar/download/link.ts';
import { type UnclearDate, unclearDateIn } from '../calendar/failure.ts';
import type { BusyOptions } from '../calendar/layers.ts';
import { MAX_BYTES, tooLarge } from '../calendar/limits.ts';
import { providerOf } from '../calendar/providers.ts';
import { findMember, requireMember } from '../members/member.ts';
import { MINUTE_MS, SECOND_MS, systemClock } from '../runtime/clock.ts';
import type { Interval } from '../runtime/interval.ts';
import { KeyedQueue } from '../runtime/keyed-queue.ts';
import type { Log } from '../runtime/log.ts';
import { RateLimit } from '../runtime/rate-limit.ts';
import type { Running } from '../runtime/repeat.ts';
import type { Message } from '../text/message.ts';
import { refusal } from '../text/refusal.ts';
import { refreshInBackground } from './background.ts';
import { busyWithin, type MemberBusy } from './busy-time.ts';
import { describeFeed, type FeedDescription, type FeedSummary, summariesOf } from './describe.ts';
import {
  addFeed,
  type NewFeed,
  placeFor,
  removeFeed,
  requireFeed,
  setFeedOptions,
  setFeedOwner,
} from './edit-feeds.ts';
import {
  FeedFetcher,
  type Fetched,
  type FetchSettings,
  type Occasion,
  type OnProgress,
} from './feed-fetcher.ts';
import { takeNotices } from './notices.ts';
import { RecentUploads, type Upload, uploadKey } from './recent-uploads.ts';
import { busyRecord, feedsRecord } from './records.ts';
import { Refresher } from './refresher.ts';
import type { SavingDeps } from './save-feeds.ts';
import { changeFeeds, eraseFeeds, feedsOf, saveFeeds } from './save-feeds.ts';

export interface FeedsDeps extends FetchSettings, SavingDeps {
  log: Log;
}

export interface Added {
  feed: FeedSummary;
  /** Whether it took the place of the same link, or of an upload with the same name. */
  replaced: boolean;
  /** A date that only the upload's `dateOrder` made unambiguous. */
  assumedDate?: UnclearDate;
}

/** Members' calendars: adding them, keeping them fresh, and the busy time that they give. */
export class Feeds implements Running {
  readonly #deps: FeedsDeps;
  readonly #fetcher: FeedFetcher;
  readonly #refresher: Refresher;
  /** A member's requests run one at a time, so that nobody can fill the readers' queue. */
  readonly #requests = new KeyedQueue();
  readonly #additions: RateLimit;
  readonly #refreshes: RateLimit;
  readonly #uploads: RecentUploads;
  #background: Running | undefined;

  constructor(deps: FeedsDeps) {
    this.#deps = deps;
    this.#fetcher = new FeedFetcher({ allowHosts: deps.allowHosts, userAgent: deps.userAgent });
    this.#refresher = new Refresher(deps, this.#fetcher);
    this.#uploads = new RecentUploads(deps.clock);
    this.#additions = new RateLimit(deps.clock, { burst: 30, intervalMs: MINUTE_MS });
    this.#refreshes = new RateLimit(deps.clock, { burst: 6, intervalMs: MINUTE_MS });
  }

  start(): void {
    this.#background ??= refreshInBackground(this.#deps, this.#refresher);
  }

  async stop(): Promise<void> {
    await Promise.all([this.#background?.stop(), this.#fetcher.close()]);
    await Promise.all([this.#requests.drained(), this.#refresher.drained()]);
  }

  /** From the store alone, in one read. A member without a feed has no entry. */
  async busyOf(userIds: readonly string[], window: Interval): Promise<Map<string, MemberBusy>> {
    const times = await this.#deps.store.getMany(busyRecord, userIds);
    const now = this.#deps.clock.now();
    const busy = new Map<string, MemberBusy>();
    for (const [index, userId] of userIds.entries()) {
      const time = times[index];
      if (time) busy.set(userId, busyWithin(time, window, now));
    }
    return busy;
  }

  /** Says whether anyone's busy time changed within the budget. Slower refreshes carry on afterwards. */
  async refreshStale(userIds: readonly string[], budgetMs: number): Promise<boolean> {
    const { store, log } = this.#deps;
    let changed = false;
    const refreshAll = async (): Promise<void> => {
      const lists = await store.getMany(feedsRecord, userIds);
      const refreshes = userIds.flatMap((userId, index) =>
        (lists[index] ?? []).map(async (feed) => {
          if (await this.#refresher.refresh(userId, feed, 'plan')) changed = true;
        }),
      );
      await Promise.all(refreshes);
    };
    await new Promise<void>((resolve) => {
      const cancel = systemClock.after(budgetMs, resolve);
      void refreshAll()
        .catch((err: unknown) => log.warn({ err }, 'refreshing feeds for a plan failed'))
        .then(resolve)
        .then(cancel);
    });
    return changed;
  }

  /** Reads the link, and keeps it only if that works. */
  async link(userId: string, typedUrl: string, name?: string, onProgress?: OnProgress): Promise<Added> {
    const url = parseLink(typedUrl);
    // Checked again on connecting. A link that could never work should not use up the member's allowance.
    const [first, fallback] = addressesOf(url, this.#deps.allowHosts);
    guard(fallback ?? first, this.#deps.allowHosts);
    const added: NewFeed = { url: url.href, name, source: providerOf(url)?.id ?? 'link' };
    return this.#add(userId, added, (occasion) => this.#fetcher.fetchLink(url, { ...occasion, onProgress }));
  }

  /** `discordHost` is where the bot reaches Discord, which may serve the file although it is not public. */
  async upload(userId: string, file: Upload, discordHost?: string, onProgress?: OnProgress): Promise<Added> {
    if (file.size > MAX_BYTES) throw tooLarge();
    const url = parseLink(file.url);
    const added: NewFeed = { name: file.name, source: 'upload' };
    try {
      const result = await this.#add(userId, added, (occasion) =>
        this.#fetcher.fetchUpload(url, { ...occasion, dateOrder: file.dateOrder, onProgress }, discordHost),
      );
      this.#uploads.keep(userId, file);
      return result;
    } catch (error) {
      if (unclearDateIn(error)) this.#uploads.keep(userId, file);
      throw error;
    }
  }

  /** The member's file with this `uploadKey`, if it can still be read again. */
  recentUpload(userId: string, key: string): Upload | undefined {
    return this.#uploads.find(userId, key);
  }

  /** Says whose calendar it is, and reads it again. `false` if it is an upload that has to be given again for that. */
  async setOwner(
    userId: string,
    feedId: string,
    owner: string | undefined,
    discordHost?: string,
  ): Promise<boolean> {
    const { store, clock } = this.#deps;
    spend(this.#refreshes, userId, 'feed-refreshing-too-often');
    const feed = await store.transact((tx) => setFeedOwner(tx, userId, feedId, owner, clock.now()));
    if (feed.link) {
      await this.#requests.run(userId, () => this.#refresher.refresh(userId, feed, 'owner'));
      return true;
    }
    const file = this.#uploads.find(userId, uploadKey(feed.fileName ?? ''));
    if (file) await this.upload(userId, file, discordHost);
    return file !== undefined;
  }

  /** Fetches all of the member's links now. `list` shows how it went. */
  async refresh(userId: string, onProgress?: OnProgress): Promise<void> {
    const feeds = (await feedsOf(this.#deps.store, userId)).filter(({ link }) => link);
    if (feeds.length === 0) return;
    spend(this.#refreshes, userId, 'feed-refreshing-too-often');
    await this.#requests.run(userId, async () => {
      for (const feed of feeds) await this.#refresher.refresh(userId, feed, 'owner', onProgress);
    });
  }

  /** Gives the label that the feed had. */
  unlink(userId: string, feedId: string): Promise<Message> {
    return changeFeeds(this.#deps, userId, (tx) => removeFeed(tx, userId, feedId, this.#deps.clock.now()));
  }

  setOptions(userId: string, feedId: string, options: BusyOptions): Promise<void> {
    return changeFeeds(this.#deps, userId, (tx) =>
      setFeedOptions(tx, userId, feedId, options, this.#deps.clock.now()),
    );
  }

  list(userId: string): Promise<FeedSummary[]> {
    return summariesOf(this.#deps.store, userId, this.#deps.clock.now());
  }

  /** The member's feeds as JSON, without their URLs. */
  async describe(userId: string): Promise<FeedDescription[]> {
    return (await this.list(userId)).map(describeFeed);
  }

  /** What to tell the member about their feeds. Each notice is given out once. */
  takeNotices(userId: string): Promise<Message[]> {
    return takeNotices(this.#deps.store, userId);
  }

  /** Moves all-day and floating times to the zone that is now in the member's record. */
  zoneChanged(userId: string): Promise<void> {
    return changeFeeds(this.#deps, userId, async (tx) => {
      const [member, feeds] = await Promise.all([findMember(tx, userId), feedsOf(tx, userId)]);
      if (member && feeds.length > 0)
        await saveFeeds(tx, { userId, zone: member.zone }, feeds, this.#deps.clock.now());
    });
  }

  /** Call it once the member no longer counts as joined, which is what stops a link that is under way. */
  erase(userId: string): Promise<void> {
    this.#uploads.forget(userId);
    return this.#deps.store.transact((tx) => eraseFeeds(tx, userId));
  }

  async #add(
    userId: string,
    added: NewFeed,
    fetch: (occasion: Occasion) => Promise<Fetched | undefined>,
  ): Promise<Added> {
    const { store, clock } = this.#deps;
    const { zone } = await requireMember(store, userId);
    const old = placeFor(await feedsOf(store, userId), added);
    spend(this.#additions, userId, 'feed-adding-too-often');
    return this.#requests.run(userId, async () => {
      const fetched = await fetch({ zone, owner: old?.owner, now: clock.now() });
      if (!fetched) throw new Error('A first download cannot be unchanged');
      const { id, replaced } = await changeFeeds(this.#deps, userId, (tx) =>
        addFeed(tx, userId, added, fetched, clock.now()),
      );
      return { feed: requireFeed(await this.list(userId), id), replaced, assumedDate: fetched.assumedDate };
    });
  }
}

function spend(
  limit: RateLimit,
  userId: string,
  key: 'feed-refreshing-too-often' | 'feed-adding-too-often',
): void {
  const waitMs = limit.take(userId);
  if (waitMs > 0) throw refusal(key, { seconds: Math.ceil(waitMs / SECOND_MS) });
}
