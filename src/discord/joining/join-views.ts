import { type ButtonBuilder, ButtonStyle, EmbedBuilder } from 'discord.js';
import type { Joined } from '../../members/join.ts';
import type { Member } from '../../members/member.ts';
import { DEFAULT_HOURS } from '../../members/usual-time.ts';
import { describeHours } from '../../phrases/hours/hours.ts';
import { describeZone } from '../../phrases/zones/zone.ts';
import { clip } from '../../runtime/strings.ts';
import type { Text } from '../../text/catalogue.ts';
import { button, COLOURS, row, type View } from '../plumbing/view.ts';

export const LONGEST_HOURS = 400;

export const COUNT_ME_IN = 'join';
/** A button that posts the public join card in its channel. Any member may press it. */
export const POST_JOIN_CARD = 'join-card';
export const ABOUT = 'help';

/** What someone agrees to by joining. */
function consent(t: Text, counting: boolean): string {
  return t(counting ? 'join-consent-counting' : 'join-consent-not-counting');
}

export function joinButtons(t: Text, style: ButtonStyle = ButtonStyle.Success): ButtonBuilder[] {
  return [button(t('join-button'), COUNT_ME_IN, style), button(t('join-what-is-stored'), ABOUT)];
}

export function joinCardButton(t: Text, style?: ButtonStyle): ButtonBuilder {
  return button(t('card-post'), POST_JOIN_CARD, style);
}

/** It outlives any change of settings, so it tells of counting whenever the installation allows it. */
export function joinCard(t: Text, installationCounts: boolean): View {
  const embed = new EmbedBuilder()
    .setColor(COLOURS.plain)
    .setTitle(t('card-title'))
    .setDescription(t('card-body'))
    .addFields({ name: t('card-consent-heading'), value: consent(t, installationCounts) });
  return { embeds: [embed], components: [row(...joinButtons(t))] };
}

/** How the zone and hours were read, so that a misreading is caught at once. */
export function habitLines(t: Text, { zone, hours }: Member, now: number): string {
  const described = describeHours(t, hours);
  const isDefault = described === describeHours(t, DEFAULT_HOURS);
  return [
    t('habits-zone', { zone: describeZone(t, zone, now) }),
    t(isDefault ? 'habits-default-hours' : 'habits-hours', { hours: clip(described, 2 * LONGEST_HOURS) }),
  ].join('\n');
}

export function joinedView(
  t: Text,
  { member, before }: Joined,
  guildId: string,
  counting: boolean,
  now: number,
): View {
  const again = before?.servers.includes(guildId);
  const lines = [
    t(again ? 'joined-again' : 'joined-first-time'),
    habitLines(t, member, now),
    '',
    t('joined-next-steps'),
    `-# ${consent(t, counting)}`,
  ];
  return { content: lines.join('\n') };
}
