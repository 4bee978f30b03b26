import type { Manager } from '../../plans/actions/organising.ts';
import type { AskingPlan } from '../../plans/model/plan.ts';
import type { Turnout } from '../../plans/timing/turnout.ts';
import type { Text } from '../../text/catalogue.ts';
import { mention } from '../../text/markup.ts';
import { whenOf } from '../invitations/plan-words.ts';

const MOST_TIMES = 3;
/** Beyond this many, only their number is given. */
const MOST_NAMES = 10;

/** A question's best times, each with who can make it. The question promises that only its organiser sees that. */
export function bestTimeLines(
  t: Text,
  plan: AskingPlan,
  times: readonly Turnout[],
  reader: Manager,
): string[] {
  const isOrganiser = [plan.details.organiserId, plan.round?.organiserId].includes(reader.userId);
  return times.slice(0, MOST_TIMES).map(({ start, ableIds, reluctantIds, missingNeeds }) => {
    const showsNames = isOrganiser && !plan.timing.picksAreSecret && ableIds.length <= MOST_NAMES;
    const names = ableIds.map((userId) =>
      reluctantIds.includes(userId) ? t('best-time-reluctant', { userId }) : mention(userId),
    );
    return [
      t('best-time', { when: whenOf(t, plan, start), count: ableIds.length }),
      ...(showsNames ? [names.join(', ')] : []),
      ...(missingNeeds > 0 ? [t('best-time-needs-unmet')] : []),
    ].join(' · ');
  });
}
