import {
  type ChatInputCommandInteraction,
  RESTJSONErrorCodes as Code,
  type MessageComponentInteraction,
  MessageFlags,
  type ModalMessageModalSubmitInteraction,
  type UserContextMenuCommandInteraction,
} from 'discord.js';
import { hasCode } from '../../runtime/has-code.ts';
import type { Text } from '../../text/catalogue.ts';
import { refusedWith } from './failures.ts';
import type { ControlInteraction, Reply } from './handlers.ts';
import { replacement, type View } from './view.ts';

export type Answerable = ChatInputCommandInteraction | UserContextMenuCommandInteraction | ControlInteraction;

const PRIVATE = { flags: MessageFlags.Ephemeral } as const;

/** The interaction, if it came from a private message. One that everybody sees is never redrawn by an answer. */
export function clicked(
  interaction: Answerable,
): MessageComponentInteraction | ModalMessageModalSubmitInteraction | undefined {
  const hasMessage =
    interaction.isMessageComponent() || (interaction.isModalSubmit() && interaction.isFromMessage());
  return hasMessage && interaction.message.flags.has(MessageFlags.Ephemeral) ? interaction : undefined;
}

/** Acknowledges an interaction whose answer is not ready yet. */
export async function defer(interaction: Answerable): Promise<void> {
  await persistently(() => clicked(interaction)?.deferUpdate() ?? interaction.deferReply(PRIVATE));
  interaction.deferred = true;
}

/** Shows an answer, by whichever route is still open. Its follow-ups are left to the caller. */
export async function show(t: Text, interaction: Answerable, answer: Reply): Promise<void> {
  await persistently(() =>
    interaction.deferred ? showLate(t, interaction, answer) : showAtOnce(interaction, answer),
  );
  interaction.replied = true;
}

export function followUp(interaction: Answerable, view: View): Promise<void> {
  return persistently(() => interaction.followUp({ ...view, ...PRIVATE }));
}

async function showAtOnce(interaction: Answerable, answer: Reply): Promise<unknown> {
  if ('reply' in answer) return interaction.reply({ ...answer.reply, ...PRIVATE });
  if ('update' in answer) {
    return (
      clicked(interaction)?.update(replacement(answer.update)) ??
      interaction.reply({ ...answer.update, ...PRIVATE })
    );
  }
  if (interaction.isModalSubmit()) throw new Error('A modal cannot answer a modal');
  return interaction.showModal(answer.modal);
}

async function showLate(t: Text, interaction: Answerable, answer: Reply): Promise<void> {
  const tooLate: View = { content: t('fault-form-too-late') };
  const view = 'modal' in answer ? tooLate : 'reply' in answer ? answer.reply : answer.update;
  if (clicked(interaction) && !('update' in answer)) await interaction.followUp({ ...view, ...PRIVATE });
  else await interaction.editReply(replacement(view));
}

/**
 * discord.js retries after a 5xx, but not when a connection closes under it, so that is done here. If an
 * earlier try did land, Discord says that the interaction is acknowledged already, which is all that was wanted.
 */
async function persistently(request: () => Promise<unknown>, triesLeft = 2): Promise<void> {
  try {
    await request();
  } catch (error) {
    if (refusedWith(error, Code.InteractionHasAlreadyBeenAcknowledged)) return;
    const wasCutOff = hasCode(error, 'UND_ERR_SOCKET');
    if (!wasCutOff || triesLeft === 0) throw error;
    await persistently(request, triesLeft - 1);
  }
}
