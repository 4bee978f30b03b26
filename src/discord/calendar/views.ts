import { ButtonStyle, EmbedBuilder, StringSelectMenuBuilder } from 'discord.js';
import type { FeedSummary } from '../../feeds/describe.ts';
import { clip } from '../../runtime/strings.ts';
import type { Text } from '../../text/catalogue.ts';
import { plain } from '../../text/markup.ts';
import { type WeekPictureDeps, weekPicture } from '../pictures/member-week.ts';
import { button, COLOURS, type ControlRow, controlId, row, type View } from '../plumbing/view.ts';
import { allDayQuestion, busyText, healthText, optionsText, warningsText } from './feed-text.ts';

export const CONTROLS = {
  add: 'calendar-add',
  show: 'calendar-show',
  countFree: 'calendar-count-free',
  ignoreAllDay: 'calendar-ignore-all-day',
  owner: 'calendar-owner',
  unlink: 'calendar-unlink',
} as const;

/** Ten of these, with their names, fit Discord's 6,000 characters. */
const LONGEST_ENTRY = 500;

/** What was read from one feed, over a picture of the member's week to check it by. */
export async function feedView(
  deps: WeekPictureDeps,
  t: Text,
  userId: string,
  feed: FeedSummary,
): Promise<View> {
  const now = deps.clock.now();
  const picture = await weekPicture(deps, t, userId);
  const lines = [
    healthText(t, feed),
    busyText(t, feed, now),
    ...optionsText(t, feed, now),
    ...warningsText(t, feed),
  ];
  const embed = new EmbedBuilder()
    .setTitle(plain(t.say(feed.label)))
    .setDescription(lines.join('\n'))
    .setColor(colourOf([feed]))
    .setImage(`attachment://${picture.name}`)
    .setFooter(feed.caveat ? { text: t.say(feed.caveat) } : null);
  // A button carries the value that it sets, so that a double click does not undo itself.
  const controls = row(
    button(
      feed.countFree ? t('calendar-button-leave-out-free') : t('calendar-button-count-free'),
      controlId(CONTROLS.countFree, feed.id, Number(!feed.countFree)),
    ),
    button(
      feed.ignoreAllDay ? t('calendar-button-count-all-day') : t('calendar-button-ignore-all-day'),
      controlId(CONTROLS.ignoreAllDay, feed.id, Number(!feed.ignoreAllDay)),
    ),
    ...(feed.declines || feed.owner
      ? [button(t('calendar-button-declined'), controlId(CONTROLS.owner, feed.id))]
      : []),
    button(t('calendar-button-unlink'), controlId(CONTROLS.unlink, feed.id), ButtonStyle.Danger),
  );
  return { embeds: [embed], components: [controls], files: [picture] };
}

/** The same for a feed that has just been added, with a question in place of its controls if there is one to ask. */
export async function addedView(
  deps: WeekPictureDeps,
  t: Text,
  userId: string,
  feed: FeedSummary,
  news: string,
): Promise<View> {
  const view = await feedView(deps, t, userId, feed);
  const question = allDayQuestion(t, feed, deps.clock.now());
  if (!question) return { ...view, content: news };
  const answers = row(
    button(t('calendar-button-all-day-busy'), controlId(CONTROLS.ignoreAllDay, feed.id, 0)),
    button(t('calendar-button-all-day-not-busy'), controlId(CONTROLS.ignoreAllDay, feed.id, 1)),
  );
  return { ...view, content: `${news}\n${question}`, components: [answers] };
}

export function listView(t: Text, feeds: readonly FeedSummary[], now: number, content?: string): View {
  const add = row(button(t('calendar-button-link'), CONTROLS.add));
  if (feeds.length === 0) {
    const none = t('calendar-list-empty');
    return { content: content ? `${content} ${none}` : none, components: [add] };
  }
  const fields = feeds.map((feed) => ({
    name: plain(t.say(feed.label)),
    value: clip(
      [healthText(t, feed), busyText(t, feed, now), ...warningsText(t, feed)].join('\n'),
      LONGEST_ENTRY,
    ),
  }));
  return {
    ...(content && { content }),
    embeds: [
      new EmbedBuilder().setTitle(t('calendar-list-title')).setColor(colourOf(feeds)).addFields(fields),
    ],
    components: [feedMenu(t, feeds, CONTROLS.show, t('calendar-menu-show')), add],
  };
}

export function unlinkChoiceView(t: Text, feeds: readonly FeedSummary[]): View {
  return {
    content: t('calendar-which-to-unlink'),
    components: [feedMenu(t, feeds, CONTROLS.unlink, t('calendar-menu-unlink'))],
  };
}

function feedMenu(t: Text, feeds: readonly FeedSummary[], id: string, placeholder: string): ControlRow {
  const options = feeds.map(({ id: value, label, kind }) => ({
    value,
    label: t.say(label),
    description: t('calendar-kind', { kind }),
  }));
  return row(new StringSelectMenuBuilder().setCustomId(id).setPlaceholder(placeholder).addOptions(options));
}

function colourOf(feeds: readonly FeedSummary[]): number {
  const well = feeds.every(({ health, warnings }) => health === 'fresh' && warnings.length === 0);
  return well ? COLOURS.good : COLOURS.warning;
}
