import type { VNode } from 'preact';
import type { Named } from '../web/protocol.ts';
import { useClient } from './client.ts';

export function Avatar({ of: { id, name } }: { of: Named }): VNode {
  if (id === useClient().screen.bot.id) return <img class="avatar" src="/icon.svg" alt="" />;
  const hue = [...name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 360, 0);
  return <span class="avatar" data-initial={name[0]} style={{ background: `hsl(${hue} 45% 40%)` }} />;
}
