import { ButtonStyle, EmbedBuilder, StringSelectMenuBuilder } from 'discord.js';
import { disclosable, groupTime, type SharedTime } from '../../matching/group-time.ts';
import type { PeopleCache } from '../../matching/people-cache.ts';
import { type PlanRequest, timeFrom } from '../../matching/request.ts';
import { anyTime } from '../../matching/windows.ts';
import type { Preview, Proposed } from '../../plans/storage/preview.ts';
import { DAY_MS } from '../../runtime/clock.ts';
import { merge } from '../../runtime/interval.ts';
import { clip, oneLine } from '../../runtime/strings.ts';
import type { Text } from '../../text/catalogue.ts';
import { mention, plain } from '../../text/markup.ts';
import { timeMenu, whenAndWhere } from '../invitations/plan-parts.ts';
import { groupPicture } from '../pictures/group-time.ts';
import { button, COLOURS, type ControlRow, row, type View } from '../plumbing/view.ts';
import { addPeopleMenu, lookedAt, previewId } from './preview-parts.ts';

/** The private preview of a proposal. */
export async function proposalView(
  t: Text,
  cache: PeopleCache,
  preview: Preview,
  outcome: Proposed,
): Promise<View> {
  const { request } = preview;
  const { guestIds, start } = outcome.proposal;
  const [time, listings] = await Promise.all([
    groupTime(cache, outlook(request, start, cache.deps.clock.now()), guestIds),
    cache.lookUp(guestIds),
  ]);
  const guestsKnown = guestIds.length - time.unknown.length;
  const otherStarts = disclosable(
    time.starts.filter((other) => other !== start),
    guestsKnown,
    request.zone,
  );
  // It is drawn from whole plans that would fit, so the edges of nobody's appointments show. Where somebody's time is
  // unknown, it would claim too much.
  const picture =
    time.unknown.length > 0
      ? undefined
      : await groupPicture(t, {
          free: merge([start, ...otherStarts].map((other) => timeFrom(other, request))),
          chosen: timeFrom(start, request),
          window: time.window,
          zone: request.zone,
          isSample: guestsKnown === 1,
        });
  const lines = [
    whenAndWhere(t, request, start),
    ...(guestIds.length > 0 ? aboutGroup(t, request, guestIds, time) : []),
    '',
    request.open
      ? t('preview-open-call', { seats: request.people - 1 - guestIds.length })
      : why(t, request, outcome),
  ];
  const embed = new EmbedBuilder()
    .setColor(COLOURS.plain)
    .setTitle(plain(request.what))
    .setDescription(lines.join('\n'))
    .setImage(picture ? `attachment://${picture.name}` : null)
    .setFooter({ text: t('preview-footer', lookedAt(t, request)) });

  const components = [buttons(t, preview)];
  if (otherStarts.length > 0)
    components.push(timeMenu(t, previewId(preview, 'time'), otherStarts, request.zone));
  if (guestIds.length > 0) {
    const options = guestIds.map((value) => ({
      value,
      label: clip(oneLine(listings.get(value)?.name ?? ''), 100) || t('preview-unnamed-guest'),
    }));
    const menu = new StringSelectMenuBuilder().setCustomId(previewId(preview, 'swap'));
    components.push(row(menu.setPlaceholder(t('preview-swap')).addOptions(options)));
  }
  components.push(addPeopleMenu(t, preview));
  return { embeds: [embed], components, files: picture ? [picture] : [] };
}

/** The times to show beside the proposed one. Where a single time was asked for, the week around it. */
function outlook(request: PlanRequest, start: number, now: number): PlanRequest {
  if (!request.when.fixed) return request;
  const [asked = start] = request.when.startWindows[0] ?? [];
  return anyTime({ ...request, organiserFree: undefined }, { from: asked - 2 * DAY_MS, days: 7, now });
}

function aboutGroup(
  t: Text,
  { organiserId }: PlanRequest,
  guestIds: string[],
  { unconfirmed, unknown }: SharedTime,
): string[] {
  const markOf = (userId: string): string => {
    if (unknown.includes(userId)) return '‡';
    return unconfirmed.includes(userId) ? '†' : '';
  };
  const marks = guestIds.map(markOf);
  const guests = guestIds.map((userId) => `${mention(userId)}${markOf(userId)}`);
  return [
    t('preview-group', { people: [t('preview-organiser', { userId: organiserId }), ...guests] }),
    ...(marks.includes('†') ? [t('preview-unconfirmed')] : []),
    ...(marks.includes('‡') ? [t('preview-time-unknown')] : []),
  ];
}

function why(t: Text, { roleId, guildId, with: named }: PlanRequest, outcome: Proposed): string {
  const { cutShort, strangers, guestIds, untiedIds } = outcome.proposal;
  const basis = cutShort ? 'cut-short' : outcome.basis;
  if (guestIds.every((userId) => named.includes(userId))) return t('why-all-named');
  const sentences: string[] = [];
  if (roleId === guildId) sentences.push(t('why-group-from-server', { basis }));
  else if (roleId) sentences.push(t('why-group-from-role', { basis, roleId }));
  else sentences.push(t('why-group', { basis }));
  if (untiedIds.length > 0) sentences.push(t('why-untied', { userIds: untiedIds, count: untiedIds.length }));
  else sentences.push(acquaintance(t, guestIds.length + 1, strangers));
  if (untiedIds.length === 0 && named.length > 0) sentences.push(t('why-named-are-friends'));
  if (cutShort) sentences.push(t('why-cut-short'));
  return sentences.join(' ');
}

function acquaintance(t: Text, people: number, strangers: number): string {
  if (strangers > 0) return t('why-each-knows', { known: people - 1 - strangers });
  return t(people === 2 ? 'why-pair-knows' : 'why-all-know');
}

function buttons(t: Text, preview: Preview): ControlRow {
  const id = (action: string): string => previewId(preview, action);
  const discard = button(t('preview-discard'), id('discard'));
  if (preview.request.open)
    return row(button(t('preview-post-open-call'), id('send'), ButtonStyle.Primary), discard);
  return row(
    button(t('preview-send'), id('send'), ButtonStyle.Primary),
    button(t('preview-send-privately'), id('thread')),
    button(t('preview-other-groups'), id('other')),
    button(t(preview.request.mix ? 'preview-unmix' : 'preview-mix'), id('mix')),
    discard,
  );
}
