// Discord publishes no figures for its routes. These are the ones that developers report.
import { HOUR_MS, SECOND_MS } from '../../runtime/clock.ts';
import type { Platform } from './platform.ts';
import { findMessage } from './routes/route.ts';

interface Limit {
  uses: number;
  perMs: number;
}

const MESSAGE = '/channels/{channel_id}/messages/{message_id}';
const LIMITS: Record<string, Limit> = {
  'POST /channels/{channel_id}/messages': { uses: 5, perMs: 5 * SECOND_MS },
  [`PATCH ${MESSAGE}`]: { uses: 5, perMs: 5 * SECOND_MS },
  [`PUT ${MESSAGE}/reactions/{emoji_name}/@me`]: { uses: 1, perMs: SECOND_MS / 4 },
  'GET /guilds/{guild_id}/members/{user_id}': { uses: 5, perMs: SECOND_MS },
};
/** For messages over an hour old. No header warns of it. */
const OLD_EDITS: Limit = { uses: 3, perMs: 20 * SECOND_MS };
const TOO_MANY_OLD_EDITS = 30046;

export interface Verdict {
  headers: Record<string, string>;
  /** Above 0 if the request is refused. */
  waitMs: number;
  code?: number;
}

/** The limits that each route has of its own, counted for each channel or server. */
export class RouteLimits {
  readonly #platform: Platform;
  readonly #windows = new Map<string, { endsAt: number; used: number }>();

  constructor(platform: Platform) {
    this.#platform = platform;
  }

  spend(line: string, param: (name: string) => string): Verdict {
    const limit = LIMITS[line];
    if (!limit || !this.#platform.options.routeLimits) return { headers: {}, waitMs: 0 };
    const place = param('channel_id') || param('guild_id');
    if (line === `PATCH ${MESSAGE}` && this.#isOld(place, param('message_id'))) {
      const old = this.#use(`old edits ${place}`, OLD_EDITS);
      if (old.left < 0) return { headers: {}, waitMs: old.resetMs, code: TOO_MANY_OLD_EDITS };
    }
    const { left, resetMs } = this.#use(`${line} ${place}`, limit);
    const headers = {
      'x-ratelimit-bucket': Buffer.from(line).toString('base64url'),
      'x-ratelimit-limit': String(limit.uses),
      'x-ratelimit-remaining': String(Math.max(0, left)),
      'x-ratelimit-reset-after': String(resetMs / SECOND_MS),
    };
    return { headers, waitMs: left < 0 ? resetMs : 0 };
  }

  #use(key: string, { uses, perMs }: Limit): { left: number; resetMs: number } {
    const now = this.#platform.clock.now();
    let window = this.#windows.get(key);
    if (!window || window.endsAt <= now) window = { endsAt: now + perMs, used: 0 };
    this.#windows.set(key, window);
    return { left: uses - ++window.used, resetMs: window.endsAt - now };
  }

  #isOld(channelId: string, messageId: string): boolean {
    const channel = this.#platform.channels.get(channelId);
    const message = channel && findMessage(channel, messageId);
    return message !== undefined && message.createdAt < this.#platform.clock.now() - HOUR_MS;
  }
}
