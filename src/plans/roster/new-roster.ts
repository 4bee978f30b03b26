import type { PlanRequest, Proposal } from '../../matching/request.ts';
import { fewestOf } from '../../matching/request.ts';
import type { Plan } from '../model/plan.ts';
import { hasTime } from '../model/plan.ts';
import type { Guest, Terms } from '../model/roster.ts';
import { stopWaitingForOpenSeats } from './seats.ts';
import { party } from './standings.ts';

export function termsFrom(
  request: PlanRequest,
  { guestIds, untiedIds }: Pick<Proposal, 'guestIds' | 'untiedIds'>,
): Terms {
  const { people, atLeast, namedOnly, without, roleId, reach, strangers, mix } = request;
  // The organiser does not preview replacements, so they may be strangers only if the preview had strangers too.
  const fill = untiedIds.length > 0;
  return {
    seats: people,
    atLeast: fewestOf(request),
    needs: request.needs ?? [],
    keptFilled: Math.min(people, guestIds.length + 1),
    isOpen: request.open ?? false,
    criteria: { atLeast, namedOnly, without, roleId, reach, strangers, fill, mix },
  };
}

/** The organiser, who is going, and the guests of a proposal. Anyone named for whom it had no seat is still welcome. */
export function guestsFrom({ organiserId, with: named }: PlanRequest, guestIds: readonly string[]): Guest[] {
  const originOf = (userId: string): Guest['origin'] => (named.includes(userId) ? 'named' : 'chosen');
  return [
    {
      userId: organiserId,
      origin: 'named',
      standing: { kind: 'seated', answer: 'going' },
      hasTakenPart: true,
    },
    ...guestIds.map((userId): Guest => ({ userId, origin: originOf(userId), standing: { kind: 'seated' } })),
    ...named
      .filter((userId) => !guestIds.includes(userId))
      .map((userId): Guest => ({ userId, origin: 'named', standing: { kind: 'out', why: 'no-room' } })),
  ];
}

/** Invites stand-ins to a round that has not been posted yet. */
export function addStandIns(plan: Plan, userIds: readonly string[]): void {
  const kind = hasTime(plan) ? 'seated' : 'asked';
  plan.roster.guests.push(
    ...userIds.map((userId): Guest => ({ userId, origin: 'chosen', standing: { kind } })),
  );
}

/** A new round waits only for those whom it invites, unless `at-least` was typed. */
export function fitTermsToParty(plan: Plan): void {
  plan.roster.keptFilled = Math.min(plan.roster.seats, party(plan).length);
  if (plan.roster.criteria.atLeast === undefined) stopWaitingForOpenSeats(plan);
}
