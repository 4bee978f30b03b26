import {
  CheckboxGroupBuilder,
  LabelBuilder,
  ModalBuilder,
  TextDisplayBuilder,
  type TextInputBuilder,
} from 'discord.js';
import { HOUR_BOXES } from '../../members/hour-boxes.ts';
import type { Member } from '../../members/member.ts';
import { describeHours } from '../../phrases/hours/hours.ts';
import { zoneName } from '../../phrases/zones/zone.ts';
import type { Text } from '../../text/catalogue.ts';
import { spanMessage } from '../../text/dates.ts';
import { controlId, holding, textInput } from '../plumbing/view.ts';
import type { ZoneOffer } from './join-prompt.ts';
import { LONGEST_HOURS } from './join-views.ts';
import { BOXES_FIELD, type TypedHabits } from './typed-habits.ts';

export const LONGEST_ZONE = 100;

/** The form for joining. It is filled in with what the user `typed` before, or else the offered zone and default hours. */
export function joinForm(t: Text, id: string, { zone, time }: ZoneOffer, typed?: TypedHabits): ModalBuilder {
  const boxes = new CheckboxGroupBuilder()
    .setCustomId(BOXES_FIELD)
    .setRequired(false)
    .setMinValues(0)
    .setMaxValues(HOUR_BOXES.length)
    .addOptions(
      HOUR_BOXES.map(({ box, usual, hours: [from, to] }) => ({
        value: box,
        label: t('form-box', { box, hours: spanMessage([from * 60, to * 60]) }),
        default: typed?.boxes.length ? typed.boxes.includes(box) : usual,
      })),
    );
  return new ModalBuilder()
    .setCustomId(controlId(id, zone))
    .setTitle(t('form-join-title'))
    .addLabelComponents(
      label(t('form-zone'), t('form-zone-is-it', { time })).setTextInputComponent(
        holding(
          typed?.zone,
          textInput('timezone', LONGEST_ZONE).setPlaceholder(zoneName(zone)).setRequired(false),
        ),
      ),
      new LabelBuilder().setLabel(t('form-boxes')).setCheckboxGroupComponent(boxes),
      label(t('form-hours'), t('form-hours-hint-new')).setTextInputComponent(
        holding(typed?.hours, hoursInput(t)),
      ),
    );
}

/** Puts what joining means under the form's fields, for someone who has not read it on the way there. */
export function withSmallPrint(t: Text, form: ModalBuilder): ModalBuilder {
  return form.addTextDisplayComponents(new TextDisplayBuilder().setContent(t('join-small-print')));
}

/** Changes a member's zone and hours, starting from what they `typed` before, or else from their own. */
export function hoursForm(t: Text, id: string, member: Member, typed?: TypedHabits): ModalBuilder {
  const zone = textInput('timezone', LONGEST_ZONE)
    .setPlaceholder(t('form-zone-example'))
    .setValue(typed?.zone || member.zone);
  const hours = hoursInput(t);
  const described = typed?.hours || describeHours(t, member.hours);
  if (described.length <= LONGEST_HOURS) hours.setValue(described);
  return new ModalBuilder()
    .setCustomId(id)
    .setTitle(t('form-hours-title'))
    .addLabelComponents(
      label(t('form-zone'), t('form-zone-hint')).setTextInputComponent(zone),
      label(t('form-hours'), t('form-hours-hint-change')).setTextInputComponent(hours),
    );
}

function label(name: string, hint: string): LabelBuilder {
  return new LabelBuilder().setLabel(name).setDescription(hint);
}

function hoursInput(t: Text): TextInputBuilder {
  return textInput('hours', LONGEST_HOURS).setRequired(false).setPlaceholder(t('form-hours-example'));
}
