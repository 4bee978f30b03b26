import { ModalBuilder } from 'discord.js';
import { FEWEST_PEOPLE } from '../../matching/request.ts';
import type { Text } from '../../text/catalogue.ts';
import { mention } from '../../text/markup.ts';
import { type Control, onServer } from '../plumbing/handlers.ts';
import { controlId } from '../plumbing/view.ts';
import type { PreviewDeps } from './deps.ts';
import { optionsInForm, peopleField, planFromForm, whatField, whenField } from './plan-form.ts';

const PLAN_WITH = 'plan-with';

/** The form for **Plan with**, which asks what the plan is, when, and for how many. */
export function planWithForm(t: Text, userId: string): ModalBuilder {
  return new ModalBuilder()
    .setCustomId(controlId(PLAN_WITH, userId))
    .setTitle(t('plan-with-title'))
    .addLabelComponents(whatField(t), whenField(t), peopleField(t, t('plan-with-people-hint')));
}

export const planWithControl: Control<PreviewDeps> = {
  name: PLAN_WITH,
  isSlow: true,

  async run(interaction, [userId = ''], deps, t) {
    onServer(interaction);
    const filled = { people: FEWEST_PEOPLE, ...optionsInForm(t, interaction), with: mention(userId) };
    return { reply: await planFromForm(deps, t, interaction, {}, filled) };
  },
};
