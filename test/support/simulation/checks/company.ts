// Checks that the bot has put nobody with someone they avoid, or in two places at once.

import { clash, goingIn, guestOf, partyOf, startOf } from '../facts.ts';
import type { Moment, Touched } from '../moment.ts';
import { avoids } from '../moment.ts';

export function* checkCompany(moment: Moment): Iterable<string> {
  for (const touched of moment.touched) {
    yield* unwantedPings(moment, touched);
    if (touched.after.ended) continue;
    yield* unwantedCompany(moment, touched);
    yield* doubleBookings(moment, touched);
  }
}

function* unwantedPings(moment: Moment, { after, posts }: Touched): Iterable<string> {
  for (const { kind, pingedIds, via } of posts) {
    // A private warning is about the reader's own affairs.
    if (via === 'dm' && (kind === 'avoided-guest' || kind === 'calendar-clash')) continue;
    for (const name of pingedIds)
      if (name !== after.details.organiserId && avoids(moment, name, after.details.organiserId))
        yield `${name} was pinged with ${kind} for a plan of someone they avoid`;
  }
}

function* unwantedCompany(moment: Moment, { before, after }: Touched): Iterable<string> {
  const { organiserId } = after.details;
  for (const name of partyOf(after)) {
    if (partyOf(before).includes(name) || name === organiserId) continue;
    const origin = guestOf(after, name)?.origin;
    // Someone who was a guest already has come back of their own accord, or at the organiser's wish.
    // A regular who comes to avoid another is told which series they share, and chooses for themselves.
    const isKnown =
      guestOf(before, name) || after.round?.regularIds.includes(name) || after.details.groupNumber;
    const isChosenNow = origin === 'chosen' && !isKnown;
    const other = [organiserId, ...partyOf(after)].find(
      (each) => each !== name && (avoids(moment, name, each) || avoids(moment, each, name)),
    );
    if (isChosenNow && other) yield `${name} was chosen to be with ${other}, and one avoids the other`;
    const isOrganisersDoing = moment.act?.by === 'manager' && moment.act.whom === name;
    if (
      after.roster.isOpen &&
      origin === 'came-forward' &&
      avoids(moment, organiserId, name) &&
      !isOrganisersDoing
    )
      yield `${name} took a seat at the open call of someone who avoids them`;
  }
}

function* doubleBookings({ act, plans }: Moment, { before, after }: Touched): Iterable<string> {
  for (const name of goingIn(after)) {
    const isAsBefore = goingIn(before).includes(name) && startOf(before) === startOf(after);
    const isOwnDoing = act?.who === name && (act.planId === after.id || !before);
    if (isAsBefore || isOwnDoing) continue;
    const isElsewhere = [...plans.values()].some(
      (other) =>
        other.id !== after.id && !other.ended && clash(other, after) && goingIn(other).includes(name),
    );
    if (isElsewhere) yield `${name} was put down as going while at another plan`;
  }
}
