import type { PlanRequest } from '../../matching/request.ts';
import { fillsSeats } from '../../matching/request.ts';
import { anyTime } from '../../matching/windows.ts';
import { DAY_MS } from '../../runtime/clock.ts';
import type { Plan } from '../rules/plan.ts';
import { timeOf } from '../rules/plan.ts';
import { guestIds, namedGuests } from '../rules/seating.ts';

const AGAIN_DAYS = 14;

/** The request for another plan like this one, from the day after it unless it was cancelled. */
export function requestAgain(
  plan: Plan,
  { userId, channelId, zone, now }: { userId: string; channelId: string | null; zone: string; now: number },
): PlanRequest {
  // From the plan's own private thread, the new plan goes where the old one was asked for.
  const isInItsThread = channelId === plan.invitation.channelId || channelId === plan.threadId;
  const request = {
    ...plan.request,
    channelId: (isInItsThread ? undefined : channelId) ?? plan.request.channelId,
    organiserId: userId,
    zone,
    people: plan.seats,
    atLeast: plan.request.atLeast && Math.min(plan.request.atLeast, plan.seats),
    namedOnly: undefined,
    with: namedGuests(plan).filter((other) => other !== userId),
    fill: fillsSeats(plan.request),
    // Whom the organiser left out is their own business.
    without: userId === plan.request.organiserId ? plan.request.without : [],
    organiserFree: undefined,
  };
  const from = plan.status === 'cancelled' ? 0 : timeOf(plan)[1] + DAY_MS / 2;
  return anyTime(request, { from, days: AGAIN_DAYS, now });
}

/** The guests to try first. A mixed group or an open call starts afresh. */
export function sameAgain(plan: Plan): string[] {
  return plan.request.mix || plan.request.open ? [] : guestIds(plan);
}
