// Discord accepts any `</name:id>`. One that is wrong or misplaced is dead or raw text to a member, so it is a violation.
import { runnablesOf } from './commands.ts';
import type { Channel, Choice, Message } from './model.ts';
import type { Platform } from './platform.ts';
import { flatten } from './rules.ts';
import type { Component, Modal } from './schemas.ts';

/** The name and the id. After a backslash it is only text. */
export const COMMAND_MENTION = /(?<!\\)<\/([^:<>\n]+):(\w*)>/g;

type Text = string | null | undefined;

function mentionsIn(texts: readonly Text[]): RegExpExecArray[] {
  return texts.flatMap((text) => [...(text ?? '').matchAll(COMMAND_MENTION)]);
}

function checkRendered(platform: Platform, { guild }: Channel, texts: readonly Text[]): void {
  for (const [mention, name, id] of mentionsIn(texts)) {
    const isRunnable = platform.commands
      .filter((command) => command.id === id && (!command.guild_id || command.guild_id === guild?.id))
      .flatMap(runnablesOf)
      .some((runnable) => runnable.name === name);
    if (!isRunnable) platform.violations.push(`${mention} is not a registered command that can be run`);
  }
}

function checkPlain(platform: Platform, place: string, texts: readonly Text[]): void {
  for (const [mention] of mentionsIn(texts)) {
    platform.violations.push(`${mention} is in ${place}, where Discord does not render it`);
  }
}

function checkComponents(platform: Platform, channel: Channel, components: readonly Component[]): void {
  for (const { content, label, description, placeholder, value, options } of flatten(components)) {
    checkRendered(platform, channel, [content]);
    checkPlain(platform, 'a label', [label, description]);
    checkPlain(platform, 'a placeholder', [placeholder]);
    checkPlain(platform, 'a text input', [value]);
    for (const option of options ?? []) checkPlain(platform, 'an option', [option.label, option.description]);
  }
}

export function checkMentionsInMessage(platform: Platform, message: Message): void {
  const { channel, content, embeds, components } = message;
  checkRendered(platform, channel, [content]);
  for (const { author, title, description, fields, footer } of embeds) {
    checkRendered(platform, channel, [description, ...(fields ?? []).map(({ value }) => value)]);
    checkPlain(platform, "an embed's heading", [author?.name, title]);
    checkPlain(
      platform,
      "a field's name",
      (fields ?? []).map(({ name }) => name),
    );
    checkPlain(platform, "an embed's footer", [footer?.text]);
  }
  checkComponents(platform, channel, components);
}

export function checkMentionsInModal(platform: Platform, channel: Channel, modal: Modal): void {
  checkPlain(platform, "a modal's title", [modal.title]);
  checkComponents(platform, channel, modal.components);
}

export function checkMentionsInChoices(platform: Platform, choices: readonly Choice[]): void {
  checkPlain(
    platform,
    'a suggestion',
    choices.map(({ name }) => name),
  );
}
