import { guestIn } from '../../plans/rules/plan.ts';
import { requirePlan } from '../../plans/storage/plan-store.ts';
import type { ChangeDeps } from '../../plans/use-cases/changing.ts';
import { leaveSeries } from '../../plans/use-cases/repeating.ts';
import type { Control } from '../plumbing/handlers.ts';
import { row } from '../plumbing/view.ts';
import { LEAVE_SERIES_CONTROL, rsvpButton } from './plan-parts.ts';
export const leaveSeriesControl: Control<ChangeDeps> = {
  name: LEAVE_SERIES_CONTROL,

  async run({ user }, [planId = ''], deps, t) {
    const plan = await leaveSeries(deps, await requirePlan(deps.store, planId), user.id);
    const { what } = plan.request;
    const isStillGoing = plan.status === 'active' && guestIn(plan, user.id)?.place === 'seat';
    if (!isStillGoing) return { reply: { content: t('repeat-left', { what }) } };
    return {
      reply: {
        content: t('repeat-left-after', { what, start: plan.start }),
        components: [row(rsvpButton(t, plan, 'no'))],
      },
    };
  },
};
