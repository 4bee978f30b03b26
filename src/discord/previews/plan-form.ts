import {
  ComponentType,
  type Interaction,
  LabelBuilder,
  ModalBuilder,
  type SelectMenuModalData,
  UserSelectMenuBuilder,
} from 'discord.js';
import { LONGEST_TEXT, type PlanOptions } from '../../matching/read-request.ts';
import { MOST_PEOPLE } from '../../matching/request.ts';
import type { Text } from '../../text/catalogue.ts';
import { mention } from '../../text/markup.ts';
import { refusal } from '../../text/refusal.ts';
import { type Control, onServer, typedInto } from '../plumbing/handlers.ts';
import { spellOut } from '../plumbing/spell-out.ts';
import { controlId, textInput } from '../plumbing/view.ts';
import type { PreviewDeps } from './deps.ts';
import { planAsTyped } from './plan-as-typed.ts';

const PLAN_FORM = 'plan-form';

export function whatField(t: Text): LabelBuilder {
  const input = textInput('what', LONGEST_TEXT).setPlaceholder(t('plan-with-what-example'));
  return new LabelBuilder().setLabel(t('plan-with-what')).setTextInputComponent(input);
}

export function whenField(t: Text): LabelBuilder {
  const input = textInput('when', LONGEST_TEXT).setPlaceholder(t('plan-with-when-example'));
  return new LabelBuilder()
    .setLabel(t('plan-with-when'))
    .setDescription(t('plan-with-when-hint'))
    .setTextInputComponent(input.setRequired(false));
}

export function peopleField(t: Text, hint: string): LabelBuilder {
  return new LabelBuilder()
    .setLabel(t('plan-with-people'))
    .setDescription(hint)
    .setTextInputComponent(textInput('people', 3).setRequired(false));
}

function whoField(t: Text): LabelBuilder {
  const menu = new UserSelectMenuBuilder().setCustomId('who').setRequired(false);
  return new LabelBuilder()
    .setLabel(t('form-plan-who'))
    .setDescription(t('form-plan-who-hint'))
    .setUserSelectMenuComponent(menu.setMinValues(0).setMaxValues(MOST_PEOPLE - 1));
}

/**
 * The form for a /plan without `what`. It asks only for what was not typed. If other options were typed,
 * `typedId` is the id under which they are kept.
 */
export function planForm(t: Text, typed: PlanOptions, typedId = ''): ModalBuilder {
  const peopleHint = t(typed.open ? 'form-plan-open-people-hint' : 'form-plan-people-hint');
  return new ModalBuilder()
    .setCustomId(controlId(PLAN_FORM, typedId))
    .setTitle(t('form-plan-title'))
    .addLabelComponents(
      whatField(t),
      ...(typed.with || typed.open ? [] : [whoField(t)]),
      ...(typed.when ? [] : [whenField(t)]),
      ...(typed.people ? [] : [peopleField(t, peopleHint)]),
    );
}

/** The fields of the form of /plan or of **Plan with**. A field that is missing or empty is left out. */
export function optionsInForm(t: Text, interaction: Interaction<'cached'>): PlanOptions {
  const [what = '', when, people] = ['what', 'when', 'people'].map((id) =>
    typedInto(interaction, id)?.trim(),
  );
  const userIds = whoIn(interaction)?.values ?? [];
  return {
    what: spellOut(t, what, interaction),
    ...(when && { when }),
    ...(people && { people: Number(people) }),
    ...(userIds.length > 0 && { with: userIds.map(mention).join(' ') }),
  };
}

function whoIn(interaction: Interaction<'cached'>): SelectMenuModalData<'cached'> | undefined {
  const who = interaction.isModalSubmit() ? interaction.fields.fields.get('who') : undefined;
  return who?.type === ComponentType.UserSelect ? who : undefined;
}

export const planFormControl: Control<PreviewDeps> = {
  name: PLAN_FORM,
  isSlow: true,

  async run(interaction, [typedId], deps, t) {
    onServer(interaction);
    const typed: Partial<PlanOptions> | undefined = typedId
      ? deps.offeredReadings.find(interaction.user.id, typedId)
      : {};
    if (!typed) throw refusal('doubt-expired');
    // How many seats the needs take depends on the roles of those who were picked.
    const heldRoles = { ...typed.heldRoles };
    for (const [id, { roles }] of whoIn(interaction)?.members ?? []) heldRoles[id] = [...roles.cache.keys()];
    const options = { ...typed, ...optionsInForm(t, interaction), heldRoles };
    return { reply: await planAsTyped(deps, t, interaction, options) };
  },
};
