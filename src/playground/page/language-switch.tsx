import type { VNode } from 'preact';
import { useClient } from './client.ts';

/** Sets the Discord language of the server and of everyone on it. */
export function LanguageSwitch(): VNode {
  const { screen, act } = useClient();
  return (
    <label class="language">
      Language
      <select
        class="button"
        value={screen.me.locale}
        onChange={({ currentTarget }) => void act({ kind: 'speak', locale: currentTarget.value })}
      >
        {screen.languages.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}
