import type { GuildTextBasedChannel } from 'discord.js';
import type { Plan } from '../../plans/model/plan.ts';
import { invitationIdOf } from '../../plans/model/plan.ts';
import type { Rsvp } from '../../plans/model/roster.ts';
import { planIdOfMessage } from '../../plans/storage/agenda.ts';
import { planRecord } from '../../plans/storage/plan-record.ts';
import type { Presser } from '../../plans/use-cases/answering.ts';
import type { Reaction } from '../../plans/use-cases/reacting.ts';
import { addReaction, clearReactions, removeReaction } from '../../plans/use-cases/reacting.ts';
import { markLost } from '../../plans/use-cases/recording.ts';
import { KeyedQueue } from '../../runtime/keyed-queue.ts';
import type { Log } from '../../runtime/log.ts';
import type { Running } from '../../runtime/repeat.ts';
import { Refusal } from '../../text/refusal.ts';
import { seedReactions } from './reaction-calls.ts';
import { type RereadDeps, reread } from './reread.ts';
import { type MessageRef, RereadQueue } from './reread-queue.ts';

/**
 * Handles one gateway event. If the event was queued, `madeBefore` is the latest time at which it can have happened.
 */
type Work = (plan: Plan, madeBefore?: number) => Promise<unknown>;

/**
 * Applies what happens to an invitation on Discord to its plan, in order: ✅ and ❌, and deletion. Events can be
 * lost, repeated or out of order, so wherever there is doubt the invitation is read again.
 */
export class InvitationEvents implements Running {
  readonly #deps: RereadDeps & { log: Log };
  readonly #byMessage = new KeyedQueue();
  readonly #rereads: RereadQueue;
  /** The reactions that have been heard of, and wait for their turn. */
  readonly #waiting = new Set<Reaction>();
  readonly #postings = new Set<{ guildId: string; work: Promise<unknown> }>();

  constructor(deps: RereadDeps & { log: Log }) {
    this.#deps = deps;
    this.#rereads = new RereadQueue(deps, (due) =>
      this.#inTurn(due, (plan) => reread(deps, plan, due, this.#waiting)),
    );
  }

  reacted(ref: MessageRef, by: Presser, rsvp: Rsvp): void {
    const reaction = { messageId: ref.messageId, rsvp, by };
    this.#waiting.add(reaction);
    this.#apply(ref, ({ id }, madeBefore) => addReaction(this.#deps, id, reaction, madeBefore));
    void this.#byMessage.run(ref.messageId, async () => this.#waiting.delete(reaction));
  }

  /** A repeated or reordered removal would undo a real answer, so the invitation is read again afterwards. */
  unreacted(ref: MessageRef, by: Presser, rsvp: Rsvp): void {
    this.#apply(ref, ({ id }) => removeReaction(this.#deps, id, { messageId: ref.messageId, rsvp, by }));
    this.#rereads.aboutMessage(ref, { removalsBy: [by.userId] });
  }

  cleared(ref: MessageRef, only?: Rsvp): void {
    this.#applyToInvitation(ref, ({ id }) => clearReactions(this.#deps, id, only));
  }

  deleted(ref: MessageRef): void {
    this.#applyToInvitation(ref, (plan) => markLost(this.#deps, plan, 'deleted'));
  }

  /**
   * Runs `post`, which posts an invitation and stores its id. Events that arrive before the id is stored wait for it.
   */
  async whilePosting<T>(guildId: string, post: () => Promise<T>): Promise<T> {
    const work = post();
    const posting = { guildId, work };
    this.#postings.add(posting);
    return work.finally(() => this.#postings.delete(posting));
  }

  /**
   * Adds the bot's ✅ and ❌ to a new invitation. `wasUnwatched` means that members could react before its id was stored.
   */
  posted(channel: GuildTextBasedChannel, messageId: string, { wasUnwatched = false } = {}): void {
    const until = this.#deps.clock.now();
    void this.#byMessage.run(`seed:${messageId}`, async () => {
      let needsReading = wasUnwatched;
      await seedReactions(channel, messageId).catch((err: unknown) => {
        this.#deps.log.warn({ err }, 'could not add reactions');
        // Reading the invitation again also adds any of the bot's reactions that are missing.
        needsReading = true;
      });
      if (needsReading)
        this.#rereads.aboutMessage({ guildId: channel.guildId, messageId }, { until, removalsBy: [] });
    });
  }

  /**
   * Reads a server's invitations again after events may have been missed, including any that are still being posted.
   */
  catchUp(guildId: string): void {
    this.#rereads.aboutServer(guildId);
    void this.#postingsOn(guildId)?.then(() => this.#rereads.aboutServer(guildId));
  }

  async stop(): Promise<void> {
    await this.#rereads.stop();
    await this.#byMessage.drained();
  }

  /** Resolves when every invitation that is being posted on the server has been. `undefined` if there is none. */
  #postingsOn(guildId: string): Promise<unknown> | undefined {
    const here = [...this.#postings].filter((posting) => posting.guildId === guildId);
    return here.length > 0 ? Promise.allSettled(here.map(({ work }) => work)) : undefined;
  }

  #applyToInvitation(ref: MessageRef, work: Work): void {
    this.#apply(ref, async (plan) => invitationIdOf(plan) === ref.messageId && work(plan));
  }

  #apply(ref: MessageRef, work: Work): void {
    const heardAt = this.#deps.clock.now();
    this.#inTurn(ref, work).catch((err: unknown) => {
      // A reaction has nobody to reply to, so one that is refused is just not an answer.
      if (err instanceof Refusal) return;
      this.#deps.log.warn({ err }, 'a change to an invitation could not be saved and will be read again');
      this.#rereads.aboutMessage(ref, { until: heardAt });
    });
  }

  /** Runs `work` if the message takes answers for a plan, or is just becoming its invitation. */
  #inTurn(ref: MessageRef, work: Work): Promise<void> {
    const heardAt = this.#deps.clock.now();
    const postings = this.#postingsOn(ref.guildId);
    return this.#byMessage.run(ref.messageId, async () => {
      let plan = await this.#planOf(ref);
      if (!plan && postings) plan = await postings.then(() => this.#planOf(ref));
      if (plan) await work(plan, postings && heardAt + 1);
    });
  }

  async #planOf({ guildId, messageId }: MessageRef): Promise<Plan | undefined> {
    const { store } = this.#deps;
    const planId = await planIdOfMessage(store, guildId, messageId);
    return planId === undefined ? undefined : store.get(planRecord, planId);
  }
}
