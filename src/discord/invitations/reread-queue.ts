import type { MissedReactions } from '../../plans/roster/reactions.ts';
import { agendaRecord } from '../../plans/storage/agenda.ts';
import { type Backoff, pauseAfter } from '../../runtime/backoff.ts';
import { type Clock, SECOND_MS } from '../../runtime/clock.ts';
import type { Log } from '../../runtime/log.ts';
import { type Running, repeat } from '../../runtime/repeat.ts';
import type { Store } from '../../store/store.ts';

const RETRIES: Backoff = { firstMs: SECOND_MS, longestMs: 15 * SECOND_MS };

export interface MessageRef {
  guildId: string;
  messageId: string;
}

export type Reread = MessageRef & MissedReactions;

/** The invitations that have to be read from Discord again. They are read one at a time, until that succeeds. */
export class RereadQueue implements Running {
  readonly #deps: { store: Store; clock: Clock; log: Log };
  readonly #resolve: (reread: Reread) => Promise<void>;
  /** When each was raised, by server id. */
  readonly #servers = new Map<string, number>();
  /** By message id. */
  readonly #messages = new Map<string, Reread>();
  readonly #rounds: Running;
  #pause = { failures: 0, until: 0 };
  #stopped = false;

  constructor(deps: { store: Store; clock: Clock; log: Log }, resolve: (reread: Reread) => Promise<void>) {
    this.#deps = deps;
    this.#resolve = resolve;
    this.#rounds = repeat(deps, 'reread invitations', SECOND_MS, () => this.#round());
  }

  aboutMessage(
    ref: MessageRef,
    { until = this.#deps.clock.now(), removalsBy }: Partial<MissedReactions>,
  ): void {
    const earlier = this.#messages.get(ref.messageId) ?? { removalsBy: [] };
    const merged = removalsBy && earlier.removalsBy && [...new Set([...earlier.removalsBy, ...removalsBy])];
    this.#messages.set(ref.messageId, { ...ref, until, removalsBy: merged });
  }

  aboutServer(guildId: string): void {
    this.#servers.set(guildId, this.#deps.clock.now());
  }

  stop(): Promise<void> {
    this.#stopped = true;
    return this.#rounds.stop();
  }

  async #round(): Promise<void> {
    const { clock } = this.#deps;
    if (clock.now() < this.#pause.until) return;
    try {
      await this.#resolveAll();
      this.#pause = { failures: 0, until: 0 };
    } catch (error) {
      const failures = this.#pause.failures + 1;
      this.#pause = { failures, until: clock.now() + pauseAfter(failures, RETRIES) };
      throw error;
    }
  }

  async #resolveAll(): Promise<void> {
    for (const [guildId, until] of this.#servers) {
      const entries = (await this.#deps.store.get(agendaRecord, guildId)) ?? [];
      for (const { messageId } of entries)
        if (messageId) this.aboutMessage({ guildId, messageId }, { until });
      this.#servers.delete(guildId);
    }
    for (const reread of [...this.#messages.values()]) {
      if (this.#stopped) return;
      this.#messages.delete(reread.messageId);
      await this.#resolve(reread).catch((error: unknown) => {
        // To the back of the line, so that one bad message does not hold up the rest.
        this.aboutMessage(reread, reread);
        throw error;
      });
    }
  }
}
