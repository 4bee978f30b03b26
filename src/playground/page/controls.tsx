import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { COMPONENT } from '../../stand-in/discord/kinds.ts';
import type { Component } from '../../stand-in/discord/schemas.ts';
import type { Action } from '../web/protocol.ts';
import { useClient } from './client.ts';
import { Link, Markdown } from './markdown.tsx';
import { defaultsOf, Select } from './select.tsx';

const BUTTON_STYLES = ['', 'primary', 'secondary', 'success', 'danger', 'secondary'];

/** One component of a message, with whatever it holds. */
export function Control({ part, messageId }: { part: Component; messageId: string }): VNode {
  const { act } = useClient();
  const [busy, setBusy] = useState(false);
  const customId = part.custom_id ?? '';
  const use = (action: Action): void => {
    setBusy(true);
    void act(action).then(() => setBusy(false));
  };

  if (part.type === COMPONENT.button) {
    const look = `button ${BUTTON_STYLES[part.style ?? 0]}`;
    const label = [part.emoji?.name, part.label].filter(Boolean).join(' ');
    return part.url ? (
      <Link to={part.url} class={look}>
        {label} ↗
      </Link>
    ) : (
      <button
        type="button"
        class={look}
        disabled={busy || !!part.disabled}
        onClick={() => use({ kind: 'press', messageId, customId })}
      >
        {label}
      </button>
    );
  }
  if (customId) {
    const choose = (values: string[]): void => use({ kind: 'choose', messageId, customId, values });
    return (
      <Select
        select={{ ...part, disabled: busy || part.disabled }}
        values={defaultsOf(part)}
        onPick={choose}
      />
    );
  }
  if (part.content) return <Markdown text={part.content} />;
  return (
    <div class={part.type === COMPONENT.container ? 'embed' : 'row'}>
      {[...(part.components ?? []), ...(part.accessory ? [part.accessory] : [])].map((child) => (
        <Control key={child.custom_id} part={child} messageId={messageId} />
      ))}
    </div>
  );
}
