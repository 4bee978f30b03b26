import { ButtonStyle, EmbedBuilder, StringSelectMenuBuilder } from 'discord.js';
import type { App } from '../../bot/app.ts';
import type { FeedSummary } from '../../feeds/describe.ts';
import { clip } from '../../runtime/strings.ts';
import { plain } from '../../text/markup.ts';
import { weekPicture } from '../pictures/member-week.ts';
import { button, COLOURS, type ControlRow, controlId, row, type View } from '../plumbing/view.ts';
import { busyText, healthText, optionsText, warningsText } from './feed-text.ts';

export const CONTROLS = {
  add: 'calendar-add',
  show: 'calendar-show',
  countFree: 'calendar-count-free',
  ignoreAllDay: 'calendar-ignore-all-day',
  unlink: 'calendar-unlink',
} as const;

/** Ten of these, with their names, fit Discord's 6,000 characters. */
const LONGEST_ENTRY = 500;

/** What was read from one feed, over a picture of the member's week to check it by. */
export async function feedView(app: App, userId: string, feed: FeedSummary, content?: string): Promise<View> {
  const now = app.clock.now();
  const picture = await weekPicture(app, userId);
  const lines = [healthText(feed), busyText(feed, now), ...optionsText(feed, now), ...warningsText(feed)];
  const embed = new EmbedBuilder()
    .setTitle(plain(feed.label))
    .setDescription(lines.join('\n'))
    .setColor(colourOf([feed]))
    .setImage(`attachment://${picture.name}`)
    .setFooter(feed.caveat ? { text: feed.caveat } : null);
  // A button carries the value that it sets, so that a double click does not undo itself.
  const controls = row(
    button(
      feed.countFree ? 'Leave out events marked free' : 'Count events marked free',
      controlId(CONTROLS.countFree, feed.id, Number(!feed.countFree)),
    ),
    button(
      feed.ignoreAllDay ? 'Count all-day events' : 'Ignore all-day events',
      controlId(CONTROLS.ignoreAllDay, feed.id, Number(!feed.ignoreAllDay)),
    ),
    button('Unlink', controlId(CONTROLS.unlink, feed.id), ButtonStyle.Danger),
  );
  return { ...(content && { content }), embeds: [embed], components: [controls], files: [picture] };
}

export function listView(feeds: readonly FeedSummary[], now: number, content?: string): View {
  const add = row(button('Link a calendar', CONTROLS.add));
  if (feeds.length === 0) {
    const none =
      'You have no calendars, so I plan by your usual hours alone. Add one with `/calendar link` or `/calendar upload`.';
    return { content: content ? `${content} ${none}` : none, components: [add] };
  }
  const fields = feeds.map((feed) => ({
    name: plain(feed.label),
    value: clip([healthText(feed), busyText(feed, now), ...warningsText(feed)].join('\n'), LONGEST_ENTRY),
  }));
  return {
    ...(content && { content }),
    embeds: [new EmbedBuilder().setTitle('Your calendars').setColor(colourOf(feeds)).addFields(fields)],
    components: [feedMenu(feeds, CONTROLS.show, 'See or change a calendar'), add],
  };
}

export function unlinkChoiceView(feeds: readonly FeedSummary[]): View {
  return {
    content: 'Which calendar shall I remove?',
    components: [feedMenu(feeds, CONTROLS.unlink, 'Choose a calendar to unlink')],
  };
}

function feedMenu(feeds: readonly FeedSummary[], id: string, placeholder: string): ControlRow {
  const options = feeds.map(({ id: value, label, kind }) => ({
    value,
    label,
    description: kind === 'link' ? 'Linked' : 'Uploaded',
  }));
  return row(new StringSelectMenuBuilder().setCustomId(id).setPlaceholder(placeholder).addOptions(options));
}

function colourOf(feeds: readonly FeedSummary[]): number {
  const well = feeds.every(({ health, warnings }) => health === 'fresh' && warnings.length === 0);
  return well ? COLOURS.good : COLOURS.warning;
}
