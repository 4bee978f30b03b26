import { ChannelType, type Client } from 'discord.js';
import type { PeopleCache } from '../../matching/people-cache.ts';
import type { Plan } from '../../plans/rules/plan.ts';
import type { Preview } from '../../plans/storage/preview.ts';
import { ifOutdated } from '../../plans/use-cases/previewing.ts';
import { sendPreview } from '../../plans/use-cases/sending.ts';
import type { Text } from '../../text/catalogue.ts';
import { refusal } from '../../text/refusal.ts';
import { invitationLink } from '../invitations/plan-parts.ts';
import { requireChannel } from '../plumbing/channels.ts';
import { postingPermissions } from '../plumbing/permissions.ts';
import type { View } from '../plumbing/view.ts';
import { rows } from '../plumbing/view.ts';
import type { PreviewDeps } from './deps.ts';
import { showDraft } from './show-draft.ts';
/** Sends the proposal if it still holds, and otherwise shows a fresh one. */
export async function send(
  deps: PreviewDeps,
  t: Text,
  cache: PeopleCache,
  preview: Preview,
  privateThread: boolean,
): Promise<View> {
  const { id, request, outcome } = preview;
  if (outcome.kind !== 'proposal') throw refusal('send-no-group');
  await requirePlaceToPost(deps.client, request.channelId, privateThread);
  const fresh = await ifOutdated(cache, { request, outcome });
  if (fresh) return showDraft(deps, t, cache, fresh, id);
  return sentView(t, await sendPreview(deps, preview, outcome.proposal, privateThread));
}

export async function requirePlaceToPost(
  client: Client,
  channelId: string,
  privateThread: boolean,
): Promise<void> {
  const channel = await requireChannel(client, channelId, (found) =>
    privateThread
      ? ['CreatePrivateThreads', 'SendMessagesInThreads', 'EmbedLinks']
      : postingPermissions(found),
  );
  if (privateThread && channel.type !== ChannelType.GuildText) throw refusal('send-no-private-threads');
}

export function sentView(t: Text, plan: Plan): View {
  const isOut = plan.invitation.messageId || plan.invitation.lost;
  return {
    content: t(isOut ? 'send-done' : 'send-delayed', { what: plan.request.what }),
    components: rows(invitationLink(t, plan)),
  };
}
