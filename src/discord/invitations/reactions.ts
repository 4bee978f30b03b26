import { type Client, RESTJSONErrorCodes as Code, type GuildTextBasedChannel } from 'discord.js';
import { agendaRecord } from '../../plans/agenda.ts';
import { dropReactions, unreact } from '../../plans/answers.ts';
import { markLost } from '../../plans/lost.ts';
import { type Plan, planRecord, type Rsvp } from '../../plans/plan.ts';
import { changePlan, type PlanStore } from '../../plans/plan-store.ts';
import { matchReactions, reactIfAllowed } from '../../plans/reacting.ts';
import { SECOND_MS } from '../../runtime/clock.ts';
import { KeyedQueue } from '../../runtime/keyed-queue.ts';
import type { Log } from '../../runtime/log.ts';
import { Refusal } from '../../runtime/refusal.ts';
import { type Running, repeat } from '../../runtime/repeat.ts';
import type { Communities } from '../../servers/communities.ts';
import { findChannel, isDeleted } from '../channels.ts';
import { isFinal, refusedWith } from '../failures.ts';
import { missingIn } from '../permissions.ts';
import { listReactors, seedReactions } from './reaction-calls.ts';

interface Deps extends PlanStore {
  client: Client;
  communities: Pick<Communities, 'get'>;
  log: Log;
}

export interface MessageRef {
  guildId: string;
  messageId: string;
}

/**
 * Turns ✅ and ❌ on invitations into answers. Events can be lost, repeated or out of order, so wherever there is
 * doubt the invitation's reactions are read from Discord, one invitation at a time, until that succeeds.
 */
export class Reactions implements Running {
  readonly #deps: Deps;
  readonly #byMessage = new KeyedQueue();
  readonly #serversInDoubt = new Set<string>();
  /** Server ids by message id. */
  readonly #messagesInDoubt = new Map<string, string>();
  readonly #checking: Running;
  #stopped = false;

  constructor(deps: Deps) {
    this.#deps = deps;
    this.#checking = repeat(deps, 'reactions', SECOND_MS, () => this.#resolveDoubts());
  }

  added(ref: MessageRef, userId: string, rsvp: Rsvp): void {
    this.#change(ref, (plan) => reactIfAllowed(plan, userId, rsvp), [userId]);
  }

  /** A removal is where a repeated or reordered event would mislead, so it is checked afterwards. */
  removed(ref: MessageRef, userId: string, rsvp: Rsvp): void {
    this.#change(ref, (plan) => unreact(plan, userId, rsvp));
    this.#doubt(ref);
  }

  cleared(ref: MessageRef, only?: Rsvp): void {
    this.#change(ref, (plan) => dropReactions(plan.guests, only));
  }

  deleted(ref: MessageRef): void {
    this.#withPlan(ref, (plan) => markLost(this.#deps, plan, 'deleted'));
  }

  /** Someone may have reacted before the new invitation's id was stored. */
  posted(channel: GuildTextBasedChannel, messageId: string): void {
    void this.#byMessage.run(`seed:${messageId}`, async () => {
      await seedReactions(channel, messageId).catch((err: unknown) =>
        this.#deps.log.warn({ err }, 'could not add reactions'),
      );
      this.#doubt({ guildId: channel.guildId, messageId });
    });
  }

  /** For a server whose events may have been missed. */
  catchUp(guildId: string): void {
    this.#serversInDoubt.add(guildId);
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    await this.#checking.stop();
    await this.#byMessage.drained();
  }

  #doubt({ guildId, messageId }: MessageRef): void {
    this.#messagesInDoubt.set(messageId, guildId);
  }

  #change(ref: MessageRef, transition: (plan: Plan) => void, newcomers: string[] = []): void {
    this.#withPlan(ref, ({ id }) =>
      changePlan(this.#deps, id, (plan) => plan.status === 'active' && transition(plan), newcomers),
    );
  }

  #withPlan(ref: MessageRef, work: (plan: Plan) => Promise<unknown>): void {
    this.#inTurn(ref, work).catch((err: unknown) => {
      // A reaction has nobody to reply to, so one that is refused is just not an answer.
      if (err instanceof Refusal) return;
      this.#deps.log.warn({ err }, 'a reaction could not be saved and will be read again');
      this.#doubt(ref);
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

  async #resolveDoubts(): Promise<void> {
    for (const guildId of this.#serversInDoubt) {
      const entries = (await this.#deps.store.get(agendaRecord, guildId)) ?? [];
      for (const { messageId } of entries) if (messageId) this.#doubt({ guildId, messageId });
      this.#serversInDoubt.delete(guildId);
    }
    for (const [messageId, guildId] of [...this.#messagesInDoubt]) {
      if (this.#stopped) return;
      this.#messagesInDoubt.delete(messageId);
      await this.#inTurn({ guildId, messageId }, (plan) => this.#reread(plan, messageId)).catch(
        (error: unknown) => {
          if (isFinal(error) || error instanceof Refusal) return;
          this.#doubt({ guildId, messageId });
          throw error;
        },
      );
    }
  }

  async #reread(plan: Plan, messageId: string): Promise<void> {
    const { client } = this.#deps;
    if (!client.guilds.cache.get(plan.request.guildId)?.available) return;
    const channel = await findChannel(client, plan.invitation.channelId);
    if (!channel && isDeleted(client, plan.invitation.channelId))
      return markLost(this.#deps, plan, 'deleted');
    if (!channel || missingIn(channel, ['ReadMessageHistory']).length > 0) return;
    try {
      const { members } = await this.#deps.communities.get(plan.request.guildId);
      const lists = (await listReactors(channel, messageId)).map((list) => ({
        ...list,
        userIds: list.userIds.filter((userId) => members.has(userId)),
      }));
      const reactors = lists.flatMap(({ userIds }) => userIds);
      await changePlan(
        this.#deps,
        plan.id,
        (current) => current.status === 'active' && matchReactions(current, lists),
        reactors,
      );
      if (lists.some(({ wasCleared }) => wasCleared)) await seedReactions(channel, messageId);
    } catch (error) {
      if (!refusedWith(error, Code.UnknownMessage)) throw error;
      await markLost(this.#deps, plan, 'deleted');
    }
  }
}
