import type { SelectMenuComponentOptionData } from 'discord.js';
import {
  ActionRowBuilder,
  type AttachmentBuilder,
  ButtonBuilder,
  ButtonStyle,
  EmbedBuilder,
  type MessageActionRowComponentBuilder,
  type MessageEditOptions,
  StringSelectMenuBuilder,
  TextInputBuilder,
  TextInputStyle,
  UserSelectMenuBuilder,
} from 'discord.js';
import { LONGEST_CONTENT, readable } from './names.ts';

export type ControlRow = ActionRowBuilder<MessageActionRowComponentBuilder>;

/** The whole of one message. It pings nobody unless whoever posts it says so. */
export interface View {
  content?: string;
  embeds?: EmbedBuilder[];
  components?: ControlRow[];
  files?: AttachmentBuilder[];
  /** Leads in the small line that makes the names in an embed's description readable. */
  namesHeading?: string;
  /** What to show if Discord refuses the files. By default, the same without them. */
  withoutFiles?: View;
  /** The people whom an edit in a thread may mention, which also adds them to the thread. By default, nobody. */
  insiderIds?: readonly string[] | undefined;
}

/** Discord's limit for a select menu and for suggestions. */
export const MOST_OPTIONS = 25;
/** Discord's limit for a button's label. */
export const LONGEST_LABEL = 80;

export const COLOURS = { plain: 0x5865f2, good: 0x23a55a, warning: 0xf0b232, muted: 0x80848e } as const;

/** A control's name and arguments as a `custom_id`. Posted buttons outlive releases, so names never change. */
export function controlId(name: string, ...args: (string | number)[]): string {
  return [name, ...args].join(':');
}

export function button(label: string, id: string, style: ButtonStyle = ButtonStyle.Secondary): ButtonBuilder {
  return new ButtonBuilder().setLabel(label).setCustomId(id).setStyle(style);
}

export function linkButton(label: string, url: string): ButtonBuilder {
  return new ButtonBuilder().setLabel(label).setURL(url).setStyle(ButtonStyle.Link);
}

export function row(...components: MessageActionRowComponentBuilder[]): ControlRow {
  return new ActionRowBuilder<MessageActionRowComponentBuilder>().addComponents(components);
}

/** The options that turn an existing message into `view`: an edit keeps whatever it does not name. */
export function replacement(
  view: View,
  readerId?: string,
): Pick<
  MessageEditOptions,
  'content' | 'allowedMentions' | 'embeds' | 'components' | 'files' | 'attachments'
> {
  const { embeds = [], components = [], files = [] } = view;
  return { ...readable(view, readerId), embeds, components, files, attachments: [] };
}

/** Moves words that are too long for a message's content into an embed, which holds twice as many. */
export function fitted(view: View): View {
  const { content = '', embeds = [] } = view;
  if (content.length <= LONGEST_CONTENT) return view;
  const words = new EmbedBuilder().setColor(COLOURS.plain).setDescription(content);
  return { ...view, content: '', embeds: [words, ...embeds] };
}

const BUTTONS_PER_ROW = 5;

/** As many rows as the buttons need: none for none. */
export function rows(buttons: readonly ButtonBuilder[]): ControlRow[] {
  return Array.from({ length: Math.ceil(buttons.length / BUTTONS_PER_ROW) }, (_, index) =>
    row(...buttons.slice(index * BUTTONS_PER_ROW, (index + 1) * BUTTONS_PER_ROW)),
  );
}

/** Discord's own menu of the server's people, from which several can be picked. */
export function peopleMenu(id: string, placeholder: string): ControlRow {
  return row(
    new UserSelectMenuBuilder().setCustomId(id).setPlaceholder(placeholder).setMaxValues(MOST_OPTIONS),
  );
}

/** A one-line text input for a form. */
export function textInput(id: string, maxLength: number): TextInputBuilder {
  return new TextInputBuilder().setCustomId(id).setStyle(TextInputStyle.Short).setMaxLength(maxLength);
}

/** The input, filled in with `text` if there is any. */
export function holding(text: string | undefined, input: TextInputBuilder): TextInputBuilder {
  return text ? input.setValue(text) : input;
}

/** A menu of our own, or no row at all if it would have no options. Those past Discord's limit are left off. */
export function menuRow(
  id: string,
  placeholder: string,
  options: readonly SelectMenuComponentOptionData[],
): ControlRow[] {
  if (options.length === 0) return [];
  const menu = new StringSelectMenuBuilder().setCustomId(id).setPlaceholder(placeholder);
  return [row(menu.addOptions(options.slice(0, MOST_OPTIONS)))];
}
