import { z } from 'zod';
import { Calls, type Together } from '../../closeness/calls.ts';
import type { Clock } from '../../runtime/clock.ts';
import type { CountLive } from './chat-counter.ts';

const memberSchema = z.object({ user: z.object({ id: z.string(), bot: z.boolean().nullish() }).optional() });

const stateSchema = z.object({
  user_id: z.string(),
  channel_id: z.string().nullable(),
  deaf: z.boolean().optional(),
  self_deaf: z.boolean().optional(),
  member: memberSchema.nullish(),
});

const updateSchema = stateSchema.extend({ guild_id: z.string() });

const guildSchema = z.object({
  id: z.string(),
  voice_states: z.array(stateSchema).default([]),
  members: z.array(memberSchema).default([]),
});

/** Follows who is in voice on each server. Time during which the bot could not see is never counted. */
export class VoiceCounter {
  readonly #clock: Clock;
  readonly #count: CountLive;
  readonly #servers = new Map<string, { calls: Calls; shardId: number }>();
  readonly #cutOff = new Set<number>();

  constructor(clock: Clock, count: CountLive) {
    this.#clock = clock;
    this.#count = count;
  }

  /** Starts afresh from Discord's list of who is in voice, which comes with every new session. */
  serverArrived(payload: unknown, shardId: number): void {
    const guild = guildSchema.safeParse(payload).data;
    if (!guild) return;
    this.serverGone(guild.id);
    const bots = new Set(guild.members.filter(({ user }) => user?.bot).map(({ user }) => user?.id));
    for (const state of guild.voice_states) {
      if (!bots.has(state.user_id)) this.#move(guild.id, shardId, state);
    }
  }

  serverGone(guildId: string): void {
    this.#countServer(guildId);
    this.#servers.delete(guildId);
  }

  update(payload: unknown, shardId: number): void {
    const state = updateSchema.safeParse(payload).data;
    if (state) this.#move(state.guild_id, shardId, state);
  }

  /** Counts the time so far, and from then on counts the shard's calls or does not. */
  setConnected(shardId: number, connected: boolean): void {
    for (const [guildId, server] of this.#servers) if (server.shardId === shardId) this.#countServer(guildId);
    if (connected) this.#cutOff.delete(shardId);
    else this.#cutOff.add(shardId);
  }

  /** Counts the time so far in the calls that are still going. */
  countCalls(): void {
    for (const guildId of this.#servers.keys()) this.#countServer(guildId);
  }

  #move(guildId: string, shardId: number, state: z.infer<typeof stateSchema>): void {
    if (state.member?.user?.bot) return;
    const server = this.#servers.get(guildId) ?? { calls: new Calls(), shardId };
    // Someone who is deafened hears nobody, so is as good as absent.
    const channelId = state.deaf || state.self_deaf ? undefined : (state.channel_id ?? undefined);
    this.#report(guildId, shardId, server.calls.move(state.user_id, channelId, this.#clock.now()));
    if (server.calls.empty) this.#servers.delete(guildId);
    else this.#servers.set(guildId, server);
  }

  #countServer(guildId: string): void {
    const server = this.#servers.get(guildId);
    if (server) this.#report(guildId, server.shardId, server.calls.takeTime(this.#clock.now()));
  }

  #report(guildId: string, shardId: number, times: Together[]): void {
    if (this.#cutOff.has(shardId)) return;
    for (const { channelId, contacts } of times) this.#count(guildId, channelId, contacts);
  }
}
