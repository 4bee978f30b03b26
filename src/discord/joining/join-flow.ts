import type { ChatInputCommandInteraction } from 'discord.js';
import type { App } from '../../bot/app.ts';
import { join } from '../../members/join.ts';
import { memberRecord } from '../../members/member.ts';
import { finishDeparture } from '../../privacy/erase-member.ts';
import { serverRecord } from '../../servers/server.ts';
import { Refusal } from '../../text/refusal.ts';
import { failureView } from '../plumbing/failures.ts';
import { type Control, type ControlInteraction, onServer, type Reply } from '../plumbing/handlers.ts';
import { typedHabits } from './habits.ts';
import { COUNT_ME_IN, habitsForm, joinedView, joinPrompt } from './join-views.ts';

const JOIN_FORM = 'join-form';

/** Joins with what was typed, asking for a zone only if none is known, and carries on with what they were doing. */
export async function joinFlow(
  interaction: ChatInputCommandInteraction | ControlInteraction,
  app: App,
): Promise<Reply> {
  onServer(interaction);
  const { guildId, user } = interaction;
  const habits = typedHabits(interaction, app.clock.now());
  // An erasure left half done would otherwise go on to take what they are about to store.
  await finishDeparture(app, user.id);
  const mayAsk = !habits.zone && !habits.hours && !interaction.isModalSubmit();
  if (mayAsk && !(await app.store.get(memberRecord, user.id))) {
    return { modal: habitsForm(JOIN_FORM, 'Join Convene') };
  }

  const counting = await countsOn(app, guildId);
  const joined = await join(app, guildId, user.id, habits);
  if (joined.before && joined.before.zone !== joined.member.zone) await app.feeds.zoneChanged(user.id);
  const reply = joinedView(joined, guildId, counting, app.clock.now());
  const pending = app.afterJoining.take(guildId, user.id);
  if (!pending) return { reply };
  return { reply, followUps: [await pending().catch((error: unknown) => failureView(error, app.log))] };
}

/** Whether interactions are counted on the server, without loading its community. */
export async function countsOn({ store, installation }: App, guildId: string | null): Promise<boolean> {
  const server = guildId === null ? undefined : await store.get(serverRecord, guildId);
  return installation.counting && (!server || server.countingSince !== undefined);
}

export const joinControls: Control[] = [
  { name: COUNT_ME_IN, opensModal: true, run: (interaction, _, app) => joinFlow(interaction, app) },
  {
    name: JOIN_FORM,
    run: (interaction, _, app) =>
      joinFlow(interaction, app).catch((error: unknown) => {
        // The form has closed, so a mistake in it needs a way back.
        if (error instanceof Refusal) return { reply: joinPrompt(error.message) };
        throw error;
      }),
  },
];
