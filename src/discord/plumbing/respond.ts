import {
  type ChatInputCommandInteraction,
  RESTJSONErrorCodes as Code,
  type InteractionEditReplyOptions,
  type InteractionReplyOptions,
  type MessageComponentInteraction,
  MessageFlags,
  type ModalMessageModalSubmitInteraction,
  type UserContextMenuCommandInteraction,
} from 'discord.js';
import { hasCode } from '../../runtime/has-code.ts';
import type { Text } from '../../text/catalogue.ts';
import { refusedWith } from './failures.ts';
import { withDigestInId } from './form-ids.ts';
import type { ControlInteraction, Reply } from './handlers.ts';
import { readable } from './names.ts';
import { withOrWithoutFiles } from './uploads.ts';
import { fitted, replacement, type View } from './view.ts';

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
export function defer(interaction: Answerable): Promise<void> {
  return persistently(() => clicked(interaction)?.deferUpdate() ?? interaction.deferReply(PRIVATE));
}

/** Shows an answer, by whichever route is still open. Its follow-ups are left to the caller. */
export async function show(t: Text, interaction: Answerable, answer: Reply): Promise<void> {
  if (!('modal' in answer)) {
    const isUpdate = 'update' in answer;
    await deliver(t, isUpdate ? answer.update : answer.reply, (view) =>
      showView(interaction, view, isUpdate),
    );
  } else if (interaction.deferred) {
    await show(t, interaction, { reply: { content: t('fault-form-too-late') } });
  } else if (interaction.isModalSubmit()) {
    throw new Error('A modal cannot answer a modal');
  } else await persistently(() => interaction.showModal(withDigestInId(answer.modal)));
  interaction.replied = true;
}

export function followUp(t: Text, interaction: Answerable, view: View): Promise<void> {
  return deliver(t, view, (shown) => interaction.followUp(privately(interaction, shown)));
}

/** Changes the words, and perhaps the controls, of the message that a deferred interaction will answer in. */
export function reword(
  interaction: Answerable,
  content: string,
  components?: InteractionEditReplyOptions['components'],
): Promise<unknown> {
  const embeds = clicked(interaction)?.message.embeds;
  return interaction.editReply({ ...readable({ content, embeds }, interaction.user.id), components });
}

function deliver(t: Text, view: View, send: (view: View) => Promise<unknown>): Promise<void> {
  return withOrWithoutFiles(
    view,
    (shown) => persistently(() => send({ ...fitted(shown), namesHeading: t('names-below') })),
    t('fault-file-refused'),
  );
}

function showView(interaction: Answerable, view: View, isUpdate: boolean): Promise<unknown> {
  const click = clicked(interaction);
  const readerId = interaction.user.id;
  if (!interaction.deferred) {
    return click && isUpdate
      ? click.update(replacement(view, readerId))
      : interaction.reply(privately(interaction, view));
  }
  return click && !isUpdate
    ? interaction.followUp(privately(interaction, view))
    : interaction.editReply(replacement(view, readerId));
}

function privately({ user }: Answerable, view: View): InteractionReplyOptions {
  return { ...view, ...readable(view, user.id), ...PRIVATE };
}

/**
 * discord.js retries after a 5xx, but not when a connection closes under it, so that is done here. If an
 * earlier try did land, Discord says that the interaction is acknowledged already, which is all that was wanted.
 */
export async function persistently(request: () => Promise<unknown>, triesLeft = 2): Promise<void> {
  try {
    await request();
  } catch (error) {
    if (refusedWith(error, Code.InteractionHasAlreadyBeenAcknowledged)) return;
    const wasCutOff = hasCode(error, 'UND_ERR_SOCKET');
    if (!wasCutOff || triesLeft === 0) throw error;
    await persistently(request, triesLeft - 1);
  }
}
