import { DAY_MS } from '../../runtime/clock.ts';
import { NOBODY, type Plan, timeOf } from './plan.ts';
import { vacancies } from './seating.ts';

/** How long a finished or cancelled plan is kept. */
const KEPT_MS = 30 * DAY_MS;

/** The work that a plan can need, most urgent first. */
export const CHORES = [
  'passTime',
  'post',
  'redraw',
  'notify',
  'refill',
  'syncEvent',
  'countMeeting',
  'nextRound',
  'purge',
] as const;
export type Chore = (typeof CHORES)[number];

const NOW = 0;
const NEVER = Number.POSITIVE_INFINITY;

/** When each chore is next due. This follows from the stored plan alone, so a restart loses nothing. */
export function dueTimes(plan: Plan): Record<Chore, number> {
  const { invitation, event, repeat, request } = plan;
  const [start, end] = timeOf(plan);
  const active = plan.status === 'active';
  const posted = invitation.messageId !== undefined;
  // An attempt may have landed even though the plan has ended since, and then that message needs redrawing.
  const toPost = !posted && !invitation.lost && (active || invitation.attempt !== undefined);
  const toRedraw = posted && invitation.drawnRevision !== plan.revision;
  const toSync = event !== undefined && event.sequence !== plan.sequence && plan.status !== 'over';
  const toRefill =
    active && posted && !request.open && vacancies(plan) > 0 && (plan.refillAfter ?? NOW) < start;
  const offerEnds = plan.guests.map((guest) => guest.offerEndsAt ?? NEVER);
  const finished = !active && !repeat;
  const settled = !toPost && !toRedraw && !toSync && plan.notices.length === 0;
  return {
    passTime: active ? Math.min(end, plan.remindAt ?? NEVER, ...offerEnds) : NEVER,
    post: toPost ? NOW : NEVER,
    redraw: toRedraw ? NOW : NEVER,
    notify: plan.notices.length > 0 && !toPost ? NOW : NEVER,
    refill: toRefill ? (plan.refillAfter ?? NOW) : NEVER,
    syncEvent: toSync && !toPost ? NOW : NEVER,
    countMeeting: plan.status === 'over' && !plan.meetingCounted ? NOW : NEVER,
    nextRound: plan.status === 'over' && repeat ? (repeat.notBefore ?? NOW) : NEVER,
    purge: finished ? purgeTime(plan, settled) : NEVER,
  };
}

function purgeTime(plan: Plan, settled: boolean): number {
  // What an erased organiser wrote stays only until the guests have been told.
  if (plan.request.organiserId === NOBODY) return settled ? NOW : plan.changedAt + DAY_MS;
  return Math.min(timeOf(plan)[1], plan.changedAt) + KEPT_MS;
}

/** Whether Discord has yet to be told of a change. */
export function isBehind(plan: Plan): boolean {
  const { redraw, notify } = dueTimes(plan);
  return Math.min(redraw, notify) === NOW;
}

export function nextDue(plan: Plan): number {
  return Math.min(...Object.values(dueTimes(plan)));
}
