import { z } from 'zod';
import { ApiError, demand, parseBody } from '../api-error.ts';
import { checkMentionsInChoices, checkMentionsInModal } from '../command-mentions.ts';
import { compose, edit, whoIsPinged } from '../compose.ts';
import { TOKEN_LIFE_MS } from '../interact.ts';
import { draft, publish, remove } from '../messages.ts';
import {
  INTERACTION_TYPE,
  type Interaction,
  type InteractionResult,
  MESSAGE_FLAG,
  MESSAGE_TYPE,
  type Message,
  type User,
} from '../model.ts';
import { messagePayload } from '../payloads.ts';
import { checkModal, flatten } from '../rules.ts';
import { choices, type MessageBody, type Modal, messageBody, modalBody } from '../schemas.ts';
import type { Call, Routes } from './route.ts';

const RESPONSE = { message: 4, defer: 5, deferUpdate: 6, update: 7, choices: 8, modal: 9 } as const;

const callbackBody = z.object({ type: z.literal(Object.values(RESPONSE)), data: z.unknown().optional() });

function allowedResponses({ type, source }: Interaction): number[] {
  if (type === INTERACTION_TYPE.autocomplete) return [RESPONSE.choices];
  return [
    RESPONSE.message,
    RESPONSE.defer,
    ...(source ? [RESPONSE.deferUpdate, RESPONSE.update] : []),
    ...(type === INTERACTION_TYPE.modal ? [] : [RESPONSE.modal]),
  ];
}

/** A phone shows what it was first sent under a form's id (discord-api-docs, issue 7554). */
function asOnAPhone(user: User, modal: Modal): Modal {
  user.seenModals ??= new Map();
  const first = user.seenModals.get(modal.custom_id) ?? modal;
  user.seenModals.set(modal.custom_id, first);
  return first;
}

function draftReply({ platform }: Call, interaction: Interaction, body: MessageBody): Message {
  const { id, type, user, channel, commandName, target } = interaction;
  const commandType = target ? MESSAGE_TYPE.contextMenu : MESSAGE_TYPE.command;
  const flags = (body.flags ?? 0) & MESSAGE_FLAG.ephemeral;
  return {
    ...draft(platform, channel, platform.bot),
    type: commandName ? commandType : MESSAGE_TYPE.plain,
    flags,
    viewer: flags ? user : undefined,
    webhookId: platform.bot.id,
    cause: { id, type, user, commandName },
  };
}

function reply(call: Call, interaction: Interaction, body: MessageBody): Message {
  const message = draftReply(call, interaction, body);
  compose(call.platform, message, body, call.uploads);
  message.pingedIds = whoIsPinged(call.platform, message);
  publish(call.platform, message);
  return message;
}

/** Carries out a first response, and returns what the member sees of it unless it only defers. */
function respond(
  call: Call,
  interaction: Interaction,
  type: number,
  data: unknown,
): InteractionResult | undefined {
  if (type === RESPONSE.choices) {
    const offered = parseBody(z.object({ choices }), data).choices;
    checkMentionsInChoices(call.platform, offered);
    return { kind: 'choices', choices: offered };
  }
  if (type === RESPONSE.modal) {
    const modal = parseBody(modalBody, data);
    checkModal(modal);
    checkMentionsInModal(call.platform, interaction.channel, modal);
    return { kind: 'modal', modal: asOnAPhone(interaction.user, modal) };
  }
  const body = parseBody(messageBody, data ?? {});
  if (type === RESPONSE.defer) {
    demand(!((body.flags ?? 0) & ~MESSAGE_FLAG.ephemeral), 'a deferral takes no flag but ephemeral');
    interaction.original = draftReply(call, interaction, body);
    interaction.original.flags |= MESSAGE_FLAG.loading;
    publish(call.platform, interaction.original);
    return undefined;
  }
  const message = type === RESPONSE.message ? reply(call, interaction, body) : interaction.source;
  if (message && type === RESPONSE.update) {
    if (message.deleted) throw new ApiError('unknownMessage');
    edit(call.platform, message, body, call.uploads);
  }
  interaction.original = message;
  return message && type !== RESPONSE.deferUpdate ? { kind: 'message', message } : undefined;
}

