import { announceChannel, deleteChannel, setArchived } from '../discord/channels.ts';
import { type Channel, MESSAGE_TYPE } from '../discord/model.ts';
import { bits, type Permission } from '../discord/permissions.ts';
import type { Platform } from '../discord/platform.ts';
import { Shown } from './shown.ts';

/** A channel, thread or DM, as a moderator sees and changes it. */
export class Room {
  readonly id: string;
  readonly #platform: Platform;
  readonly #record: Channel;

  constructor(platform: Platform, record: Channel) {
    this.id = record.id;
    this.#platform = platform;
    this.#record = record;
  }

  get record(): Channel {
    return this.#record;
  }

  get name(): string {
    return this.#record.name;
  }

  /** What the bot has posted for all to see, oldest first. */
  get posts(): Shown[] {
    return this.#record.messages
      .filter(({ author, viewer }) => author === this.#platform.bot && !viewer)
      .filter(({ type }) => type !== MESSAGE_TYPE.memberAdded)
      .map((message) => new Shown(this.#platform, message));
  }

  /** The lines that Discord writes in a thread when somebody is added to it. Nobody can delete them. */
  get systemLines(): number {
    return this.#record.messages.filter(({ type }) => type === MESSAGE_TYPE.memberAdded).length;
  }

  /** The ids of a thread's members, the bot's left out. */
  get memberIds(): string[] {
    return [...(this.#record.thread?.memberIds ?? [])].filter((id) => id !== this.#platform.bot.id);
  }

  /** Sets the overwrite for a member, a role, `server.bot` or `server.everyone`. */
  overwrite(
    { id }: { id: string },
    { allow = [], deny = [] }: { allow?: Permission[]; deny?: Permission[] },
  ): void {
    const others = this.#record.overwrites.filter((overwrite) => overwrite.id !== id);
    this.#record.overwrites = [...others, { id, allow: bits(allow), deny: bits(deny) }];
    announceChannel(this.#platform, this.#record, 'UPDATE');
  }

  archive({ locked = false } = {}): void {
    if (this.#record.thread) this.#record.thread.locked = locked;
    setArchived(this.#platform, this.#record, true);
  }

  delete(): void {
    deleteChannel(this.#platform, this.#record);
  }

  toString(): string {
    return `<#${this.id}>`;
  }
}
