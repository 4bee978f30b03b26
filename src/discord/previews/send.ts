import type { Interaction } from 'discord.js';
import { ChannelType } from 'discord.js';
import { requireInvitable } from '../../matching/naming.ts';
import type { PeopleCache } from '../../matching/people-cache.ts';
import type { AskingPlan, Plan } from '../../plans/model/plan.ts';
import { invitationIdOf, isAsking } from '../../plans/model/plan.ts';
import type { Preview } from '../../plans/storage/preview.ts';
import { groupToAsk, questionFrom } from '../../plans/use-cases/first-question.ts';
import { draftFor, ifOutdated } from '../../plans/use-cases/previewing.ts';
import { invitationFrom } from '../../plans/use-cases/sending.ts';
import { launch } from '../../series/use-cases/starting.ts';
import type { Text } from '../../text/catalogue.ts';
import { refusal } from '../../text/refusal.ts';
import { questionMenus } from '../invitations/pick-view.ts';
import { invitationLink, pickButton } from '../invitations/plan-controls.ts';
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
  const plan = await invitationFrom(deps, preview, outcome.proposal, privateThread);
  return sentView(t, await launch(deps, plan, request.repeat));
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
  const question = await questionFrom(cache, preview, group);
  if (question) return askedView(deps, t, await launch(deps, question, preview.request.repeat));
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

/** Confirms that the question was posted, with the menus in which the organiser picks their own times. */
async function askedView(deps: PreviewDeps, t: Text, plan: Plan): Promise<View> {
  if (!isAsking(plan) || !invitationIdOf(plan)) return sentView(t, plan);
  return questionMenus(deps, t, askedText(t, plan), { plan, userId: plan.details.organiserId });
}

function askedText(t: Text, { details: { what }, timing }: AskingPlan): string {
  return t(timing.organiserHosts ? 'send-asked' : 'send-asked-pick-too', { what });
}

export function sentView(t: Text, plan: Plan): View {
  const { what } = plan.details;
  if (plan.delivery.invitation.kind === 'unposted') return { content: t('send-delayed', { what }) };
  if (!isAsking(plan))
    return { content: t('send-done', { what }), components: rows(invitationLink(t, plan)) };
  return { content: askedText(t, plan), components: rows([pickButton(t, plan), ...invitationLink(t, plan)]) };
}
