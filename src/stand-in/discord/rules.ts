// Discord's rules for messages and modals that span several fields, which neither schemas.ts nor the OpenAPI description can hold.
import { ApiError, demand } from './api-error.ts';
import { COMPONENT } from './kinds.ts';
import { MESSAGE_FLAG, type Message } from './model.ts';
import type { Component, Embed, Modal } from './schemas.ts';

const LINK_STYLE = 5;

/** Every component in a tree, parents first. */
export function flatten(components: readonly Component[]): Component[] {
  return components.flatMap((parent) => [
    parent,
    ...flatten([...(parent.components ?? []), parent.component, parent.accessory].filter((child) => !!child)),
  ]);
}

export function isSelect({ type }: Component): boolean {
  return type === COMPONENT.stringSelect || (type >= COMPONENT.userSelect && type <= COMPONENT.channelSelect);
}

/** An embed's text from top to bottom. */
export function embedTexts({ author, title, description, fields, footer }: Embed): string[] {
  const listed = (fields ?? []).flatMap(({ name, value }) => [name, value]);
  return [author?.name, title, description, ...listed, footer?.text].filter((text): text is string => !!text);
}

export const distinct = (values: readonly unknown[]): boolean => new Set(values).size === values.length;

function checkComponent(component: Component): void {
  const { type, custom_id: customId, options, components: children } = component;
  if (type === COMPONENT.row) {
    demand(children && children.length <= 5, 'a row holds 1 to 5 components');
    demand(
      children.length === 1 || children.every((child) => child.type === COMPONENT.button),
      'a row holds buttons or one select',
    );
  } else if (type === COMPONENT.button) {
    demand(component.style, 'a button needs a style');
    demand(component.label?.trim() || component.emoji, 'a button needs a label or an emoji');
    demand(
      component.style === LINK_STYLE ? component.url && !customId : customId && !component.url,
      'a link button has only a url, and any other only a custom_id',
    );
  } else if (type === COMPONENT.section) {
    demand(
      children && children.length <= 3 && component.accessory,
      'a section is 1 to 3 texts and an accessory',
    );
  } else if (isSelect(component)) {
    const most = component.max_values ?? 1;
    const defaults = component.default_values ?? options?.filter((option) => option.default) ?? [];
    demand(customId, 'a select needs a custom_id');
    demand(most >= Math.max(1, component.min_values ?? 1), 'max_values is below min_values');
    demand(defaults.length <= most, 'more defaults than max_values');
    if (type !== COMPONENT.stringSelect) return;
    demand(options && options.length >= most, 'fewer options than max_values');
    demand(distinct(options.map(({ value }) => value)), 'an option value is repeated');
  }
}

function checkTree(components: readonly Component[]): Component[] {
  const all = flatten(components);
  all.forEach(checkComponent);
  demand(distinct(all.flatMap((component) => component.custom_id ?? [])), 'a custom_id is repeated');
  return all;
}

type Drawn = Pick<Message, 'content' | 'embeds' | 'components' | 'files' | 'flags'>;

/** Checks a message as it would stand after being sent or edited. */
export function checkMessage({ content, embeds, components, files, flags }: Drawn): void {
  const all = checkTree(components);
  if (!content.trim() && embeds.length + components.length + files.length === 0) {
    throw new ApiError('emptyMessage');
  }
  demand(files.length <= 10, 'more than 10 attachments');
  demand(embeds.flatMap(embedTexts).join('').length <= 6000, 'embeds exceed 6000 characters in all');
  demand(
    embeds.every((embed) => embedTexts(embed).length > 0 || embed.image || embed.thumbnail),
    'an embed is empty',
  );
  demand(
    all.every(({ type }) => type !== COMPONENT.textInput && type < COMPONENT.label),
    'a modal component in a message',
  );
  if (flags & MESSAGE_FLAG.componentsV2) {
    demand(!content && embeds.length === 0, 'content or embeds on a Components V2 message');
    demand(all.length <= 40, 'more than 40 components');
    demand(
      all.map((part) => part.content ?? '').join('').length <= 4000,
      'text exceeds 4000 characters in all',
    );
  } else {
    demand(components.length <= 5, 'more than 5 rows');
    demand(
      components.every(({ type }) => type === COMPONENT.row),
      'only rows may stand at the top without the Components V2 flag',
    );
  }
}

/** The files that a message points at with `attachment://`. */
export function referencedFiles({ embeds, components }: Drawn): string[] {
  return [
    ...embeds.flatMap(({ image, thumbnail }) => [image, thumbnail]),
    ...flatten(components).flatMap(({ media, file, items }) => [
      media,
      file,
      ...(items ?? []).map((item) => item.media),
    ]),
  ].flatMap((media) => /^attachment:\/\/(.+)/.exec(media?.url ?? '')?.[1] ?? []);
}

function checkInput(input: Component): void {
  const { type, options } = input;
  demand(input.custom_id && type !== COMPONENT.button, 'a label wraps one input');
  demand(!input.disabled, 'a disabled component in a modal');
  demand(!input.label, 'an input inside a label has a label of its own');
  if (type === COMPONENT.textInput) {
    demand(input.style && input.style <= 2, 'a text input needs a style');
    demand((input.placeholder ?? '').length <= 100, 'a placeholder exceeds 100 characters');
    demand((input.value ?? '').length <= (input.max_length ?? 4000), 'a value exceeds max_length');
  } else if (type === COMPONENT.radioGroup) {
    demand(options && options.length >= 2 && options.length <= 10, 'a radio group has 2 to 10 options');
  } else if (type === COMPONENT.checkboxGroup) {
    demand(options && options.length <= 10, 'a checkbox group has 1 to 10 options');
  } else if (type === COMPONENT.fileUpload) {
    demand((input.max_values ?? 1) <= 10, 'an upload takes up to 10 files');
  } else if (isSelect(input)) {
    demand(input.required === false || input.min_values !== 0, 'a required select has min_values 0');
  }
}

export function checkModal({ components }: Modal): void {
  checkTree(components);
  for (const { type, label, description, component } of components) {
    if (type === COMPONENT.text) continue;
    demand(type === COMPONENT.label && component, 'a modal holds only labels and text displays');
    demand(label && label.length <= 45, 'a label has 1 to 45 characters');
    demand((description ?? '').length <= 100, "a label's description exceeds 100 characters");
    checkInput(component);
  }
}
