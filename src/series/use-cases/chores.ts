import type { MatchingDeps } from '../../matching/deps.ts';
import { deletePlan } from '../../plans/storage/plan-store.ts';
import type { ChoreRunnerOptions } from '../../plans/use-cases/chore-runner.ts';
import type { MeetingDeps } from '../../plans/use-cases/count-meeting.ts';
import { countMeeting } from '../../plans/use-cases/count-meeting.ts';
import { catchUp } from '../../plans/use-cases/recording.ts';
import { refill } from '../../plans/use-cases/refill.ts';
import { callRoll } from '../../plans/use-cases/roll-call.ts';
import { seriesOf } from '../storage/series-store.ts';
import { reportToSeries } from './rounds.ts';
import { settleOrSplit, tendGroups } from './splitting.ts';

type OwnChore =
  'passTime' | 'rollCall' | 'settle' | 'split' | 'refill' | 'countMeeting' | 'reportToSeries' | 'purge';

/** The chores of a plan that post and edit nothing. They are here because some of them involve its series. */
export function choresWithoutDiscord(
  deps: MatchingDeps & MeetingDeps,
): Pick<ChoreRunnerOptions['chores'], OwnChore> {
  return {
    passTime: (plan) => catchUp(deps, plan.id),
    rollCall: (plan) => callRoll(deps, plan),
    settle: (plan) => settleOrSplit(deps, plan),
    split: (plan) => tendGroups(deps, plan),
    refill: async (plan) => refill(deps, plan, (await seriesOf(deps.store, plan))?.leftIds ?? []),
    countMeeting: (plan) => countMeeting(deps, plan),
    reportToSeries: (plan) => reportToSeries(deps, plan.id),
    purge: (plan) => deletePlan(deps, plan.id),
  };
}
