import type { VNode } from 'preact';
import { COMPONENT } from '../../stand-in/discord/kinds.ts';
import type { Component } from '../../stand-in/discord/schemas.ts';

interface OptionGroupProps {
  group: Component;
  label: string;
  values: string[];
  onPick(values: string[]): void;
}

/** A modal's checkboxes or radio buttons. */
export function OptionGroup({ group, label, values, onPick }: OptionGroupProps): VNode {
  const isRadio = group.type === COMPONENT.radioGroup;
  const isFull = !isRadio && values.length === group.max_values;
  const toggle = (value: string): void => {
    if (isRadio) onPick([value]);
    else onPick(values.includes(value) ? values.filter((one) => one !== value) : [...values, value]);
  };
  return (
    <fieldset class="option-group" aria-label={label}>
      {group.options?.map((option) => (
        <label key={option.value}>
          <input
            type={isRadio ? 'radio' : 'checkbox'}
            name={group.custom_id ?? ''}
            checked={values.includes(option.value)}
            disabled={isFull && !values.includes(option.value)}
            onChange={() => toggle(option.value)}
          />
          <span>
            {option.label}
            {option.description && <small>{option.description}</small>}
          </span>
        </label>
      ))}
    </fieldset>
  );
}
