// Who stands where. Nothing here changes a plan.

import type { Plan } from '../model/plan.ts';
import type { Guest, Rsvp, Standing, WhyOut } from '../model/roster.ts';

export function guestIn({ roster }: Plan, userId: string): Guest | undefined {
  return roster.guests.find((guest) => guest.userId === userId);
}

export function idsOf(guests: readonly Guest[]): string[] {
  return guests.map((guest) => guest.userId);
}

/** The guests whose standing is one of `kinds`, in the roster's order. */
export function guestsWho({ roster }: Plan, ...kinds: Standing['kind'][]): Guest[] {
  return roster.guests.filter(({ standing }) => kinds.includes(standing.kind));
}

export function isOut({ standing }: Guest, ...reasons: WhyOut[]): boolean {
  return standing.kind === 'out' && reasons.includes(standing.why);
}

/** A guest's answer as it stands. */
export function answerOf({ standing }: Guest): Rsvp | undefined {
  switch (standing.kind) {
    case 'seated':
    case 'waiting':
    case 'requesting':
      return standing.answer;
    case 'leaving':
    case 'held':
      return 'no';
    case 'out':
      return ['declined', 'not-picked', 'withdrew'].includes(standing.why) ? 'no' : undefined;
    case 'offered':
    case 'asked':
      return undefined;
  }
}

/** The guest as they stood before a ❌ that they can still take back. */
export function beforeSlip(guest: Guest): Guest {
  return guest.standing.kind === 'leaving' ? { ...guest, standing: guest.standing.from } : guest;
}

export function isGoing({ standing }: Guest): boolean {
  return standing.kind === 'seated' && standing.answer === 'going';
}

/** They have a seat, and have said **Going** or **Maybe**. */
export function hasAccepted({ standing }: Guest): boolean {
  return standing.kind === 'seated' && standing.answer !== undefined;
}

/** They have accepted, or had before the time changed and have not answered since. */
export function hasEverAccepted(guest: Guest): boolean {
  return hasAccepted(guest) || ('hadAccepted' in guest.standing && guest.standing.hadAccepted === true);
}

/** They have a seat or are asked about times, and have not answered. */
export function isSilent({ standing }: Guest): boolean {
  if (standing.kind === 'asked') return standing.pickedAt === undefined;
  return standing.kind === 'offered' || (standing.kind === 'seated' && !standing.answer);
}

/** Whether the organiser, or the search, has let them in. They can then take a free seat without asking. */
export function isInvited(guest: Guest): boolean {
  return guest.standing.kind !== 'requesting' && !isOut(guest, 'removed', 'turned-down', 'withdrew');
}

/** Those whom the plan counts on: everyone with a seat, or everyone whom its question asks. */
export function party(plan: Plan): Guest[] {
  return guestsWho(plan, 'seated', 'offered', 'leaving', 'asked');
}

/** The party without the organiser. */
export function guestIds(plan: Plan): string[] {
  return idsOf(party(plan)).filter((userId) => userId !== plan.details.organiserId);
}

/** An organiser who hosts a question counts as free until they pick, so nobody waits for them. */
export function isHost({ details, timing }: Plan, { userId }: Guest): boolean {
  return timing.kind === 'asking' && timing.organiserHosts && userId === details.organiserId;
}

/** Those whose answer is still awaited. */
export function silent(plan: Plan): Guest[] {
  return plan.roster.guests.filter((guest) => isSilent(guest) && !isHost(plan, guest));
}

/** The seats that somebody new could take. A held seat is not one of them. */
export function freeSeats(plan: Plan): number {
  return Math.max(0, plan.roster.seats - party(plan).length - guestsWho(plan, 'held').length);
}

/** The seats for which the bot looks for replacements. */
export function seatsToRefill(plan: Plan): number {
  const { isOpen, seats, keptFilled } = plan.roster;
  return isOpen ? 0 : Math.max(0, freeSeats(plan) - (seats - keptFilled));
}

/** Those who are there by the organiser's own choice: named, or let in on asking. */
export function namedGuests(plan: Plan): string[] {
  const letIn = plan.roster.isOpen ? [] : party(plan).filter(({ origin }) => origin === 'came-forward');
  const named = plan.roster.guests.filter((guest) => guest.origin === 'named' && isInvited(guest));
  return idsOf([...named, ...letIn]).filter((userId) => userId !== plan.details.organiserId);
}

export type Lists = Record<Rsvp | 'unanswered' | 'queue', string[]>;

/** Who is on which list of the invitation. Someone whose offer lapsed, or who was turned down, is on none. */
export function listsOf(plan: Plan): Lists {
  const lists: Lists = { going: [], maybe: [], no: [], unanswered: [], queue: [] };
  for (const guest of plan.roster.guests) {
    const { kind } = guest.standing;
    const answer = answerOf(guest);
    if (kind === 'waiting' || kind === 'requesting') lists.queue.push(guest.userId);
    else if (answer && isInvited(guest)) lists[answer].push(guest.userId);
    else if (isSilent(guest)) lists.unanswered.push(guest.userId);
  }
  return lists;
}

/** Whether somebody is listed as not having answered while an earlier reaction of theirs is still on the invitation. */
export function hasStaleReaction(plan: Plan): boolean {
  return silent(plan).some(({ reactions = [] }) => reactions.length > 0);
}
