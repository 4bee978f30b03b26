import type { MatchingDeps } from '../../matching/deps.ts';
import { changePlan, deletePlan } from '../../plans/storage/plan-store.ts';
import type { ChoreRunnerOptions } from '../../plans/use-cases/chore-runner.ts';
import type { MeetingDeps } from '../../plans/use-cases/count-meeting.ts';
import { countMeeting } from '../../plans/use-cases/count-meeting.ts';
import { refill } from '../../plans/use-cases/refill.ts';
import { startNextRound } from '../../plans/use-cases/rounds.ts';
import { settleQuestion } from '../../plans/use-cases/settling.ts';
import type { ChoreDeps } from './chore-deps.ts';
import { startEvent, syncEvent } from './event-chore.ts';
import { postInvitation, redrawInvitation } from './invitation-chores.ts';
import { closeNotice, sendNotice } from './notice-chore.ts';
import { fillThread } from './thread-chore.ts';

/** How each thing that a plan can need is done. */
export function choresFor(deps: ChoreDeps & MatchingDeps & MeetingDeps): ChoreRunnerOptions['chores'] {
  return {
    // Every change begins by catching up with the time.
    passTime: (plan) => changePlan(deps, plan.id, () => {}),
    post: (plan) => postInvitation(deps, plan),
    settle: (plan) => settleQuestion(deps, plan),
    closeNotice: (plan) => closeNotice(deps, plan),
    redraw: (plan) => redrawInvitation(deps, plan),
    notify: (plan) => sendNotice(deps, plan),
    refill: (plan) => refill(deps, plan),
    fillThread: (plan) => fillThread(deps, plan),
    startEvent: (plan) => startEvent(deps, plan),
    syncEvent: (plan) => syncEvent(deps, plan),
    countMeeting: (plan) => countMeeting(deps, plan),
    nextRound: (plan) => startNextRound(deps, plan),
    purge: (plan) => deletePlan(deps, plan.id),
  };
}
