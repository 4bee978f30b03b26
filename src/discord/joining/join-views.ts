import { type ButtonBuilder, ButtonStyle, EmbedBuilder, type Message } from 'discord.js';
import type { Joined } from '../../members/join.ts';
import type { Member } from '../../members/member.ts';
import { DEFAULT_HOURS } from '../../members/usual-time.ts';
import { describeHours } from '../../phrases/hours/hours.ts';
import { describeZone } from '../../phrases/zones/zone.ts';
import { clip } from '../../runtime/strings.ts';
import type { Text } from '../../text/catalogue.ts';
import { button, COLOURS, controlId, row, type View } from '../plumbing/view.ts';

export const LONGEST_HOURS = 400;

export const COUNT_ME_IN = 'join';
const JOIN_UNCOUNTED = controlId(COUNT_ME_IN, 'uncounted');
const JOIN_UNEXPLAINED = controlId(COUNT_ME_IN, 'unexplained');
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

/** For a message that only offers joining in passing. The step after the press says what they agree to. */
export function joinOfferButtons(t: Text): ButtonBuilder[] {
  return [
    button(t('join-button'), JOIN_UNEXPLAINED, ButtonStyle.Success),
    button(t('join-what-is-stored'), ABOUT),
  ];
}

/** Whether a message with a button for joining says what someone agrees to by pressing it. */
export function explainsConsent(message: Message): boolean {
  return message.resolveComponent(JOIN_UNEXPLAINED) === null;
}

export function joinCardButton(t: Text, style?: ButtonStyle): ButtonBuilder {
  return button(t('card-post'), POST_JOIN_CARD, style);
}

/** A card outlives any change of settings, so its button records what it promised. */
export function joinCard(t: Text, counting: boolean): View {
  const embed = new EmbedBuilder()
    .setColor(COLOURS.plain)
    .setTitle(t('card-title'))
    .setDescription(t('card-body'))
    .addFields({ name: t('card-consent-heading'), value: consent(t, counting) });
  const join = button(t('join-button'), counting ? COUNT_ME_IN : JOIN_UNCOUNTED, ButtonStyle.Success);
  return { embeds: [embed], components: [row(join, button(t('join-what-is-stored'), ABOUT))] };
}

/** Whether a message is a join card that was posted while counting was off. */
export function promisesNoCounting(message: Message): boolean {
  return message.resolveComponent(JOIN_UNCOUNTED) !== null;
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

export interface JoinedContext {
  guildId: string;
  now: number;
  /** Whether the server counts interactions. It is `undefined` if the member has already read what they agree to. */
  counting: boolean | undefined;
  /** They joined in order to do something else, which follows at once. */
  isOnTheWay: boolean;
}

export function joinedView(
  t: Text,
  { member, before }: Joined,
  { guildId, now, counting, isOnTheWay }: JoinedContext,
): View {
  const again = before?.servers.includes(guildId);
  const lines = [
    t(again ? 'joined-again' : 'joined-first-time'),
    habitLines(t, member, now),
    ...(isOnTheWay ? [] : [t('joined-next-steps')]),
    ...(again || counting === undefined
      ? []
      : [counting ? t('join-small-print') : `-# ${consent(t, false)}`]),
  ];
  return { content: lines.join('\n') };
}
