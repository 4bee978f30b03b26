import { DAY_MS } from '../../runtime/clock.ts';
import { outdatedPage } from '../delivery/group-pages.ts';
import { notInThread } from '../delivery/invitation.ts';
import { nextNotice } from '../delivery/notices.ts';
import { NOBODY } from '../model/details.ts';
import type { FixedPlan, Plan } from '../model/plan.ts';
import { endOf, hasTime, isAsking } from '../model/plan.ts';
import type { Alarms } from '../model/timing.ts';
import { seatsToRefill } from '../roster/standings.ts';
import { guestsTurnAt, settlingTime } from '../timing/question.ts';
import { splittingTime } from './splitting.ts';

/** How long a finished or cancelled plan is kept. */
const KEPT_MS = 30 * DAY_MS;

/** The work that a plan can need, most urgent first. */
export const CHORES = [
  'rollCall',
  'passTime',
  'post',
  'settle',
  'redraw',
  'split',
  // Refilling comes before notices, because a search that finds nobody changes what the organiser is told.
  'refill',
  'notify',
  'tidyNotice',
  'redrawGroups',
  'fillThread',
  'renameThread',
  'syncEvent',
  'startEvent',
  'countMeeting',
  'reportToSeries',
  'purge',
] as const;
export type Chore = (typeof CHORES)[number];

const NOW = 0;
const NEVER = Number.POSITIVE_INFINITY;

/** When each chore is next due. This is computed from the stored plan alone, so a restart loses nothing. */
export function dueTimes(plan: Plan): Record<Chore, number> {
  const { ended, round, delivery } = plan;
  const { invitation, event, threadName } = delivery;
  const nowIf = (isDue: unknown): number => (isDue ? NOW : NEVER);
  // An attempt may have landed even though the plan has ended since, and then that message needs redrawing.
  const toPost = invitation.kind === 'unposted' && (!ended || invitation.attempt !== undefined);
  const toRedraw = invitation.kind === 'posted' && invitation.drawnRevision !== delivery.revision;
  const toNotify = nextNotice(plan) !== undefined;
  const toTidy = delivery.postedNotices.some(({ userIds }) => userIds.length === 0);
  const toSync = event !== undefined && event.sequence !== delivery.sequence && ended !== 'over';
  const isShown = !toPost && !toRedraw && !toNotify && !toTidy && !toSync;
  const fixed = !ended && hasTime(plan) ? plan : undefined;
  return {
    rollCall: fixed?.timing.alarms.rollCall ?? NEVER,
    passTime: ended ? NEVER : nextAlarm(plan),
    post: nowIf(toPost),
    settle: !ended && !toPost && isAsking(plan) ? settlingTime(plan) : NEVER,
    redraw: nowIf(toRedraw),
    refill: fixed && invitation.kind === 'posted' ? refillTime(fixed) : NEVER,
    notify: nowIf(toNotify && !toPost),
    split: fixed && !toPost ? splittingTime(fixed) : NEVER,
    redrawGroups: nowIf(outdatedPage(plan)),
    tidyNotice: nowIf(toTidy),
    fillThread: nowIf(!ended && notInThread(plan).length > 0),
    renameThread: nowIf(!ended && threadName !== undefined && threadName !== plan.details.what),
    syncEvent: nowIf(toSync && !toPost),
    startEvent: fixed && !toSync && event?.channelId && !event.started ? fixed.timing.start : NEVER,
    countMeeting: nowIf(ended === 'over' && !delivery.meetingCounted),
    reportToSeries: nowIf(round?.unregistered || (round && ended === 'over' && !round.isTallied)),
    purge: ended && !round?.isLatest ? purgeTime(plan, isShown) : NEVER,
  };
}

function nextAlarm(plan: Plan): number {
  const { rollCall: _rollCall, ...alarms }: Alarms = plan.timing.alarms;
  const deadlines = plan.roster.guests.map(({ standing }) => ('until' in standing ? standing.until : NEVER));
  const guestsTurn = isAsking(plan) ? guestsTurnAt(plan.timing) : undefined;
  return Math.min(
    endOf(plan),
    ...deadlines,
    ...[guestsTurn, ...Object.values(alarms)].map((at) => at ?? NEVER),
  );
}

function refillTime(plan: FixedPlan): number {
  const at = plan.roster.refillAfter ?? NOW;
  return seatsToRefill(plan) > 0 && at < plan.timing.start ? at : NEVER;
}

function purgeTime(plan: Plan, isShown: boolean): number {
  const { changedAt } = plan.delivery;
  // The title that an erased organiser wrote stays only until the guests have been told.
  if (plan.details.organiserId === NOBODY) return isShown ? NOW : changedAt + DAY_MS;
  return Math.min(endOf(plan), changedAt) + KEPT_MS;
}

/** Whether Discord has yet to be told of a change. */
export function isBehind(plan: Plan): boolean {
  const { redraw, notify } = dueTimes(plan);
  return Math.min(redraw, notify) === NOW;
}

export function nextDue(plan: Plan): number {
  return Math.min(...Object.values(dueTimes(plan)));
}

/** Whether the only work left for the plan is to delete it. */
export function isDoneWith(plan: Plan): boolean {
  const { purge, ...others } = dueTimes(plan);
  return purge < NEVER && Object.values(others).every((at) => at === NEVER);
}
