// What the page and its server say to each other. The page imports only the types.
import { z } from 'zod';
import type { CommandOption, Component, Embed, Modal } from '../../stand-in/discord/schemas.ts';
import { LOCALE_NAMES } from '../../text/spoken-locales.ts';

const LONGEST_JUMP_MS = 366 * 24 * 60 * 60 * 1000;

const file = z.object({ name: z.string().min(1).max(255), base64: z.base64() });
const value = z.union([z.string(), z.boolean(), file]);
const onMessage = { messageId: z.string() };

/** Who is looking at which channel. Without them: the first member, in #general. */
export const viewpoint = z.object({ memberId: z.string().optional(), channelId: z.string().optional() });

export const action = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('say'), text: z.string().min(1).max(2000), replyToId: z.string().optional() }),
  z.object({ kind: z.literal('run'), command: z.string(), options: z.record(z.string(), value) }),
  z.object({ kind: z.literal('runOn'), command: z.string(), targetId: z.string() }),
  z.object({
    kind: z.literal('complete'),
    command: z.string(),
    focused: z.string(),
    options: z.record(z.string(), z.string()),
  }),
  z.object({ kind: z.literal('press'), ...onMessage, customId: z.string() }),
  z.object({ kind: z.literal('choose'), ...onMessage, customId: z.string(), values: z.array(z.string()) }),
  z.object({ kind: z.literal('react'), ...onMessage, emoji: z.emoji(), on: z.boolean() }),
  z.object({ kind: z.literal('dismiss'), ...onMessage }),
  z.object({ kind: z.literal('submit'), formId: z.string(), values: z.record(z.string(), z.array(value)) }),
  z.object({ kind: z.literal('speak'), locale: z.enum(Object.keys(LOCALE_NAMES)) }),
  z.object({ kind: z.literal('advance'), byMs: z.int().min(0).max(LONGEST_JUMP_MS) }),
  z.object({ kind: z.literal('next-round') }),
  z.object({ kind: z.literal('club-night') }),
]);

export type Viewpoint = z.infer<typeof viewpoint>;
export type Action = z.infer<typeof action>;
export type Value = z.infer<typeof value>;
export type SentFile = z.infer<typeof file>;

export interface Form {
  id: string;
  modal: Modal;
}

export interface Result {
  error?: string;
  form?: Form;
  choices?: { name: string; value: string | number }[];
}

export interface Named {
  id: string;
  name: string;
}

export interface MemberView extends Named {
  group: string;
  /** The zone of their device, in which they see timestamps. Without one, the browser's. */
  zone: string | undefined;
  locale: string;
  /** The channel in which the bot has pinged them since they last did anything. */
  pingedIn: string | undefined;
}

export interface ChannelView extends Named {
  kind: 'text' | 'voice' | 'thread' | 'dm';
  /** Discord's number for it, by which a channel select filters. */
  type: number;
}

export interface FileView {
  name: string;
  path: string;
  bytes: number;
  isImage: boolean;
  description: string | undefined;
}

export interface MessageView {
  id: string;
  author: Named;
  at: number;
  content: string;
  embeds: Embed[];
  components: Component[];
  files: FileView[];
  reactions: { emoji: string; userIds: string[] }[];
  edited: boolean;
  ephemeral: boolean;
  thinking: boolean;
  pingsMe: boolean;
  /** The line above: the message replied to, or the command that was used. */
  context: { author: Named; text: string; isCommand: boolean } | undefined;
}

export interface CommandView {
  name: string;
  description: string;
  options: CommandOption[];
}

/** Everything on one member's screen. */
export interface Screen {
  now: number;
  serverName: string;
  /** The playground began with the bot just added. */
  isNew: boolean;
  bot: Named;
  me: MemberView;
  channel: ChannelView;
  members: MemberView[];
  roles: Named[];
  channels: ChannelView[];
  events: (Named & { at: number })[];
  commands: CommandView[];
  /** The commands in a member's menu, each with its name in the member's language. */
  userCommands: { name: string; label: string }[];
  messages: MessageView[];
  /** The next time that one of the bot's messages with buttons names, for the clock to skip towards. */
  upcomingAt: number | undefined;
  /** One of the bot's messages is a round of a series. */
  hasSeries: boolean;
  /** The locales that everyone can be switched to. */
  languages: Named[];
  sampleFeedUrl: string;
}
