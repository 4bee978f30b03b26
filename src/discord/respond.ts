import {
  type ChatInputCommandInteraction,
  RESTJSONErrorCodes as Code,
  type MessageComponentInteraction,
  MessageFlags,
  type ModalMessageModalSubmitInteraction,
} from 'discord.js';
import { refusedWith } from './failures.ts';
import type { Answer, ControlInteraction } from './handlers.ts';
import { replacement, type View } from './view.ts';

export type Answerable = ChatInputCommandInteraction | ControlInteraction;

const PRIVATE = { flags: MessageFlags.Ephemeral } as const;
const TOO_SLOW_FOR_MODAL: View = {
  content: 'That took too long for Discord to open the form. Please try again.',
};

/** The interaction, if it came from a private message. One that everybody sees is never redrawn by an answer. */
function clicked(
  interaction: Answerable,
): MessageComponentInteraction | ModalMessageModalSubmitInteraction | undefined {
  const hasMessage =
    interaction.isMessageComponent() || (interaction.isModalSubmit() && interaction.isFromMessage());
  return hasMessage && interaction.message.flags.has(MessageFlags.Ephemeral) ? interaction : undefined;
}

/** Acknowledges an interaction whose answer is not ready yet. */
export async function defer(interaction: Answerable): Promise<void> {
  try {
    await (clicked(interaction)?.deferUpdate() ?? interaction.deferReply(PRIVATE));
  } catch (error) {
    rethrowUnlessRetried(error);
  }
  interaction.deferred = true;
}

/** Shows an answer, by whichever route is still open. Its follow-ups are left to the caller. */
export async function show(interaction: Answerable, answer: Answer): Promise<void> {
  if (interaction.deferred) return showLate(interaction, answer);
  try {
    await showAtOnce(interaction, answer);
  } catch (error) {
    rethrowUnlessRetried(error);
  }
  interaction.replied = true;
}

export async function followUp(interaction: Answerable, view: View): Promise<void> {
  await interaction.followUp({ ...view, ...PRIVATE });
}

async function showAtOnce(interaction: Answerable, answer: Answer): Promise<unknown> {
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

async function showLate(interaction: Answerable, answer: Answer): Promise<void> {
  const view = 'modal' in answer ? TOO_SLOW_FOR_MODAL : 'reply' in answer ? answer.reply : answer.update;
  if (clicked(interaction) && !('update' in answer)) await followUp(interaction, view);
  else await interaction.editReply(replacement(view));
}

/** discord.js retries after a 5xx. If the first try did land, the second is told that it is a duplicate. */
function rethrowUnlessRetried(error: unknown): void {
  if (!refusedWith(error, Code.InteractionHasAlreadyBeenAcknowledged)) throw error;
}
