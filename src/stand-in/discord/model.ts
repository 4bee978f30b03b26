import type { Command, Component, Embed, Modal } from './schemas.ts';

export const CHANNEL_TYPE = {
  text: 0,
  dm: 1,
  voice: 2,
  category: 4,
  announcement: 5,
  publicThread: 11,
  privateThread: 12,
  stage: 13,
  forum: 15,
} as const;
export const MESSAGE_TYPE = { plain: 0, memberAdded: 1, reply: 19, command: 20, contextMenu: 23 } as const;
export const MESSAGE_FLAG = { ephemeral: 1 << 6, loading: 1 << 7, componentsV2: 1 << 15 } as const;
export const INTERACTION_TYPE = { command: 2, component: 3, autocomplete: 4, modal: 5 } as const;
export const EVENT_STATUS = { scheduled: 1, active: 2, completed: 3, cancelled: 4 } as const;

export interface User {
  id: string;
  name: string;
  bot: boolean;
  locale: string;
  acceptsDms: boolean;
  dm?: Channel;
  /** The forms that they have opened, by id. A phone shows a form as it first saw that id. */
  seenModals?: Map<string, Modal>;
}

export interface Membership {
  user: User;
  roleIds: string[];
  joinedAt: number;
  timedOutUntil?: number;
  /** They have yet to accept the server's rules, and can only look. */
  isPending?: boolean;
}

export interface Role {
  id: string;
  name: string;
  permissions: bigint;
  /** Whether anyone may ping it, and not only those with Mention Everyone. */
  mentionable?: boolean;
}

export interface Overwrite {
  /** A role's or a user's id. The server's own id is the role @everyone. */
  id: string;
  allow: bigint;
  deny: bigint;
}

export interface VoiceState {
  channel: Channel;
  muted: boolean;
  deafened: boolean;
}

export interface ScheduledEvent {
  id: string;
  name: string;
  description: string | null;
  scheduled_start_time: string;
  scheduled_end_time: string | null;
  entity_type: number;
  entity_metadata: { location: string } | null;
  channel_id: string | null;
  status: number;
}

export interface Guild {
  id: string;
  name: string;
  locale: string;
  /** Only a Community can set its `locale`. */
  isCommunity: boolean;
  ownerId: string;
  available: boolean;
  /** It added the application without the `bot` scope. */
  hasCommandsOnly?: boolean;
  /** Discord has restricted the server, and takes no files there. */
  uploadsLimited?: boolean;
  systemChannelId: string | null;
  afkChannelId: string | null;
  roles: Map<string, Role>;
  members: Map<string, Membership>;
  channels: Map<string, Channel>;
  voice: Map<string, VoiceState>;
  events: Map<string, ScheduledEvent>;
}

export interface Thread {
  parent: Channel;
  ownerId: string;
  memberIds: Set<string>;
  archived: boolean;
  locked: boolean;
  invitable: boolean;
  /** How long it may be idle before it is archived. */
  autoArchiveMinutes: number;
  /** When it was started, archived or revived. */
  changedAt: number;
}

export interface Channel {
  id: string;
  type: number;
  name: string;
  overwrites: Overwrite[];
  /** Oldest first, ephemeral ones included. */
  messages: Message[];
  guild?: Guild;
  categoryId?: string;
  recipient?: User;
  thread?: Thread;
}

export interface Upload {
  name: string;
  contentType: string;
  data: Buffer;
}

export interface Attachment extends Upload {
  id: string;
  url: string;
  /** Discord signs an attachment's address, which then works for a limited time. */
  urlExpiresAt: number;
  description?: string;
}

export interface Message {
  id: string;
  type: number;
  channel: Channel;
  author: User;
  content: string;
  embeds: Embed[];
  components: Component[];
  files: Attachment[];
  flags: number;
  createdAt: number;
  mentionIds: string[];
  mentionRoleIds: string[];
  mentionsEveryone: boolean;
  /** Who was notified. Edits and ephemeral messages notify nobody. */
  pingedIds: string[];
  /** User ids by emoji. */
  reactions: Map<string, Set<string>>;
  deleted: boolean;
  editedAt?: number;
  replyTo?: Message;
  webhookId?: string;
  nonce?: string;
  /** The only person who sees an ephemeral message. */
  viewer?: User;
  cause?: { id: string; type: number; user: User; commandName?: string };
}

export interface Choice {
  name: string;
  value: string | number;
}

/** What a member sees come of an interaction. */
export type InteractionResult =
  | { kind: 'message'; message: Message }
  | { kind: 'modal'; modal: Modal }
  | { kind: 'choices'; choices: Choice[] };

export interface Interaction {
  id: string;
  token: string;
  type: number;
  user: User;
  channel: Channel;
  createdAt: number;
  /** The message whose component was used, directly or to open the modal. */
  source?: Message;
  /** The component that was used. */
  customId?: string;
  commandName?: string;
  /** Whom a user command was run on. */
  target?: User;
  state: 'waiting' | 'acknowledged' | 'missed';
  responseType?: number;
  /** Real time from the member's action to the first response. */
  acknowledgedInMs?: number;
  /** What the token's `@original` names. */
  original?: Message;
  followUps: Message[];
  acknowledge(responseType: number): void;
  finish(outcome: InteractionResult): void;
}

export type RegisteredCommand = Command & { id: string; guild_id?: string };
