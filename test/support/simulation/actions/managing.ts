// What an organiser or a moderator does under **Manage**.

import { avoid } from '../../../../src/members/avoid.ts';
import type { Plan } from '../../../../src/plans/model/plan.ts';
import { requireQuestion, requireTime } from '../../../../src/plans/model/plan.ts';
import { possibleDeadlines } from '../../../../src/plans/timing/question.ts';
import { addTypedTimes, askAgain, setDeadline } from '../../../../src/plans/use-cases/asking.ts';
import type { TypedEdits } from '../../../../src/plans/use-cases/editing.ts';
import { confirmMove, editPlan } from '../../../../src/plans/use-cases/editing.ts';
import * as guestList from '../../../../src/plans/use-cases/guest-list.ts';
import * as organising from '../../../../src/plans/use-cases/organising.ts';
import { clearReactions } from '../../../../src/plans/use-cases/reacting.ts';
import { movePlan, otherTimes } from '../../../../src/plans/use-cases/rescheduling.ts';
import { bestTimes, chooseTime } from '../../../../src/plans/use-cases/settling.ts';
import * as series from '../../../../src/series/use-cases/managing.ts';
import { setRepeat } from '../../../../src/series/use-cases/starting.ts';
import type { BotDeps } from '../../circle/bot.ts';
import { MODERATOR } from '../../circle.ts';
import { acceptedIn, idsIn } from '../facts.ts';
import type { PlanAction, PlanScene } from './action.ts';
import { isLatestRound, isLive, isQuestion, isSet } from './action.ts';

type Use = (deps: BotDeps, plan: Plan, scene: PlanScene) => Promise<unknown>;

export function manager(
  weight: number,
  suits: PlanAction['suits'],
  use: Use,
  about?: PlanAction['about'],
): PlanAction {
  const run = (scene: PlanScene) => scene.circle.manage(scene.who, scene.plan, use, scene);
  return { weight, by: 'manager', suits, about, run };
}

export const by = ({ who }: PlanScene) => ({ userId: who, isModerator: who === MODERATOR });
const typist = ({ plan }: PlanScene) => ({ zone: plan.details.zone, locale: 'en-GB' });
const requesters = (plan: Plan) => idsIn(plan, 'requesting');
const hasRequest = (plan: Plan) => isSet(plan) && requesters(plan).length > 0;
const missingIn = (plan: Plan) =>
  idsIn(plan, 'held').length > 0 ? 'absent' : plan.roster.isShort ? 'silent' : 'empty';
const needsMending = (plan: Plan) => isSet(plan) && (missingIn(plan) !== 'empty' || plan.delivery.wasOn);

function editing(
  weight: number,
  suits: PlanAction['suits'],
  type: (scene: PlanScene) => TypedEdits,
): PlanAction {
  return manager(weight, suits, async (deps, plan, scene) => {
    const { moveToConfirm } = await editPlan(deps, plan, scene.note(type(scene)), typist(scene));
    if (moveToConfirm) await confirmMove(deps, plan, moveToConfirm);
  });
}

