// What Discord's own client lets a member send from a select or a modal.

import { InputError } from '../../runtime/input-error.ts';
import { quoted } from '../../runtime/strings.ts';
import { COMPONENT } from '../discord/kinds.ts';
import type { Component, Modal } from '../discord/schemas.ts';
import type { Entity, Given, Resolved } from './resolved.ts';

export type Pick = Given | RegExp;

/** Values by each input's custom id or label, or one value for the first input. */
export type ModalValues = string | Record<string, Pick | Pick[]>;

const ENTITIES: Record<number, Entity[]> = {
  [COMPONENT.userSelect]: ['user'],
  [COMPONENT.roleSelect]: ['role'],
  [COMPONENT.mentionableSelect]: ['user', 'role'],
  [COMPONENT.channelSelect]: ['channel'],
};

export function matches(wanted: string | RegExp, ...names: (string | null | undefined)[]): boolean {
  return names.some((name) => name && (typeof wanted === 'string' ? name === wanted : wanted.test(name)));
}

function readPick(input: Component, pick: Pick, resolved: Resolved): string {
  const kinds = ENTITIES[input.type];
  if (!(pick instanceof RegExp)) {
    if (kinds) return resolved.pick(pick, kinds, input.channel_types);
    if (input.type === COMPONENT.fileUpload) return resolved.upload(pick);
  }
  const wanted =
    pick instanceof RegExp ? pick : typeof pick === 'object' && 'id' in pick ? pick.id : String(pick);
  const option = input.options?.find(({ label, value }) => matches(wanted, value, label));
  if (option) return option.value;
  const offered = input.options?.map(({ label }) => label).join(' | ');
  throw new InputError(`${quoted(String(wanted))} is not on offer. The options are: ${offered}`);
}

/** The values of a select, or of a modal's checkboxes, radio buttons or files. */
export function readPicks(input: Component, picks: readonly Pick[], resolved: Resolved): string[] {
  const least = input.required === false ? 0 : (input.min_values ?? 1);
  const most = input.max_values ?? (input.type === COMPONENT.checkboxGroup ? 10 : 1);
  if (picks.length < least || picks.length > most) {
    throw new InputError(least === most ? `Pick ${most}.` : `Pick from ${least} to ${most}.`);
  }
  return picks.map((pick) => readPick(input, pick, resolved));
}

function readText(input: Component, label: string, text: string): string {
  const [least, most] = [Math.max(1, input.min_length ?? 1), input.max_length ?? 4000];
  if ((text === '' && input.required === false) || (text.length >= least && text.length <= most)) return text;
  throw new InputError(`${quoted(label)} takes from ${least} to ${most} characters.`);
}

function readInput(
  input: Component,
  label: string,
  given: Pick | Pick[] | undefined,
  resolved: Resolved,
): object {
  if (input.type === COMPONENT.textInput)
    return { value: readText(input, label, String(given ?? input.value ?? '')) };
  if (input.type === COMPONENT.checkbox) return { value: Boolean([given ?? input.default].flat()[0]) };
  const defaults =
    input.default_values ?? input.options?.filter((one) => one.default).map(({ value }) => value);
  const values = readPicks(input, [given ?? defaults ?? []].flat(), resolved);
  return input.type === COMPONENT.radioGroup ? { value: values[0] ?? null } : { values };
}

/** The `data` of a modal's submission. Inputs that are not given keep what the bot filled in. */
export function modalData(modal: Modal, values: ModalValues, resolved: Resolved): object {
  const firstId = modal.components.find(({ component }) => component)?.component?.custom_id ?? '';
  const given = typeof values === 'string' ? { [firstId]: values } : values;
  const names = modal.components.flatMap(({ label, component }) =>
    component ? [label, component.custom_id] : [],
  );
  const unknown = Object.keys(given).find((key) => !names.includes(key));
  if (unknown) throw new InputError(`The form has no input ${quoted(unknown)}. It has: ${names.join(' | ')}`);

  const components = modal.components.map(({ type, label, component: input }, index) => {
    const id = 2 * index + 1;
    if (!input) return { type, id };
    const value = given[input.custom_id ?? ''] ?? given[label ?? ''];
    const read = readInput(input, label ?? '', value, resolved);
    return { type, id, component: { type: input.type, id: id + 1, custom_id: input.custom_id, ...read } };
  });
  return { custom_id: modal.custom_id, components, resolved: resolved.payload };
}
