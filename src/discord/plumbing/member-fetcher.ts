import {
  type Client,
  RESTJSONErrorCodes as Code,
  type Guild,
  type GuildMember,
  RESTEvents,
} from 'discord.js';
import pLimit from 'p-limit';
import QuickLRU from 'quick-lru';
import { type Backoff, pauseAfter } from '../../runtime/backoff.ts';
import { type Clock, MINUTE_MS, SECOND_MS } from '../../runtime/clock.ts';
import type { Log } from '../../runtime/log.ts';
import { RateLimit } from '../../runtime/rate-limit.ts';
import { refusedWith } from './failures.ts';

export const IDS_PER_REQUEST = 100;
const GATEWAY_PATIENCE_MS = 2500;
/** A single silence is usually a reconnection, and REST is too slow to stand in for long. */
const GATEWAY_BREAKS: Backoff = { firstMs: 15 * SECOND_MS, longestMs: 10 * MINUTE_MS };
const REST_CALLS_AT_ONCE = 8;
const REST_ROUTE = '/guilds/:id/members/:id';
const REST_BREAK_MS = 10 * SECOND_MS;
/** More people than this are worth waiting for the gateway, since REST takes a request for each. */
const FEW = 25;
/** REST answers for this many people without a wait. */
const REST_BURST = 5;
/** The last of the gateway's budget is kept for look-ups that would have to wait for REST. */
const KEPT_FOR_LARGER = 10;
const MOST_LIMITED_SERVERS = 1000;

/** A gateway request that is waiting for its turn. Other look-ups on the same server may add people to it. */
interface SharedRequest {
  userIds: Set<string>;
  members: Promise<GuildMember[]>;
}

/**
 * Fetches members by the quicker of two ways. One gateway request answers for a hundred people, but a shard can make
 * only about one a second. REST takes a request for each person, and allows a server only a few a second.
 */
export class MemberFetcher {
  readonly #clock: Clock;
  readonly #log: Log;
  /** A connection may send 120 commands a minute, heartbeats included, and is closed beyond that. */
  readonly #gatewayBudget: RateLimit;
  #gatewayBreakEndsAt = 0;
  #gatewayBreaksInARow = 0;
  /** By server id, for those that have met the limit of the REST route. */
  readonly #restBreakEndsAt = new QuickLRU<string, number>({ maxSize: MOST_LIMITED_SERVERS });
  /** By server id. */
  readonly #waiting = new Map<string, SharedRequest>();

  constructor(client: Client, clock: Clock, log: Log) {
    this.#clock = clock;
    this.#log = log;
    this.#gatewayBudget = new RateLimit(clock, { burst: 45, intervalMs: SECOND_MS });
    client.rest.on(RESTEvents.RateLimited, ({ global, route, majorParameter: guildId }) => {
      if (!global && route === REST_ROUTE) this.#restBreakEndsAt.set(guildId, clock.uptime() + REST_BREAK_MS);
    });
  }

  /** Those of up to a hundred people who are on the server. */
  async fetch(guild: Guild, userIds: string[]): Promise<GuildMember[]> {
    const now = this.#clock.uptime();
    if (now < this.#gatewayBreakEndsAt) return overRest(guild, userIds);
    const isRestLimited = now < (this.#restBreakEndsAt.get(guild.id) ?? 0);
    if (isRestLimited || userIds.length > FEW) return this.#shareRequest(guild, userIds);
    const leaving = userIds.length > REST_BURST ? 0 : KEPT_FOR_LARGER;
    const isGatewayFree = this.#gatewayBudget.take(String(guild.shardId), { leaving }) === 0;
    return isGatewayFree ? this.#overGateway(guild, userIds) : overRest(guild, userIds);
  }

  async #shareRequest(guild: Guild, userIds: string[]): Promise<GuildMember[]> {
    let request = this.#waiting.get(guild.id);
    if (request && request.userIds.size + userIds.length <= IDS_PER_REQUEST) {
      for (const userId of userIds) request.userIds.add(userId);
    } else {
      const shared = new Set(userIds);
      const members = this.#waitForGateway(guild).then(() => {
        if (this.#waiting.get(guild.id)?.userIds === shared) this.#waiting.delete(guild.id);
        return this.#overGateway(guild, [...shared]);
      });
      request = { userIds: shared, members };
      this.#waiting.set(guild.id, request);
    }
    return (await request.members).filter(({ id }) => userIds.includes(id));
  }

  async #waitForGateway({ shardId }: Guild): Promise<void> {
    for (;;) {
      const waitMs = this.#gatewayBudget.take(String(shardId));
      if (waitMs === 0) return;
      await new Promise<void>((wake) => this.#clock.after(waitMs, wake));
    }
  }

  async #overGateway(guild: Guild, userIds: string[]): Promise<GuildMember[]> {
    try {
      const members = await guild.members.fetch({ user: userIds, time: GATEWAY_PATIENCE_MS });
      this.#gatewayBreaksInARow = 0;
      return [...members.values()];
    } catch (err) {
      const now = this.#clock.uptime();
      // Requests that were under way together count as one silence.
      if (now >= this.#gatewayBreakEndsAt)
        this.#gatewayBreakEndsAt = now + pauseAfter(++this.#gatewayBreaksInARow, GATEWAY_BREAKS);
      this.#log.warn({ err }, 'the gateway did not answer a member request; using REST for a while');
      return overRest(guild, userIds);
    }
  }
}

async function overRest(guild: Guild, userIds: string[]): Promise<GuildMember[]> {
  const members = await pLimit(REST_CALLS_AT_ONCE).map(userIds, (userId) => fetchMember(guild, userId));
  return members.filter((member) => member !== undefined);
}

export function fetchMember(guild: Guild, userId: string): Promise<GuildMember | undefined> {
  return guild.members.fetch({ user: userId, force: true, cache: false }).catch(absent);
}

function absent(error: unknown): undefined {
  if (refusedWith(error, Code.UnknownMember, Code.UnknownUser)) return undefined;
  throw error;
}
