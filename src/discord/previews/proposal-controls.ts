import { type ButtonBuilder, ButtonStyle, StringSelectMenuBuilder } from 'discord.js';
import type { Listing } from '../../matching/deps.ts';
import type { Findings } from '../../matching/people-cache.ts';
import { asksEachRound } from '../../matching/request.ts';
import type { Preview, Proposed } from '../../plans/storage/preview.ts';
import { groupToAsk } from '../../plans/use-cases/first-question.ts';
import { clip } from '../../runtime/strings.ts';
import type { Text } from '../../text/catalogue.ts';
import { button, type ControlRow, LONGEST_LABEL, row } from '../plumbing/view.ts';
import { addPeopleMenu, nameOf, previewId, startLabel } from './preview-parts.ts';

export type ProposedPreview = Preview & { outcome: Proposed };

export interface Layout {
  /** The extra part of a preview that the organiser has opened. A phone has room for only one at a time. */
  showing?: 'rare-controls' | 'picture' | undefined;
  /** The guest whom a button offers to go without. */
  dispensableId?: string | undefined;
  hasPrivateThreads: boolean;
}

interface Offer extends Layout {
  listings: Findings<Listing>;
  hasPicture: boolean;
  /** Some guest's time is only a guess. */
  isGuess: boolean;
  otherStarts: number[];
}

const LONGEST_OPTION_LABEL = 100;

export function proposalControls(t: Text, preview: ProposedPreview, offer: Offer): ControlRow[] {
  const { request, outcome } = preview;
  const guests = outcome.proposal.guestIds.map((value) => ({
    value,
    label: nameOf(t, offer.listings, value),
  }));
  const times = offer.otherStarts.map((start) => ({
    value: String(start),
    label: startLabel(t, request, start),
  }));
  const rare =
    offer.showing === 'rare-controls' && !request.open
      ? [row(...rareButtons(t, preview, offer)), menu(previewId(preview, 'swap'), t('preview-swap'), guests)]
      : [];
  return [
    row(...sendButtons(t, preview, offer), ...sideButtons(t, preview, offer)),
    ...rare,
    ...(times.length > 0 ? [menu(previewId(preview, 'time'), t('other-times'), times)] : []),
    ...(offer.showing === 'picture' ? [] : [addPeopleMenu(t, preview)]),
  ];
}

/**
 * The buttons that send a preview. Asking comes first if a guest's time is only a guess, or the plan takes whole days.
 */
function sendButtons(t: Text, preview: Preview, { isGuess }: Offer): ButtonBuilder[] {
  const { request } = preview;
  const send = button(
    t(request.open ? 'preview-post-open-call' : 'preview-send'),
    previewId(preview, 'send'),
  );
  if (!groupToAsk(preview)) return [send.setStyle(ButtonStyle.Primary)];
  const ask = button(t('ask-times'), previewId(preview, 'ask'));
  if (asksEachRound(request)) return [ask.setStyle(ButtonStyle.Primary)];
  return (isGuess || request.wholeDays) && !request.open
    ? [ask.setStyle(ButtonStyle.Primary), send]
    : [send.setStyle(ButtonStyle.Primary), ask];
}

function sideButtons(t: Text, preview: Preview, offer: Offer): ButtonBuilder[] {
  const { showing, hasPicture, dispensableId, listings } = offer;
  const id = (action: string): string => previewId(preview, action);
  const discard = button(t('preview-discard'), id('discard'));
  const without = (dispensableId ? [dispensableId] : []).map((userId) =>
    button(
      clip(t('remedy-unblock', { names: [nameOf(t, listings, userId)] }), LONGEST_LABEL),
      id(`without:${userId}`),
    ),
  );
  if (showing === 'rare-controls') return [...without, button(t('button-less'), id('less')), discard];
  const picture =
    showing === 'picture'
      ? button(t('preview-hide-picture'), id('less'))
      : button(t('preview-picture'), id('picture'));
  return [
    ...(hasPicture ? [picture] : []),
    preview.request.open ? discard : button(t('button-more'), id('more')),
  ];
}

function rareButtons(t: Text, preview: ProposedPreview, { hasPrivateThreads }: Offer): ButtonBuilder[] {
  const { request, outcome } = preview;
  const id = (action: string): string => previewId(preview, action);
  const hasChosen = outcome.proposal.guestIds.some((userId) => !request.with.includes(userId));
  const hasMoreNamesThanSeats = request.with.length >= request.people;
  return [
    button(t('no-match-open-call'), id('open')),
    ...(hasChosen || hasMoreNamesThanSeats ? [button(t('preview-other-groups'), id('other'))] : []),
    ...(hasChosen ? [button(t(request.mix ? 'preview-unmix' : 'preview-mix'), id('mix'))] : []),
    ...(hasPrivateThreads && !asksEachRound(request)
      ? [button(t('preview-send-privately'), id('thread'))]
      : []),
  ];
}

function menu(id: string, placeholder: string, options: { value: string; label: string }[]): ControlRow {
  return row(
    new StringSelectMenuBuilder()
      .setCustomId(id)
      .setPlaceholder(placeholder)
      .addOptions(options.map(({ value, label }) => ({ value, label: clip(label, LONGEST_OPTION_LABEL) }))),
  );
}
