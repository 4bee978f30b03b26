import { LabelBuilder, ModalBuilder } from 'discord.js';
import type { PlanOptions } from '../../matching/read-request.ts';
import { LONGEST_TEXT } from '../../matching/read-request.ts';
import { FEWEST_PEOPLE } from '../../matching/request.ts';
import type { Text } from '../../text/catalogue.ts';
import { mention } from '../../text/markup.ts';
import type { Control } from '../plumbing/handlers.ts';
import { onServer, typedInto } from '../plumbing/handlers.ts';
import { controlId, textInput } from '../plumbing/view.ts';
import type { PreviewDeps } from './deps.ts';
import { planAsTyped } from './plan-as-typed.ts';

const PLAN_WITH = 'plan-with';

/** Asks for what a right-click cannot say. */
export function planWithForm(t: Text, userId: string): ModalBuilder {
  const what = textInput('what', LONGEST_TEXT).setPlaceholder(t('plan-with-what-example'));
  const when = textInput('when', LONGEST_TEXT).setPlaceholder(t('plan-with-when-example')).setRequired(false);
  const people = textInput('people', 2).setPlaceholder(String(FEWEST_PEOPLE)).setRequired(false);
  return new ModalBuilder()
    .setCustomId(controlId(PLAN_WITH, userId))
    .setTitle(t('plan-with-title'))
    .addLabelComponents(
      new LabelBuilder().setLabel(t('plan-with-what')).setTextInputComponent(what),
      new LabelBuilder()
        .setLabel(t('plan-with-when'))
        .setDescription(t('plan-with-when-hint'))
        .setTextInputComponent(when),
      new LabelBuilder()
        .setLabel(t('plan-with-people'))
        .setDescription(t('plan-with-people-hint'))
        .setTextInputComponent(people),
    );
}

export const planWithControl: Control<PreviewDeps> = {
  name: PLAN_WITH,
  isSlow: true,

  async run(interaction, [userId = ''], deps, t) {
    onServer(interaction);
    const typed: PlanOptions = {
      what: typedInto(interaction, 'what') ?? '',
      when: typedInto(interaction, 'when'),
      people: Number(typedInto(interaction, 'people')?.trim() || FEWEST_PEOPLE),
      with: mention(userId),
    };
    return { reply: await planAsTyped(deps, t, interaction, typed) };
  },
};
