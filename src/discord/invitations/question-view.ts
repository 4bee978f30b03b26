import { EmbedBuilder } from 'discord.js';
import { invitedIds } from '../../plans/delivery/invitation.ts';
import type { AskingPlan, Plan } from '../../plans/model/plan.ts';
import { isAsking } from '../../plans/model/plan.ts';
import { signUps } from '../../plans/roster/groups.ts';
import { idsOf, isHost, isSilent, party, silent } from '../../plans/roster/standings.ts';
import type { Text } from '../../text/catalogue.ts';
import { plain } from '../../text/markup.ts';
import type { View } from '../plumbing/view.ts';
import { COLOURS, row, rows } from '../plumbing/view.ts';
import { forWhom } from './invitation-view.ts';
import { peopleFields } from './people-field.ts';
import { goAheadButton, manageButton, pickButton, seriesButtons } from './plan-controls.ts';
import { needCounts, repeatsLine, timeAndPlace, whenOf } from './plan-words.ts';
import { seatMeButton } from './seat-me-control.ts';

/** The public question. It shows who has answered, and never what. */
export function questionView(t: Text, plan: AskingPlan): View {
  const { what, organiserId } = plan.details;
  const embed = new EmbedBuilder().setTitle(plain(what));
  if (plan.ended) {
    const count = plan.roster.grouping?.groups.length;
    const ended = count
      ? t('question-split', { what, count })
      : t(plan.ended === 'cancelled' ? 'notice-called-off' : 'question-lapsed', { what });
    return { content: ended, embeds: [embed.setColor(COLOURS.muted).setDescription(t('question-closed'))] };
  }
  const answered = party(plan).filter((guest) => !isSilent(guest) && !isHost(plan, guest));
  const lines = [
    ...timeAndPlace(t, plan),
    ...repeatsLine(t, plan),
    ...needCounts(t, plan, signUps(plan)),
    '',
    standing(t, plan),
  ];
  const { fields } = peopleFields(
    t,
    [
      [t('question-answered'), idsOf(answered)],
      [t('invitation-unanswered'), idsOf(silent(plan))],
    ],
    invitedIds(plan),
  );
  const guestIds = invitedIds(plan);
  const headline =
    guestIds.length > 0
      ? t('question-headline', { organiserId, guestIds, what })
      : t('question-headline-open', { organiserId, what });
  const goAhead = plan.timing.shortfall?.guestsMayDecide ? [goAheadButton(t, plan)] : [];
  return {
    content: [headline, ...forWhom(t, plan)].join(' '),
    embeds: [embed.setColor(COLOURS.plain).setDescription(lines.join('\n')).addFields(fields)],
    components: [
      row(pickButton(t, plan), ...goAhead, manageButton(t, plan)),
      ...rows([...seatMeButton(t, plan), ...seriesButtons(t, plan)]),
    ],
  };
}

function standing(t: Text, plan: AskingPlan): string {
  const { shortfall, deadline, picksAreSecret } = plan.timing;
  if (shortfall) return shortfall.guestsMayDecide ? goAheadText(t, plan) : t('question-stuck');
  const settling = t(plan.roster.isOpen ? 'question-deadline-open' : 'question-deadline', { deadline });
  const { autoSplit } = plan.roster;
  const outcome = autoSplit
    ? t(autoSplit.mix ? 'question-deadline-mixed' : 'question-deadline-groups', { deadline })
    : settling;
  return `${outcome} ${t(picksAreSecret ? 'question-picks-secret' : 'question-picks-seen')}`;
}

/** Tells the guests which time they may go ahead with, when no time suits enough people. */
export function goAheadText(t: Text, plan: Plan): string {
  const best = isAsking(plan) ? plan.timing.shortfall?.best : undefined;
  return t('go-ahead-lead', {
    what: plan.details.what,
    when: whenOf(t, plan, best?.start),
    people: best?.people ?? 0,
  });
}
