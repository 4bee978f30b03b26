import type { PlanRequest, Proposal } from '../../matching/request.ts';
import { newDelivery } from '../delivery/invitation.ts';
import { detailsFrom } from '../details/details.ts';
import type { Details } from '../model/details.ts';
import type { AskingPlan, FixedPlan, Plan } from '../model/plan.ts';
import { timeOf } from '../model/plan.ts';
import type { Roster } from '../model/roster.ts';
import type { PlanLength } from '../model/timing.ts';
import { guestsFrom, termsFrom } from '../roster/new-roster.ts';
import { askAboutTimes } from '../roster/new-time.ts';
import { rightNowAlarms } from '../timing/alarms.ts';
import type { QuestionTerms } from '../timing/question.ts';
import { setQuestion } from '../timing/question.ts';
import { fixedTiming } from '../timing/set-time.ts';

/** All that a plan starts from. */
export interface Blueprint {
  id: string;
  details: Details;
  roster: Roster;
  length: PlanLength;
  privateThread: boolean;
}

export function blueprintFrom(
  id: string,
  request: PlanRequest,
  proposal: Proposal,
  privateThread: boolean,
): Blueprint {
  return {
    id,
    details: detailsFrom(request),
    roster: { ...termsFrom(request, proposal), guests: guestsFrom(request, proposal.guestIds) },
    length: { minutes: request.when.minutes, wholeDays: request.wholeDays },
    privateThread,
  };
}

export function newPlan(
  { id, details, roster, length, privateThread }: Blueprint,
  start: number,
  now: number,
): FixedPlan {
  const timing = fixedTiming(details, { start, length, questionsAsked: 0 }, now);
  return { id, details, timing, roster, delivery: newDelivery(details, privateThread, now) };
}

/** An open call that begins at once, and ends after an hour unless it has filled. */
export function newCallForNow(blueprint: Blueprint, now: number): FixedPlan {
  const plan = newPlan(blueprint, now, now);
  return { ...plan, timing: { ...plan.timing, alarms: rightNowAlarms(timeOf(plan)) } };
}

export function newQuestion(blueprint: Blueprint, terms: QuestionTerms, now: number): AskingPlan {
  const plan: Plan = newPlan(blueprint, now, now);
  askAboutTimes(plan, []);
  setQuestion(plan, terms, now);
  return plan;
}
