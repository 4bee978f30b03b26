import { ChannelType } from 'discord.js';
import type { App } from '../../bot/app.ts';
import type { PeopleCache } from '../../matching/people-cache.ts';
import { type Plan, planRecord } from '../../plans/rules/plan.ts';
import { deletePlan } from '../../plans/storage/plan-store.ts';
import type { Preview } from '../../plans/storage/preview.ts';
import { ifOutdated } from '../../plans/use-cases/previewing.ts';
import { sendPreview } from '../../plans/use-cases/sending.ts';
import { Refusal } from '../../text/refusal.ts';
import { invitationLink, titleOf } from '../invitations/plan-parts.ts';
import { requireChannel } from '../plumbing/channels.ts';
import { postingPermissions } from '../plumbing/permissions.ts';
import { rows, type View } from '../plumbing/view.ts';
import { showDraft } from './show-draft.ts';

/** Checks that the proposal still holds, saves the plan, and waits for its invitation to be posted. */
export async function send(
  app: App,
  cache: PeopleCache,
  preview: Preview,
  privateThread: boolean,
): Promise<View> {
  const { id, request, outcome } = preview;
  if (outcome.kind !== 'proposal')
    throw new Refusal('There is no group to invite yet. Pick one of the changes first.');
  await requirePlaceToPost(app, request.channelId, privateThread);
  const fresh = await ifOutdated(cache, { request, outcome });
  if (fresh) return showDraft(app, cache, fresh, id);

  await sendPreview(app, preview, outcome.proposal, privateThread);
  await app.choreRunner.tend(request.guildId, id);
  const plan = await app.store.get(planRecord, id);
  if (!plan) throw new Refusal('That plan is no longer stored. Run `/plan` again.');
  const { lost } = plan.invitation;
  if (!lost) return sentView(plan);
  // Nobody has seen this plan, so it is taken back, and the preview can be sent again.
  await deletePlan(app, id);
  throw new Refusal(
    lost === 'blocked'
      ? "This server's AutoMod blocked the invitation. Run `/plan` again with other words in `what` and `where`."
      : 'Discord did not let me post here, so nothing was sent. Ask an admin to check `/setup`, or use another channel.',
  );
}

export async function requirePlaceToPost(
  { client }: App,
  channelId: string,
  privateThread: boolean,
): Promise<void> {
  const channel = await requireChannel(client, channelId, (found) =>
    privateThread
      ? ['CreatePrivateThreads', 'SendMessagesInThreads', 'EmbedLinks']
      : postingPermissions(found),
  );
  if (privateThread && channel.type !== ChannelType.GuildText) {
    throw new Refusal(
      'Discord has private threads only in ordinary text channels. Plan in one of those, or send it here.',
    );
  }
}

export function sentView(plan: Plan): View {
  const content =
    plan.invitation.messageId || plan.invitation.lost
      ? `${titleOf(plan)} has been sent. \`/plans\` lets you move, cancel or repeat it.`
      : `${titleOf(plan)} is saved. Discord is not taking messages just now, so I will post it as soon as it does.`;
  return { content, components: rows(invitationLink(plan)) };
}
