import {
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
import { button, COLOURS, type ControlRow, row, type View } from '../plumbing/view.ts';

export const COUNT_ME_IN = 'join';
/** A button that posts the public join card in its channel. Any member may press it. */
export const POST_JOIN_CARD = 'join-card';
export const ABOUT = 'help';

export const LONGEST_ZONE = 100;
export const LONGEST_HOURS = 400;

/** What someone agrees to by joining. */
function consent(counting: boolean): string {
  const kept = counting
    ? 'I count how often members who have joined reply to, mention, react to, chat with or share a call with each other, in recent history too if an admin allows it. I never read what you write.'
    : 'I keep your time zone, your hours and the friends you name. I never read or count your messages.';
  return `${kept} \`/me forget\` erases it all.`;
}

function joinButtons(): ControlRow {
  return row(button('Count me in', COUNT_ME_IN, ButtonStyle.Success), button('What is stored', ABOUT));
}

/** A private invitation to join, after a line on why it is needed. */
export function joinPrompt(lead: string): View {
  return {
    content: `${lead}\n-# Joining takes only your time zone and usual hours. Where counting is on, I then count how often you and other members interact, but never read what you write. \`/me forget\` erases it all.`,
    components: [joinButtons()],
  };
}

/** It outlives any change of settings, so it tells of counting whenever the installation allows it. */
export function joinCard(installationCounts: boolean): View {
  const embed = new EmbedBuilder()
    .setColor(COLOURS.plain)
    .setTitle('Want to be invited to things?')
    .setDescription(
      'Convene finds people who know each other and a time when they are all free. Give it your time zone and usual hours, and you can make plans with `/plan` and be invited to them.',
    )
    .addFields({ name: 'What you agree to', value: consent(installationCounts) });
  return { embeds: [embed], components: [joinButtons()] };
}

/** Asks for a zone and hours, starting from the member's own if they have any. */
export function habitsForm(id: string, title: string, member?: Member): ModalBuilder {
  const zone = textInput('timezone', LONGEST_ZONE).setPlaceholder('Berlin');
  const hours = textInput('hours', LONGEST_HOURS)
    .setRequired(false)
    .setPlaceholder('mon-fri 6-11pm, weekends 10am-1am');
  if (member) {
    zone.setValue(member.zone);
    const described = describeHours(member.hours);
    if (described.length <= LONGEST_HOURS) hours.setValue(described);
  }
  return new ModalBuilder()
    .setCustomId(id)
    .setTitle(title)
    .addLabelComponents(
      new LabelBuilder()
        .setLabel('Time zone')
        .setDescription('A city near you, or the time where you are now.')
        .setTextInputComponent(zone),
      new LabelBuilder()
        .setLabel('Usual hours')
        .setDescription(
          `When you are usually free. Leave it empty ${member ? 'to keep them' : 'for evenings and weekend days'}.`,
        )
        .setTextInputComponent(hours),
    );
}

function textInput(id: string, maxLength: number): TextInputBuilder {
  return new TextInputBuilder().setCustomId(id).setStyle(TextInputStyle.Short).setMaxLength(maxLength);
}

/** How the zone and hours were read, so that a misreading is caught at once. */
export function habitLines({ zone, hours }: Member, now: number): string {
  const described = describeHours(hours);
  const note = described === describeHours(DEFAULT_HOURS) ? ' (the default: evenings and weekend days)' : '';
  return `**Time zone:** ${describeZone(zone, now)}\n**Usual hours:** ${clip(described, 2 * LONGEST_HOURS)}${note}`;
}

export function joinedView(
  { member, before }: Joined,
  guildId: string,
  counting: boolean,
  now: number,
): View {
  const again = before?.servers.includes(guildId);
  const lines = [
    again
      ? 'You have already joined here. This is what I have now:'
      : 'You are in! You can now be invited to plans here.',
    habitLines(member, now),
    '',
    '- `/plan` gets a group together',
    '- `/calendar link` keeps plans clear of your busy times',
    '- `/me friend` tells me who you know',
    '- `/me hours` changes your zone and hours',
    `-# ${consent(counting)}`,
  ];
  return { content: lines.join('\n') };
}
