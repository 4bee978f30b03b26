import { ButtonStyle, EmbedBuilder } from 'discord.js';
import type { Need } from '../../matching/needs.ts';
import type { NoMatch, Remedy } from '../../matching/no-match.ts';
import type { PeopleCache } from '../../matching/people-cache.ts';
import type { PlanRequest } from '../../matching/request.ts';
import { fewestOf } from '../../matching/request.ts';
import { describeReading } from '../../phrases/when/reading.ts';
import type { Preview } from '../../plans/storage/preview.ts';
import { clip } from '../../runtime/strings.ts';
import type { Text } from '../../text/catalogue.ts';
import { plain } from '../../text/markup.ts';
import { joinCardButton } from '../joining/join-views.ts';
import type { View } from '../plumbing/view.ts';
import { button, COLOURS, LONGEST_LABEL, row, rows } from '../plumbing/view.ts';
import { needMentions, needNames } from './needs-text.ts';
import { addPeopleMenu, lookedAt, nameOf, previewId } from './preview-parts.ts';
/** Says why nothing fits, and offers what does. An open call is always possible. */
export async function noMatchView(
  t: Text,
  cache: PeopleCache,
  preview: Preview,
  { cause, remedies, worthAsking, short = [] }: NoMatch,
): Promise<View> {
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
  const next = [
    ...(worthAsking ? [t('no-match-worth-asking')] : []),
    t('no-match-next', { remedies: remedies.length }),
  ];
  const embed = new EmbedBuilder()
    .setColor(COLOURS.warning)
    .setTitle(plain(request.what))
    .setDescription(`${explanation(t, cause, request, short)}\n\n${next.join(' ')}`)
    .setFooter({ text: t('preview-looked-at', lookedAt(t, request)) });
  const style = worthAsking ? ButtonStyle.Secondary : ButtonStyle.Primary;
  return {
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
        button(t('no-match-open-call'), previewId(preview, 'open')),
        ...(needsPeople ? [joinCardButton(t)] : []),
        button(t('preview-discard'), previewId(preview, 'discard')),
      ),
    ],
  };
}

function explanation(t: Text, cause: NoMatch['cause'], request: PlanRequest, short: Need[]): string {
  const {
    when: { minutes },
    roleId,
  } = request;
  const people = fewestOf(request);
  switch (cause) {
    case 'too-few-joined':
      return t(roleId ? 'no-match-too-few-in-role' : 'no-match-too-few-joined', { people });
    case 'too-few-ties':
      return t('no-match-too-few-ties', { people });
    case 'organiser-busy':
      return t('no-match-organiser-busy', { minutes });
    case 'no-common-time':
      return t('no-match-no-common-time', { people, minutes });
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

function label(t: Text, { kind, request }: Remedy, namesLeftOut: string[]): string {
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
