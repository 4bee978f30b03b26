import { DAY_MS } from '../../runtime/clock.ts';
import { endOf, isLive, NOBODY, type Plan } from './plan.ts';
import { closesAt } from './questions.ts';
import { seated, seatsToRefill, silent } from './seating.ts';
import { latestRound } from './series.ts';

/** How long a finished or cancelled plan is kept. */
const KEPT_MS = 30 * DAY_MS;

/** The work that a plan can need, most urgent first. */
export const CHORES = [
  'passTime',
  'post',
  'settle',
  'redraw',
  'notify',
  'closeNotice',
  'refill',
  'fillThread',
  'syncEvent',
  'startEvent',
  'countMeeting',
  'nextRound',
  'purge',
] as const;
export type Chore = (typeof CHORES)[number];

const NOW = 0;
const NEVER = Number.POSITIVE_INFINITY;

/** When each chore is next due. This follows from the stored plan alone, so a restart loses nothing. */
export function dueTimes(plan: Plan): Record<Chore, number> {
  const { invitation, event, start } = plan;
  const round = latestRound(plan);
  const live = isLive(plan);
  const posted = invitation.messageId !== undefined;
  // An attempt may have landed even though the plan has ended since, and then that message needs redrawing.
  const toPost = !posted && !invitation.lost && (live || invitation.attempt !== undefined);
  const toRedraw = posted && invitation.drawnRevision !== plan.revision;
  const toClose = plan.openNotices.some(({ userIds }) => userIds.length === 0);
  const toSync = event !== undefined && event.sequence !== plan.sequence && plan.status !== 'over';
  const toRefill =
    plan.status === 'active' && posted && seatsToRefill(plan) > 0 && (plan.refillAfter ?? NOW) < start;
  const alarms = [
    endOf(plan),
    plan.remindAt,
    plan.nudgeAt,
    plan.headcountAt,
    ...plan.guests.map((guest) => guest.offerEndsAt),
  ];
  const finished = !live && !round;
  const settled = !toPost && !toRedraw && !toSync && !toClose && plan.notices.length === 0;
  return {
    passTime: live ? Math.min(...alarms.map((at) => at ?? NEVER)) : NEVER,
    settle: toPost ? NEVER : settleTime(plan),
    closeNotice: toClose ? NOW : NEVER,
    post: toPost ? NOW : NEVER,
    redraw: toRedraw ? NOW : NEVER,
    notify: plan.notices.length > 0 && !toPost ? NOW : NEVER,
    refill: toRefill ? (plan.refillAfter ?? NOW) : NEVER,
    syncEvent: toSync && !toPost ? NOW : NEVER,
    countMeeting: plan.status === 'over' && !plan.meetingCounted ? NOW : NEVER,
    fillThread: live && plan.threadId && seated(plan).some(({ inThread }) => !inThread) ? NOW : NEVER,
    startEvent: plan.status === 'active' && !toSync && event?.channelId && !event.started ? start : NEVER,
    nextRound: !live && round ? (round.nextAt ?? NOW) : NEVER,
    purge: finished ? purgeTime(plan, settled) : NEVER,
  };
}

/** A question is settled once everyone has answered or at its deadline, and tried again after each later answer. */
function settleTime(plan: Plan): number {
  if (plan.status !== 'asking' || !plan.question) return NEVER;
  const { isUnsearched, stuck } = plan.question;
  // The time that came nearest has to be found afresh once it has gone by.
  if (!isUnsearched) return stuck?.best ? closesAt(stuck.best.start) : NEVER;
  return silent(plan).length === 0 ? NOW : plan.question.deadline;
}

function purgeTime(plan: Plan, settled: boolean): number {
  // What an erased organiser wrote stays only until the guests have been told.
  if (plan.request.organiserId === NOBODY) return settled ? NOW : plan.changedAt + DAY_MS;
  return Math.min(endOf(plan), plan.changedAt) + KEPT_MS;
}

/** Whether Discord has yet to be told of a change. */
export function isBehind(plan: Plan): boolean {
  const { redraw, notify } = dueTimes(plan);
  return Math.min(redraw, notify) === NOW;
}

export function nextDue(plan: Plan): number {
  return Math.min(...Object.values(dueTimes(plan)));
}

/** Nothing is left to do for it but to delete it. */
export function isDoneWith(plan: Plan): boolean {
  const { purge, ...others } = dueTimes(plan);
  return purge < NEVER && Object.values(others).every((at) => at === NEVER);
}
