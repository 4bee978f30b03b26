import { type ButtonBuilder, ButtonStyle, EmbedBuilder, StringSelectMenuBuilder } from 'discord.js';
import type { Listing } from '../../matching/deps.ts';
import { mostTimesShown } from '../../matching/disclosure.ts';
import { groupTime } from '../../matching/group-time.ts';
import type { Findings, PeopleCache } from '../../matching/people-cache.ts';
import type { PlanRequest } from '../../matching/request.ts';
import { timeFrom } from '../../matching/request.ts';
import { MOST_CHOICES, spread } from '../../matching/time-choices.ts';
import { anyTime } from '../../matching/windows.ts';
import type { Preview, Proposed } from '../../plans/storage/preview.ts';
import { groupToAsk } from '../../plans/use-cases/asking.ts';
import { DAY_MS } from '../../runtime/clock.ts';
import { merge } from '../../runtime/interval.ts';
import { clip } from '../../runtime/strings.ts';
import type { Text } from '../../text/catalogue.ts';
import { plain } from '../../text/markup.ts';
import { timeMenu } from '../invitations/plan-parts.ts';
import { groupPicture } from '../pictures/group-time.ts';
import type { ControlRow, View } from '../plumbing/view.ts';
import { button, COLOURS, row } from '../plumbing/view.ts';
import { addPeopleMenu, lookedAt, nameOf, previewId } from './preview-parts.ts';
import { proposalText } from './proposal-text.ts';
export type ProposedPreview = Preview & { outcome: Proposed };

const LONGEST_OPTION_LABEL = 100;

/** The private preview of a proposal. */
export async function proposalView(
  t: Text,
  cache: PeopleCache,
  preview: ProposedPreview,
  expanded: boolean,
  hasPrivateThreads: boolean,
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
  const allOthers = time.starts.filter((other) => other !== start);
  const otherStarts = isSample ? spread(allOthers, mostShown, request.zone) : allOthers;
  // Where somebody's time is unknown, a picture of when everyone is free would claim too much. With the rare
  // controls showing, a phone has no room for it.
  const picture =
    time.unknown.length > 0 || expanded
      ? undefined
      : await groupPicture(t, {
          // Drawn from whole plans that would fit, so the edges of nobody's appointments show.
          free: merge([start, ...otherStarts].map((other) => timeFrom(other, request))),
          chosen: timeFrom(start, request),
          window: time.window,
          zone: request.zone,
          isSample,
        });
  const embed = new EmbedBuilder()
    .setColor(COLOURS.plain)
    .setTitle(plain(request.what))
    .setDescription(proposalText(t, request, outcome, time, now))
    .setImage(picture ? `attachment://${picture.name}` : null)
    .setFooter({ text: t('preview-footer', lookedAt(t, request)) });

  const isGuess = guestIds.some((userId) => time.unconfirmed.includes(userId));
  const components = [
    row(...usualButtons(t, preview, { isGuess, expanded })),
    ...(expanded ? [row(...rareButtons(t, preview, hasPrivateThreads)), swapMenu(t, preview, listings)] : []),
    ...(otherStarts.length > 0
      ? [
          timeMenu(
            t,
            previewId(preview, 'time'),
            spread(otherStarts, MOST_CHOICES, request.zone),
            request.zone,
          ),
        ]
      : []),
    addPeopleMenu(t, preview),
  ];
  return { embeds: [embed], components, files: picture ? [picture] : [] };
}

/** The times to show beside the proposed one. Where a single time was asked for, the week around it. */
function outlook(request: PlanRequest, start: number, now: number): PlanRequest {
  if (!request.when.fixed) return request;
  const [asked = start] = request.when.startWindows[0] ?? [];
  return anyTime({ ...request, organiserFree: undefined }, { from: asked - 2 * DAY_MS, days: 7, now });
}

/** Where a guest's time is only a guess, asking is the better step. */
function usualButtons(
  t: Text,
  preview: Preview,
  { isGuess, expanded }: { isGuess: boolean; expanded: boolean },
): ButtonBuilder[] {
  const id = (action: string): string => previewId(preview, action);
  if (preview.request.open) {
    return [
      button(t('preview-post-open-call'), id('send'), ButtonStyle.Primary),
      ...(groupToAsk(preview) ? [button(t('ask-times'), id('ask'))] : []),
      button(t('preview-discard'), id('discard')),
    ];
  }
  const send = button(t('preview-send'), id('send'));
  const ask = groupToAsk(preview) && button(t('ask-times'), id('ask'));
  const [first, second] = ask && isGuess ? [ask, send] : [send, ask];
  const toggle = expanded ? button(t('button-less'), id('less')) : button(t('button-more'), id('more'));
  return [first.setStyle(ButtonStyle.Primary), ...(second ? [second] : []), toggle];
}

function rareButtons(t: Text, preview: Preview, hasPrivateThreads: boolean): ButtonBuilder[] {
  const id = (action: string): string => previewId(preview, action);
  return [
    button(t('preview-other-groups'), id('other')),
    button(t(preview.request.mix ? 'preview-unmix' : 'preview-mix'), id('mix')),
    ...(hasPrivateThreads ? [button(t('preview-send-privately'), id('thread'))] : []),
    button(t('no-match-open-call'), id('open')),
    button(t('preview-discard'), id('discard')),
  ];
}

function swapMenu(t: Text, preview: ProposedPreview, listings: Findings<Listing>): ControlRow {
  const options = preview.outcome.proposal.guestIds.map((value) => ({
    value,
    label: clip(nameOf(t, listings, value), LONGEST_OPTION_LABEL),
  }));
  const menu = new StringSelectMenuBuilder().setCustomId(previewId(preview, 'swap'));
  return row(menu.setPlaceholder(t('preview-swap')).addOptions(options));
}
