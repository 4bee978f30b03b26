import { ButtonStyle, EmbedBuilder } from 'discord.js';
import type { Need } from '../../matching/needs.ts';
import type { NoMatch, Remedy } from '../../matching/no-match.ts';
import type { PeopleCache } from '../../matching/people-cache.ts';
import type { PlanRequest } from '../../matching/request.ts';
import { fewestOf, isStay } from '../../matching/request.ts';
import { spanOf } from '../../matching/windows.ts';
import { repetitionMessage } from '../../phrases/when/repetition.ts';
import type { Preview, PreviewOutcome } from '../../plans/storage/preview.ts';
import { clip } from '../../runtime/strings.ts';
import type { Text } from '../../text/catalogue.ts';
import { plain } from '../../text/markup.ts';
import { joinCardButton } from '../joining/join-views.ts';
import type { View } from '../plumbing/view.ts';
import { button, COLOURS, LONGEST_LABEL, row, rows } from '../plumbing/view.ts';
import { needMentions, needNames } from './needs-text.ts';
import { ownClashes } from './own-clashes.ts';
import { addPeopleMenu, lookedAt, nameOf, previewId, startLabel } from './preview-parts.ts';

/** Says why nothing fits, and offers what does. An open call is always possible. */
export async function noMatchView(
  t: Text,
  cache: PeopleCache,
  preview: Preview,
  { noMatch, before }: Extract<PreviewOutcome, { kind: 'no-match' }>,
): Promise<View> {
  const { cause, remedies, worthAsking, short = [] } = noMatch;
  const { request } = preview;
  const needsPeople = cause === 'too-few-joined' || cause === 'too-few-ties';
  const listings = await cache.lookUp(request.with);
  const shortNames = await needNames(t, cache, request, short);
  const namesLeftOut = ({ kind, request: changed }: Remedy): string[] =>
    kind === 'unneeded'
      ? shortNames
      : request.with
          .filter((userId) => !changed.with.includes(userId))
          .map((userId) => nameOf(t, listings, userId));
  const lines = [
    ...(request.repeat
      ? [t('preview-repeats', { rule: repetitionMessage(request.repeat, request.zone) })]
      : []),
    explanation(t, cause, request, short),
    ...(request.when.fixed ? await ownClashes(t, cache, request, spanOf(request.when)[0]) : []),
    worthAsking ? t('no-match-worth-asking') : t('no-match-next', { remedies: remedies.length }),
  ];
  const askedIds = worthAsking && [...new Set([...worthAsking.guestIds, ...request.with])];
  const embed = new EmbedBuilder()
    .setColor(COLOURS.warning)
    .setTitle(plain(request.what))
    .setDescription(lines.join('\n'))
    .setFooter({ text: t('preview-looked-at', lookedAt(t, request)) });
  const style = worthAsking ? ButtonStyle.Secondary : ButtonStyle.Primary;
  return {
    content: askedIds && t('no-match-would-ask', { userIds: askedIds }),
    embeds: [embed],
    components: [
      ...rows([
        ...(worthAsking ? [button(t('ask-times'), previewId(preview, 'ask'), ButtonStyle.Primary)] : []),
        ...remedies.map((remedy) =>
          button(
            clip(label(t, remedy, namesLeftOut(remedy)), LONGEST_LABEL),
            previewId(preview, remedy.kind),
            style,
          ),
        ),
      ]),
      addPeopleMenu(t, preview),
      row(
        ...(before ? [button(t('no-match-back'), previewId(preview, 'back'))] : []),
        button(t('no-match-open-call'), previewId(preview, 'open')),
        ...(needsPeople ? [joinCardButton(t)] : []),
        button(t('preview-discard'), previewId(preview, 'discard')),
      ),
    ],
  };
}

function explanation(t: Text, cause: NoMatch['cause'], request: PlanRequest, short: Need[]): string {
  const { roleId } = request;
  const people = fewestOf(request);
  switch (cause) {
    case 'too-few-joined':
      return t(roleId ? 'no-match-too-few-in-role' : 'no-match-too-few-joined', { people });
    case 'too-few-ties':
      return t('no-match-too-few-ties', { people });
    case 'organiser-busy':
      return t(isStay(request) ? 'no-match-organiser-away' : 'no-match-organiser-busy');
    case 'no-common-time':
      // Where the bot chooses, an avoid list may be the cause. The words must be true either way, and not say which.
      return request.with.length + 1 >= request.people || request.namedOnly
        ? t('no-match-no-common-time')
        : t('no-match-no-group', { people });
    case 'need-short':
      return t(short.every(({ kind }) => kind === 'person') ? 'needs-person-short' : 'needs-short', {
        needs: needMentions(short),
      });
    case 'no-room-for-needs':
      return t('needs-no-room', { people: request.people });
    case 'gave-up':
      return t('no-match-gave-up', { people });
  }
}

function label(t: Text, { kind, request, start }: Remedy, namesLeftOut: string[]): string {
  switch (kind) {
    case 'larger':
      return t('needs-remedy-larger', { people: request.people });
    case 'unneeded':
    case 'unblock':
      return t('remedy-unblock', { names: namesLeftOut });
    case 'attend':
      return t('remedy-attend');
    case 'fewer':
      return t('remedy-fewer', { people: fewestOf(request) });
    case 'shorter':
      return t('remedy-shorter', { minutes: request.when.minutes });
    case 'later':
      return t('remedy-later', { time: startLabel(t, request, start ?? spanOf(request.when)[0]) });
    case 'wider':
      return t('remedy-wider', { reach: request.reach });
    case 'strangers':
      return t('remedy-strangers');
    case 'fill':
      return t('remedy-fill');
    case 'unnamed':
      return t('remedy-unnamed');
  }
}
