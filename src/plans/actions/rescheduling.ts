// Giving a plan another time or length, or a question in place of its time.

import { fitOf } from '../../matching/time-fit.ts';
import { refusal } from '../../text/refusal.ts';
import { withdrawNoticesOfOldTime } from '../delivery/notices.ts';
import { reword } from '../details/details.ts';
import type { Change, PlanContext } from '../model/changes.ts';
import type { Words } from '../model/details.ts';
import type { AskingPlan, FixedPlan, Plan } from '../model/plan.ts';
import { requireTime, spanFrom } from '../model/plan.ts';
import type { PlanLength } from '../model/timing.ts';
import { setGrouping } from '../roster/groups.ts';
import { askAboutNewTime, askAboutTimes, leaveOldTime, returnable } from '../roster/new-time.ts';
import { beingChanged, forgetTimesThatWorked } from '../roster/picks.ts';
import { guestIn } from '../roster/standings.ts';
import { addStarts, setQuestion } from '../timing/question.ts';
import { setLength, setTime } from '../timing/set-time.ts';
import { markDiffering } from './organising.ts';

/** Moves the plan. `returningIds` declined the old time, and get their seats back. */
export function move(
  plan: FixedPlan,
  start: number,
  returningIds: readonly string[],
  context: PlanContext,
): Change[] {
  if (start === plan.timing.start) return [];
  askAfresh(plan, start, returningIds, context);
  markDiffering(plan, 'in-time');
  return [{ kind: 'moved' }];
}

function askAfresh(
  plan: FixedPlan,
  start: number,
  returningIds: readonly string[],
  context: PlanContext,
): void {
  leaveOldTime(plan, context.now);
  withdrawNoticesOfOldTime(plan);
  setTime(plan, start, context.now);
  askAboutNewTime(plan, returningIds, context);
}

/** A field that is absent stays unchanged. */
export interface Edits {
  words?: Words | undefined;
  start?: number | undefined;
  length?: PlanLength | undefined;
}

/** Only a new time or a longer plan asks the guests again. */
export function edit(plan: Plan, { words, start, length }: Edits, context: PlanContext): Change[] {
  const before = JSON.stringify([plan.details, plan.timing.length]);
  const changes = words ? reword(plan, words) : [];
  if (start !== undefined || length) {
    requireTime(plan);
    changes.push(...retime(plan, start ?? plan.timing.start, length ?? plan.timing.length, context));
  }
  if (JSON.stringify([plan.details, plan.timing.length]) !== before) markDiffering(plan, 'in-details');
  return changes;
}

function retime(plan: FixedPlan, start: number, length: PlanLength, context: PlanContext): Change[] {
  const extraMinutes = length.minutes - plan.timing.length.minutes;
  setLength(plan, length);
  if (extraMinutes > 0) forgetTimesThatWorked(plan);
  if (start !== plan.timing.start) {
    const returningIds = returnable(plan).filter((userId) => !hasRuledOut(plan, userId, start));
    return move(plan, start, returningIds, context);
  }
  if (extraMinutes === 0) return [];
  // Once the plan has begun, its guests need not be asked again whether they will come.
  if (extraMinutes < 0 || context.now >= start) return [{ kind: 'length-changed' }];
  askAfresh(plan, start, [], context);
  return [{ kind: 'lengthened' }];
}

function hasRuledOut(plan: Plan, userId: string, start: number): boolean {
  const answers = beingChanged(plan).answers.get(userId) ?? [];
  return fitOf({ free: [], taken: [], answers }, spanFrom(plan, start)) === 'taken';
}

/** Turns the plan into a question, or asks a new one, to those with a seat and to `alsoAskedIds`. */
export function reopen(plan: Plan, starts: number[], alsoAskedIds: readonly string[], now: number): Change[] {
  const { timing, round, details } = plan;
  const like = timing.kind === 'fixed' ? timing.start : timing.like;
  leaveOldTime(plan, now);
  withdrawNoticesOfOldTime(plan);
  askAboutTimes(plan, alsoAskedIds);
  setGrouping(plan, undefined);
  const organiserHosts = !round && guestIn(plan, details.organiserId)?.standing.kind === 'asked';
  setQuestion(plan, { starts, like, organiserHosts }, now);
  return [{ kind: 'asked' }];
}

/** Adds times to a running question. Everyone's picks stand, and they are asked about the new times. */
export function addTimes(plan: AskingPlan, starts: readonly number[], now: number): Change[] {
  if (starts.every((start) => plan.timing.starts.includes(start))) throw refusal('add-times-none-new');
  addStarts(plan, starts, now);
  askAboutTimes(plan, []);
  return [{ kind: 'times-added' }];
}
