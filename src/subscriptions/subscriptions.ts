import { createHash } from 'node:crypto';
import { type DiaryEntry, diaryRecord } from '../members/diary.ts';
import { subscribedCalendar } from '../plans/delivery/calendar-file.ts';
import { plansOf } from '../plans/storage/plan-store.ts';
import { type Clock, MINUTE_MS, SECOND_MS } from '../runtime/clock.ts';
import type { HttpReply } from '../runtime/http-reply.ts';
import type { Log } from '../runtime/log.ts';
import { orLate } from '../runtime/or-late.ts';
import { RateLimit } from '../runtime/rate-limit.ts';
import type { Reader } from '../store/store.ts';
import { secretIn, subscriberOf } from './links.ts';

/** Enough for a member's devices to fetch together, many times over. */
const RATION = { burst: 60, intervalMs: 10 * SECOND_MS };
/** However many requests arrive, with right links or wrong ones, the store is left free to serve Discord. */
const MOST_AT_ONCE = 32;
const DEADLINE_MS = 10 * SECOND_MS;

const NOT_FOUND = {
  status: 404,
  text: 'There is no such calendar. `/calendar subscribe` gives your link.\n',
};
/** An app keeps what it has after an error, whereas an empty calendar would have it delete every plan. */
const UNAVAILABLE = later(503, 'The calendar cannot be read just now.', MINUTE_MS);

/** Answers the calendar apps that fetch members' plans. It only reads the store, so any process can. */
export class Subscriptions {
  readonly #deps: { store: Reader; log: Log };
  readonly #ration: RateLimit;
  #underWay = 0;

  constructor(deps: { store: Reader; clock: Clock; log: Log }) {
    this.#deps = deps;
    this.#ration = new RateLimit(deps.clock, RATION);
  }

  async answer(path: string, ifNoneMatch = ''): Promise<HttpReply> {
    const secret = secretIn(path);
    if (!secret) return NOT_FOUND;
    if (this.#underWay >= MOST_AT_ONCE) return later(429, 'There are too many requests.', MINUTE_MS);
    this.#underWay++;
    const reply = this.#read(secret, ifNoneMatch)
      .catch((err: unknown) => {
        this.#deps.log.warn({ err }, 'a subscribed calendar could not be read');
        return UNAVAILABLE;
      })
      .finally(() => this.#underWay--);
    return (await orLate(reply, DEADLINE_MS)) ?? UNAVAILABLE;
  }

  async #read(secret: string, ifNoneMatch: string): Promise<HttpReply> {
    const { store } = this.#deps;
    const userId = await subscriberOf(store, secret);
    if (!userId) return NOT_FOUND;
    // By link, so that whoever has got hold of an old one cannot use up the new one's ration.
    const waitMs = this.#ration.take(secret);
    if (waitMs > 0) return later(429, 'This calendar is being fetched too often.', waitMs);

    // The diary is read before the plans. A change in between then costs one more fetch, and is never missed.
    const tag = tagOf((await store.get(diaryRecord, userId)) ?? []);
    const headers = { etag: `W/${tag}`, 'cache-control': 'private, no-cache', 'x-robots-tag': 'noindex' };
    if (ifNoneMatch.includes(tag) || ifNoneMatch === '*') return { status: 304, headers, text: '' };
    const text = subscribedCalendar(await plansOf({ store }, userId), userId);
    return { status: 200, contentType: 'text/calendar; charset=utf-8', headers, text };
  }
}

/** Made without reading any plan. It is a weak tag, since another guest's answer changes DTSTAMP and nothing else. */
function tagOf(diary: readonly DiaryEntry[]): string {
  const versions = diary.map(({ planId, calendarVersion }) => `${planId} ${calendarVersion}`).sort();
  return `"${createHash('sha256').update(versions.join()).digest('base64url')}"`;
}

function later(status: number, why: string, waitMs: number): HttpReply {
  const headers = { 'retry-after': String(Math.ceil(waitMs / SECOND_MS)) };
  return { status, headers, text: `${why} Try again later.\n` };
}
