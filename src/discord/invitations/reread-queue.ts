import type { Client } from 'discord.js';
import type { MissedReactions } from '../../plans/roster/reactions.ts';
import { readAgenda } from '../../plans/storage/agenda.ts';
import { type Backoff, pauseAfter } from '../../runtime/backoff.ts';
import { type Clock, SECOND_MS } from '../../runtime/clock.ts';
import type { Log } from '../../runtime/log.ts';
import { type Running, repeat } from '../../runtime/repeat.ts';
import type { Store } from '../../store/store.ts';

const RETRIES: Backoff = { firstMs: SECOND_MS, longestMs: 15 * SECOND_MS };
/** How much of Discord's limit for a second goes on reading invitations. The rest is left for members. */
const SHARE_OF_REQUESTS = 0.3;

export interface MessageRef {
  guildId: string;
  messageId: string;
}

export type Reread = MessageRef & MissedReactions;

/** The invitations that have to be read from Discord again. The soonest are read first, each until that succeeds. */
export class RereadQueue implements Running {
  readonly #deps: { store: Store; clock: Clock; log: Log };
  readonly #resolve: (reread: Reread) => Promise<void>;
  /** By server id: when it was noticed that the server's invitations need reading. */
  readonly #servers = new Map<string, number>();
  /** By message id. */
  readonly #messages = new Map<string, Reread & { place: number }>();
  readonly #perBatch: number;
  readonly #batches: Running;
  #pause = { failures: 0, until: 0 };
  #stopped = false;

  constructor(
    deps: { store: Store; clock: Clock; log: Log; client: Client },
    resolve: (reread: Reread) => Promise<void>,
  ) {
    this.#deps = deps;
    this.#resolve = resolve;
    this.#perBatch = Math.ceil(deps.client.rest.options.globalRequestsPerSecond * SHARE_OF_REQUESTS);
    this.#batches = repeat(deps, 'reread invitations', SECOND_MS, () => this.#readBatch());
  }

  /** Those with a lower `place` are read first. */
  aboutMessage(
    ref: MessageRef,
    { until = this.#deps.clock.now(), removalsBy }: Partial<MissedReactions>,
    place = 0,
  ): void {
    const earlier = this.#messages.get(ref.messageId) ?? { removalsBy: [] };
    const merged = removalsBy && earlier.removalsBy && [...new Set([...earlier.removalsBy, ...removalsBy])];
    this.#messages.set(ref.messageId, { ...ref, until, removalsBy: merged, place });
  }

  aboutServer(guildId: string): void {
    this.#servers.set(guildId, this.#deps.clock.now());
  }

  stop(): Promise<void> {
    this.#stopped = true;
    return this.#batches.stop();
  }

  async #readBatch(): Promise<void> {
    const { clock } = this.#deps;
    if (clock.uptime() < this.#pause.until) return;
    try {
      await this.#resolveAll();
      this.#pause = { failures: 0, until: 0 };
    } catch (error) {
      const failures = this.#pause.failures + 1;
      this.#pause = { failures, until: clock.uptime() + pauseAfter(failures, RETRIES) };
      throw error;
    }
  }

  async #resolveAll(): Promise<void> {
    for (const [guildId, until] of this.#servers) {
      for (const { messageId, startsAt, dueAt } of await readAgenda(this.#deps.store, guildId))
        if (messageId) this.aboutMessage({ guildId, messageId }, { until }, startsAt ?? dueAt);
      this.#servers.delete(guildId);
    }
    const line = [...this.#messages.values()].sort((a, b) => a.place - b.place);
    for (const { messageId } of line.slice(0, this.#perBatch)) {
      // More events for this message may have arrived since the batch began.
      const reread = this.#messages.get(messageId);
      if (this.#stopped || !reread) return;
      this.#messages.delete(messageId);
      await this.#resolve(reread).catch((error: unknown) => {
        // To the back of the line, so that one bad message does not hold up the rest.
        this.aboutMessage(reread, reread, Number.MAX_SAFE_INTEGER);
        throw error;
      });
    }
  }
}
