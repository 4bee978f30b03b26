import { PeopleCache } from '../../matching/people-cache.ts';
import type { Missing } from '../../plans/rules/absences.ts';
import { goOnWithout, replaceMissing } from '../../plans/rules/absences.ts';
import { requireActive, requireLive } from '../../plans/rules/answers.ts';
import { admit, nudge, repost, shrink, turnDown } from '../../plans/rules/organising.ts';
import type { Plan } from '../../plans/rules/plan.ts';
import { guestIn, isLive, ruleSchema } from '../../plans/rules/plan.ts';
import { guestIds, silent } from '../../plans/rules/seating.ts';
import { latestRound } from '../../plans/rules/series.ts';
import { changeAndShow } from '../../plans/use-cases/changing.ts';
import { requestAgain, sameAgain } from '../../plans/use-cases/planning-again.ts';
import { cancelPlan, keepForSeries, setRepeat } from '../../plans/use-cases/repeating.ts';
import { refusal } from '../../text/refusal.ts';
import type { View } from '../plumbing/view.ts';
import { requirePlaceToPost } from '../previews/send.ts';
import { startPlanning } from '../previews/start-planning.ts';
import type { Click } from './click.ts';
import { addToPlan, changeSeats, handToGuest, removeFromPlan, showGuests } from './guests.ts';
import { cancelView, panelView } from './panel-view.ts';
import { askGuests, settleNow, settleOnChoice } from './question-actions.ts';
import { move, offerTimes } from './reschedule.ts';
import { addEvent, startThread } from './thread-and-event.ts';

type Action = (click: Click) => Promise<View>;

/** What can be done whether or not the plan has a time, by the action's name in the control's id. */
const AT_ANY_TIME: Readonly<Record<string, Action>> = {
  show: async ({ t, plan, manager }) => panelView(t, manager, plan),
  more: async ({ t, plan, manager }) => panelView(t, manager, plan, '', { expanded: true }),
  again: planAgain,
  repeat: chooseRepeat,
  repost: postAgain,
  ask: askGuests,
  settle: settleNow,
  'settle-on': settleOnChoice,
  async cancel({ t, plan, manager }) {
    requireLive(plan);
    return cancelView(t, manager, plan);
  },
  async 'cancel-now'({ deps, t, plan, manager, choice }) {
    // What was confirmed was the end of one plan, and it has become a series since.
    if (choice === 'single' && isLive(plan) && latestRound(plan)) return cancelView(t, manager, plan);
    return panelView(
      t,
      manager,
      await cancelPlan(deps, plan.id, manager, { endsSeries: true }),
      t('cancel-done'),
    );
  },
  async skip({ deps, t, plan, manager }) {
    if (!latestRound(plan)) throw refusal(plan.round ? 'repeat-earlier-round' : 'repeat-none');
    return panelView(
      t,
      manager,
      await cancelPlan(deps, plan.id, manager, { endsSeries: false }),
      t('repeat-skipped'),
    );
  },
  async nudge({ deps, t, plan, manager }) {
    const changed = await changeAndShow(deps, plan, (current, { now }) => nudge(current, now));
    return panelView(t, manager, changed, t('manage-nudging', { count: silent(changed).length }));
  },
};

const ONCE_IT_HAS_A_TIME: Readonly<Record<string, Action>> = {
  times: offerTimes,
  move,
  guests: showGuests,
  'add-guests': addToPlan,
  'remove-guest': removeFromPlan,
  seats: changeSeats,
  'hand-over': handToGuest,
  'keep-for-series': async ({ deps, t, plan, manager }) =>
    panelView(t, manager, await keepForSeries(deps, plan.id, manager), t('repeat-kept')),
  thread: startThread,
  event: addEvent,
  admit: (click) => admitAsker(click, false),
  'add-seat': (click) => admitAsker(click, true),
  async 'turn-down'({ deps, t, plan, choice, manager }) {
    const changed = await changeAndShow(deps, plan, (current) => turnDown(current, choice));
    return panelView(t, manager, changed, t('manage-asker-turned-down'));
  },
  shrink: async ({ deps, t, plan, manager }) =>
    panelView(t, manager, await changeAndShow(deps, plan, shrink), t('manage-shrunk')),
  async replace({ deps, t, plan, choice, manager }) {
    const changed = await changeAndShow(deps, plan, (current) => replaceMissing(current, missingOf(choice)));
    return panelView(t, manager, changed, t('absence-replacing'));
  },
  async 'go-on'({ deps, t, plan, choice, manager }) {
    const changed = await changeAndShow(deps, plan, (current) => goOnWithout(current, missingOf(choice)));
    return panelView(t, manager, changed, t('absence-going-on'));
  },
};

/** Looking, and stopping something, are left to someone who may no longer plan or write there. */
export function isQuiet(name: string, choice: string): boolean {
  const stopsSeries = name === 'repeat' && !ruleSchema.safeParse(choice).success;
  return stopsSeries || ['show', 'more', 'cancel', 'cancel-now', 'skip', 'turn-down'].includes(name);
}

export function actionNamed(name: string, plan: Plan): Action {
  const actions = Object.hasOwn(AT_ANY_TIME, name) ? AT_ANY_TIME : ONCE_IT_HAS_A_TIME;
  const action = Object.hasOwn(actions, name) ? actions[name] : undefined;
  if (!action) throw refusal('manage-unknown-button');
  if (actions === ONCE_IT_HAS_A_TIME) requireActive(plan);
  return action;
}

function missingOf(choice: string): Missing {
  return choice === 'silent' ? 'silent' : 'absent';
}

/** A new preview, organised by whoever clicked. */
function planAgain({ deps, t, interaction, plan }: Click): Promise<View> {
  const { user, channelId } = interaction;
  return startPlanning(deps, t, interaction, {
    requestOf: ({ zone }) => requestAgain(plan, { userId: user.id, channelId, zone, now: deps.clock.now() }),
    keep: sameAgain(plan).filter((userId) => userId !== user.id),
  });
}

async function chooseRepeat({ deps, t, plan, choice, manager }: Click): Promise<View> {
  const every = ruleSchema.safeParse(choice).data;
  const changed = await setRepeat(deps, plan.id, every, manager);
  return panelView(t, manager, changed, every ? t('repeat-started', { every }) : t('repeat-ended'), {
    expanded: true,
  });
}

async function admitAsker(
  { deps, t, plan, choice: userId, manager }: Click,
  addSeat: boolean,
): Promise<View> {
  const changed = await changeAndShow(deps, plan, (current) => admit(current, userId, addSeat));
  const hasSeat = guestIn(changed, userId)?.place === 'seat';
  return panelView(
    t,
    manager,
    changed,
    t(hasSeat ? 'manage-asker-seated' : 'manage-asker-queued', { userId }),
  );
}

async function postAgain({ deps, t, interaction, plan, manager }: Click): Promise<View> {
  const channelId = interaction.channelId ?? plan.request.channelId;
  const isNewPlace = channelId !== plan.invitation.channelId;
  await requirePlaceToPost(interaction, channelId, plan.invitation.privateThread && isNewPlace);
  const userIds = await new PeopleCache(deps, { ...plan.request, channelId }).unableToSee(guestIds(plan));
  if (userIds.length > 0) throw refusal('manage-repost-unseen', { userIds });
  const posted = await changeAndShow(deps, plan, (current) => repost(current, channelId, manager.userId));
  return panelView(
    t,
    manager,
    posted,
    t(posted.invitation.lost ? 'manage-repost-refused' : 'manage-reposted'),
  );
}
