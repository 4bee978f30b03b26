import {
  ButtonStyle,
  ComponentType,
  type Interaction,
  LabelBuilder,
  ModalBuilder,
  type SelectMenuModalData,
  type TextInputBuilder,
  UserSelectMenuBuilder,
} from 'discord.js';
import { LONGEST_TEXT, type PlanOptions } from '../../matching/read-request.ts';
import { MOST_PEOPLE } from '../../matching/request.ts';
import { clip } from '../../runtime/strings.ts';
import type { Text } from '../../text/catalogue.ts';
import { mention } from '../../text/markup.ts';
import { Refusal } from '../../text/refusal.ts';
import { type Control, onServer, typedInto } from '../plumbing/handlers.ts';
import { mentionedIn } from '../plumbing/names.ts';
import { spellOut } from '../plumbing/spell-out.ts';
import { button, controlId, holding, row, textInput, type View } from '../plumbing/view.ts';
import type { PreviewDeps } from './deps.ts';
import { planAsTyped } from './plan-as-typed.ts';

const PLAN_FORM = 'plan-form';
const REOPEN_FORM = 'plan-form-again';

/** What was read from a field can be longer than what was typed, as when a mention has become a name. */
function inputHolding(id: string, longest: number, value = ''): TextInputBuilder {
  return holding(clip(value, longest), textInput(id, longest));
}

export function whatField(t: Text, what?: string): LabelBuilder {
  const input = inputHolding('what', LONGEST_TEXT, what).setPlaceholder(t('plan-with-what-example'));
  return new LabelBuilder().setLabel(t('plan-with-what')).setTextInputComponent(input);
}

export function whenField(t: Text, when?: string): LabelBuilder {
  const input = inputHolding('when', LONGEST_TEXT, when).setPlaceholder(t('plan-with-when-example'));
  return new LabelBuilder()
    .setLabel(t('plan-with-when'))
    .setDescription(t('plan-with-when-hint'))
    .setTextInputComponent(input.setRequired(false));
}

export function peopleField(t: Text, hint: string, people?: number): LabelBuilder {
  return new LabelBuilder()
    .setLabel(t('plan-with-people'))
    .setDescription(hint)
    .setTextInputComponent(inputHolding('people', 3, people ? String(people) : '').setRequired(false));
}

function whoField(t: Text, mentions = ''): LabelBuilder {
  const menu = new UserSelectMenuBuilder().setCustomId('who').setRequired(false);
  if (mentions) menu.setDefaultUsers(mentionedIn(mentions));
  return new LabelBuilder()
    .setLabel(t('form-plan-who'))
    .setDescription(t('form-plan-who-hint'))
    .setUserSelectMenuComponent(menu.setMinValues(0).setMaxValues(MOST_PEOPLE - 1));
}

/**
 * The form for a /plan without `what`. It asks only for what was not typed. If other options were typed,
 * `typedId` is the id under which they are kept. `filled` is what its fields hold at first.
 */
export function planForm(
  t: Text,
  typed: Partial<PlanOptions>,
  typedId = '',
  filled?: PlanOptions,
): ModalBuilder {
  const peopleHint = t(typed.open ? 'form-plan-open-people-hint' : 'form-plan-people-hint');
  return new ModalBuilder()
    .setCustomId(controlId(PLAN_FORM, typedId))
    .setTitle(t('form-plan-title'))
    .addLabelComponents(
      whatField(t, filled?.what),
      ...(typed.with || typed.open ? [] : [whoField(t, filled?.with)]),
      ...(typed.when ? [] : [whenField(t, filled?.when)]),
      ...(typed.people ? [] : [peopleField(t, peopleHint, filled?.people)]),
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

/**
 * The first preview of a form that was sent. Discord closes a form for good, so a refusal comes with a button that opens
 * it again as it was. `typed` holds the options that were given outside the form.
 */
export async function planFromForm(
  deps: PreviewDeps,
  t: Text,
  interaction: Interaction<'cached'>,
  typed: Partial<PlanOptions>,
  filled: PlanOptions,
): Promise<View> {
  try {
    return await planAsTyped(deps, t, interaction, { ...typed, ...filled });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const ids = [{ ...typed, what: filled.what }, filled].map((options) =>
      deps.offeredReadings.keep(interaction.user.id, options),
    );
    const reopen = button(t('edit-button'), controlId(REOPEN_FORM, ...ids), ButtonStyle.Primary);
    return { content: t.say(error.reason), components: [row(reopen)] };
  }
}

const sendForm: Control<PreviewDeps> = {
  name: PLAN_FORM,
  isSlow: true,

  async run(interaction, [typedId], deps, t) {
    onServer(interaction);
    const typed: Partial<PlanOptions> = typedId
      ? deps.offeredReadings.require(interaction.user.id, typedId)
      : {};
    // How many seats the needs take depends on the roles of those who were picked.
    const heldRoles = { ...typed.heldRoles };
    for (const [id, { roles }] of whoIn(interaction)?.members ?? []) heldRoles[id] = [...roles.cache.keys()];
    const filled = { ...optionsInForm(t, interaction), heldRoles };
    return { update: await planFromForm(deps, t, interaction, typed, filled) };
  },
};

const reopenForm: Control<PreviewDeps> = {
  name: REOPEN_FORM,
  opensModal: true,

  async run({ user }, [typedId = '', filledId = ''], deps, t) {
    const typed = deps.offeredReadings.require(user.id, typedId);
    return { modal: planForm(t, typed, typedId, deps.offeredReadings.require(user.id, filledId)) };
  },
};

export const planFormControls: Control<PreviewDeps>[] = [sendForm, reopenForm];
