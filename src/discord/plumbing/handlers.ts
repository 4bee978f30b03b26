import type {
  ApplicationCommandOptionChoiceData,
  AutocompleteInteraction,
  ChatInputCommandInteraction,
  Interaction,
  MessageComponentInteraction,
  ModalBuilder,
  ModalSubmitInteraction,
  RESTPostAPIChatInputApplicationCommandsJSONBody,
  RESTPostAPIContextMenuApplicationCommandsJSONBody,
  UserContextMenuCommandInteraction,
} from 'discord.js';
import { ComponentType } from 'discord.js';
import type { Text } from '../../text/catalogue.ts';
import { refusal } from '../../text/refusal.ts';
import { inviteUrl } from './permissions.ts';
import type { View } from './view.ts';

/**
 * What a handler wants shown. Handlers never answer Discord themselves: the router does, in time, and turns
 * a thrown `Refusal` or fault into a private message.
 */
export type Reply =
  /** A new private message, and any more after it. */
  | { reply: View; followUps?: View[] }
  /** Redraws the private message that was clicked. Where there is none, it is sent as a reply. */
  | { update: View; followUps?: View[] }
  | { modal: ModalBuilder };

export type ControlInteraction = MessageComponentInteraction | ModalSubmitInteraction;

/** One slash command. `Deps` is the part of the bot that it needs, and `t` speaks the member's language. */
export interface Command<Deps> {
  define(t: Text): { toJSON(): RESTPostAPIChatInputApplicationCommandsJSONBody };
  /** It always takes a while, so it is acknowledged before any work starts. */
  isSlow?: boolean;
  /** A modal cannot follow a deferral, so the router must know beforehand that one may come. */
  opensModal?(interaction: ChatInputCommandInteraction): boolean;
  run: (interaction: ChatInputCommandInteraction, deps: Deps, t: Text) => Promise<Reply>;
  autocomplete?: (
    interaction: AutocompleteInteraction,
    deps: Deps,
    t: Text,
  ) => Promise<ApplicationCommandOptionChoiceData[]>;
}

/** An entry under Apps in a member's menu. */
export interface UserCommand<Deps> {
  define(t: Text): { toJSON(): RESTPostAPIContextMenuApplicationCommandsJSONBody };
  opensModal?: boolean;
  run: (interaction: UserContextMenuCommandInteraction, deps: Deps, t: Text) => Promise<Reply>;
}

/** What happens on a button, select or modal whose id is `controlId(name, ...args)`. */
export interface Control<Deps> {
  name: string;
  isSlow?: boolean;
  opensModal?: boolean;
  /**
   * True if the handler mostly waits for a request or two to Discord. Its reply is then deferred later, which usually
   * saves a request.
   */
  waitsForDiscord?(args: string[]): boolean;
  /** Clicks that give the same key run one after another. */
  inTurnBy?(args: string[], userId: string): string;
  run: (interaction: ControlInteraction, args: string[], deps: Deps, t: Text) => Promise<Reply>;
}

/** Narrows an interaction to one on a server that the bot is in, or refuses it. */
export function onServer<T extends Interaction | ControlInteraction>(
  interaction: T,
): asserts interaction is T & Interaction<'cached'> {
  if (interaction.inCachedGuild()) return;
  // A server can add the commands without the bot.
  const url = inviteUrl(interaction.applicationId);
  throw interaction.guildId ? refusal('refused-bot-not-added', { url }) : refusal('refused-not-on-server');
}

/** What was picked in a select menu; nothing for a button or a modal. */
export function picked(interaction: ControlInteraction): string[] {
  return interaction.isAnySelectMenu() ? interaction.values : [];
}

/** What was typed into one of a form's inputs; `undefined` if there is no such input. */
export function typedInto(interaction: Interaction | ControlInteraction, id: string): string | undefined {
  const field = interaction.isModalSubmit() ? interaction.fields.fields.get(id) : undefined;
  return field?.type === ComponentType.TextInput ? field.value : undefined;
}

/** The ticked boxes of one of a form's groups. */
export function tickedIn(interaction: Interaction | ControlInteraction, id: string): readonly string[] {
  const field = interaction.isModalSubmit() ? interaction.fields.fields.get(id) : undefined;
  return field?.type === ComponentType.CheckboxGroup ? field.values : [];
}
