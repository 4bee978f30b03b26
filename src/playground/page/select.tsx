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

/** Without case or accents, so that "ines" finds Inês. */
function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').trim().toLowerCase();
}

interface SelectProps {
  select: Component;
  values: string[];
  onPick(values: string[]): void;
}

/** Any of Discord's select menus. As there, a choice of several is sent when the menu closes, if it has changed. */
export function Select({ select, values, onPick }: SelectProps): VNode {
  const options = optionsOf(select, useClient().screen);
  const [ticked, setTicked] = useState<string[]>();
  const [search, setSearch] = useState('');
  const root = useRef<HTMLDivElement>(null);
  const most = select.max_values ?? 1;
  const least = select.required === false ? 0 : (select.min_values ?? 1);
  const isOpen = ticked !== undefined;
  const placeholder = select.placeholder ?? 'Make a selection';

  const close = (picked = ticked): void => {
    setTicked(undefined);
    setSearch('');
    if (picked && String(picked) !== String(values) && picked.length >= least) onPick(picked);
  };
  const toggle = (value: string): void => {
    setSearch('');
    const others = ticked?.filter((one) => one !== value) ?? [];
    if (most === 1) close(ticked?.includes(value) ? [] : [value]);
    else if (ticked?.includes(value)) setTicked(others);
    else if (others.length < most) setTicked([...others, value]);
  };
  useEffect(() => {
    const onPress = (event: Event): void => {
      // This checks the event's path, since the clicked element may have been removed from the page by now.
      if (isOpen && root.current && !event.composedPath().includes(root.current)) close();
    };
    // Closing the menu shifts the page. On `pointerdown`, that would move the target away before the click lands.
    document.addEventListener('click', onPress);
    return () => document.removeEventListener('click', onPress);
  });
  useEffect(() => {
    if (isOpen) root.current?.querySelector('.choices')?.scrollIntoView({ block: 'nearest' });
  }, [isOpen]);

  const found = options.filter(({ label }) => folded(label).includes(folded(search)));
  const onSearchKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    // The key's default action would submit the form that holds this menu.
    event.preventDefault();
    if (search && found[0]) toggle(found[0].value);
  };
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
        <div class="choices">
          {!select.options && (
            <input
              type="search"
              aria-label="Search"
              placeholder="Search"
              value={search}
              onInput={(event) => setSearch(event.currentTarget.value)}
              onKeyDown={onSearchKey}
            />
          )}
          <div class="menu" role="listbox" aria-multiselectable={most > 1}>
            {found.length === 0 && <small>Nothing matches.</small>}
            {found.map(({ value, label, description, emoji }) => (
              <button
                key={value}
                type="button"
                role="option"
                aria-selected={ticked.includes(value)}
                disabled={most > 1 && ticked.length === most && !ticked.includes(value)}
                onClick={() => toggle(value)}
              >
                {emoji?.name} {label}
                {description && <small>{description}</small>}
              </button>
            ))}
          </div>
          {most > 1 && (
            <footer>
              <small>
                {ticked.length} of up to {most}
                {ticked.length < least && `. Pick at least ${least}`}
              </small>
              <button
                type="button"
                class="button primary"
                disabled={ticked.length < least}
                onClick={() => close()}
              >
                Done
              </button>
            </footer>
          )}
        </div>
      )}
    </div>
  );
}
