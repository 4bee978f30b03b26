import { ButtonStyle, EmbedBuilder, StringSelectMenuBuilder } from 'discord.js';
import { type GroupTime, groupTime } from '../../planning/group-time.ts';
import { type PlanRequest, timeFrom } from '../../planning/request.ts';
import type { Survey } from '../../planning/survey.ts';
import { anyTime } from '../../planning/windows.ts';
import type { Preview, Proposed } from '../../plans/preview.ts';
import { DAY_MS } from '../../runtime/clock.ts';
import { clip, oneLine } from '../../runtime/refusal.ts';
import { groupPicture } from '../pictures/group-time.ts';
import { timeMenu, whenAndWhere } from '../plan-parts.ts';
import { count, mention, plain } from '../text.ts';
import { button, COLOURS, type ControlRow, row, type View } from '../view.ts';
import { lookedAt, previewId } from './preview-parts.ts';

const BASIS: Record<Proposed['basis'], string> = {
  closest: 'The closest group around you that is free together',
  next: 'Another close group that is free together',
  swapped: 'The closest group after your swap',
  mixed: 'A close group that favours people not invited lately',
  again: 'The same people as before, free together again',
};

/** The private preview of a proposal. */
export async function proposalView(survey: Survey, preview: Preview, outcome: Proposed): Promise<View> {
  const { request } = preview;
  const { guestIds, start } = outcome.proposal;
  const [time, listings] = await Promise.all([
    groupTime(survey, outlook(request, start, survey.planning.clock.now()), guestIds),
    survey.lookUp(guestIds),
  ]);
  const picture = await groupPicture({ ...time, chosen: timeFrom(start, request), zone: request.zone });
  const about = request.open
    ? [aboutOpenCall(request)]
    : [guestList(request, guestIds, time), why(request, outcome)];
  const embed = new EmbedBuilder()
    .setColor(COLOURS.plain)
    .setTitle(plain(request.what))
    .setDescription([whenAndWhere(request, start), ...about].join('\n\n'))
    .setImage(`attachment://${picture.name}`)
    .setFooter({ text: `${lookedAt(request)} Nobody is asked until you send.` });

  const components = [buttons(preview)];
  const otherStarts = time.starts.filter((other) => other !== start);
  if (otherStarts.length > 0)
    components.push(timeMenu(previewId(preview, 'time'), otherStarts, request.zone));
  if (guestIds.length > 0) {
    const options = guestIds.map((value) => ({
      value,
      label: clip(oneLine(listings.get(value)?.name ?? ''), 100) || 'A guest',
    }));
    const menu = new StringSelectMenuBuilder().setCustomId(previewId(preview, 'swap'));
    components.push(row(menu.setPlaceholder('Swap someone out').addOptions(options)));
  }
  return { embeds: [embed], components, files: [picture] };
}

/** The times to show beside the proposed one. Where a single time was asked for, the week around it. */
function outlook(request: PlanRequest, start: number, now: number): PlanRequest {
  if (!request.when.fixed) return request;
  const [asked = start] = request.when.startWindows[0] ?? [];
  return anyTime({ ...request, organiserFree: undefined }, { from: asked - 2 * DAY_MS, days: 7, now });
}

function guestList(
  { organiserId, people }: PlanRequest,
  guestIds: readonly string[],
  { unconfirmed }: GroupTime,
): string {
  const lines = guestIds.map((id) =>
    unconfirmed.includes(id) ? `${mention(id)} · *unconfirmed*` : mention(id),
  );
  if (guestIds.some((id) => unconfirmed.includes(id))) {
    lines.push('-# Unconfirmed: within their usual hours, but no fresh calendar says that they are free.');
  }
  return [`**${people} people**`, `${mention(organiserId)} (you)`, ...lines].join('\n');
}

function why({ people, roleId, guildId, with: named }: PlanRequest, { basis, proposal }: Proposed): string {
  const { strangers, cutShort } = proposal;
  const lead = cutShort ? 'The closest group that I found in time' : BASIS[basis];
  let acquaintance = `each knows all but at most ${count(strangers, 'other')}`;
  if (strangers === 0) acquaintance = people === 2 ? 'you know each other' : 'everyone knows everyone';
  else if (strangers === people - 2) acquaintance = 'each knows at least one of the others';
  else if (strangers === people - 1) acquaintance = 'not everyone will know someone there';

  const sentences = [`**Why this group**\n${lead}: ${acquaintance}.`];
  if (roleId)
    sentences.push(
      `People in ${roleId === guildId ? 'this server' : `<@&${roleId}>`} count as known to you.`,
    );
  else if (named.length > 0) sentences.push('Anyone you named counts as known to you.');
  if (cutShort) sentences.push('The search was cut short, so a closer group may exist.');
  return sentences.join(' ');
}

function aboutOpenCall({ people }: PlanRequest): string {
  return `**Open call**\nNobody is pinged. ${count(people - 1, 'seat goes', 'seats go')} to whoever answers first in this channel.`;
}

function buttons(preview: Preview): ControlRow {
  const id = (action: string): string => previewId(preview, action);
  const discard = button('Discard', id('discard'));
  if (preview.request.open)
    return row(button('Post the open call', id('send'), ButtonStyle.Primary), discard);
  return row(
    button('Send invitations', id('send'), ButtonStyle.Primary),
    button('Send in a private thread', id('thread')),
    button('Other groups', id('other')),
    button(preview.request.mix ? 'Closest first' : 'Mix it up', id('mix')),
    discard,
  );
}
