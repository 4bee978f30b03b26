import { ButtonStyle } from 'discord.js';
import { z } from 'zod';
import { PeopleCache } from '../../matching/people-cache.ts';
import { reminderSchema } from '../../plans/model/details.ts';
import { currentRound, isAsking, requireLive } from '../../plans/model/plan.ts';
import { missingSchema } from '../../plans/roster/mending.ts';
import { guestIds, silent } from '../../plans/roster/standings.ts';
import {
  cancelPlan,
  carryOnWithout,
  changeReminder,
  findReplacementFor,
  keepSmallerGroup,
  nudgeGuests,
  repostInvitation,
} from '../../plans/use-cases/organising.ts';
import { requestAgain, sameAgain } from '../../plans/use-cases/planning-again.ts';
import { endSeries, hasSayOverSeries } from '../../series/use-cases/managing.ts';
import { refusal } from '../../text/refusal.ts';
import { backButton, manageId } from '../invitations/plan-controls.ts';
import { titleAndTime } from '../invitations/plan-words.ts';
import type { View } from '../plumbing/view.ts';
import { button, MOST_OPTIONS, row } from '../plumbing/view.ts';
import { requirePlaceToPost } from '../previews/send.ts';
import { startPlanning } from '../previews/start-planning.ts';
import type { Click, ManageAction } from './click.ts';
import { choiceOf } from './click.ts';
import { panelView } from './panel-view.ts';

/** Opening the controls, cancelling, and mending a plan that has too few people. */
export const planActions: Readonly<Record<string, ManageAction>> = {
  show: { access: 'quiet', run: (click) => panelView(click, click.plan) },
  more: { access: 'quiet', run: (click) => panelView(click, click.plan, '', { expanded: true }) },
  again: { access: 'posts-here', run: planAgain },
  repost: { access: 'posts-here', run: postAgain },
  cancel: { access: 'quiet', run: async (click) => cancelView(click) },
  'cancel-now': { access: 'quiet', run: cancelNow },
  nudge: {
    async run(click) {
      const changed = await nudgeGuests(click.deps, click.plan);
      return panelView(click, changed, click.t('manage-nudging', { count: silent(changed).length }));
    },
  },
  reminder: {
    async run(click) {
      const changed = await changeReminder(click.deps, click.plan, choiceOf(click, reminderSchema));
      return panelView(click, changed, click.t('reminder-saved'), { expanded: true });
    },
  },
  shrink: {
    run: async (click) =>
      panelView(click, await keepSmallerGroup(click.deps, click.plan), click.t('manage-shrunk')),
  },
  replace: {
    async run(click) {
      const changed = await findReplacementFor(click.deps, click.plan, choiceOf(click, missingSchema));
      return panelView(click, changed, click.t('absence-replacing'));
    },
  },
  'go-on': {
    async run(click) {
      const changed = await carryOnWithout(click.deps, click.plan, choiceOf(click, missingSchema));
      return panelView(click, changed, click.t('absence-going-on'));
    },
  },
};

/** A new preview, organised by whoever clicked. */
function planAgain({ deps, t, interaction, plan }: Click): Promise<View> {
  const { user, channelId } = interaction;
  return startPlanning(deps, t, interaction, {
    requestOf: ({ zone }) => requestAgain(plan, { userId: user.id, channelId, zone, now: deps.clock.now() }),
    keep: sameAgain(plan).filter((userId) => userId !== user.id),
  });
}

async function postAgain(click: Click): Promise<View> {
  const { deps, t, interaction, plan } = click;
  const channelId = interaction.channelId ?? plan.details.channelId;
  const isNewPlace = channelId !== plan.delivery.channelId;
  await requirePlaceToPost(interaction, channelId, plan.delivery.privateThread && isNewPlace);
  const userIds = await new PeopleCache(deps, { ...plan.details, channelId }).unableToSee(guestIds(plan));
  if (userIds.length > 0) throw refusal('manage-repost-unseen', { userIds: userIds.slice(0, MOST_OPTIONS) });
  const posted = await repostInvitation(deps, plan, channelId);
  return panelView(
    click,
    posted,
    t(posted.delivery.invitation.kind === 'lost' ? 'manage-repost-refused' : 'manage-reposted'),
  );
}

/** Asks before cancelling. For a round of a series, it asks which is meant. */
function cancelView({ t, plan, manager }: Click): View {
  requireLive(plan);
  const about = titleAndTime(t, plan);
  const skip = button(t('repeat-skip'), manageId(plan, 'skip', 'now'));
  if (currentRound(plan) && hasSayOverSeries(plan, manager)) {
    const end = button(t('repeat-end'), manageId(plan, 'cancel-now'), ButtonStyle.Danger);
    return { content: t('cancel-confirm-series', about), components: [row(skip, end, backButton(t, plan))] };
  }
  const confirm = currentRound(plan) ? skip : button(t('cancel-yes'), manageId(plan, 'cancel-now', 'single'));
  return {
    content: t(isAsking(plan) ? 'cancel-confirm-question' : 'cancel-confirm', about),
    components: [row(confirm.setStyle(ButtonStyle.Danger), backButton(t, plan))],
  };
}

async function cancelNow(click: Click): Promise<View> {
  const { deps, t, plan, manager } = click;
  const isOfOnePlan = choiceOf(click, z.literal('single').optional()) !== undefined;
  if (!currentRound(plan)) return panelView(click, await cancelPlan(deps, plan), t('cancel-done'));
  // The organiser confirmed cancelling a single plan, but it has since become a series, so they are asked again.
  if (isOfOnePlan) return cancelView(click);
  return panelView(click, await endSeries(deps, plan, manager), t('repeat-ended-now'));
}
