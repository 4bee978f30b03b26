import { InputError } from '../../runtime/input-error.ts';
import { quoted } from '../../runtime/strings.ts';
import type { Channel, User } from '../discord/model.ts';
import {
  attachmentPayload,
  partialChannelPayload,
  partialMemberPayload,
  rolePayload,
  userPayload,
} from '../discord/payloads.ts';
import { channelPermissions } from '../discord/permissions.ts';
import type { Platform } from '../discord/platform.ts';

export interface GivenFile {
  name: string;
  data: string | Uint8Array;
  contentType?: string;
}

/** What a member can type or pick. Members, roles and channels may be given as themselves or by id. */
export type Given = string | number | boolean | { id: string } | GivenFile;

export type Entity = 'user' | 'role' | 'channel';

/** Collects the `resolved` part of an interaction: the people, roles, channels and files that it names. */
export class Resolved {
  readonly payload: Partial<Record<`${Entity | 'member' | 'attachment'}s`, Record<string, object>>> = {};
  readonly #platform: Platform;
  readonly #channel: Channel;
  readonly #user: User;

  constructor(platform: Platform, channel: Channel, user: User) {
    this.#platform = platform;
    this.#channel = channel;
    this.#user = user;
  }

  /** Returns the id of what was picked, which must be of one of these kinds. */
  pick(given: Given, kinds: readonly Entity[], channelTypes?: readonly number[] | null): string {
    const id = typeof given === 'object' && 'id' in given ? given.id : String(given);
    if (kinds.some((kind) => this.#find(kind, id, channelTypes))) return id;
    throw new InputError(`${quoted(id)} is not a ${kinds.join(' or ')} that can be picked here.`);
  }

  /** Discord also resolves whoever is mentioned inside a text option. */
  mentionsIn(text: string): void {
    for (const [, sign, id = ''] of text.matchAll(/<(@&|@!?|#)(\d+)>/g)) {
      this.#find(sign === '#' ? 'channel' : sign === '@&' ? 'role' : 'user', id);
    }
  }

  upload(given: Given): string {
    if (typeof given !== 'object' || !('data' in given)) throw new InputError('Choose a file to attach.');
    const { name, contentType = name.endsWith('.ics') ? 'text/calendar' : 'application/octet-stream' } =
      given;
    const data = Buffer.from(given.data);
    if (data.length > this.#platform.largestFileBytes)
      throw new InputError('Discord takes files of up to 10 MB.');
    const attachment = this.#platform.attach({ name, contentType, data });
    this.#add('attachments', attachment.id, attachmentPayload(attachment));
    return attachment.id;
  }

  #find(kind: Entity, id: string, channelTypes?: readonly number[] | null): boolean {
    const { guild } = this.#channel;
    if (kind === 'role') {
      const role = guild?.roles.get(id);
      return this.#add('roles', id, guild && role && rolePayload(guild, role));
    }
    if (kind === 'channel') {
      const channel = guild?.channels.get(id);
      const fits = channel && (!channelTypes?.length || channelTypes.includes(channel.type));
      return this.#add('channels', id, fits ? partialChannelPayload(channel, this.#user) : undefined);
    }
    const user = this.#platform.users.get(id);
    const member = guild?.members.get(id);
    if (member) {
      const permissions = String(channelPermissions(this.#channel, member.user));
      this.#add('members', id, { ...partialMemberPayload(member), permissions });
    }
    return this.#add('users', id, user && userPayload(user));
  }

  #add(group: keyof Resolved['payload'], id: string, payload: object | undefined): boolean {
    if (payload) this.payload[group] = { ...this.payload[group], [id]: payload };
    return payload !== undefined;
  }
}
