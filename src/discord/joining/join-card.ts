import { RESTJSONErrorCodes as Code, type Interaction, type SendableChannels } from 'discord.js';
import { requireMember } from '../../members/member.ts';
import { withinCardLimit } from '../../servers/card-limit.ts';
import { countsOn, type SettingsDeps } from '../../servers/settings.ts';
import { refusal } from '../../text/refusal.ts';
import { isAdmin } from '../plumbing/admin.ts';
import { requireChannel } from '../plumbing/channels.ts';
import { refusedWith } from '../plumbing/failures.ts';
import type { Control } from '../plumbing/handlers.ts';
import { onServer } from '../plumbing/handlers.ts';
import { requireRights } from '../plumbing/member-rights.ts';
import { postMessage } from '../plumbing/messages.ts';
import {
  missingIn,
  permissionNames,
  postingPermissions,
  speakingPermissions,
} from '../plumbing/permissions.ts';
import type { ServerTextDeps } from '../plumbing/server-text.ts';
import { serverText } from '../plumbing/server-text.ts';
import type { View } from '../plumbing/view.ts';
import { joinCard, POST_JOIN_CARD } from './join-views.ts';

const MOST_TRIES = 9;

export type JoinCardDeps = SettingsDeps & ServerTextDeps;

export const postJoinCard: Control<JoinCardDeps> = {
  name: POST_JOIN_CARD,
  async run(interaction, _, deps, t) {
    onServer(interaction);
    await postCard(interaction, deps, interaction.id);
    return { reply: { content: t('card-posted') } };
  },
};

/** Posts the public join card in the channel of the click, for someone who could post there themselves. */
export async function postCard(
  interaction: Interaction<'cached'>,
  deps: JoinCardDeps,
  nonce: string,
): Promise<void> {
  const { channelId, guildId } = interaction;
  const byAdmin = isAdmin(interaction);
  if (!byAdmin) await requireMember(deps.store, interaction.user.id, guildId);
  const channel =
    interaction.channel ?? (channelId ? await requireChannel(deps.client, channelId) : undefined);
  if (!channel?.isSendable()) throw refusal('card-wrong-channel');
  const missing = missingIn(channel, postingPermissions(channel));
  if (missing.length > 0) throw refusal('card-bot-cannot-post', { permissions: permissionNames(missing) });
  requireRights(interaction, channel, speakingPermissions(channel));

  const card = joinCard(await serverText(deps, guildId), await countsOn(deps, guildId));
  await withinCardLimit(deps, guildId, { byAdmin }, () => postAfresh(channel, card, nonce));
}

/**
 * For some minutes Discord refuses the nonce of a message that has been deleted. Each retry derives its nonce
 * from the first one, so that a double press still posts one card.
 */
async function postAfresh(channel: SendableChannels, card: View, nonce: string): Promise<string> {
  for (let tries = 1; ; tries++) {
    try {
      return await postMessage(channel, card, `${nonce}-${tries}`);
    } catch (error) {
      if (tries === MOST_TRIES || !refusedWith(error, Code.UnknownMessage)) throw error;
    }
  }
}
