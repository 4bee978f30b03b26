import { EmbedBuilder } from 'discord.js';
import type { MatchingDeps } from '../../matching/deps.ts';
import { MOST_AT_OPEN_CALL } from '../../matching/request.ts';
import type { Manager } from '../../plans/actions/organising.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { hasTime, isAsking, latestRound } from '../../plans/model/plan.ts';
import {
  freeSeats,
  guestsWho,
  idsOf,
  isGoing,
  isHost,
  listsOf,
  party,
  silent,
} from '../../plans/roster/standings.ts';
import { bestTimes } from '../../plans/use-cases/settling.ts';
import { hasSayOverSeries } from '../../series/use-cases/managing.ts';
import type { Text } from '../../text/catalogue.ts';
import { plain } from '../../text/markup.ts';
import { shortfallText } from '../invitations/choices.ts';
import { nameOf, needCounts, repeatsLine, timeAndPlace } from '../invitations/plan-words.ts';
import type { View } from '../plumbing/view.ts';
import { COLOURS } from '../plumbing/view.ts';
import { bestTimeLines } from './best-times.ts';
import { panelControls } from './panel-controls.ts';

/** Who opens a panel, and what it takes to draw one. */
export interface Viewer {
  deps: MatchingDeps;
  t: Text;
  manager: Manager;
}

/** The most people on the waiting list whom the panel names. */
const MOST_WAITING_NAMED = 10;

/**
 * The private controls of one plan, for its organiser or a moderator. They take at most four rows, unless it is
 * `expanded`: then the rare controls take the place of the usual ones.
 */
export async function panelView(
  { deps, t, manager }: Viewer,
  plan: Plan,
  content = '',
  { expanded = false } = {},
): Promise<Required<Pick<View, 'content' | 'embeds' | 'components'>>> {
  const times =
    !plan.ended && isAsking(plan) && !expanded
      ? bestTimeLines(t, plan, await bestTimes(deps, plan), manager)
      : [];
  const lines = [
    ...timeAndPlace(t, plan),
    ...repeatsLine(t, plan),
    tally(t, plan),
    ...times,
    ...(plan.ended ? [] : troubles(t, plan)),
  ];
  const embed = new EmbedBuilder()
    .setColor(plan.ended ? COLOURS.muted : COLOURS.plain)
    .setTitle(plain(nameOf(t, plan)))
    .setDescription(lines.join('\n'));
  return {
    content,
    embeds: [embed],
    components: panelControls(t, plan, hasSayOverSeries(plan, manager), expanded),
  };
}

/** How a plan stands, in a line. */
export function tally(t: Text, plan: Plan): string {
  if (isAsking(plan) && plan.roster.grouping)
    return t('tally-split', { count: plan.roster.grouping.groups.length });
  if (plan.ended) return t(plan.ended === 'over' ? 'tally-over' : 'tally-cancelled');
  const { isOpen, seats } = plan.roster;
  if (isAsking(plan)) {
    const asked = party(plan).filter((guest) => !isHost(plan, guest)).length;
    const count = asked - silent(plan).length;
    return isOpen ? t('tally-picked-open', { count }) : t('tally-picked', { count, asked });
  }
  const { going, maybe, unanswered, queue } = listsOf(plan);
  const hasLimit = seats < MOST_AT_OPEN_CALL;
  const parts = [
    hasLimit
      ? t('tally-going', { count: going.length, seats })
      : t('tally-going-open', { count: going.length }),
    maybe.length > 0 && t('tally-maybe', { count: maybe.length }),
    unanswered.length > 0 && t('tally-unanswered', { count: unanswered.length }),
    queue.length > 0 && t('tally-waiting', { count: queue.length }),
    hasLimit && freeSeats(plan) > 0 && t('tally-free', { count: freeSeats(plan) }),
  ];
  return `${parts.filter(Boolean).join(', ')}.`;
}

function troubles(t: Text, plan: Plan): string[] {
  const [asker] = hasTime(plan) ? guestsWho(plan, 'requesting') : [];
  const absentIds = idsOf(guestsWho(plan, 'held'));
  const waitingIds = idsOf(guestsWho(plan, 'waiting')).slice(0, MOST_WAITING_NAMED);
  return [
    ...(hasTime(plan) ? needCounts(t, plan, plan.roster.guests.filter(isGoing)) : []),
    ...(waitingIds.length > 0 ? [t('manage-waiting', { userIds: waitingIds })] : []),
    ...(plan.delivery.invitation.kind === 'lost' ? [t('manage-invitation-lost')] : []),
    ...(isAsking(plan) && plan.timing.shortfall ? [shortfallText(t, plan)] : []),
    ...(absentIds.length > 0 ? [t('manage-absent', { userIds: absentIds })] : []),
    ...(latestRound(plan)?.differs ? [t('repeat-round-differs')] : []),
    ...(asker ? [t('manage-asker', { userId: asker.userId })] : []),
  ];
}
