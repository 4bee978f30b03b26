import type { MatchingDeps } from '../../matching/deps.ts';
import type { ChoreRunnerOptions } from '../../plans/use-cases/chore-runner.ts';
import type { MeetingDeps } from '../../plans/use-cases/count-meeting.ts';
import { choresWithoutDiscord } from '../../series/use-cases/chores.ts';
import type { ChoreDeps } from './chore-deps.ts';
import { startEvent, syncEvent } from './event-chore.ts';
import { postInvitation, redrawInvitation } from './invitation-chores.ts';
import { redrawGroups, sendNotice, tidyNotice } from './notice-chore.ts';
import { fillThread, renameThread } from './thread-chore.ts';

type Deps = ChoreDeps & MatchingDeps & MeetingDeps;

/** The function that carries out each kind of chore. */
export function choresFor(deps: Deps): ChoreRunnerOptions['chores'] {
  return {
    ...choresWithoutDiscord(deps),
    post: (plan) => postInvitation(deps, plan),
    redraw: (plan) => redrawInvitation(deps, plan),
    notify: (plan) => sendNotice(deps, plan),
    tidyNotice: (plan) => tidyNotice(deps, plan),
    redrawGroups: (plan) => redrawGroups(deps, plan),
    fillThread: (plan) => fillThread(deps, plan),
    renameThread: (plan) => renameThread(deps, plan),
    startEvent: (plan) => startEvent(deps, plan),
    syncEvent: (plan) => syncEvent(deps, plan),
  };
}
