import { InputError } from '../../runtime/input-error.ts';
import { quoted } from '../../runtime/strings.ts';
import { dmChannel, startThread } from '../discord/channels.ts';
import { type Action, type Answered, interact } from '../discord/interact.ts';
import { COMPONENT } from '../discord/kinds.ts';
import { addReaction, draft, file, publish, removeReaction } from '../discord/messages.ts';
import {
  type Channel,
  type Choice,
  type Guild,
  INTERACTION_TYPE,
  MESSAGE_TYPE,
  type Message,
  type User,
  type VoiceState,
} from '../discord/model.ts';
import { memberPayload, voicePayload } from '../discord/payloads.ts';
import { canSee, channelPermissions, grants, isShutOutOfChat, isTimedOut } from '../discord/permissions.ts';
import { INTENT, type Platform } from '../discord/platform.ts';
import { flatten, isSelect } from '../discord/rules.ts';
import type { Component } from '../discord/schemas.ts';
import type { StandIn } from '../discord/stand-in.ts';
import { commandData, type GivenOptions, userCommandData } from './command-input.ts';
import { type ModalValues, matches, modalData, type Pick, readPicks } from './component-input.ts';
import { Resolved } from './resolved.ts';
import { Room } from './room.ts';
import { BotReply, labelOf, Shown } from './shown.ts';

export interface Speech {
  text?: string;
  /** Pings its author too, as Discord does unless `ping` is off. */
  replyTo?: Shown;
  ping?: boolean;
  mentions?: readonly { id: string }[];
  roles?: readonly { id: string }[];
  everyone?: boolean;
  /** Default: the channel of `replyTo`, or the person's own. */
  in?: Room;
  /** The message's date. Default now. */
  at?: number;
  /** Only writes it into history, as if said before the bot came. */
  unheard?: boolean;
  webhook?: boolean;
  /** Discord's message type, for pins, thread notices and the like. */
  type?: number;
}

/** Somebody at a Discord client, looking at one channel. What the client would not let them do throws `InputError`. */
export class Person {
  readonly id: string;
  readonly name: string;
  readonly #standIn: StandIn;
  readonly #platform: Platform;
  readonly #user: User;
  readonly #channel: Channel;

  constructor(standIn: StandIn, user: User, channel: Channel) {
    this.id = user.id;
    this.name = user.name;
    this.#standIn = standIn;
    this.#platform = standIn.platform;
    this.#user = user;
    this.#channel = channel;
  }

  /** Set `locale` and `acceptsDms` here. */
  get user(): User {
    return this.#user;
  }

