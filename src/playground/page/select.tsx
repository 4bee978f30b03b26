import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { COMPONENT } from '../../stand-in/discord/kinds.ts';
import type { Component } from '../../stand-in/discord/schemas.ts';
import type { Named, Screen } from '../web/protocol.ts';
import { useClient } from './client.ts';

type Option = NonNullable<Component['options']>[number];

function optionsOf(select: Component, { members, roles, channels }: Screen): Option[] {
  const pickable = channels.filter(
    ({ kind, type }) => kind !== 'dm' && (select.channel_types?.includes(type) ?? true),
  );
  const entities: Record<number, Named[]> = {
    [COMPONENT.userSelect]: members,
    [COMPONENT.roleSelect]: roles,
    [COMPONENT.mentionableSelect]: [...members, ...roles],
    [COMPONENT.channelSelect]: pickable,
  };
  return select.options ?? entities[select.type]?.map(({ id, name }) => ({ value: id, label: name })) ?? [];
}

export function defaultsOf({ default_values: entities, options }: Component): string[] {
  return (
    entities?.map(({ id }) => id) ?? options?.filter((one) => one.default).map(({ value }) => value) ?? []
  );
}

interface SelectProps {
  select: Component;
  values: string[];
  onPick(values: string[]): void;
}

/** Any of Discord's select menus. As there, a choice of several is sent when the menu closes. */
export function Select({ select, values, onPick }: SelectProps): VNode {
  const options = optionsOf(select, useClient().screen);
  const [ticked, setTicked] = useState<string[]>();
  const root = useRef<HTMLDivElement>(null);
  const most = select.max_values ?? (select.type === COMPONENT.checkboxGroup ? options.length : 1);
  const mayBeEmpty = select.min_values === 0 || select.required === false;
  const isOpen = ticked !== undefined;
  const placeholder = select.placeholder ?? 'Make a selection';

  const close = (picked = ticked): void => {
    setTicked(undefined);
    if (picked && String(picked) !== String(values) && (picked.length > 0 || mayBeEmpty)) onPick(picked);
  };
  const toggle = (value: string): void => {
    const others = ticked?.filter((one) => one !== value) ?? [];
    if (most === 1) close(ticked?.includes(value) ? [] : [value]);
    else if (ticked?.includes(value)) setTicked(others);
    else if (others.length < most) setTicked([...others, value]);
  };
  useEffect(() => {
    const onPress = ({ target }: Event): void => {
      if (isOpen && target instanceof Node && !root.current?.contains(target)) close();
    };
    // A click, not the pointer going down: closing moves the page, and must not move it from under the pointer.
    document.addEventListener('click', onPress);
    return () => document.removeEventListener('click', onPress);
  });
  useEffect(() => {
    if (isOpen) root.current?.querySelector('.menu')?.scrollIntoView({ block: 'nearest' });
  }, [isOpen]);

  const chosen = options.filter(({ value }) => (ticked ?? values).includes(value)).map(({ label }) => label);
  return (
    <div class="select" ref={root}>
      <button
        type="button"
        aria-haspopup="listbox"
        aria-expanded={isOpen}
        aria-label={placeholder}
        disabled={select.disabled ?? false}
        onClick={() => (isOpen ? close() : setTicked(values))}
      >
        <span class={chosen.length > 0 ? '' : 'muted'}>{chosen.join(', ') || placeholder}</span>
      </button>
      {ticked && (
        <div class="menu" role="listbox" aria-multiselectable={most > 1}>
          {options.map(({ value, label, description, emoji }) => (
            <button
              key={value}
              type="button"
              role="option"
              aria-selected={ticked.includes(value)}
              onClick={() => toggle(value)}
            >
              {emoji?.name} {label}
              {description && <small>{description}</small>}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
