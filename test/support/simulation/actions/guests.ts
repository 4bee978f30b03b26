// What guests, and people who would like to be, do with a plan.

import { avoid } from '../../../../src/members/avoid.ts';
import type { Plan } from '../../../../src/plans/model/plan.ts';
import { hasTime } from '../../../../src/plans/model/plan.ts';
import type { Rsvp } from '../../../../src/plans/model/roster.ts';
import { guestIn } from '../../../../src/plans/roster/standings.ts';
import { offerOtherTimes, pickSameAsLastTime, savePicks } from '../../../../src/plans/use-cases/picking.ts';
import { catchUpWithReactions } from '../../../../src/plans/use-cases/reacting.ts';
import { goAheadAsGuest, recounted } from '../../../../src/plans/use-cases/settling.ts';
import { askMeEveryTime, leaveSeries, takeSeriesOver } from '../../../../src/series/use-cases/managing.ts';
import { idsIn } from '../facts.ts';
import type { PlanAction, PlanScene } from './action.ts';
import { isLatestRound, isLive, isQuestion, isSet } from './action.ts';

function guest(
  weight: number,
  suits: PlanAction['suits'],
  run: PlanAction['run'],
  about?: PlanAction['about'],
): PlanAction {
  return { weight, by: 'guest', suits, run, about };
}

const undecided = (plan: Plan) =>
  plan.roster.guests
    .filter(({ standing }) => standing.kind !== 'out' && !('answer' in standing || 'pickedAt' in standing))
    .map(({ userId }) => userId);
const reactors = (plan: Plan) =>
  plan.roster.guests.flatMap((each) => (each.reactions?.length ? each.userId : []));
const regulars = (plan: Plan) => plan.round?.regularIds ?? [];
const someReaction = ({ dice, note }: PlanScene): Rsvp => note(dice.oneOf('going', 'no'));

function lastNoticeTo({ circle, who, plan }: PlanScene) {
  const notice = plan.delivery.postedNotices.findLast(({ userIds }) => userIds.includes(who));
  return circle.channel.find(notice?.messageId);
}

async function declineAndOfferTimes({ circle, who, plan, dice }: PlanScene): Promise<void> {
  if ((await circle.answer(who, plan, 'no')) !== 'saved') return;
  await circle.act(async (deps) => {
    const declined = circle.plan(plan);
    if (declined.ended || !hasTime(declined)) return;
    const shown = guestIn(await offerOtherTimes(deps, declined, who), who)?.shownInstead ?? [];
    const picks = { menu: 'instead', starts: dice.someOf(shown, 0.6), works: 'yes' } as const;
    await savePicks(deps, plan.id, circle.presser(who), picks);
  });
}

export const GUESTS = {
  'press Going': guest(45, isSet, ({ circle, who, plan }) => circle.answer(who, plan, 'going'), undecided),
  'press Maybe': guest(7, isSet, ({ circle, who, plan }) => circle.answer(who, plan, 'maybe')),
  'press Can’t make it': guest(16, isSet, ({ circle, who, plan }) => circle.answer(who, plan, 'no')),
  'decline and offer other times': guest(2, isSet, declineAndOfferTimes),
  'ask for a seat': guest(
    10,
    isSet,
    ({ circle, who, plan }) => circle.answer(who, plan, 'ask'),
    () => [],
  ),
  react: guest(14, isLive, (scene) => scene.circle.react(scene.who, scene.plan, someReaction(scene))),
  'take a reaction back': guest(
    7,
    (plan) => isLive(plan) && reactors(plan).length > 0,
    (scene) => scene.circle.unreact(scene.who, scene.plan, someReaction(scene)),
    reactors,
  ),
  'react to a notice': guest(
    3,
    isSet,
    (scene) => scene.circle.react(scene.who, scene.plan, someReaction(scene), lastNoticeTo(scene)),
    undecided,
  ),
  'take back ❌ on a notice': guest(
    2,
    (plan) => isSet(plan) && idsIn(plan, 'leaving').length > 0,
    (scene) => scene.circle.unreact(scene.who, scene.plan, 'no', lastNoticeTo(scene)),
    (plan) => idsIn(plan, 'leaving'),
  ),
  'react while the bot is offline': guest(2, isSet, (scene) => {
    const { circle, who, plan } = scene;
    const lists = [{ rsvp: someReaction(scene), userIds: [who], wasCleared: false }];
    return circle.act((deps) =>
      catchUpWithReactions(deps, plan, lists, { until: circle.now, removalsBy: [] }),
    );
  }),
  'pick times': guest(
    35,
    isQuestion,
    ({ circle, who, plan, dice, note }) => {
      const share = note(dice.oneOf(0, 0.3, 0.7, 0.7, 1));
      return circle.pick(
        who,
        plan,
        dice.someOf(circle.starts(plan), share),
        note(dice.oneOf('yes', 'yes', 'if-need-be')),
      );
    },
    undecided,
  ),
  'pick from an old menu': guest(2, isLive, ({ circle, who, plan }) => {
    const picks = {
      menu: plan.timing.questionsAsked - 1,
      starts: circle.starts(plan),
      works: 'yes',
    } as const;
    return circle.act((deps) => savePicks(deps, plan.id, circle.presser(who), picks));
  }),
  'press Done': guest(8, isQuestion, ({ circle, who, plan }) => circle.done(who, plan)),
  'pick the same as last time': guest(
    4,
    (plan) => isQuestion(plan) && plan.roster.guests.some(({ lastPicks }) => lastPicks),
    ({ circle, who, plan }) => circle.act((deps) => pickSameAsLastTime(deps, plan, circle.presser(who))),
  ),
  'go ahead': guest(
    12,
    ({ ended, timing }) => !ended && timing.kind === 'asking' && timing.shortfall?.guestsMayDecide === true,
    ({ circle, who, plan }) =>
      circle.act(async (deps) => goAheadAsGuest(deps, await recounted(deps, plan), who)),
  ),
  'avoid another guest': guest(2, isLive, async ({ circle, who, whom }) => {
    if (who !== whom) await avoid(circle.store, who, whom);
  }),
  'leave the series': guest(
    2,
    isLatestRound,
    ({ circle, who, plan }) => circle.act((deps) => leaveSeries(deps, plan, who)),
    regulars,
  ),
  'ask me every time': guest(
    4,
    (plan) => isLatestRound(plan) && plan.roster.isOpen,
    ({ circle, who, plan }) => circle.act((deps) => askMeEveryTime(deps, plan, circle.presser(who))),
    () => [],
  ),
  'take the series over': guest(
    12,
    (plan) => isLatestRound(plan) && plan.round?.state.kind === 'orphaned',
    ({ circle, who, plan }) => circle.act((deps) => takeSeriesOver(deps, plan, who)),
    regulars,
  ),
} satisfies Record<string, PlanAction>;
