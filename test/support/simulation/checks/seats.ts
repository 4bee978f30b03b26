// Checks standings and seats, the waiting list, and whether a plan is on.

import { isOn } from '../../../../src/plans/roster/being-on.ts';
import { listsOf } from '../../../../src/plans/roster/standings.ts';
import { goingIn, guestOf, idsIn, partyOf, placesShort, withSeatIn, wouldBeOn } from '../facts.ts';
import type { Moment } from '../moment.ts';
import { actOn, avoids } from '../moment.ts';

export function* checkSeats(moment: Moment): Iterable<string> {
  for (const { before, after } of moment.touched) {
    const { seats, isOpen } = after.roster;
    const listed = Object.values(listsOf(after)).flat();
    if (new Set(listed).size < listed.length) yield 'somebody is on two lists';
    if (withSeatIn(after).length + idsIn(after, 'held').length > seats)
      yield 'more are seated than there are seats';
    if (!before) continue;
    const act = actOn(moment, after);
    if (seats !== before.roster.seats && act?.by !== 'manager')
      yield 'the seats changed without the organiser’s word';
    for (const name of goingIn(before)) {
      const mayLoseIt =
        !guestOf(after, name) || act?.who === name || (act?.action === 'uninvite' && act.whom === name);
      // A question gives the seats out afresh, and an open one gives none to someone whom its organiser avoids.
      const isUnwelcome =
        after.timing.kind === 'asking' &&
        after.roster.isOpen &&
        avoids(moment, after.details.organiserId, name);
      if (!partyOf(after).includes(name) && !mayLoseIt && !isUnwelcome)
        yield `${name} was going, and lost the seat unasked`;
    }
    for (const name of [...withSeatIn(after), ...idsIn(after, 'waiting')]) {
      const earlier = guestOf(before, name)?.standing;
      const why = earlier?.kind === 'out' ? earlier.why : earlier?.kind;
      const isOutsider = why
        ? ['requesting', 'removed', 'turned-down', 'withdrew'].includes(why)
        : !isOpen && guestOf(after, name)?.origin !== 'chosen';
      if (isOutsider && !(act?.by === 'manager' && act.whom === name))
        yield `${name} got in without the organiser’s word`;
      const isOffered = guestOf(after, name)?.standing.kind === 'offered';
      if (isOffered && (why === 'declined' || why === 'lapsed') && act?.who !== name)
        yield `${name} is offered a seat that they have passed up`;
    }
  }
}

export function* checkWaitingList({ touched }: Moment): Iterable<string> {
  for (const { after: plan } of touched) {
    if (plan.ended || plan.timing.kind !== 'fixed') continue;
    const { seats, needs } = plan.roster;
    const present = [...withSeatIn(plan), ...idsIn(plan, 'held')];
    const free = seats - present.length;
    const short = placesShort(needs, plan, present);
    for (const name of free > 0 ? idsIn(plan, 'waiting') : []) {
      const couldFillIt = short < free || placesShort(needs, plan, [...present, name]) < short;
      if (couldFillIt) yield `${name} waits beside an empty seat`;
    }
    if (idsIn(plan, 'held').includes(plan.details.organiserId))
      yield 'the organiser has declined and keeps a seat';
  }
}

export function* checkBeingOn(moment: Moment): Iterable<string> {
  for (const { before, after } of moment.touched) {
    if (after.ended) continue;
    const { atLeast, seats, needs, criteria } = after.roster;
    if (isOn(after) !== wouldBeOn(after, goingIn(after)))
      yield `it reads as ${isOn(after) ? 'on' : 'not on'}, wrongly`;
    if (atLeast < 2) yield 'it could be on with one person';
    if (atLeast > seats || needs.reduce((sum, { count }) => sum + count, 0) > seats)
      yield 'it could never be on';

    const act = actOn(moment, after);
    const presser = actOn(moment, after, 'press Going')?.who ?? '';
    if (
      goingIn(after).includes(presser) &&
      guestOf(after, presser)?.standing.kind !== guestOf(before, presser)?.standing.kind
    ) {
      const held = needs.filter(({ id }) => moment.circle.server.rolesOf(presser).includes(id));
      if (held.some(({ id }) => !guestOf(after, presser)?.roleIds?.includes(id)))
        yield `a role of ${presser} is not counted`;
    }
    if (!before || act?.by === 'manager') continue;
    if (atLeast < Math.min(before.roster.atLeast, criteria.atLeast ?? 0))
      yield 'a typed at-least was lowered unasked';
    for (const { kind, id, count } of before.roster.needs) {
      const isPossible = kind === 'role' ? moment.circle.server.roleIds.has(id) : guestOf(after, id);
      if (isPossible && !needs.some((need) => need.id === id && need.count >= count))
        yield `the need for ${id} was given up unasked`;
    }
  }
}
