import type { Change, PlanContext } from '../model/changes.ts';
import type { Plan } from '../model/plan.ts';
import { endOf, firstStartOf, hasTime, isAsking } from '../model/plan.ts';
import type { Alarms } from '../model/timing.ts';
import { passDeadlines } from '../roster/answers.ts';
import { countHeads } from '../roster/mending.ts';
import { nudgeUnasked, takeAlarm } from '../timing/alarms.ts';
import { letGuestsDecide } from '../timing/question.ts';
import { noticeOtherPlans } from './settling.ts';

/** Applies the deadlines and alarms that have fallen due. After an outage, those that no longer matter are skipped. */
export function passTime(plan: Plan, context: PlanContext): Change[] {
  const { now } = context;
  if (plan.ended) return [];
  // This alarm stays when it has rung, and so records why the plan ended.
  if (hasTime(plan) && now >= (plan.timing.alarms.givingUp ?? Number.POSITIVE_INFINITY)) {
    plan.ended = 'cancelled';
    return [];
  }
  if (now >= endOf(plan)) {
    plan.ended = 'over';
    return isAsking(plan) ? [{ kind: 'question-lapsed' }] : [];
  }
  const isDue = (alarm: keyof Alarms): boolean => takeAlarm(plan, alarm, now);
  if (isAsking(plan)) {
    noticeOtherPlans(plan, context);
    const isNudgeDue = isDue('nudge') && now < plan.timing.deadline;
    return [...(isNudgeDue ? nudgeUnasked(plan, now) : []), ...letGuestsDecide(plan, context)];
  }

  const changes = passDeadlines(plan, now);
  const due = {
    nudge: isDue('nudge'),
    headcount: isDue('headcount'),
    day: isDue('dayReminder'),
    hour: isDue('hourReminder'),
  };
  if (now >= firstStartOf(plan)) return changes;
  if (due.nudge) changes.push(...nudgeUnasked(plan, now));
  if (due.headcount) changes.push(...countHeads(plan));
  if (due.hour || due.day) changes.push({ kind: 'reminder-due', lead: due.hour ? 'hour' : 'day' });
  return changes;
}
