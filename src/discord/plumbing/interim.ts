import { type Clock, SECOND_MS } from '../../runtime/clock.ts';
import { type Answerable, clicked, reword } from './respond.ts';

const EVERY_MS = 4 * SECOND_MS;

/**
 * Does a handler's slow work, and meanwhile shows what `status` says every few seconds, unless that is nothing. The
 * last of it has landed by the time this returns, so it can never overwrite the reply.
 */
export async function withInterim<T>(
  interaction: Answerable,
  clock: Clock,
  status: () => string | undefined,
  work: () => Promise<T>,
): Promise<T> {
  let shown: string | undefined;
  let edits: Promise<unknown> = Promise.resolve();
  function edit(content: string): void {
    // The reply matters and this does not, and whatever is wrong will show when the reply is sent.
    edits = edits.then(() => reword(interaction, content)).catch(() => {});
    shown = content;
  }
  function look(): void {
    cancel = clock.after(EVERY_MS, look);
    const content = interaction.deferred ? status() : undefined;
    if (content !== undefined && content !== shown) edit(content);
  }

  const before = clicked(interaction)?.message.content;
  let cancel = clock.after(EVERY_MS, look);
  try {
    return await work();
  } finally {
    cancel();
    // A message that was clicked only lent its text, and the reply may come as a message of its own.
    if (shown !== undefined && before !== undefined) edit(before);
    await edits;
  }
}
