import { EmbedBuilder } from 'discord.js';
import type { Plan, Question } from '../../plans/rules/plan.ts';
import { guestIds, idsOf, silent } from '../../plans/rules/seating.ts';
import { DAY_MS } from '../../runtime/clock.ts';
import type { Text } from '../../text/catalogue.ts';
import { plain } from '../../text/markup.ts';
import type { View } from '../plumbing/view.ts';
import { COLOURS, row } from '../plumbing/view.ts';
import { peopleField } from './people-field.ts';
import { manageButton, pickButton, placeAndNote } from './plan-parts.ts';
/** The public question. It shows who has answered, and never what. */
export function questionView(t: Text, plan: Plan, question: Question): View {
  const { what, organiserId } = plan.request;
  const embed = new EmbedBuilder().setTitle(plain(what));
  if (plan.status !== 'asking') {
    const ended = t(plan.status === 'cancelled' ? 'notice-called-off' : 'question-lapsed', { what });
    return { content: ended, embeds: [embed.setColor(COLOURS.muted).setDescription(t('question-closed'))] };
  }
  const waitingIds = idsOf(silent(plan));
  const answeredIds = guestIds(plan).filter((userId) => !waitingIds.includes(userId));
  embed
    .setColor(COLOURS.plain)
    .setDescription([daysAsked(t, plan, question), '', questionStanding(t, question)].join('\n'))
    .addFields(
      ...peopleField(t, t('question-answered'), answeredIds),
      ...peopleField(t, t('invitation-unanswered'), waitingIds),
    );
  return {
    content:
      guestIds(plan).length > 0
        ? t('question-headline', { organiserId, guestIds: guestIds(plan), what })
        : t('invitation-is-planning', { organiserId, what }),
    embeds: [embed],
    components: [row(pickButton(t, plan), manageButton(t, plan))],
  };
}

export function daysAsked(t: Text, { request }: Plan, { starts }: Question): string {
  const [from = 0, to = 0] = [starts[0], starts.at(-1)];
  const days = t(to - from < DAY_MS / 2 ? 'question-one-day' : 'question-days', {
    from,
    to,
    minutes: request.when.minutes,
  });
  return [days, ...placeAndNote(t, request)].join('\n');
}

function questionStanding(t: Text, { stuck, deadline }: Question): string {
  return stuck ? t('question-stuck') : t('question-deadline', { deadline });
}
