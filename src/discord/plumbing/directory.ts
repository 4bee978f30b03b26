import {
  ChannelType,
  type Client,
  type Guild,
  type GuildMember,
  type GuildTextBasedChannel,
} from 'discord.js';
import pLimit from 'p-limit';
import type { Directory, Listing } from '../../matching/deps.ts';
import type { Clock } from '../../runtime/clock.ts';
import type { Log } from '../../runtime/log.ts';
import type { Running } from '../../runtime/repeat.ts';
import { refusal } from '../../text/refusal.ts';
import { requireUnlessDeleted } from './channels.ts';
import { fetchMember, IDS_PER_REQUEST, MemberFetcher } from './member-fetcher.ts';
import { readingPermissions, writingPermission } from './permissions.ts';
import { whoIsInThread } from './threads.ts';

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
  readonly #departures = pLimit(1);
  readonly #fetcher: MemberFetcher;

  constructor(options: DirectoryOptions) {
    this.#options = options;
    this.#fetcher = new MemberFetcher(options.client, options.clock, options.log);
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
      const members = await this.#fetcher.fetch(channel.guild, batch);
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

  /** Departure erases data, so it takes Discord's explicit word rather than a gap in a list. */
  #checkDeparture(guild: Guild, userId: string): void {
    this.#departures(async () => {
      if (!(await fetchMember(guild, userId))) await this.#options.onDeparted(guild.id, userId);
    }).catch((err: unknown) => this.#options.log.warn({ err }, 'could not deal with a departed member'));
  }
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
