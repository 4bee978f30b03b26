import { openChannel } from '../discord/channels.ts';
import { CHANNEL_TYPE, type Guild, type Role, type ScheduledEvent, type User } from '../discord/model.ts';
import { guildCreatePayload, guildPayload, rolePayload } from '../discord/payloads.ts';
import { bits, EVERYONE_PERMISSIONS, type Permission } from '../discord/permissions.ts';
import { INTENT, type Platform, shardOf } from '../discord/platform.ts';
import type { StandIn } from '../discord/stand-in.ts';
import { Person } from './person.ts';
import { Room } from './room.ts';

export interface ServerOptions {
  /** Off: the bot is not on it until `addBot()`. */
  withBot?: boolean;
  /** Gives it an id that falls on this shard of the stand-in's `shardCount`. */
  shard?: number;
  /** Off: it cannot set a language, and Discord reports American English. Default on. */
  isCommunity?: boolean;
}

export interface MemberOptions {
  /** Has Manage Server, Create Events, Manage Events and Manage Messages. */
  admin?: boolean;
  roles?: readonly { id: string }[];
  locale?: string;
  acceptsDms?: boolean;
  bot?: boolean;
}

export interface ChannelOptions {
  type?: 'text' | 'voice' | 'stage' | 'announcement' | 'forum' | 'category';
  /** Only these members and roles see it. Leaving `server.bot` out hides it from the bot. */
  visibleTo?: readonly { id: string }[];
  category?: Room;
  afk?: boolean;
}

/** A Discord server, as its owner sets it up. */
export class Server {
  readonly id: string;
  /** The first text channel, which is also the system channel. */
  readonly general: Room;
  readonly everyone: Role;
  /** The bot's own role. */
  readonly bot: Role;
  readonly #admins: Role;
  readonly #standIn: StandIn;
  readonly #platform: Platform;
  readonly #guild: Guild;

  constructor(
    standIn: StandIn,
    name: string,
    { withBot = true, shard, isCommunity = true }: ServerOptions = {},
  ) {
    const { platform } = standIn;
    this.#standIn = standIn;
    this.#platform = platform;
    this.id = idOnShard(platform, shard);
    this.everyone = { id: this.id, name: '@everyone', permissions: EVERYONE_PERMISSIONS };
    this.#guild = {
      id: this.id,
      name,
      locale: isCommunity ? 'en-GB' : 'en-US',
      isCommunity,
      ownerId: platform.newId(),
      available: true,
      systemChannelId: null,
      afkChannelId: null,
      roles: new Map([[this.id, this.everyone]]),
      members: new Map(),
      channels: new Map(),
      voice: new Map(),
      events: new Map(),
    };
    platform.guilds.set(this.id, this.#guild);
    this.bot = this.addRole(platform.bot.name, ['CreateEvents']);
    this.#admins = this.addRole('Admins', ['ManageGuild', 'CreateEvents', 'ManageEvents', 'ManageMessages']);
    this.general = this.addChannel('general');
    this.#guild.systemChannelId = this.general.id;
    if (withBot) this.addBot();
  }

  get record(): Guild {
    return this.#guild;
  }

  get threads(): Room[] {
    return [...this.#guild.channels.values()]
      .filter(({ thread }) => thread)
      .map((channel) => new Room(this.#platform, channel));
  }

  /** Scheduled events, in Discord's own field names. */
  get events(): ScheduledEvent[] {
    return [...this.#guild.events.values()];
  }

  /** Adds somebody new, or somebody from another server. They look at `general`. */
  addMember(who: string | Person, { admin, roles = [], ...traits }: MemberOptions = {}): Person {
    const user = typeof who === 'string' ? this.#platform.addUser(who, traits) : who.user;
    this.#admit(user, admin ? [...roles, this.#admins] : roles);
    return new Person(this.#standIn, user, this.general.record);
  }

  /** Changes the server's own language, as its owner can. */
  setLocale(locale: string): void {
    this.#guild.locale = locale;
    this.#tell('GUILD_UPDATE', guildPayload(this.#guild));
  }

  addRole(name: string, permissions: readonly Permission[] = [], { mentionable = true } = {}): Role {
    const role = { id: this.#platform.newId(), name, permissions: bits(permissions), mentionable };
    this.#guild.roles.set(role.id, role);
    this.#tell('GUILD_ROLE_CREATE', { guild_id: this.id, role: rolePayload(this.#guild, role) });
    return role;
  }

  /** Deletes a role, which takes it from its members and from every channel's overwrites. */
  deleteRole({ id }: { id: string }): void {
    this.#guild.roles.delete(id);
    for (const member of this.#guild.members.values())
      member.roleIds = member.roleIds.filter((other) => other !== id);
    for (const channel of this.#platform.channels.values())
      channel.overwrites = channel.overwrites.filter((overwrite) => overwrite.id !== id);
    this.#tell('GUILD_ROLE_DELETE', { guild_id: this.id, role_id: id });
  }

  addChannel(name: string, { type = 'text', visibleTo, category, afk }: ChannelOptions = {}): Room {
    const view = bits(['ViewChannel']);
    const channel = openChannel(this.#platform, {
      id: this.#platform.newId(),
      type: CHANNEL_TYPE[type],
      name,
      guild: this.#guild,
      categoryId: category?.id,
      messages: [],
      overwrites: visibleTo
        ? [
            { id: this.id, allow: 0n, deny: view },
            ...visibleTo.map(({ id }) => ({ id, allow: view, deny: 0n })),
          ]
        : [],
    });
    if (afk) {
      this.#guild.afkChannelId = channel.id;
      this.#tell('GUILD_UPDATE', guildPayload(this.#guild));
    }
    return new Room(this.#platform, channel);
  }

  /** Takes permissions from the bot, and so from @everyone, throughout the server. Guests need Read Message History. */
  denyBot(...permissions: Permission[]): void {
    for (const role of [this.everyone, this.bot]) {
      role.permissions &= ~bits(permissions);
      this.#tell('GUILD_ROLE_UPDATE', { guild_id: this.id, role: rolePayload(this.#guild, role) });
    }
  }

  addBot(): void {
    this.#admit(this.#platform.bot, [this.bot]);
    this.#tell('GUILD_CREATE', {
      ...guildCreatePayload(this.#platform, this.#guild),
      unavailable: undefined,
    });
  }

  removeBot(): void {
    this.#tell('GUILD_DELETE', { id: this.id });
    this.#guild.members.delete(this.#platform.bot.id);
  }

  beginOutage(): void {
    this.#tell('GUILD_DELETE', { id: this.id, unavailable: true });
    this.#guild.available = false;
  }

  endOutage(): void {
    this.#guild.available = true;
    this.#tell('GUILD_CREATE', guildCreatePayload(this.#platform, this.#guild));
  }

  #admit(user: User, roles: readonly { id: string }[]): void {
    const roleIds = roles.map(({ id }) => id);
    this.#guild.members.set(user.id, { user, roleIds, joinedAt: this.#platform.clock.now() });
  }

  #tell(name: string, data: object): void {
    this.#platform.tellGuild(this.#guild, name, INTENT.guilds, data);
  }
}

/** Servers are dealt out over the shards in turn, unless one is asked for. */
function idOnShard(platform: Platform, shard: number | undefined): string {
  const count = platform.options.shardCount ?? 1;
  const wanted = shard ?? platform.guilds.size % count;
  if (wanted >= count) throw new RangeError(`Start the stand-in with a shardCount above ${wanted}.`);
  for (let at = platform.clock.now(); ; at--) {
    const id = platform.newId(at);
    if (shardOf(id, count) === wanted) return id;
  }
}
