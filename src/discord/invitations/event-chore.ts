import {
  RESTJSONErrorCodes as Code,
  type Guild,
  type GuildScheduledEvent,
  GuildScheduledEventEntityType,
  GuildScheduledEventPrivacyLevel,
} from 'discord.js';
import { type Plan, timeOf } from '../../plans/plan.ts';
import { changePlan } from '../../plans/plan-store.ts';
import { isFinal, refusedWith } from '../failures.ts';
import type { ChoreDeps } from './invitation-chores.ts';

/** Creates, moves or removes the plan's scheduled event. Where Discord refuses, the plan goes on without one. */
export async function syncEvent(deps: ChoreDeps, plan: Plan): Promise<void> {
  const guild = await deps.client.guilds.fetch(plan.request.guildId);
  let id: string | undefined;
  try {
    id = await bringInStep(guild, plan, deps.clock.now());
  } catch (err) {
    if (!isFinal(err)) throw err;
    if (!refusedWith(err, Code.UnknownGuildScheduledEvent))
      deps.log.warn({ err }, 'Discord refused a scheduled event');
  }
  await changePlan(deps, plan.id, (current) => {
    current.event = id === undefined ? undefined : { id, sequence: plan.sequence };
  });
}

async function bringInStep(guild: Guild, plan: Plan, now: number): Promise<string | undefined> {
  const [start, end] = timeOf(plan);
  // Events take no nonce, so the description marks those of this plan. All but one are left over from retries.
  const description = `Planned with Convene, by invitation. Reference ${plan.id}`;
  const ours = async (): Promise<GuildScheduledEvent[]> =>
    [...(await guild.scheduledEvents.fetch({ cache: false })).values()].filter(
      (event) =>
        event.id === plan.event?.id ||
        (event.creatorId === guild.client.user.id && event.description === description),
    );

  let events = await ours();
  // One that a moderator has deleted stays deleted.
  if (events.length === 0 && plan.event?.id !== undefined) return undefined;
  const isUnchanged = (event: GuildScheduledEvent): boolean => event.scheduledStartTimestamp === start;
  // An event that has begun cannot be moved, only replaced.
  const usable = (event: GuildScheduledEvent): boolean => isUnchanged(event) || event.isScheduled();
  if (plan.status === 'active' && start > now && !events.some(usable)) {
    await guild.scheduledEvents.create({
      name: plan.request.what,
      description,
      scheduledStartTime: start,
      scheduledEndTime: end,
      privacyLevel: GuildScheduledEventPrivacyLevel.GuildOnly,
      entityType: GuildScheduledEventEntityType.External,
      entityMetadata: { location: plan.request.where ?? 'See the invitation' },
    });
    events = await ours();
  }

  const kept = plan.status === 'active' ? events.find(usable) : undefined;
  for (const event of events) if (event !== kept) await guild.scheduledEvents.delete(event.id);
  if (kept && !isUnchanged(kept)) {
    await guild.scheduledEvents.edit(kept.id, { scheduledStartTime: start, scheduledEndTime: end });
  }
  return kept?.id;
}
