import {
  RESTJSONErrorCodes as Code,
  type Guild,
  GuildScheduledEventEntityType,
  GuildScheduledEventPrivacyLevel,
} from 'discord.js';
import { type Plan, timeOf } from '../../plans/rules/plan.ts';
import { changePlan } from '../../plans/storage/plan-store.ts';
import type { Text } from '../../text/catalogue.ts';
import { isFinal, refusedWith } from '../plumbing/failures.ts';
import { serverText } from '../plumbing/server-text.ts';
import type { ChoreDeps } from './chore-deps.ts';

/** Creates, moves or removes the plan's scheduled event. Where Discord refuses, the plan goes on without one. */
export async function syncEvent(deps: ChoreDeps, plan: Plan): Promise<void> {
  const guild = await deps.client.guilds.fetch(plan.request.guildId);
  let id: string | undefined;
  try {
    id = await bringInStep(serverText(deps, guild.id), guild, plan, deps.clock.now());
  } catch (err) {
    if (!isFinal(err)) throw err;
    if (!refusedWith(err, Code.UnknownGuildScheduledEvent))
      deps.log.warn({ err }, 'Discord refused a scheduled event');
  }
  await changePlan(deps, plan.id, (current) => {
    current.event = id === undefined ? undefined : { id, start: plan.start, sequence: plan.sequence };
  });
}

/** Gives the event's id, if there is one afterwards. One that a moderator has deleted stays deleted. */
async function bringInStep(t: Text, guild: Guild, plan: Plan, now: number): Promise<string | undefined> {
  const [start, end] = timeOf(plan);
  const id = plan.event?.id;
  if (id !== undefined && plan.status === 'active') {
    if (start === plan.event?.start) return id;
    // An event that has begun cannot be moved, only replaced.
    if (now < (plan.event?.start ?? 0))
      return (await guild.scheduledEvents.edit(id, { scheduledStartTime: start, scheduledEndTime: end })).id;
  }
  if (id !== undefined) await guild.scheduledEvents.delete(id);

  const description = t('event-description', { planId: plan.id });
  const created =
    plan.status === 'active' && start > now
      ? await guild.scheduledEvents.create({
          name: plan.request.what,
          description,
          scheduledStartTime: start,
          scheduledEndTime: end,
          privacyLevel: GuildScheduledEventPrivacyLevel.GuildOnly,
          entityType: GuildScheduledEventEntityType.External,
          entityMetadata: { location: plan.request.where ?? t('event-no-place') },
        })
      : undefined;
  await removeCopies(guild, description, created?.id);
  return created?.id;
}

/** Events take no nonce, so a retry can leave a copy behind. The description says which are this plan's. */
async function removeCopies(guild: Guild, description: string, keptId: string | undefined): Promise<void> {
  try {
    for (const event of (await guild.scheduledEvents.fetch({ cache: false })).values()) {
      if (event.id !== keptId && event.description === description)
        await guild.scheduledEvents.delete(event.id);
    }
  } catch (error) {
    if (!isFinal(error)) throw error;
  }
}
