import { ButtonStyle, EmbedBuilder, StringSelectMenuBuilder } from 'discord.js';
import { disclosable, groupTime, type SharedTime } from '../../matching/group-time.ts';
import type { PeopleCache } from '../../matching/people-cache.ts';
import { type PlanRequest, timeFrom } from '../../matching/request.ts';
import { anyTime } from '../../matching/windows.ts';
import type { Preview, Proposed } from '../../plans/storage/preview.ts';
import { DAY_MS } from '../../runtime/clock.ts';
import { merge } from '../../runtime/interval.ts';
import { clip, oneLine } from '../../runtime/strings.ts';
import { count, listOf, mention, plain } from '../../text/markup.ts';
import { timeMenu, whenAndWhere } from '../invitations/plan-parts.ts';
import { groupPicture } from '../pictures/group-time.ts';
import { button, COLOURS, type ControlRow, row, type View } from '../plumbing/view.ts';
import { lookedAt, previewId } from './preview-parts.ts';

const BASIS: Record<Proposed['basis'], string> = {
  closest: 'the closest group around you that is free together',
  next: 'another close group that is free together',
  swapped: 'the closest group after your swap',
  mixed: 'a close group that favours people not invited lately',
  again: 'the same people as before, free together again',
};

/** The private preview of a proposal. */
export async function proposalView(cache: PeopleCache, preview: Preview, outcome: Proposed): Promise<View> {
  const { request } = preview;
  const { guestIds, start } = outcome.proposal;
  const [time, listings] = await Promise.all([
    groupTime(cache, outlook(request, start, cache.deps.clock.now()), guestIds),
    cache.lookUp(guestIds),
  ]);
  const otherStarts = disclosable(
    time.starts.filter((other) => other !== start),
    guestIds.length,
    request.zone,
  );
  // Drawn from whole plans that would fit, so the edges of nobody's appointments show.
  const picture = await groupPicture({
    free: merge([start, ...otherStarts].map((other) => timeFrom(other, request))),
    chosen: timeFrom(start, request),
    window: time.window,
    zone: request.zone,
    isSample: guestIds.length === 1,
  });
  const about = request.open ? aboutOpenCall(request) : aboutGroup(request, outcome, time);
  const embed = new EmbedBuilder()
    .setColor(COLOURS.plain)
    .setTitle(plain(request.what))
    .setDescription(`${whenAndWhere(request, start)}\n${about}`)
    .setImage(`attachment://${picture.name}`)
    .setFooter({ text: `${lookedAt(request)} Nobody is asked until you send.` });

  const components = [buttons(preview)];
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

function aboutGroup(request: PlanRequest, outcome: Proposed, { unconfirmed }: SharedTime): string {
  const { guestIds } = outcome.proposal;
  const guests = guestIds.map((id) => (unconfirmed.includes(id) ? `${mention(id)}†` : mention(id)));
  const footnote = guestIds.some((id) => unconfirmed.includes(id))
    ? '\n-# † Not confirmed by a fresh calendar, but within their usual hours.'
    : '';
  const group = listOf([`${mention(request.organiserId)} (you)`, ...guests]);
  return `👥 ${group}${footnote}\n\n**Why this group:** ${why(request, outcome)}`;
}

function why({ people, roleId, guildId, with: named }: PlanRequest, { basis, proposal }: Proposed): string {
  const lead = proposal.cutShort ? 'the closest group that I found in time' : BASIS[basis];
  const caveat = proposal.cutShort ? ' The search was cut short, so a closer group may exist.' : '';
  // Holding the role counts as knowing the organiser, so nothing can be said of who really knows whom.
  if (roleId) return `${lead}, from ${roleId === guildId ? 'the whole server' : `<@&${roleId}>`}.${caveat}`;
  const assumed = named.length > 0 ? ' People you named count as your friends.' : '';
  return `${lead}. ${acquaintance(people, proposal.strangers)}${assumed}${caveat}`;
}

function acquaintance(people: number, strangers: number): string {
  if (strangers === 0) return people === 2 ? 'You know each other.' : 'Everyone knows everyone.';
  if (strangers === people - 1) return 'Someone in it knows none of the others yet.';
  if (strangers === people - 2) return 'Each knows at least one of the others.';
  return `Each knows at least ${people - 1 - strangers} of the others.`;
}

function aboutOpenCall({ people }: PlanRequest): string {
  return `\n**Open call:** nobody is pinged. ${count(people - 1, 'seat goes', 'seats go')} to whoever answers first in this channel.`;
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
