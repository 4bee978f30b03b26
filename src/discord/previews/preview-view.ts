import { EmbedBuilder } from 'discord.js';
import { mostTimesShown } from '../../matching/disclosure.ts';
import { groupTime } from '../../matching/group-time.ts';
import type { PeopleCache } from '../../matching/people-cache.ts';
import type { PlanRequest } from '../../matching/request.ts';
import { asksEachRound, isStay, timeFrom } from '../../matching/request.ts';
import { MOST_CHOICES, spread } from '../../matching/time-choices.ts';
import { anyTime } from '../../matching/windows.ts';
import { DAY_MS } from '../../runtime/clock.ts';
import { merge } from '../../runtime/interval.ts';
import type { Text } from '../../text/catalogue.ts';
import { plain } from '../../text/markup.ts';
import { groupPicture } from '../pictures/group-time.ts';
import { COLOURS, type View } from '../plumbing/view.ts';
import { ownClashes } from './own-clashes.ts';
import { lookedAt } from './preview-parts.ts';
import { type Layout, type ProposedPreview, proposalControls } from './proposal-controls.ts';
import { guestLines, proposalText } from './proposal-text.ts';

/** The private preview of a proposal. */
export async function proposalView(
  t: Text,
  cache: PeopleCache,
  preview: ProposedPreview,
  layout: Layout,
): Promise<View> {
  const { request, outcome } = preview;
  const { guestIds, start } = outcome.proposal;
  const now = cache.deps.clock.now();
  const [time, listings] = await Promise.all([
    groupTime(cache, outlook(request, start, now), guestIds, request.when.fixed ? start : undefined),
    cache.lookUp(guestIds),
  ]);
  const mostShown = await mostTimesShown(cache, request, guestIds);
  const isSample = mostShown < MOST_CHOICES;
  // No other times are offered for a series, or for a stay whose start and end were typed.
  const mayMove = !request.repeat && (request.wholeDays || !isStay(request) || !request.when.fixed);
  const allOthers = mayMove ? time.starts.filter((other) => other !== start) : [];
  const otherStarts = isSample ? spread(allOthers, mostShown, request.zone) : allOthers;
  // Where somebody's time is unknown, a picture of when everyone is free would claim too much.
  const hasPicture = time.unknown.length === 0 && !request.repeat && !isStay(request);
  const picture =
    hasPicture && layout.showing === 'picture'
      ? await groupPicture(t, {
          // The chart shows only the starts on offer, so it does not reveal where anybody's appointments begin or end.
          free: merge([start, ...otherStarts].map((other) => timeFrom(other, request))),
          chosen: timeFrom(start, request),
          window: time.window,
          zone: request.zone,
          isSample,
          isGuess: time.unconfirmed.length > 0,
        })
      : undefined;
  const clashes = asksEachRound(request) ? [] : await ownClashes(t, cache, request, start);
  // The rare controls and the chart each need the footer's room on a phone.
  const hasFooter = !request.repeat && !layout.showing;
  const embed = new EmbedBuilder()
    .setColor(COLOURS.plain)
    .setTitle(plain(request.what))
    .setDescription(proposalText(t, request, outcome, { time, now, clashes, hasChart: !!picture }))
    .setImage(picture ? `attachment://${picture.name}` : null)
    .setFooter(hasFooter ? { text: t('preview-looked-at', lookedAt(t, request)) } : null);

  return {
    content: guestLines(t, request, outcome.proposal).join('\n'),
    embeds: [embed],
    components: proposalControls(t, preview, {
      ...layout,
      listings,
      hasPicture,
      isGuess: guestIds.some((userId) => time.unconfirmed.includes(userId)),
      otherStarts: spread(otherStarts, MOST_CHOICES, request.zone),
    }),
    files: picture ? [picture] : [],
  };
}

/** The times to show beside the proposed one. Where a single time was asked for, the week around it. */
function outlook(request: PlanRequest, start: number, now: number): PlanRequest {
  if (!request.when.fixed) return request;
  const [earliest = start] = request.when.startWindows[0] ?? [];
  return anyTime({ ...request, organiserFree: undefined }, { from: earliest - 2 * DAY_MS, days: 7, now });
}