export const MANAGING = {
  'change the place': editing(5, isLive, ({ dice }) => ({
    words: { what: dice.oneOf('Chess', 'Go'), note: '', where: `Room ${dice.int(1, 9)}` },
  })),
  'change the length': editing(3, isSet, ({ dice }) => ({
    length: dice.oneOf('1h', '90m', '3h', '5h', 'all day'),
  })),
  'type another time': editing(5, isSet, ({ dice }) => ({
    time: dice.oneOf('20:30', 'friday 7pm', 'thursday 7pm', 'tomorrow 7pm', 'next week', 'saturday'),
  })),
  reschedule: manager(3, isSet, async (deps, plan, { dice }) => {
    requireTime(plan);
    const start = dice.among((await otherTimes(deps, plan)).starts.slice(0, 9));
    if (start) await movePlan(deps, plan, start);
  }),
  'ask again': manager(3, isLive, askAgain),
  'add times': manager(3, isQuestion, (deps, plan, scene) =>
    addTypedTimes(
      deps,
      plan,
      scene.note(scene.dice.oneOf('fri 7pm, sat 3pm', 'thursday 7pm', 'next week')),
      typist(scene),
    ),
  ),
  'move the deadline': manager(2, isQuestion, (deps, plan, { circle, dice }) => {
    requireQuestion(plan);
    return setDeadline(deps, plan, dice.among(possibleDeadlines(plan, circle.now)) ?? 0);
  }),
  'settle now': manager(4, isQuestion, async (deps, plan, { dice }) => {
    requireQuestion(plan);
    await chooseTime(deps, plan, dice.among(await bestTimes(deps, plan))?.start ?? 0);
  }),
  cancel: manager(4, isLive, (deps, plan, scene) =>
    isLatestRound(plan) ? series.endSeries(deps, plan, by(scene)) : organising.cancelPlan(deps, plan),
  ),
  nudge: manager(2, isLive, organising.nudgeGuests),
  'choose the reminder': manager(3, isLive, (deps, plan, { dice, note }) =>
    organising.changeReminder(deps, plan, note(dice.oneOf('hour', 'day', 'both', 'none'))),
  ),
  'find a replacement': manager(5, needsMending, (deps, plan) =>
    organising.findReplacementFor(deps, plan, missingIn(plan)),
  ),
  'go on without': manager(4, needsMending, (deps, plan) =>
    organising.carryOnWithout(deps, plan, missingIn(plan)),
  ),
  'keep the smaller group': manager(1, isSet, organising.keepSmallerGroup),
  'invite more': manager(
    4,
    isSet,
    (deps, plan, { whom }) => guestList.inviteMore(deps, plan, [whom]),
    () => [],
  ),
  uninvite: manager(3, isSet, (deps, plan, { whom }) => guestList.uninvite(deps, plan, whom)),
  'change the seats': manager(3, isSet, (deps, plan, { dice, note }) =>
    guestList.changeSeats(deps, plan, note(plan.roster.seats + dice.oneOf(-1, 1, 2))),
  ),
  admit: manager(
    8,
    hasRequest,
    (deps, plan, { whom }) => guestList.admitRequest(deps, plan, whom, false),
    requesters,
  ),
  'add a seat': manager(
    3,
    hasRequest,
    (deps, plan, { whom }) => guestList.admitRequest(deps, plan, whom, true),
    requesters,
  ),
  'turn down': manager(
    3,
    hasRequest,
    (deps, plan, { whom }) => guestList.turnDownRequest(deps, plan, whom),
    requesters,
  ),
  'hand over': manager(
    2,
    isSet,
    (deps, plan, { whom }) => guestList.handPlanOver(deps, plan, whom),
    acceptedIn,
  ),
  'avoid a guest': manager(2, isLive, async (deps, _, { who, whom }) => {
    if (who !== whom) await avoid(deps.store, who, whom);
  }),
  'start a thread': manager(1, isSet, (deps, plan) => organising.adoptThread(deps, plan, '3')),
  'list it as an event': manager(1, isSet, organising.listAsEvent),
  'clear the reactions': manager(1, isSet, (deps, plan) => clearReactions(deps, plan.id)),
  'delete the invitation': manager(1, isLive, async (_, plan, { circle }) => circle.deleteInvitation(plan)),
  'post it again': manager(
    8,
    (plan) => isLive(plan) && plan.delivery.invitation.kind === 'lost',
    (deps, plan) => organising.repostInvitation(deps, plan, plan.details.channelId),
  ),
  repeat: manager(
    2,
    (plan) => isLive(plan) && (!plan.round || isLatestRound(plan)),
    (deps, plan, scene) => {
      const { dice, note } = scene;
      const rhythm = { every: dice.oneOf('week', 'week', 'fortnight', 'month'), asks: dice.chance(0.4) };
      return setRepeat(deps, plan, note(rhythm), by(scene));
    },
  ),
  'stop repeating': manager(1, isLatestRound, (deps, plan, scene) =>
    series.stopRepeating(deps, plan, by(scene)),
  ),
  'skip this one': manager(2, isLatestRound, series.skipRound),
  'keep for the series': manager(
    5,
    (plan) => isSet(plan) && isLatestRound(plan) && plan.round?.differs !== undefined,
    (deps, plan, scene) => series.keepForSeries(deps, plan, by(scene)),
  ),
  pause: manager(1, isLatestRound, (deps, plan, scene) => series.pauseSeries(deps, plan, by(scene))),
  resume: manager(
    3,
    (plan) => isLatestRound(plan) && plan.round?.state.kind === 'paused',
    (deps, plan, scene) => series.resumeSeries(deps, plan, by(scene)),
  ),
  'drop a regular': manager(
    1,
    isLatestRound,
    (deps, plan, scene) => series.dropRegular(deps, plan, scene.whom, by(scene)),
    (plan) => plan.round?.regularIds ?? [],
  ),
} satisfies Record<string, PlanAction>;
