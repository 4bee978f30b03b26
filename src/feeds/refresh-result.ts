import type { Failure } from '../calendar/failure.ts';
import { findMember } from '../members/member.ts';
import { DAY_MS } from '../runtime/clock.ts';
import type { Transaction } from '../store/store.ts';
import type { Fetched } from './feed-fetcher.ts';
import { setNotice } from './notices.ts';
import { copyId, copyRecord, type Feed } from './records.ts';
import { feedsOf, saveFeeds } from './save-feeds.ts';
import type { FeedNotice } from './stored-wording.ts';
import { backoffMs, LONGEST_WAIT_MS, nextDue } from './timing.ts';

/** How a refresh went. An upload is always `unchanged`: it only needs its busy time drawn further ahead. */
export type RefreshResult =
  | { kind: 'read'; fetched: Fetched }
  | { kind: 'unchanged' }
  | { kind: 'failed'; cause: Failure; waitMs: number };

const UPLOAD_WARNING_MS = 30 * DAY_MS;

/**
 * Saves the result, unless the claim has been lost meanwhile to a newer refresh, an unlink or an erasure.
 * Says whether the member's busy time changed. An owner who is `watching` needs no notice.
 */
export async function saveResult(
  tx: Transaction,
  { userId, token, watching }: { userId: string; token: string; watching: boolean },
  result: RefreshResult,
  now: number,
): Promise<boolean> {
  const [member, feeds] = await Promise.all([findMember(tx, userId), feedsOf(tx, userId)]);
  const old = feeds.find(({ claim }) => claim?.token === token);
  if (!member || !old) return false;

  const feed = after({ ...old, claim: undefined }, result, now);
  if (result.kind === 'read') tx.put(copyRecord, copyId(userId, feed.id), result.fetched.copy);
  const notice = watching ? undefined : noticeOf(old, feed, now);
  const recovered = old.trouble && !feed.trouble;
  if (notice || watching || recovered) await setNotice(tx, userId, feed.id, notice);
  return saveFeeds(tx, { userId, zone: member.zone }, feeds.with(feeds.indexOf(old), feed), now);
}

function after(feed: Feed, result: RefreshResult, now: number): Feed {
  if (result.kind === 'failed') {
    const failures = (feed.trouble?.failures ?? 0) + 1;
    const notBefore = now + Math.min(result.waitMs, LONGEST_WAIT_MS);
    const dueAt = Math.max(notBefore, now + backoffMs(failures));
    return { ...feed, dueAt, trouble: { cause: result.cause, failures, notBefore } };
  }
  const dueAt = nextDue(feed, now);
  if (!feed.link) return { ...feed, dueAt };
  const fresh = { ...feed, dueAt, readAt: now, trouble: undefined };
  if (result.kind === 'unchanged') return fresh;
  const { covers, warnings, declines, validators } = result.fetched;
  return { ...fresh, covers, warnings, declines, link: { url: feed.link.url, ...validators } };
}

/** Only news is told: the start of trouble, or a kind of warning that was not there before. */
function noticeOf(old: Feed, feed: Feed, now: number): FeedNotice | undefined {
  const { label, trouble } = feed;
  if (trouble) return old.trouble ? undefined : { kind: 'failing', label, cause: trouble.cause };
  if (!feed.link && feed.covers[1] < now + UPLOAD_WARNING_MS) return { kind: 'running-out', label };
  const news = feed.warnings.filter(({ kind }) => !old.warnings.some((known) => known.kind === kind));
  return news.length > 0 ? { kind: 'warnings', label, warnings: news } : undefined;
}
