import { LabelBuilder, ModalBuilder, TextDisplayBuilder, TextInputBuilder, TextInputStyle } from 'discord.js';
import { PROVIDERS } from '../../calendar/providers.ts';
import { LONGEST_LABEL } from '../../feeds/edit-feeds.ts';

export const LINK_MODAL = 'calendar-link';
export const URL_FIELD = 'url';
export const NAME_FIELD = 'name';

/** The link is a secret. In a modal it cannot be sent to the channel by a slip, as a mistyped command can. */
export function linkModal(): ModalBuilder {
  const input = (id: string): TextInputBuilder =>
    new TextInputBuilder().setCustomId(id).setStyle(TextInputStyle.Short);
  const ways = PROVIDERS.map(({ name, steps }) => `**${name}:** ${steps}`);
  return new ModalBuilder()
    .setCustomId(LINK_MODAL)
    .setTitle('Link a calendar')
    .addLabelComponents(
      new LabelBuilder()
        .setLabel('Calendar link')
        .setDescription('Nobody else sees it. I keep only when you are busy, never what you are doing.')
        .setTextInputComponent(input(URL_FIELD).setPlaceholder('https://… or webcal://…').setRequired(true)),
      new LabelBuilder()
        .setLabel('Name (optional)')
        .setTextInputComponent(
          input(NAME_FIELD).setPlaceholder('Work').setMaxLength(LONGEST_LABEL).setRequired(false),
        ),
    )
    .addTextDisplayComponents(
      new TextDisplayBuilder().setContent(['### Where to find the link', ...ways].join('\n')),
    );
}
