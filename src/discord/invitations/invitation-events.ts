import type { GuildTextBasedChannel } from 'discord.js';
import { dropReactions, react, unreact } from '../../plans/rules/answers.ts';
import { isLive, type Plan, planRecord, type Rsvp } from '../../plans/rules/plan.ts';
import type { Transition } from '../../plans/rules/settle.ts';
import { agendaRecord } from '../../plans/storage/agenda.ts';
import { markLost } from '../../plans/storage/lost.ts';
import { changePlan } from '../../plans/storage/plan-store.ts';
import { KeyedQueue } from '../../runtime/keyed-queue.ts';
import type { Log } from '../../runtime/log.ts';
import type { Running } from '../../runtime/repeat.ts';
import { Refusal } from '../../text/refusal.ts';
import { seedReactions } from './reaction-calls.ts';
import { type RereadDeps, reread } from './reread.ts';
import { type MessageRef, RereadQueue } from './reread-queue.ts';

/**
 * Applies what happens to an invitation on Discord to its plan, in order: ✅ and ❌, and deletion. Events can be
 * lost, repeated or out of order, so wherever there is doubt the invitation is read again.
 */
export class InvitationEvents implements Running {
  readonly #deps: RereadDeps & { log: Log };
  readonly #byMessage = new KeyedQueue();
  readonly #rereads: RereadQueue;

  constructor(deps: RereadDeps & { log: Log }) {
    this.#deps = deps;
    this.#rereads = new RereadQueue(deps, (due) => this.#inTurn(due, (plan) => reread(deps, plan, due)));
  }

  reacted(ref: MessageRef, userId: string, rsvp: Rsvp): void {
    this.#change(ref, (plan, context) => react(plan, userId, rsvp, context), [userId]);
  }

  /** A removal is where a repeated or reordered event would mislead, so it is checked afterwards. */
  unreacted(ref: MessageRef, userId: string, rsvp: Rsvp): void {
    this.#change(ref, (plan) => unreact(plan, userId, rsvp));
    this.#rereads.aboutMessage(ref, { removalsBy: [userId] });
  }

  cleared(ref: MessageRef, only?: Rsvp): void {
    this.#change(ref, (plan) => dropReactions(plan.guests, only));
  }

  deleted(ref: MessageRef): void {
    this.#apply(ref, (plan) => markLost(this.#deps, plan, 'deleted'));
  }

  /** Someone may have reacted before the new invitation's id was stored. */
  posted(channel: GuildTextBasedChannel, messageId: string): void {
    const storedAt = this.#deps.clock.now();
    void this.#byMessage.run(`seed:${messageId}`, async () => {
      await seedReactions(channel, messageId).catch((err: unknown) =>
        this.#deps.log.warn({ err }, 'could not add reactions'),
      );
      this.#rereads.aboutMessage(
        { guildId: channel.guildId, messageId },
        { until: storedAt, removalsBy: [] },
      );
    });
  }

  /** For a server whose events may have been missed. */
  catchUp(guildId: string): void {
    this.#rereads.aboutServer(guildId);
  }

  async stop(): Promise<void> {
    await this.#rereads.stop();
    await this.#byMessage.drained();
  }

  #change(ref: MessageRef, transition: Transition<void>, newcomers: string[] = []): void {
    const ifLive: Transition<void> = (plan, context) => {
      if (isLive(plan)) transition(plan, context);
    };
    this.#apply(ref, ({ id }) => changePlan(this.#deps, id, ifLive, newcomers));
  }

  #apply(ref: MessageRef, work: (plan: Plan) => Promise<unknown>): void {
    const heardAt = this.#deps.clock.now();
    this.#inTurn(ref, work).catch((err: unknown) => {
      // A reaction has nobody to reply to, so one that is refused is just not an answer.
      if (err instanceof Refusal) return;
      this.#deps.log.warn({ err }, 'a change to an invitation could not be saved and will be read again');
      this.#rereads.aboutMessage(ref, { until: heardAt });
    });
  }

  /** Runs `work` if the message is the invitation of a plan that takes answers. */
  #inTurn({ guildId, messageId }: MessageRef, work: (plan: Plan) => Promise<unknown>): Promise<void> {
    const { store } = this.#deps;
    return this.#byMessage.run(messageId, async () => {
      const entry = (await store.get(agendaRecord, guildId))?.find((other) => other.messageId === messageId);
      const plan = entry && (await store.get(planRecord, entry.id));
      if (plan) await work(plan);
    });
  }
}
