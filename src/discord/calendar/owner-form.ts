import { LabelBuilder, ModalBuilder } from 'discord.js';
import type { FeedSummary } from '../../feeds/describe.ts';
import type { Text } from '../../text/catalogue.ts';
import { refusal } from '../../text/refusal.ts';
import { controlId, holding, textInput } from '../plumbing/view.ts';

export const OWNER_FORM = 'calendar-owner-form';
export const ADDRESS_FIELD = 'address';

/** RFC 5321, 4.5.3.1.3. */
const LONGEST_ADDRESS = 254;

export function ownerForm(t: Text, { id, owner }: FeedSummary): ModalBuilder {
  const input = textInput(ADDRESS_FIELD, LONGEST_ADDRESS).setRequired(false);
  return new ModalBuilder()
    .setCustomId(controlId(OWNER_FORM, id))
    .setTitle(t('calendar-button-declined'))
    .addLabelComponents(
      new LabelBuilder()
        .setLabel(t('calendar-owner-address'))
        .setDescription(t('calendar-owner-hint'))
        .setTextInputComponent(holding(owner, input)),
    );
}

const ADDRESS = /^[^\s@,;<>]+@[^\s@,;<>]+$/;

/** The address in what was typed or pasted, such as "Ann <ann@example.org>". `undefined` if nothing was. */
export function readAddress(typed: string): string | undefined {
  if (typed.trim() === '') return undefined;
  const bare = typed
    .trim()
    .replace(/^[^<>]*<(.*)>$/, '$1')
    .replace(/^mailto:/i, '');
  if (!ADDRESS.test(bare)) throw refusal('calendar-not-an-address', { text: typed });
  return bare.toLowerCase();
}
