import { PeopleCache } from '../../matching/people-cache.ts';
import { requireActive } from '../../plans/rules/answers.ts';
import { admit, cancel, nudge, repost, shrink, turnDown } from '../../plans/rules/organising.ts';
import { guestIn } from '../../plans/rules/plan.ts';
import { guestIds, listsOf } from '../../plans/rules/seating.ts';
import { changePlan } from '../../plans/storage/plan-store.ts';
import { changeAndShow } from '../../plans/use-cases/changing.ts';
import { requestAgain } from '../../plans/use-cases/planning-again.ts';
import { sameAgain, setRepeat } from '../../plans/use-cases/rounds.ts';
import { refusal } from '../../text/refusal.ts';
import type { View } from '../plumbing/view.ts';
import { requirePlaceToPost } from '../previews/send.ts';
import { startPlanning } from '../previews/start-planning.ts';
import type { Click } from './click.ts';
import { cancelView, panelView } from './panel-view.ts';
import { move, offerTimes } from './reschedule.ts';
import { addEvent, startThread } from './thread-and-event.ts';
/** By the action's name in the control's id. */
export const ACTIONS: Readonly<Record<string, (click: Click) => Promise<View>>> = {
  show: async ({ t, plan }) => panelView(t, plan),
  times: offerTimes,
  move,
  again: planAgain,
  repeat: chooseRepeat,
  thread: startThread,
  event: addEvent,
  repost: postAgain,
  admit: (click) => admitAsker(click, false),
  'add-seat': (click) => admitAsker(click, true),
  async 'turn-down'({ deps, t, plan, choice }) {
    const changed = await changeAndShow(deps, plan, (current) => turnDown(current, choice));
    return panelView(t, changed, t('manage-asker-turned-down'));
  },
  shrink: async ({ deps, t, plan }) =>
    panelView(t, await changeAndShow(deps, plan, shrink), t('manage-shrunk')),
  async cancel({ t, plan }) {
    requireActive(plan);
    return cancelView(t, plan);
  },
  async 'cancel-now'({ deps, t, plan, interaction }) {
    const changed = await changeAndShow(deps, plan, (current) => cancel(current, interaction.user.id));
    return panelView(t, changed, t('cancel-done'));
  },
  async nudge({ deps, t, plan }) {
    const changed = await changeAndShow(deps, plan, (current, { now }) => nudge(current, now));
    return panelView(t, changed, t('manage-nudging', { count: listsOf(changed).waiting.length }));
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

async function chooseRepeat({ deps, t, plan, choice }: Click): Promise<View> {
  const every = choice === 'week' || choice === 'month' ? choice : undefined;
  const changed = await changePlan(deps, plan.id, (current) => setRepeat(current, every));
  return panelView(t, changed.plan, every ? t('repeat-started', { every }) : t('repeat-ended'));
}

async function admitAsker({ deps, t, plan, choice: userId }: Click, addSeat: boolean): Promise<View> {
  const changed = await changeAndShow(deps, plan, (current, context) =>
    admit(current, userId, addSeat, context),
  );
  const hasSeat = guestIn(changed, userId)?.place === 'seat';
  return panelView(t, changed, t(hasSeat ? 'manage-asker-seated' : 'manage-asker-queued', { userId }));
}

async function postAgain({ deps, t, interaction, plan }: Click): Promise<View> {
  const channelId = interaction.channelId ?? plan.request.channelId;
  const isNewPlace = channelId !== plan.invitation.channelId;
  await requirePlaceToPost(deps.client, channelId, plan.invitation.privateThread && isNewPlace);
  const userIds = await new PeopleCache(deps, { ...plan.request, channelId }).unableToSee(guestIds(plan));
  if (userIds.length > 0) throw refusal('manage-repost-unseen', { userIds });
  const posted = await changeAndShow(deps, plan, (current) => repost(current, channelId));
  return panelView(t, posted, t(posted.invitation.lost ? 'manage-repost-refused' : 'manage-reposted'));
}
