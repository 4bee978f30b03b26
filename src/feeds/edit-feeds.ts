import { randomBytes } from 'node:crypto';
import { isSameLink } from '../calendar/download/link.ts';
import type { BusyOptions } from '../calendar/layers.ts';
import { requireMember } from '../members/member.ts';
import { clip, oneLine } from '../runtime/strings.ts';
import type { Transaction } from '../store/store.ts';
import { english } from '../text/catalogue.ts';
import type { Message } from '../text/message.ts';
import { refusal } from '../text/refusal.ts';
import type { Fetched } from './feed-fetcher.ts';
import { setNotice } from './notices.ts';
import { copyId, copyRecord, type Feed } from './records.ts';
import { feedsOf, saveFeeds } from './save-feeds.ts';
import { type Label, labelMessage, type Source } from './stored-wording.ts';
import { nextDue } from './timing.ts';

export const MAX_FEEDS = 10;
export const LONGEST_LABEL = 40;

/** A calendar that a member is adding. The same link, or an upload of the same name, replaces the old one. */
export interface NewFeed {
  url?: string;
  /** What the member calls it, or the file's name. */
  name?: string;
  source: Source;
}

/** The feed that the new one replaces, if any. Refuses one too many. */
export function placeFor(feeds: readonly Feed[], added: NewFeed): Feed | undefined {
  const same = feeds.find(({ link, fileName }) =>
    added.url ? link && isSameLink(link.url, added.url) : fileName === fileNameOf(added),
  );
  if (!same && feeds.length >= MAX_FEEDS) throw refusal('feed-too-many', { limit: MAX_FEEDS });
  return same;
}

function fileNameOf({ name = '' }: NewFeed): string {
  return oneLine(name);
}

function labelOf({ name = '', source }: NewFeed): Label {
  // A link pasted into the wrong box must not come back in messages.
  return (!name.includes('://') && shortened(oneLine(name))) || { source };
}

/** Long names of files tend to differ at the end, as in "… March.csv", so the middle is left out. */
function shortened(name: string): string {
  if (name.length <= LONGEST_LABEL) return name;
  const end = name.slice(-LONGEST_LABEL / 2).replace(/^\p{Cs}/u, '');
  return clip(name, LONGEST_LABEL - end.length) + end;
}

/** Compared in English, because feeds from version 1 hold their default labels as English text. */
function isSameLabel(a: Label, b: Label): boolean {
  return english.say(labelMessage(a)) === english.say(labelMessage(b));
}

function unusedLabel(wanted: Label, others: readonly Feed[]): Label {
  let label = wanted;
  for (let number = 2; others.some((other) => isSameLabel(other.label, label)); number++)
    label = typeof wanted === 'string' ? `${wanted} ${number}` : { ...wanted, number };
  return label;
}

export async function addFeed(
  tx: Transaction,
  userId: string,
  added: NewFeed,
  { copy, covers, warnings, declines, validators }: Fetched,
  now: number,
): Promise<{ id: string; replaced: boolean }> {
  const { zone } = await requireMember(tx, userId);
  const feeds = await feedsOf(tx, userId);
  const old = placeFor(feeds, added);
  const others = feeds.filter((feed) => feed !== old);
  const link = added.url ? { url: added.url, ...validators } : undefined;
  const feed: Feed = {
    id: old?.id ?? randomBytes(6).toString('hex'),
    label: old && !added.name ? old.label : unusedLabel(labelOf(added), others),
    link,
    fileName: link ? undefined : fileNameOf(added),
    owner: old?.owner,
    declines,
    countFree: old?.countFree ?? false,
    ignoreAllDay: old?.ignoreAllDay ?? false,
    readAt: now,
    covers,
    warnings,
    dueAt: nextDue({ link }, now),
  };
  tx.put(copyRecord, copyId(userId, feed.id), copy);
  await setNotice(tx, userId, feed.id, undefined);
  await saveFeeds(tx, { userId, zone }, [...others, feed], now);
  return { id: feed.id, replaced: old !== undefined };
}

/** Gives the label that it had. */
export async function removeFeed(
  tx: Transaction,
  userId: string,
  feedId: string,
  now: number,
): Promise<Message> {
  const { zone } = await requireMember(tx, userId);
  const feeds = await feedsOf(tx, userId);
  const feed = requireFeed(feeds, feedId);
  tx.delete(copyRecord, copyId(userId, feedId));
  await setNotice(tx, userId, feedId, undefined);
  await saveFeeds(
    tx,
    { userId, zone },
    feeds.filter((other) => other !== feed),
    now,
  );
  return labelMessage(feed.label);
}

export async function setFeedOptions(
  tx: Transaction,
  userId: string,
  feedId: string,
  options: BusyOptions,
  now: number,
): Promise<void> {
  const { zone } = await requireMember(tx, userId);
  const feeds = await feedsOf(tx, userId);
  const feed = requireFeed(feeds, feedId);
  feed.countFree = options.countFree ?? feed.countFree;
  feed.ignoreAllDay = options.ignoreAllDay ?? feed.ignoreAllDay;
  await saveFeeds(tx, { userId, zone }, feeds, now);
}

/** Makes a link due for a full reading, in place of any that is under way. Gives the feed as saved. */
export async function setFeedOwner(
  tx: Transaction,
  userId: string,
  feedId: string,
  owner: string | undefined,
  now: number,
): Promise<Feed> {
  const { zone } = await requireMember(tx, userId);
  const feeds = await feedsOf(tx, userId);
  const old = requireFeed(feeds, feedId);
  const dueAt = Math.max(now, old.trouble?.notBefore ?? 0);
  const feed = { ...old, owner, ...(old.link && { link: { url: old.link.url }, claim: undefined, dueAt }) };
  await saveFeeds(tx, { userId, zone }, feeds.with(feeds.indexOf(old), feed), now);
  return feed;
}

export function requireFeed<T extends { id: string }>(feeds: readonly T[], feedId: string): T {
  const feed = feeds.find(({ id }) => id === feedId);
  if (!feed) throw refusal('feed-removed');
  return feed;
}
