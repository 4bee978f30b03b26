import { setTimeout as sleep } from 'node:timers/promises';
import { Unanswered } from '../../../src/stand-in/discord/interact.ts';

const PATIENCE_MS = 90_000;

export async function eventually(holds: () => boolean, everyMs = 20): Promise<boolean> {
  const giveUpAt = performance.now() + PATIENCE_MS;
  while (!holds() && performance.now() < giveUpAt) await sleep(everyMs);
  return holds();
}

/** Does as a member would: tries again when the reply is late, or asks for that. */
export async function insist<Reply extends { text: string }>(act: () => Promise<Reply>): Promise<Reply> {
  const giveUpAt = performance.now() + PATIENCE_MS;
  while (performance.now() < giveUpAt) {
    try {
      const reply = await act();
      if (!/try again/i.test(reply.text)) return reply;
    } catch (error) {
      if (!(error instanceof Unanswered)) throw error;
    }
    await sleep(250);
  }
  throw new Error(`The bot never answered ${act}`);
}
