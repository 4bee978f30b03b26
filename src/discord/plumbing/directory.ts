import {
  ChannelType,
  type Client,
  RESTJSONErrorCodes as Code,
  type Guild,
  type GuildMember,
  type GuildTextBasedChannel,
} from 'discord.js';
import pLimit from 'p-limit';
import type { Directory, Listing } from '../../matching/deps.ts';
import { type Clock, MINUTE_MS } from '../../runtime/clock.ts';
import type { Log } from '../../runtime/log.ts';
import { RateLimit } from '../../runtime/rate-limit.ts';
import type { Running } from '../../runtime/repeat.ts';
import { refusal } from '../../text/refusal.ts';
import { requireUnlessDeleted } from './channels.ts';
import { refusedWith } from './failures.ts';
import { readingPermissions, writingPermission } from './permissions.ts';
import { whoIsInThread } from './threads.ts';

const IDS_PER_REQUEST = 100;
const GATEWAY_PATIENCE_MS = 2500;
const GATEWAY_REST_MS = 10 * MINUTE_MS;
const REST_CALLS_AT_ONCE = 8;
/** More people than this are worth waiting for the gateway, since REST takes a request for each. */
const FEW = 25;
/** Who is in a private thread can only be asked person by person. */
const MOST_IN_PRIVATE_THREAD = 200;

export interface DirectoryOptions {
  client: Client;
  clock: Clock;
  log: Log;
  /** Called for a member who turns out to have left. Without a privileged intent, no event says so. */
  onDeparted(guildId: string, userId: string): Promise<void>;
}

/** Asks Discord, afresh each time, who is still on a server and what they can see. */
export class MemberDirectory implements Directory, Running {
  readonly #options: DirectoryOptions;
  /** A connection may send 120 commands a minute, heartbeats included, and is closed beyond that. */
  readonly #gatewayBudget: RateLimit;
  readonly #departures = pLimit(1);
  #gatewayRestsUntil = 0;

  constructor(options: DirectoryOptions) {
    this.#options = options;
    this.#gatewayBudget = new RateLimit(options.clock, { burst: 45, intervalMs: 1000 });
  }

  async lookUp(
    { channelId }: { channelId: string },
    userIds: readonly string[],
  ): Promise<Map<string, Listing>> {
    const listings = new Map<string, Listing>();
    const channel = await requireUnlessDeleted(this.#options.client, channelId);
    if (channel?.type === ChannelType.PrivateThread && userIds.length > MOST_IN_PRIVATE_THREAD) {
      throw refusal('request-private-thread-too-large');
    }
    for (let from = 0; channel && from < userIds.length; from += IDS_PER_REQUEST) {
      const batch = userIds.slice(from, from + IDS_PER_REQUEST);
      const members = await this.#fetchMembers(channel.guild, batch);
      for (const userId of batch)
        if (!members.some(({ id }) => id === userId)) this.#checkDeparture(channel.guild, userId);
      for (const member of await thoseWhoCanAnswer(members, channel, this.#options.clock.now())) {
        listings.set(member.id, {
          name: member.displayName,
          roleIds: [...member.roles.cache.keys()],
          isBot: member.user.bot,
          mayPost: channel.permissionsFor(member).has(writingPermission(channel)),
          mayOpenPrivateThread: channel.permissionsFor(member).has('CreatePrivateThreads'),
          isAdmin: member.permissions.has('ManageGuild'),
        });
      }
    }
    return listings;
  }

  async findRoles(guildId: string, roleIds: readonly string[]): Promise<Map<string, string>> {
    const guild = this.#options.client.guilds.cache.get(guildId);
    if (!guild?.available) throw new Error(`The roles of server ${guildId} are not known just now`);
    const roles = roleIds.flatMap((roleId) => guild.roles.cache.get(roleId) ?? []);
    return new Map(roles.map(({ id, name }) => [id, name]));
  }

  async stop(): Promise<void> {
    this.#departures.clearQueue();
    await this.#departures(() => {});
  }

  /** One gateway request answers for a hundred people. REST, one at a time, serves when that cannot. */
  async #fetchMembers(guild: Guild, userIds: string[]): Promise<GuildMember[]> {
    const { clock, log } = this.#options;
    if (
      clock.uptime() >= this.#gatewayRestsUntil &&
      (await this.#mayUseGateway(guild, userIds.length > FEW))
    ) {
      try {
        return [...(await guild.members.fetch({ user: userIds, time: GATEWAY_PATIENCE_MS })).values()];
      } catch (err) {
        this.#gatewayRestsUntil = clock.uptime() + GATEWAY_REST_MS;
        log.warn({ err }, 'the gateway did not answer a member request; using REST for a while');
      }
    }
    const members = await pLimit(REST_CALLS_AT_ONCE).map(userIds, (userId) => fetchMember(guild, userId));
    return members.filter((member) => member !== undefined);
  }

  async #mayUseGateway({ shardId }: Guild, mayWait: boolean): Promise<boolean> {
    for (;;) {
      const waitMs = this.#gatewayBudget.take(String(shardId));
      if (waitMs === 0 || !mayWait) return waitMs === 0;
      await new Promise<void>((wake) => this.#options.clock.after(waitMs, wake));
    }
  }

  /** Departure erases data, so it takes Discord's explicit word rather than a gap in a list. */
  #checkDeparture(guild: Guild, userId: string): void {
    this.#departures(async () => {
      if (!(await fetchMember(guild, userId))) await this.#options.onDeparted(guild.id, userId);
    }).catch((err: unknown) => this.#options.log.warn({ err }, 'could not deal with a departed member'));
  }
}

export function fetchMember(guild: Guild, userId: string): Promise<GuildMember | undefined> {
  return guild.members.fetch({ user: userId, force: true, cache: false }).catch(absent);
}

async function thoseWhoCanAnswer(
  members: GuildMember[],
  channel: GuildTextBasedChannel,
  now: number,
): Promise<GuildMember[]> {
  const able = members.filter((member) => {
    // Someone in a time-out, or who has yet to accept the server's rules, sees the channel but could not answer.
    const isTimedOut = (member.communicationDisabledUntilTimestamp ?? 0) > now;
    return channel.permissionsFor(member)?.has(readingPermissions(channel)) && !isTimedOut && !member.pending;
  });
  if (channel.type !== ChannelType.PrivateThread) return able;
  const ordinary = able.filter((member) => !channel.permissionsFor(member).has('ManageThreads'));
  const inside = await whoIsInThread(
    channel,
    ordinary.map(({ id }) => id),
  );
  return able.filter((member) => !ordinary.includes(member) || inside.includes(member.id));
}

function absent(error: unknown): undefined {
  if (refusedWith(error, Code.UnknownMember, Code.UnknownUser)) return undefined;
  throw error;
}
