import { LabelBuilder, ModalBuilder, TextDisplayBuilder, TextInputBuilder, TextInputStyle } from 'discord.js';
import { PROVIDERS } from '../../calendar/providers.ts';
import { LONGEST_LABEL } from '../../feeds/edit-feeds.ts';
import type { Text } from '../../text/catalogue.ts';

export const LINK_MODAL = 'calendar-link';
export const URL_FIELD = 'url';
export const NAME_FIELD = 'name';

/** The link is a secret. In a modal it cannot be sent to the channel by a slip, as a mistyped command can. */
export function linkModal(t: Text): ModalBuilder {
  const input = (id: string): TextInputBuilder =>
    new TextInputBuilder().setCustomId(id).setStyle(TextInputStyle.Short);
  const ways = PROVIDERS.map(({ id }) =>
    t('calendar-form-way', { provider: id, steps: t('provider-steps', { provider: id }) }),
  );
  return new ModalBuilder()
    .setCustomId(LINK_MODAL)
    .setTitle(t('calendar-form-title'))
    .addLabelComponents(
      new LabelBuilder()
        .setLabel(t('calendar-form-link'))
        .setDescription(t('calendar-form-link-hint'))
        .setTextInputComponent(
          input(URL_FIELD).setPlaceholder(t('calendar-form-link-example')).setRequired(true),
        ),
      new LabelBuilder()
        .setLabel(t('calendar-form-name'))
        .setTextInputComponent(
          input(NAME_FIELD)
            .setPlaceholder(t('calendar-form-name-example'))
            .setMaxLength(LONGEST_LABEL)
            .setRequired(false),
        ),
    )
    .addTextDisplayComponents(
      new TextDisplayBuilder().setContent([t('calendar-form-ways'), ...ways].join('\n')),
    );
}
