import type { BusyTimeListener } from '../../feeds/save-feeds.ts';
import { diaryRecord } from '../../members/diary.ts';
import { DAY_MS, HOUR_MS } from '../../runtime/clock.ts';
import type { Interval } from '../../runtime/interval.ts';
import { overlaps } from '../../runtime/interval.ts';
import { withdrawClashNotice } from '../delivery/notices.ts';
import type { Action } from '../model/changes.ts';
import type { FixedPlan } from '../model/plan.ts';
import { hasTime, timeOf } from '../model/plan.ts';
import type { PlanStore } from '../storage/plan-store.ts';
import { changePlanIn } from '../storage/plan-store.ts';

/**
 * A busy period this long counts as a whole day. It is 23 hours, to allow for the day on which the clocks go forward.
 */
const WHOLE_DAY_MS = DAY_MS - HOUR_MS;

/** Tells a member when their calendar gains a clash with a plan that they are going to. */
export function watchForClashes(deps: PlanStore): BusyTimeListener {
  return async (tx, userId, { before, after }) => {
    const action: Action = (plan) => {
      if (plan.ended || !hasTime(plan)) return [];
      if (clashes(plan, after)) return clashes(plan, before) ? [] : [{ kind: 'calendar-clash', userId }];
      withdrawClashNotice(plan, userId);
      return [];
    };
    for (const { planId, going, time } of (await tx.get(diaryRecord, userId)) ?? []) {
      const isTouched = [...before, ...after].some((span) => overlaps(span, time));
      if (going && isTouched && time[0] > deps.clock.now()) await changePlanIn(tx, deps, planId, action);
    }
  };
}

function clashes(plan: FixedPlan, busy: readonly Interval[]): boolean {
  const shortestMs = plan.timing.length.wholeDays ? WHOLE_DAY_MS : 0;
  return busy.some((span) => span[1] - span[0] >= shortestMs && overlaps(span, timeOf(plan)));
}