  /** Their direct messages with the bot. */
  get dm(): Room {
    return new Room(this.#platform, dmChannel(this.#platform, this.#user));
  }

  /** The same person, looking at another channel. */
  in(room: Room): Person {
    return new Person(this.#standIn, this.#user, room.record);
  }

  /** Runs a slash command such as `plan` or `calendar link`. */
  async run(name: string, given: GivenOptions = {}): Promise<BotReply> {
    const data = commandData(this.#platform, this.#user, this.#channel, { name, given });
    return this.#answer({ type: INTERACTION_TYPE.command, data, commandName: name, description: `/${name}` });
  }

  /** Right-clicks somebody, and runs a user command such as `Plan with`. */
  async runOn(name: string, { id: targetId }: { id: string }): Promise<BotReply> {
    const data = userCommandData(this.#platform, this.#user, this.#channel, { name, targetId });
    const target = this.#platform.users.get(targetId);
    return this.#answer({
      type: INTERACTION_TYPE.command,
      data,
      commandName: name,
      target,
      description: name,
    });
  }

  /** The suggestions for the option `focused`, once `typed` has been typed into it. */
  async autocomplete(
    name: string,
    focused: string,
    typed: string,
    others: GivenOptions = {},
  ): Promise<Choice[]> {
    const given = { ...others, [focused]: typed };
    const data = commandData(this.#platform, this.#user, this.#channel, { name, given, focused });
    const description = `Autocomplete of /${name} ${focused}`;
    const { outcome } = await this.#interact({ type: INTERACTION_TYPE.autocomplete, data, description });
    return outcome.kind === 'choices' ? outcome.choices : [];
  }

  /** Presses the button with this label or custom id. */
  async press(message: Shown, label: string | RegExp): Promise<BotReply> {
    const button = findControl(message, label, ({ type }) => type === COMPONENT.button);
    return this.use(message, button.custom_id ?? '');
  }

  /** Picks options (by label or value), members, roles or channels in the select with this placeholder or custom id. */
  async choose(message: Shown, placeholder: string | RegExp, picks: Pick | Pick[]): Promise<BotReply> {
    const select = findControl(message, placeholder, isSelect);
    const resolved = new Resolved(this.#platform, message.record.channel, this.#user);
    const values = readPicks(select, [picks].flat(), resolved);
    return this.use(message, select.custom_id ?? '', {
      component_type: select.type,
      values,
      resolved: resolved.payload,
    });
  }

  /** Sends a custom id whether or not the message still has it, as a client that is behind would. */
  async use({ record: source }: Shown, customId: string, more: object = {}): Promise<BotReply> {
    this.#needToSee(source);
    const data = { custom_id: customId, component_type: COMPONENT.button, ...more };
    const description = `The component ${customId}`;
    return this.#answer({
      type: INTERACTION_TYPE.component,
      data,
      source,
      customId,
      channel: source.channel,
      description,
    });
  }

  async submit({ modal, interaction, text }: BotReply, values: ModalValues = {}): Promise<BotReply> {
    if (!modal) throw new InputError(`No form is open. The bot said: ${text}`);
    const { channel, source } = interaction;
    const data = modalData(modal, values, new Resolved(this.#platform, channel, this.#user));
    return this.#answer({
      type: INTERACTION_TYPE.modal,
      data,
      source,
      channel,
      description: `The form ${modal.title}`,
    });
  }

  say(speech: Speech | string = {}): Shown {
    const {
      replyTo,
      mentions = [],
      ...said
    }: Speech = typeof speech === 'string' ? { text: speech } : speech;
    const channel = said.in?.record ?? replyTo?.record.channel ?? this.#channel;
    this.#needAccess(channel);
    const pinged = replyTo && said.ping !== false ? [replyTo.record.author, ...mentions] : mentions;
    const message: Message = {
      ...draft(this.#platform, channel, this.#user, said.at),
      type: said.type ?? (replyTo ? MESSAGE_TYPE.reply : MESSAGE_TYPE.plain),
      content: said.text ?? mentions.map(({ id }) => `<@${id}>`).join(' '),
      replyTo: replyTo?.record,
      mentionIds: [...new Set(pinged.map(({ id }) => id))],
      mentionRoleIds: said.roles?.map(({ id }) => id) ?? [],
      mentionsEveryone: said.everyone ?? false,
      webhookId: said.webhook ? this.id : undefined,
    };
    (said.unheard ? file : publish)(this.#platform, message);
    return new Shown(this.#platform, message);
  }

  react({ record: message }: Shown, emoji: string): void {
    this.#needToSee(message);
    if (message.viewer) throw new InputError('A message that only you can see takes no reactions.');
    addReaction(this.#platform, message, this.#user, emoji);
  }

  unreact({ record: message }: Shown, emoji: string): void {
    removeReaction(this.#platform, message, this.#user, emoji);
  }

  startThread(name: string, { from, isPrivate = false }: { from?: Shown; isPrivate?: boolean } = {}): Room {
    const thread = { name, isPrivate, id: from?.id, owner: this.#user };
    return new Room(
      this.#platform,
      startThread(this.#platform, from?.record.channel ?? this.#channel, thread),
    );
  }

  /** Joins or moves to a voice channel. Calling it again for the same one changes only mute and deafen. */
  joinVoice({ record: channel }: Room, { muted = false, deafened = false } = {}): void {
    this.#setVoice(channel.guild, { channel, muted, deafened });
  }

  leaveVoice(): void {
    this.#setVoice(this.#channel.guild, undefined);
  }

  /** Leaves the server. Without a privileged intent the bot is not told. */
  leave(): void {
    if (this.#channel.guild?.voice.has(this.id)) this.leaveVoice();
    this.#channel.guild?.members.delete(this.id);
  }

  /** Replaces their roles. Without a privileged intent the bot is not told. */
  setRoles(roles: readonly { id: string }[]): void {
    const member = this.#channel.guild?.members.get(this.id);
    if (member) member.roleIds = roles.map(({ id }) => id);
  }

  /** A moderator times them out. Without a privileged intent the bot is not told. */
  timeOut(forMs: number): void {
    const member = this.#channel.guild?.members.get(this.id);
    if (member) member.timedOutUntil = this.#platform.clock.now() + forMs;
  }

  /** Whether they have yet to accept the server's rules. Without a privileged intent the bot is not told. */
  setPending(isPending: boolean): void {
    const member = this.#channel.guild?.members.get(this.id);
    if (member) member.isPending = isPending;
  }

  toString(): string {
    return `<@${this.id}>`;
  }

  #setVoice(guild: Guild | undefined, state: VoiceState | undefined): void {
    const member = guild?.members.get(this.id);
    if (!guild || !member) throw new InputError(`${this.name} is not on that server.`);
    if (state) guild.voice.set(this.id, state);
    else guild.voice.delete(this.id);
    const payload = { ...voicePayload(this.id, state), guild_id: guild.id, member: memberPayload(member) };
    this.#platform.tellGuild(guild, 'VOICE_STATE_UPDATE', INTENT.voiceStates, payload);
  }

  #needAccess(channel: Channel): void {
    if (isTimedOut(channel, this.#user, this.#platform.clock.now()))
      throw new InputError(`${this.name} is in a time-out.`);
    if (channel.guild?.members.get(this.id)?.isPending)
      throw new InputError(`${this.name} has yet to accept the server's rules.`);
    const isOpen = canSee(channel, this.#user) && !isShutOutOfChat(channel, this.#user);
    if (this.#platform.channels.has(channel.id) && isOpen) return;
    throw new InputError(`${this.name} cannot see #${channel.name}.`);
  }

  #needToSee({ channel, viewer, deleted }: Message): void {
    this.#needAccess(channel);
    const mayRead = viewer
      ? viewer === this.#user
      : grants(channelPermissions(channel, this.#user), 'ReadMessageHistory');
    if (deleted || !mayRead) throw new InputError(`${this.name} cannot see that message.`);
  }

  #interact({ channel = this.#channel, ...action }: OwnAction): Promise<Answered> {
    this.#needAccess(channel);
    return interact(this.#platform, this.#standIn.gateway, { ...action, channel, user: this.#user });
  }

  async #answer(action: OwnAction): Promise<BotReply> {
    return new BotReply(this.#platform, await this.#interact(action));
  }
}

type OwnAction = Omit<Action, 'user' | 'channel'> & { channel?: Channel };

function findControl(
  message: Shown,
  wanted: string | RegExp,
  isOfKind: (part: Component) => boolean,
): Component {
  const controls = flatten(message.record.components).filter(
    (part) => isOfKind(part) && part.custom_id && !part.disabled,
  );
  const control =
    controls.find((part) => matches(wanted, labelOf(part))) ??
    controls.find((part) => part.custom_id === wanted);
  if (control) return control;
  const offered = controls.map(labelOf).join(' | ') || 'none';
  throw new InputError(
    `The message has no ${quoted(String(wanted))}. It offers: ${offered}. It says: ${message.text}`,
  );
}
