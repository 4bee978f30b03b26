import type { Interaction } from 'discord.js';
import { ChannelType } from 'discord.js';
import { meetsNeeds, requireNeededRoles } from '../../matching/held-roles.ts';
import { requireInvitable } from '../../matching/naming.ts';
import type { PeopleCache } from '../../matching/people-cache.ts';
import type { Plan } from '../../plans/rules/plan.ts';
import { guestIn } from '../../plans/rules/plan.ts';
import type { Preview } from '../../plans/storage/preview.ts';
import { askFirst, groupToAsk } from '../../plans/use-cases/asking.ts';
import { draftFor, ifOutdated } from '../../plans/use-cases/previewing.ts';
import { sendPreview } from '../../plans/use-cases/sending.ts';
import type { Text } from '../../text/catalogue.ts';
import { refusal } from '../../text/refusal.ts';
import { questionPickView } from '../invitations/pick-view.ts';
import { invitationLink, pickButton } from '../invitations/plan-parts.ts';
import { requireChannel } from '../plumbing/channels.ts';
import { requireRights } from '../plumbing/member-rights.ts';
import { postingPermissions, writingPermission } from '../plumbing/permissions.ts';
import type { View } from '../plumbing/view.ts';
import { rows } from '../plumbing/view.ts';
import type { PreviewDeps } from './deps.ts';
import { showDraft } from './show-draft.ts';
/** Sends the proposal if it still holds, and otherwise shows a fresh one. */
export async function send(
  deps: PreviewDeps,
  t: Text,
  interaction: Interaction<'cached'>,
  cache: PeopleCache,
  preview: Preview,
  privateThread: boolean,
): Promise<View> {
  const { id, request, outcome } = preview;
  if (outcome.kind !== 'proposal') throw refusal('send-no-group');
  await requirePlaceToPost(interaction, request.channelId, privateThread);
  await requireInvitable(cache, request);
  const fresh = await ifOutdated(cache, { request, outcome });
  if (fresh) return showDraft(deps, t, cache, fresh, { id });
  return sentView(t, await sendPreview(deps, preview, outcome.proposal, privateThread));
}

/** Sends the preview as a question if its group can still be asked, and otherwise shows a fresh one. */
export async function sendQuestion(
  deps: PreviewDeps,
  t: Text,
  interaction: Interaction<'cached'>,
  cache: PeopleCache,
  preview: Preview,
): Promise<View> {
  const group = groupToAsk(preview);
  if (!group) throw refusal('preview-unknown-choice');
  await requirePlaceToPost(interaction, preview.request.channelId, false);
  const { request } = preview;
  await requireNeededRoles(cache, request);
  const mayAsk = request.open || (await meetsNeeds(cache, request, [request.organiserId, ...group.guestIds]));
  const plan = mayAsk && (await askFirst(deps, cache, preview, group));
  if (plan) return askedView(t, plan, deps.clock.now());
  return showDraft(
    deps,
    t,
    cache,
    { ...(await draftFor(cache, preview.request)), note: 'no-longer-holds' },
    { id: preview.id },
  );
}

export async function requirePlaceToPost(
  interaction: Interaction<'cached'>,
  channelId: string,
  privateThread: boolean,
): Promise<void> {
  const channel = await requireChannel(interaction.client, channelId, (found) =>
    privateThread
      ? ['CreatePrivateThreads', 'SendMessagesInThreads', 'EmbedLinks']
      : postingPermissions(found),
  );
  if (privateThread && channel.type !== ChannelType.GuildText) throw refusal('send-no-private-threads');
  requireRights(
    interaction,
    channel,
    privateThread ? ['CreatePrivateThreads', 'SendMessagesInThreads'] : [writingPermission(channel)],
  );
}

/** The organiser's own menu comes at once, since they count as free at every time until they use it. */
function askedView(t: Text, plan: Plan, now: number): View {
  const { organiserId, what, zone } = plan.request;
  const guest = guestIn(plan, organiserId);
  if (!guest || !plan.question || !plan.invitation.messageId) return sentView(t, plan);
  return questionPickView(t, t('send-asked', { what }), { plan, guest, now }, { zone, isTheirs: true });
}

export function sentView(t: Text, plan: Plan): View {
  const isOut = plan.invitation.messageId || plan.invitation.lost;
  const { what } = plan.request;
  if (!isOut) return { content: t('send-delayed', { what }) };
  if (!plan.question) return { content: t('send-done', { what }), components: rows(invitationLink(t, plan)) };
  return {
    content: t('send-asked', { what }),
    components: rows([pickButton(t, plan), ...invitationLink(t, plan)]),
  };
}
