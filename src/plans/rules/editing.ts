import type { PlanRequest } from '../../matching/request.ts';
import { timeFrom } from '../../matching/request.ts';
import { fitOf } from '../../matching/time-fit.ts';
import { askAfresh, reschedule, returnable } from './organising.ts';
import type { Plan } from './plan.ts';
import { markChanged } from './plan.ts';
import { rsvpOf } from './seating.ts';
import type { PlanContext } from './settle.ts';
import { beingChanged } from './times.ts';
// Changing what a plan is, when it is, and how long.

/** What is left out stays as it is. */
export interface Edits {
  words?: Pick<PlanRequest, 'what' | 'where' | 'whereChannel' | 'note'>;
  start?: number;
  minutes?: number;
}

/** Only a new time or a longer plan asks the guests again. */
export function edit(
  plan: Plan,
  { words, start = plan.start, minutes = plan.request.when.minutes }: Edits,
  actorId: string,
  context: PlanContext,
): void {
  const before = JSON.stringify(plan.request);
  const isLonger = minutes > plan.request.when.minutes;
  plan.request = { ...plan.request, ...words, when: { ...plan.request.when, minutes } };
  if (JSON.stringify(plan.request) !== before) markChanged(plan);
  // A time that worked for a shorter plan may not for this one.
  if (isLonger)
    for (const guest of plan.guests) guest.times = guest.times?.filter(({ works }) => works === 'no');

  const returning = returnable(plan).filter((userId) => mayReturnAt(plan, userId, start));
  if (start !== plan.start) reschedule(plan, { start, returning, actorId }, context);
  // Those who are there already need not be asked whether they will come.
  else if (isLonger && context.now < plan.start) lengthen(plan, actorId, context);
}

/** Someone who declined is asked about another time, unless they have ruled that out too. */
function mayReturnAt(plan: Plan, userId: string, start: number): boolean {
  const answers = beingChanged(plan).answers.get(userId) ?? [];
  return fitOf({ free: [], taken: [], answers }, timeFrom(start, plan.request)) !== 'taken';
}

/** Those who declined are not asked again, since it begins when it did. */
function lengthen(plan: Plan, actorId: string, context: PlanContext): void {
  const declined = plan.guests.filter((guest) => guest.place === 'out' && rsvpOf(guest) === 'no');
  askAfresh(plan, { start: plan.start, returning: [], actorId }, 'lengthened', context);
  for (const guest of declined) Object.assign(guest, { pressed: 'no', absenceToldAt: context.now });
}
