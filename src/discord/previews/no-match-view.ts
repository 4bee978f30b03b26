import { ButtonStyle, EmbedBuilder } from 'discord.js';
import type { NoMatch, Remedy } from '../../matching/no-match.ts';
import type { PlanRequest } from '../../matching/request.ts';
import { describeDuration } from '../../phrases/when/duration.ts';
import type { Preview } from '../../plans/storage/preview.ts';
import { plain } from '../../text/markup.ts';
import { POST_JOIN_CARD } from '../joining/join-views.ts';
import { button, COLOURS, rows, type View } from '../plumbing/view.ts';
import { lookedAt, previewId } from './preview-parts.ts';

/** Says why nothing fits, and offers what does. An open call is always possible. */
export function noMatchView(preview: Preview, { cause, remedies }: NoMatch): View {
  const { request } = preview;
  const needsPeople = cause === 'too-few-joined' || cause === 'too-few-ties';
  const openCall = 'an open call gives the seats to whoever answers first.';
  const next =
    remedies.length > 0
      ? `I have checked that ${remedies.length === 1 ? 'this change' : 'each of these changes'} finds a group. Otherwise, ${openCall}`
      : `Meanwhile, ${openCall}`;
  const embed = new EmbedBuilder()
    .setColor(COLOURS.warning)
    .setTitle(plain(request.what))
    .setDescription(`${explanation(cause, request)}\n\n${next}`)
    .setFooter({ text: lookedAt(request) });
  return {
    embeds: [embed],
    components: [
      ...rows(
        remedies.map((remedy) => button(label(remedy), previewId(preview, remedy.kind), ButtonStyle.Primary)),
      ),
      ...rows([
        button('Make it an open call', previewId(preview, 'open')),
        ...(needsPeople ? [button('Post the join card', POST_JOIN_CARD)] : []),
        button('Discard', previewId(preview, 'discard')),
      ]),
    ],
  };
}

function explanation(cause: NoMatch['cause'], { people, when, roleId }: PlanRequest): string {
  const length = describeDuration(when.minutes);
  switch (cause) {
    case 'too-few-joined':
      return `**Too few people have joined** for a group of ${people}. I only invite people who have run \`/join\`${roleId ? ', hold that role' : ''} and can see this channel.`;
    case 'too-few-ties':
      return `**Too few people know each other** around you for a group of ${people}, as far as I can tell yet. Name people in \`with\`, pick a \`role\`, or declare friends with \`/me friend\`.`;
    case 'organiser-busy':
      return `**There is no common time**, because you are not free for ${length} then yourself. \`/me show\` draws your week, and \`/me hours\` changes your usual hours.`;
    case 'no-common-time':
      return `**There is no common time**: I found no group of ${people} that can meet for ${length} then.`;
    case 'gave-up':
      return `**The search was cut short** before it found a group of ${people}. One may still exist.`;
  }
}

function label({ kind, request }: Remedy): string {
  switch (kind) {
    case 'attend':
      return 'I can make it anyway';
    case 'fewer':
      return `Fewer people: ${request.people}`;
    case 'shorter':
      return `Shorter: ${describeDuration(request.when.minutes)}`;
    case 'later':
      return `Later: ${request.when.reading}`;
    case 'wider':
      return `Wider reach: ${request.reach === 2 ? 'friends of friends' : 'beyond friends of friends'}`;
    case 'strangers':
      return `More strangers: up to ${request.strangers} each`;
    case 'unnamed':
      return 'Do not insist on the people I named';
  }
}
