import { createHash } from 'node:crypto';
import type { Interaction } from 'discord.js';
import { LabelBuilder, ModalBuilder } from 'discord.js';
import { LONGEST_TEXT } from '../../matching/read-request.ts';
import type { Plan } from '../../plans/model/plan.ts';
import { firstStartOf, hasTime } from '../../plans/model/plan.ts';
import type { TypedEdits } from '../../plans/use-cases/editing.ts';
import { LONGEST_NOTE } from '../../plans/use-cases/editing.ts';
import type { Text } from '../../text/catalogue.ts';
import { describeMinute } from '../../text/dates.ts';
import { DAY_MINUTES, toIsoDate } from '../../time/day.ts';
import { wallClock } from '../../time/wall-clock.ts';
import { typedInto } from '../plumbing/handlers.ts';
import { spellOut, spellOutPlace } from '../plumbing/spell-out.ts';
import { controlId, holding, textInput } from '../plumbing/view.ts';

export const EDIT_FORM = 'edit-form';
export const ADD_TIMES_FORM = 'add-times-form';

const WORDS = ['what', 'where', 'note'] as const;

/**
 * What a form showed when it was opened. The form's id carries this, so a form left open does not undo a later change.
 */
export interface Shown {
  start: number;
  minutes: number;
  /** A digest of each of the title, the place and the note. */
  marks: readonly string[];
}

/** The time and the length as the form shows them. Every language can read them back. */
function filledIn(
  t: Text,
  plan: Plan,
  { start, minutes }: Omit<Shown, 'marks'>,
  zone: string,
): { time: string; length: string } {
  if (plan.timing.length.wholeDays) {
    const days = minutes / DAY_MINUTES;
    return {
      time: toIsoDate(wallClock(plan.details.zone, start).day),
      length: days === 1 ? 'all day' : `${days} days`,
    };
  }
  const { day, minute } = wallClock(zone, start);
  const hours = minutes >= 60 ? `${Math.floor(minutes / 60)}h` : '';
  return {
    time: `${toIsoDate(day)} ${describeMinute(t, minute)}`,
    length: [hours, minutes % 60 > 0 ? `${minutes % 60}min` : ''].join(' ').trim(),
  };
}

function markOf(text = ''): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 8);
}

function field(label: string, id: string, value: string | undefined, longest = LONGEST_TEXT): LabelBuilder {
  const input = textInput(id, longest).setRequired(!['where', 'note'].includes(id));
  return new LabelBuilder().setLabel(label).setTextInputComponent(holding(value, input));
}

export function editForm(
  t: Text,
  plan: Plan,
  zone: string,
  { onlyTime }: { onlyTime: boolean },
): ModalBuilder {
  const { what, where, note } = plan.details;
  const [start, minutes] = [firstStartOf(plan), plan.timing.length.minutes];
  const { time, length } = filledIn(t, plan, { start, minutes }, zone);
  const words = [
    field(t('edit-title'), 'what', what),
    field(t('edit-place'), 'where', where),
    field(t('edit-note'), 'note', note, LONGEST_NOTE),
  ];
  const timeField = field(t('edit-time'), 'when', time).setDescription(t('edit-time-hint'));
  const timing = [
    timeField,
    field(t('edit-length'), 'duration', length).setDescription(t('edit-length-hint')),
  ];
  return new ModalBuilder()
    .setCustomId(
      controlId(EDIT_FORM, plan.id, start, minutes, ...WORDS.map((part) => markOf(plan.details[part]))),
    )
    .setTitle(t(onlyTime ? 'reschedule-form-title' : 'edit-form-title'))
    .addLabelComponents(onlyTime ? [timeField] : [...words, ...(hasTime(plan) ? timing : [])]);
}

export function addTimesForm(t: Text, plan: Plan): ModalBuilder {
  return new ModalBuilder()
    .setCustomId(controlId(ADD_TIMES_FORM, plan.id))
    .setTitle(t('add-times'))
    .addLabelComponents(field(t('add-times-label'), 'when', undefined).setDescription(t('add-times-hint')));
}

/** The edits in a submitted form. A field that the organiser did not touch keeps the plan's current value. */
export function typedEdits(
  t: Text,
  interaction: Interaction<'cached'>,
  plan: Plan,
  shown: Shown,
  zone: string,
): TypedEdits {
  const { details } = plan;
  const typed = (id: string): string | undefined => typedInto(interaction, id)?.trim();
  const ifChanged = (id: string, was: string): string | undefined =>
    typed(id) === was ? undefined : typed(id);
  const [what, where = '', note = ''] = WORDS.map((part, index) => {
    const text = typed(part);
    return text !== undefined && markOf(text) === shown.marks[index] ? (details[part] ?? '') : text;
  });
  const place =
    where === details.where
      ? { where, whereChannel: details.whereChannel }
      : spellOutPlace(t, where, interaction);
  const { time, length } = filledIn(t, plan, shown, zone);
  return {
    words:
      what === undefined
        ? undefined
        : { what: spellOut(t, what, interaction), note: spellOut(t, note, interaction), ...place },
    time: ifChanged('when', time),
    length: ifChanged('duration', length),
  };
}

export function hasNewWords({ words }: TypedEdits, { details }: Plan): boolean {
  return words !== undefined && WORDS.some((part) => (words[part] ?? '') !== (details[part] ?? ''));
}
