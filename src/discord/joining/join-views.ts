import {
  type ButtonBuilder,
  ButtonStyle,
  EmbedBuilder,
  LabelBuilder,
  ModalBuilder,
  TextInputBuilder,
  TextInputStyle,
} from 'discord.js';
import type { Joined } from '../../members/join.ts';
import type { Member } from '../../members/member.ts';
import { DEFAULT_HOURS } from '../../members/usual-time.ts';
import { describeHours } from '../../phrases/hours/hours.ts';
import { describeZone } from '../../phrases/zones/zone.ts';
import { clip } from '../../runtime/strings.ts';
import type { Text } from '../../text/catalogue.ts';
import { button, COLOURS, type ControlRow, row, type View } from '../plumbing/view.ts';

export const COUNT_ME_IN = 'join';
/** A button that posts the public join card in its channel. Any member may press it. */
export const POST_JOIN_CARD = 'join-card';
export const ABOUT = 'help';

export const LONGEST_ZONE = 100;
export const LONGEST_HOURS = 400;

/** What someone agrees to by joining. */
function consent(t: Text, counting: boolean): string {
  return t(counting ? 'join-consent-counting' : 'join-consent-not-counting');
}

function joinButtons(t: Text): ControlRow {
  return row(
    button(t('join-button'), COUNT_ME_IN, ButtonStyle.Success),
    button(t('join-what-is-stored'), ABOUT),
  );
}

export function joinCardButton(t: Text, style?: ButtonStyle): ButtonBuilder {
  return button(t('card-post'), POST_JOIN_CARD, style);
}

/** A private invitation to join, after a line on why it is needed. */
export function joinPrompt(t: Text, reason: string): View {
  return { content: t('join-prompt', { reason }), components: [joinButtons(t)] };
}

/** It outlives any change of settings, so it tells of counting whenever the installation allows it. */
export function joinCard(t: Text, installationCounts: boolean): View {
  const embed = new EmbedBuilder()
    .setColor(COLOURS.plain)
    .setTitle(t('card-title'))
    .setDescription(t('card-body'))
    .addFields({ name: t('card-consent-heading'), value: consent(t, installationCounts) });
  return { embeds: [embed], components: [joinButtons(t)] };
}

/** Asks for a zone and hours, starting from the member's own if they have any. */
export function habitsForm(t: Text, id: string, member?: Member): ModalBuilder {
  const zone = textInput('timezone', LONGEST_ZONE).setPlaceholder(t('form-zone-example'));
  const hours = textInput('hours', LONGEST_HOURS).setRequired(false).setPlaceholder(t('form-hours-example'));
  if (member) {
    zone.setValue(member.zone);
    const described = describeHours(t, member.hours);
    if (described.length <= LONGEST_HOURS) hours.setValue(described);
  }
  return new ModalBuilder()
    .setCustomId(id)
    .setTitle(t(member ? 'form-hours-title' : 'form-join-title'))
    .addLabelComponents(
      new LabelBuilder()
        .setLabel(t('form-zone'))
        .setDescription(t('form-zone-hint'))
        .setTextInputComponent(zone),
      new LabelBuilder()
        .setLabel(t('form-hours'))
        .setDescription(t(member ? 'form-hours-hint-change' : 'form-hours-hint-new'))
        .setTextInputComponent(hours),
    );
}

function textInput(id: string, maxLength: number): TextInputBuilder {
  return new TextInputBuilder().setCustomId(id).setStyle(TextInputStyle.Short).setMaxLength(maxLength);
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
