import type { MessageComponentInteraction } from 'discord.js';
import { picked, type Reply } from './handlers.ts';

/** The clicks on private messages that have yet to be answered. */
export class Presses {
  /** By message id. */
  readonly #open = new Map<string, { press: string; reply: Promise<Reply> }[]>();

  isBusy({ message }: MessageComponentInteraction): boolean {
    return this.#open.has(message.id);
  }

  /** Pressing a slow control again while it works is impatience, not a second request: both get the one reply. */
  async answer(
    click: MessageComponentInteraction,
    { isSlow }: { isSlow?: boolean },
    run: () => Promise<Reply>,
  ): Promise<Reply> {
    const { id } = click.message;
    const press = JSON.stringify([click.customId, picked(click)]);
    const earlier = this.#open.get(id) ?? [];
    const same = isSlow ? earlier.find((other) => other.press === press) : undefined;
    if (same) return same.reply;
    const mine = { press, reply: run() };
    this.#open.set(id, [...earlier, mine]);
    try {
      return await mine.reply;
    } finally {
      const left = this.#open.get(id)?.filter((other) => other !== mine) ?? [];
      if (left.length > 0) this.#open.set(id, left);
      else this.#open.delete(id);
    }
  }
}
