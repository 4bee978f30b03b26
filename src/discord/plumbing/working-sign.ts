import { ComponentType, type MessageComponentInteraction } from 'discord.js';
import { SECOND_MS } from '../../runtime/clock.ts';
import { orLate } from '../../runtime/or-late.ts';
import type { Text } from '../../text/catalogue.ts';
import type { Reply } from './handlers.ts';
import { reword } from './respond.ts';

const SHOWN_AFTER_MS = SECOND_MS;

/**
 * Waits for the answer to a deferred click, for which Discord itself shows nothing. If it is slow, the message says
 * so, and the control is greyed out. The others stay, so that a crash leaves a message that can still be used.
 */
export async function withWorkingSign(
  t: Text,
  click: MessageComponentInteraction,
  pending: Promise<Reply>,
  waitedMs: number,
): Promise<Reply> {
  // A handler that has shown its own progress needs no sign.
  if ((await orLate(pending, Math.max(0, SHOWN_AFTER_MS - waitedMs))) || click.replied) return pending;
  const { content, components } = click.message;
  const rows = components.map((row) => row.toJSON()).filter((row) => row.type === ComponentType.ActionRow);
  const greyed = rows.map((row) => ({
    ...row,
    components: row.components.map((part) =>
      'custom_id' in part && part.custom_id === click.customId ? { ...part, disabled: true } : part,
    ),
  }));
  // The answer matters and the sign does not, and whatever is wrong will show when the answer is sent.
  await reword(click, t('working'), greyed).catch(() => {});
  const answer = await pending;
  if (!('update' in answer)) await reword(click, content, rows).catch(() => {});
  return answer;
}
