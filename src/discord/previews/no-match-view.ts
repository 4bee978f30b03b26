import { ButtonStyle, EmbedBuilder } from 'discord.js';
import type { NoMatch, Remedy } from '../../matching/no-match.ts';
import type { PlanRequest } from '../../matching/request.ts';
import { describeReading } from '../../phrases/when/reading.ts';
import type { Preview } from '../../plans/storage/preview.ts';
import type { Text } from '../../text/catalogue.ts';
import { plain } from '../../text/markup.ts';
import { joinCardButton } from '../joining/join-views.ts';
import type { View } from '../plumbing/view.ts';
import { button, COLOURS, rows } from '../plumbing/view.ts';
import { addPeopleMenu, lookedAt, previewId } from './preview-parts.ts';
/** Says why nothing fits, and offers what does. An open call is always possible. */
export function noMatchView(t: Text, preview: Preview, { cause, remedies }: NoMatch): View {
  const { request } = preview;
  const needsPeople = cause === 'too-few-joined' || cause === 'too-few-ties';
  const embed = new EmbedBuilder()
    .setColor(COLOURS.warning)
    .setTitle(plain(request.what))
    .setDescription(
      `${explanation(t, cause, request)}\n\n${t('no-match-next', { remedies: remedies.length })}`,
    )
    .setFooter({ text: t('preview-looked-at', lookedAt(t, request)) });
  return {
    embeds: [embed],
    components: [
      ...rows(
        remedies.map((remedy) =>
          button(label(t, remedy), previewId(preview, remedy.kind), ButtonStyle.Primary),
        ),
      ),
      ...rows([
        button(t('no-match-open-call'), previewId(preview, 'open')),
        ...(needsPeople ? [joinCardButton(t)] : []),
        button(t('preview-discard'), previewId(preview, 'discard')),
      ]),
      addPeopleMenu(t, preview),
    ],
  };
}

function explanation(
  t: Text,
  cause: NoMatch['cause'],
  { people, when: { minutes }, roleId }: PlanRequest,
): string {
  switch (cause) {
    case 'too-few-joined':
      return t(roleId ? 'no-match-too-few-in-role' : 'no-match-too-few-joined', { people });
    case 'too-few-ties':
      return t('no-match-too-few-ties', { people });
    case 'organiser-busy':
      return t('no-match-organiser-busy', { minutes });
    case 'no-common-time':
      return t('no-match-no-common-time', { people, minutes });
    case 'gave-up':
      return t('no-match-gave-up', { people });
  }
}

function label(t: Text, { kind, request }: Remedy): string {
  switch (kind) {
    case 'attend':
      return t('remedy-attend');
    case 'fewer':
      return t('remedy-fewer', { people: request.people });
    case 'shorter':
      return t('remedy-shorter', { minutes: request.when.minutes });
    case 'later':
      return t('remedy-later', { reading: describeReading(t, request.when.reading) });
    case 'wider':
      return t('remedy-wider', { reach: request.reach });
    case 'strangers':
      return t('remedy-strangers', { strangers: request.strangers ?? 0 });
    case 'fill':
      return t('remedy-fill');
    case 'unnamed':
      return t('remedy-unnamed');
  }
}