function callback(call: Call): object | undefined {
  const { platform, param } = call;
  const interaction = platform.interactions.get(param('interaction_token'));
  if (interaction?.id !== param('interaction_id') || interaction.state === 'missed') {
    throw new ApiError('unknownInteraction');
  }
  if (interaction.state === 'acknowledged') {
    throw new ApiError('alreadyAcknowledged', undefined, !platform.faults.causedRepeats);
  }
  const { type, data } = parseBody(callbackBody, call.body);
  demand(allowedResponses(interaction).includes(type), `response ${type} does not suit this interaction`);
  const outcome = respond(call, interaction, type, data);
  interaction.acknowledge(type);
  if (outcome) interaction.finish(outcome);

  if (call.query.get('with_response') !== 'true') return undefined;
  const { id, original } = interaction;
  return {
    interaction: {
      id,
      type: interaction.type,
      response_message_id: original?.id,
      response_message_loading: type === RESPONSE.defer,
      response_message_ephemeral: Boolean(original?.viewer),
    },
    resource: { type, message: original && messagePayload(platform, original) },
  };
}

function interactionOf({ platform, param }: Call): Interaction {
  const interaction = platform.interactions.get(param('webhook_token'));
  if (param('webhook_id') !== platform.bot.id || interaction?.state !== 'acknowledged') {
    throw new ApiError('unknownWebhook', undefined, interaction?.state !== 'missed');
  }
  if (platform.clock.now() > interaction.createdAt + TOKEN_LIFE_MS) throw new ApiError('expiredToken');
  return interaction;
}

function messageOf(call: Call, interaction: Interaction): Message {
  const id = call.param('message_id');
  const { original, followUps } = interaction;
  const message = id === '@original' ? original : [original, ...followUps].find((one) => one?.id === id);
  if (!message || message.deleted) throw new ApiError('unknownMessage');
  return message;
}

function shown({ platform }: Call, interaction: Interaction, message: Message): object {
  // A member who sees what they pressed greyed out goes on waiting.
  const isWorking = flatten(message.components).some(
    ({ custom_id: id, disabled }) => disabled && id !== undefined && id === interaction.customId,
  );
  if (!isWorking) interaction.finish({ kind: 'message', message });
  return messagePayload(platform, message);
}

/** Visibility is fixed by the first response, so asking for privacy later would leak the message. */
function rewrite(call: Call, interaction: Interaction, message: Message): object {
  const body = parseBody(messageBody, call.body);
  if ((body.flags ?? 0) & MESSAGE_FLAG.ephemeral && !message.viewer) {
    call.platform.violations.push('A message meant to be ephemeral was written into a public response');
  }
  edit(call.platform, message, body, call.uploads);
  return shown(call, interaction, message);
}

export const interactionRoutes: Routes = {
  'POST /interactions/{interaction_id}/{interaction_token}/callback': callback,
  'POST /webhooks/{webhook_id}/{webhook_token}': (call) => {
    const interaction = interactionOf(call);
    const { original } = interaction;
    if (original && !original.deleted && original.flags & MESSAGE_FLAG.loading) {
      return rewrite(call, interaction, original);
    }
    const message = reply(call, interaction, parseBody(messageBody, call.body));
    interaction.followUps.push(message);
    return shown(call, interaction, message);
  },
  'GET /webhooks/{webhook_id}/{webhook_token}/messages/{message_id}': (call) =>
    messagePayload(call.platform, messageOf(call, interactionOf(call))),
  'PATCH /webhooks/{webhook_id}/{webhook_token}/messages/{message_id}': (call) => {
    const interaction = interactionOf(call);
    return rewrite(call, interaction, messageOf(call, interaction));
  },
  'DELETE /webhooks/{webhook_id}/{webhook_token}/messages/{message_id}': (call) => {
    const interaction = interactionOf(call);
    const message = messageOf(call, interaction);
    remove(call.platform, message);
    interaction.finish({ kind: 'message', message });
    return undefined;
  },
};
