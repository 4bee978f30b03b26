import { sizeOfOpenCall } from '../../matching/open-call.ts';
import type { PlanRequest } from '../../matching/request.ts';
import { fillsSeats } from '../../matching/request.ts';
import { DAY_MS } from '../../runtime/clock.ts';
import type { Plan } from '../model/plan.ts';
import { endOf } from '../model/plan.ts';
import { guestIds, namedGuests } from '../roster/standings.ts';
import { around } from './asking.ts';

const AGAIN_DAYS = 14;

/** The request for another plan like this one, from the day after it unless it was cancelled. */
export function requestAgain(
  plan: Plan,
  { userId, channelId, zone, now }: { userId: string; channelId: string | null; zone: string; now: number },
): PlanRequest {
  const from = plan.ended === 'cancelled' ? 0 : endOf(plan) + DAY_MS / 2;
  const days = plan.timing.length.wholeDays ? 4 * AGAIN_DAYS : AGAIN_DAYS;
  const earlier = around({ ...plan, details: { ...plan.details, zone } }, { from, days, now });
  // From the plan's own thread, the new plan goes where the old one was asked for.
  const isInItsThread = channelId === plan.delivery.channelId || channelId === plan.delivery.thread?.id;
  const request: PlanRequest = {
    ...earlier,
    channelId: (isInItsThread ? undefined : channelId) ?? earlier.channelId,
    organiserId: userId,
    atLeast: earlier.atLeast && Math.min(earlier.atLeast, earlier.people),
    namedOnly: undefined,
    with: namedGuests(plan).filter((other) => other !== userId),
    fill: fillsSeats(earlier),
    // The list of people whom the organiser left out is private to the organiser.
    without: userId === plan.details.organiserId ? earlier.without : [],
  };
  // Whoever plans it again takes a seat, which they need not have had before.
  return request.open ? { ...request, ...sizeOfOpenCall(request, request.with.length + 1) } : request;
}

/** The guests to try first. A mixed group or an open call starts afresh. */
export function sameAgain(plan: Plan): string[] {
  return plan.roster.criteria.mix || plan.roster.isOpen ? [] : guestIds(plan);
}
