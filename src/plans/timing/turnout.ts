// Who would come at each of a question's times, and which time is best.

import { fillFrom } from '../../matching/needs.ts';
import { FEWEST_PEOPLE } from '../../matching/request.ts';
import type { Interval } from '../../runtime/interval.ts';
import type { PlanContext } from '../model/changes.ts';
import type { AskingPlan, Plan } from '../model/plan.ts';
import { spanFrom } from '../model/plan.ts';
import type { Guest } from '../model/roster.ts';
import { missingNeeds } from '../roster/being-on.ts';
import type { Works } from '../roster/picks.ts';
import { worksFor } from '../roster/picks.ts';
import { guestsWho, idsOf, isHost } from '../roster/standings.ts';

/** What is known of the times beside the answers. */
export interface Outlook extends Pick<PlanContext, 'hasOtherPlan'> {
  /** The open times, from the one that a person would propose first. It decides between equally good ones. */
  starts: readonly number[];
  /** Whether someone's calendar has filled since they picked the time. It then works only if need be. */
  isBusy?(userId: string, time: Interval): boolean;
}

export interface Turnout {
  start: number;
  /** Everyone who can make it. */
  ableIds: string[];
  /** Those of them who would get a seat. */
  goingIds: string[];
  /** Those of them who can make it only if need be. */
  reluctantIds: string[];
  missingNeeds: number;
  /** How many of those going were named. */
  named: number;
}

/** What a guest has said of a time. A host is free at every time until they pick. */
export function pickOf(plan: Plan, guest: Guest, start: number): Works | undefined {
  return worksFor(guest, start) ?? (isHost(plan, guest) ? 'yes' : undefined);
}

/** How many a time must suit. Seats that the bot would fill afterwards count towards `atLeast`. */
export function fewestToSettle(plan: AskingPlan): number {
  const { atLeast, keptFilled, isOpen } = plan.roster;
  const toBeFilled = isOpen ? 0 : Math.max(0, keptFilled - guestsWho(plan, 'asked').length);
  return Math.max(FEWEST_PEOPLE, atLeast - toBeFilled);
}

/** Those who have said that a time works, and have not accepted another plan for it since. */
export function whoCanMake(plan: AskingPlan, start: number, hasOtherPlan: Outlook['hasOtherPlan']): Guest[] {
  const time = spanFrom(plan, start);
  return guestsWho(plan, 'asked').filter(
    (guest) => (pickOf(plan, guest, start) ?? 'no') !== 'no' && !hasOtherPlan(guest.userId, time),
  );
}

export function turnoutAt(plan: AskingPlan, start: number, outlook: Omit<Outlook, 'starts'>): Turnout {
  const time = spanFrom(plan, start);
  const free = whoCanMake(plan, start, outlook.hasOtherPlan);
  const lacksHost = guestsWho(plan, 'asked').some((guest) => isHost(plan, guest) && !free.includes(guest));
  const able = lacksHost ? [] : free;
  const isReluctant = (guest: Guest): boolean =>
    pickOf(plan, guest, start) === 'if-need-be' || outlook.isBusy?.(guest.userId, time) === true;
  const reluctant = new Set(able.filter(isReluctant));
  const going = seatsAmong(plan, able, reluctant);
  return {
    start,
    ableIds: idsOf(able),
    goingIds: idsOf(going),
    reluctantIds: idsOf(going.filter((guest) => reluctant.has(guest))),
    missingNeeds: missingNeeds(plan, going),
    named: going.filter(({ origin }) => origin === 'named').length,
  };
}

/** The host and whoever is needed come first, then the named, then those for whom the time is a plain yes. */
function seatsAmong(plan: Plan, able: readonly Guest[], reluctant: ReadonlySet<Guest>): Guest[] {
  const { seats, needs } = plan.roster;
  if (able.length <= seats) return [...able];
  const ordered = able.toSorted(
    (a, b) =>
      Number(isHost(plan, b)) - Number(isHost(plan, a)) ||
      Number(b.origin === 'named') - Number(a.origin === 'named') ||
      Number(reluctant.has(a)) - Number(reluctant.has(b)),
  );
  const { roleOf } = fillFrom(needs, ordered);
  const first = ordered.filter((guest, index) => isHost(plan, guest) || roleOf[index] !== undefined);
  return [...new Set([...first, ...ordered])].slice(0, seats);
}

/** Whether the question can be settled on this time automatically. */
export function isEnough(plan: AskingPlan, turnout: Turnout): boolean {
  return turnout.missingNeeds === 0 && turnout.goingIds.length >= fewestToSettle(plan);
}

/** Whether it meets every need and an `at-least` that was typed. A guest may go ahead only with such a time. */
export function meetsTerms({ roster }: Plan, turnout: Turnout): boolean {
  const fewest = Math.min(roster.atLeast, roster.criteria.atLeast ?? FEWEST_PEOPLE);
  return turnout.missingNeeds === 0 && turnout.goingIds.length >= Math.max(FEWEST_PEOPLE, fewest);
}

/** Every open time that suits two people or more, from the best. */
export function turnouts(plan: AskingPlan, outlook: Outlook): Turnout[] {
  return outlook.starts
    .map((start) => turnoutAt(plan, start, outlook))
    .filter(({ goingIds }) => goingIds.length >= FEWEST_PEOPLE)
    .sort(
      (a, b) =>
        Number(isEnough(plan, b)) - Number(isEnough(plan, a)) ||
        Number(meetsTerms(plan, b)) - Number(meetsTerms(plan, a)) ||
        a.missingNeeds - b.missingNeeds ||
        b.named - a.named ||
        b.goingIds.length - a.goingIds.length ||
        a.reluctantIds.length - b.reluctantIds.length,
    );
}
