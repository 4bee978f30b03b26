import { idsIn } from '../discord/compose.ts';
import type { Answered } from '../discord/interact.ts';
import { COMPONENT } from '../discord/kinds.ts';
import { draft, remove } from '../discord/messages.ts';
import type { Attachment, Interaction, Message } from '../discord/model.ts';
import type { Platform } from '../discord/platform.ts';
import { embedTexts, flatten, isSelect } from '../discord/rules.ts';
import type { Component, Embed, Modal } from '../discord/schemas.ts';

const USER_MENTION = /<@!?(\d+)>/g;

/** A message as members see it. It is live: after an edit, every property gives the new state. */
export class Shown {
  readonly #platform: Platform;
  readonly #record: Message;

  constructor(platform: Platform, record: Message) {
    this.#platform = platform;
    this.#record = record;
  }

  get record(): Message {
    return this.#record;
  }

  get id(): string {
    return this.#record.id;
  }

  get channelId(): string {
    return this.#record.channel.id;
  }

  get content(): string {
    return this.#record.content;
  }

  get embeds(): Embed[] {
    return this.#record.embeds;
  }

  /** Content, embeds and text components from top to bottom, in Discord's markup. */
  get text(): string {
    const { content, embeds, components } = this.#record;
    const displayed = flatten(components).map((part) => part.content);
    return [content, ...embeds.flatMap(embedTexts), ...displayed].filter(Boolean).join('\n');
  }

  /** The labels of the buttons that can be pressed. */
  get buttons(): string[] {
    return flatten(this.#record.components)
      .filter(({ type, disabled }) => type === COMPONENT.button && !disabled)
      .map(labelOf);
  }

  get selects(): Component[] {
    return flatten(this.#record.components).filter(isSelect);
  }

  get files(): Attachment[] {
    return this.#record.files;
  }

  /** The ids of those who were really notified. */
  get pinged(): string[] {
    return this.#record.pingedIds;
  }

  /** The ids of everyone named in the text, in order. */
  get mentions(): string[] {
    return idsIn(this.text, USER_MENTION);
  }

  /** The timestamps in the text, in milliseconds. */
  get times(): number[] {
    return idsIn(this.text, /<t:(\d+)(?::\w)?>/g).map((seconds) => Number(seconds) * 1000);
  }

  /** User ids by emoji. */
  get reactions(): Record<string, string[]> {
    return Object.fromEntries([...this.#record.reactions].map(([emoji, ids]) => [emoji, [...ids]]));
  }

  get ephemeral(): boolean {
    return this.#record.viewer !== undefined;
  }

  get deleted(): boolean {
    return this.#record.deleted;
  }

  /** The ids under the embed field whose name holds `heading`, such as "Going". */
  listed(heading: string): string[] {
    const field = this.embeds
      .flatMap(({ fields }) => fields ?? [])
      .find(({ name }) => name.includes(heading));
    return idsIn(field?.value ?? '', USER_MENTION);
  }

  /** Deletes it, as a moderator would. */
  delete(): void {
    remove(this.#platform, this.#record);
  }
}

/** What an action led to: the reply, the updated message, or a modal in place of either. */
export class BotReply extends Shown {
  readonly modal: Modal | undefined;
  readonly #platform: Platform;
  readonly #interaction: Interaction;

  constructor(platform: Platform, { interaction, outcome }: Answered) {
    super(
      platform,
      outcome.kind === 'message' ? outcome.message : draft(platform, interaction.channel, platform.bot),
    );
    this.modal = outcome.kind === 'modal' ? outcome.modal : undefined;
    this.#platform = platform;
    this.#interaction = interaction;
  }

  /** It holds `responseType` and `acknowledgedInMs`. */
  get interaction(): Interaction {
    return this.#interaction;
  }

  override get text(): string {
    if (!this.modal) return super.text;
    const parts = flatten(this.modal.components).flatMap((part) => [
      part.content,
      part.label,
      part.description,
    ]);
    return [this.modal.title, ...parts].filter(Boolean).join('\n');
  }

  /** The follow-up messages so far. The answer is itself the first, if the bot deferred and then followed up. */
  get followUps(): Shown[] {
    return this.#interaction.followUps.map((message) => new Shown(this.#platform, message));
  }
}

export function labelOf({ label, emoji, placeholder }: Component): string {
  return label ?? placeholder ?? emoji?.name ?? '';
}
