import type { ChatInputCommandInteraction } from 'discord.js';
import { Info } from 'luxon';
import { z } from 'zod';
import { type Habits, join } from '../../members/join.ts';
import { memberRecord } from '../../members/member.ts';
import { zonesMeant } from '../../phrases/zones/zone.ts';
import type { PrivacyDeps } from '../../privacy/deps.ts';
import { finishDeparture } from '../../privacy/erase-member.ts';
import type { Log } from '../../runtime/log.ts';
import type { SettingsDeps } from '../../servers/settings.ts';
import { countsOn } from '../../servers/settings.ts';
import type { Text } from '../../text/catalogue.ts';
import { Refusal } from '../../text/refusal.ts';
import { readArguments } from '../plumbing/control-arguments.ts';
import { failureView } from '../plumbing/failures.ts';
import type { Control, ControlInteraction, Reply } from '../plumbing/handlers.ts';
import { onServer } from '../plumbing/handlers.ts';
import { joinForm, withSmallPrint } from './forms.ts';
import { readHabits } from './habits.ts';
import type { JoinPromptDeps } from './join-prompt.ts';
import { JOIN_IN_ZONE, joinPrompt, plainJoinPrompt, retryPrompt, zoneOffer } from './join-prompt.ts';
import { COUNT_ME_IN, explainsConsent, joinedView, promisesNoCounting } from './join-views.ts';
import { habitsIn } from './typed-habits.ts';

const JOIN_FORM = 'join-form';

export interface JoinDeps extends PrivacyDeps, SettingsDeps, JoinPromptDeps {
  log: Log;
}

type JoinInteraction = ChatInputCommandInteraction | ControlInteraction;

/**
 * Joins the user with what they typed, and then resumes the action that led them here. It asks for a zone only if none
 * is known. `offeredZone` is a zone that the user was shown and did not correct.
 */
export async function joinFlow(
  interaction: JoinInteraction,
  deps: JoinDeps,
  t: Text,
  offeredZone?: string,
): Promise<Reply> {
  onServer(interaction);
  const { guildId, user } = interaction;
  // Finish any interrupted erasure first, or it would later delete the records that are about to be stored.
  await finishDeparture(deps, user.id);
  const isNew = !(await deps.store.get(memberRecord, user.id));
  const earlier = isNew ? deps.afterJoining.typedBy(user.id) : undefined;
  const given = habitsIn(interaction);
  const isForm = interaction.isModalSubmit();
  // Consent is explained once: on the message that was pressed, or else in the form, or else in the confirmation.
  const source = 'message' in interaction ? interaction.message : null;
  const isExplained = isForm || (source !== null && explainsConsent(source));
  if (isNew && !isForm && !given.zone && !given.hours && !offeredZone) {
    const form = joinForm(t, JOIN_FORM, await zoneOffer(deps, t, guildId), earlier);
    return { modal: isExplained ? form : withSmallPrint(t, form) };
  }

  // A form is filled in with the earlier input, so its fields replace that input instead of adding to it.
  const typed = isForm || given.hours ? given : { ...earlier, boxes: earlier?.boxes ?? [], zone: given.zone };
  if (isNew) deps.afterJoining.keepTyped(user.id, typed);
  const context = { now: deps.clock.now(), locale: interaction.locale };
  let habits: Habits;
  try {
    habits = readHabits(typed, context, isNew ? offeredZone : undefined);
  } catch (error) {
    if (!(error instanceof Refusal) || !isNew) throw error;
    return { reply: retryPrompt(t, t.say(error.reason), zonesMeant(typed.zone ?? '', context), context.now) };
  }
  const zone = habits.zone ?? (isNew ? offeredZone : undefined);
  if (isNew && !zone) return { reply: await joinPrompt(deps, t, interaction, t('join-needs-zone')) };

  const counting = await countsOn(deps, guildId);
  const agrees = counting && !(source && promisesNoCounting(source));
  const joined = await join(deps, guildId, user.id, { ...habits, zone }, agrees);
  deps.afterJoining.forgetTyped(user.id);
  if (joined.before && joined.before.zone !== joined.member.zone) await deps.feeds.zoneChanged(user.id);
  const pending = deps.afterJoining.take(guildId, user.id);
  const reply = joinedView(t, joined, {
    guildId,
    now: context.now,
    // A user with a pending action came from the prompt to join, which has already explained counting.
    counting: isExplained || pending ? undefined : counting,
    isOnTheWay: !!pending,
  });
  const resumed = await pending?.().catch((error: unknown) => failureView(t, error, deps.log));
  return { reply, followUps: resumed && [resumed] };
}

/** The zone that was offered, if there was one. A zone such as UTC+5:30 has a colon of its own. */
const zoneArgument = z
  .array(z.string())
  .transform((parts) => parts.join(':') || undefined)
  .refine((zone) => zone === undefined || Info.normalizeZone(zone).isValid);

export const joinControls: Control<JoinDeps>[] = [
  { name: COUNT_ME_IN, opensModal: true, run: (interaction, _, deps, t) => joinFlow(interaction, deps, t) },
  {
    name: JOIN_IN_ZONE,
    run: async (interaction, args, deps, t) =>
      joinFlow(interaction, deps, t, readArguments(zoneArgument, args)),
  },
  {
    name: JOIN_FORM,
    run: async (interaction, args, deps, t) =>
      joinFlow(interaction, deps, t, readArguments(zoneArgument, args)).catch((error: unknown) => {
        // The form has closed, so the refusal needs a button that reopens it.
        if (error instanceof Refusal) return { reply: plainJoinPrompt(t, t.say(error.reason)) };
        throw error;
      }),
  },
];
