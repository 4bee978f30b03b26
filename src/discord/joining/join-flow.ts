import type { ChatInputCommandInteraction } from 'discord.js';
import { join } from '../../members/join.ts';
import { memberRecord } from '../../members/member.ts';
import type { PrivacyDeps } from '../../privacy/deps.ts';
import { finishDeparture } from '../../privacy/erase-member.ts';
import type { Log } from '../../runtime/log.ts';
import type { SettingsDeps } from '../../servers/settings.ts';
import { countsOn } from '../../servers/settings.ts';
import type { Text } from '../../text/catalogue.ts';
import { Refusal } from '../../text/refusal.ts';
import { failureView } from '../plumbing/failures.ts';
import { type Control, type ControlInteraction, onServer, type Reply } from '../plumbing/handlers.ts';
import type { AfterJoining } from './after-joining.ts';
import { typedHabits } from './habits.ts';
import { COUNT_ME_IN, habitsForm, joinedView, joinPrompt } from './join-views.ts';

const JOIN_FORM = 'join-form';

export interface JoinDeps extends PrivacyDeps, SettingsDeps {
  log: Log;
  afterJoining: AfterJoining;
}

/** Joins with what was typed, asking for a zone only if none is known, and carries on with what they were doing. */
export async function joinFlow(
  interaction: ChatInputCommandInteraction | ControlInteraction,
  deps: JoinDeps,
  t: Text,
): Promise<Reply> {
  onServer(interaction);
  const { guildId, user } = interaction;
  const habits = typedHabits(interaction, deps.clock.now());
  // An erasure left half done would otherwise go on to take what they are about to store.
  await finishDeparture(deps, user.id);
  const mayAsk = !habits.zone && !habits.hours && !interaction.isModalSubmit();
  if (mayAsk && !(await deps.store.get(memberRecord, user.id))) {
    return { modal: habitsForm(t, JOIN_FORM) };
  }

  const counting = await countsOn(deps, guildId);
  const joined = await join(deps, guildId, user.id, habits);
  if (joined.before && joined.before.zone !== joined.member.zone) await deps.feeds.zoneChanged(user.id);
  const reply = joinedView(t, joined, guildId, counting, deps.clock.now());
  const pending = deps.afterJoining.take(guildId, user.id);
  if (!pending) return { reply };
  return { reply, followUps: [await pending().catch((error: unknown) => failureView(t, error, deps.log))] };
}

export const joinControls: Control<JoinDeps>[] = [
  { name: COUNT_ME_IN, opensModal: true, run: (interaction, _, deps, t) => joinFlow(interaction, deps, t) },
  {
    name: JOIN_FORM,
    run: (interaction, _, deps, t) =>
      joinFlow(interaction, deps, t).catch((error: unknown) => {
        // The form has closed, so a mistake in it needs a way back.
        if (error instanceof Refusal) return { reply: joinPrompt(t, t.say(error.reason)) };
        throw error;
      }),
  },
];
