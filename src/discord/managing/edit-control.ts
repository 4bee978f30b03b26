import { createHash } from 'node:crypto';
import type { Interaction } from 'discord.js';
import { LabelBuilder, ModalBuilder } from 'discord.js';
import { DateTime } from 'luxon';
import { LONGEST_TEXT } from '../../matching/read-request.ts';
import { requireActive, requireLive } from '../../plans/rules/answers.ts';
import type { Plan } from '../../plans/rules/plan.ts';
import { requirePlan } from '../../plans/storage/plan-store.ts';
import type { TypedEdits } from '../../plans/use-cases/editing.ts';
import { editPlan, LONGEST_NOTE } from '../../plans/use-cases/editing.ts';
import type { Text } from '../../text/catalogue.ts';
import { describeMinute } from '../../text/dates.ts';
import type { Message } from '../../text/message.ts';
import { message } from '../../text/message.ts';
import { series } from '../../text/series.ts';
import { wallClock } from '../../time/wall-clock.ts';
import { takeClashWarning } from '../invitations/news.ts';
import { labelZone } from '../invitations/pick-view.ts';
import { EDIT_CONTROL } from '../invitations/plan-parts.ts';
import type { Control } from '../plumbing/handlers.ts';
import { onServer, typedInto } from '../plumbing/handlers.ts';
import { requireEventRights, requireVoice } from '../plumbing/member-rights.ts';
import { spellOut, spellOutPlace } from '../plumbing/spell-out.ts';
import { controlId, textInput } from '../plumbing/view.ts';
import type { PreviewDeps } from '../previews/deps.ts';
import { asManager } from './click.ts';
import { panelView } from './panel-view.ts';

const EDIT_FORM = 'edit-form';

/** The time and the length as the form shows them. Every language can read them back. */
function filledIn(t: Text, start: number, minutes: number, zone: string): { time: string; length: string } {
  const hours = minutes >= 60 ? `${Math.floor(minutes / 60)}h` : '';
  return {
    time: `${DateTime.fromMillis(start, { zone }).toISODate()} ${describeMinute(t, wallClock(zone, start).minute)}`,
    length: [hours, minutes % 60 > 0 ? `${minutes % 60}min` : ''].join(' ').trim(),
  };
}

const WORDS = ['what', 'where', 'note'] as const;

function markOf(text = ''): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 8);
}

/** Its id holds what it showed, so that a form left open does not undo a later change. */
function editForm(t: Text, plan: Plan, zone: string, { onlyTime }: { onlyTime: boolean }): ModalBuilder {
  const { what, where, note, when } = plan.request;
  const { time, length } = filledIn(t, plan.start, when.minutes, zone);
  const field = (
    label: string,
    id: string,
    value: string | undefined,
    longest = LONGEST_TEXT,
  ): LabelBuilder => {
    const input = textInput(id, longest).setRequired(!['where', 'note'].includes(id));
    return new LabelBuilder().setLabel(label).setTextInputComponent(value ? input.setValue(value) : input);
  };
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
      controlId(
        EDIT_FORM,
        plan.id,
        plan.start,
        when.minutes,
        ...WORDS.map((part) => markOf(plan.request[part])),
      ),
    )
    .setTitle(t(onlyTime ? 'reschedule-form-title' : 'edit-form-title'))
    .addLabelComponents(onlyTime ? [timeField] : [...words, ...(plan.question ? [] : timing)]);
}

export const editControls: Control<PreviewDeps>[] = [
  {
    name: EDIT_CONTROL,
    opensModal: true,
    async run(interaction, [planId = '', part], { store }, t) {
      onServer(interaction);
      const plan = await requirePlan(store, planId);
      asManager(interaction, plan);
      const onlyTime = part === 'time';
      (onlyTime ? requireActive : requireLive)(plan);
      return {
        modal: editForm(t, plan, (await labelZone(store, plan, interaction.user.id)).zone, { onlyTime }),
      };
    },
  },
  {
    name: EDIT_FORM,
    inTurnBy: ([planId = '']) => planId,
    async run(interaction, [planId = '', start, minutes, ...marks], deps, t) {
      onServer(interaction);
      const before = await requirePlan(deps.store, planId);
      const manager = asManager(interaction, before);
      const { userId } = manager;
      await requireVoice(deps, interaction, before.invitation.channelId);
      deps.throttle.admit(interaction.guildId, userId);
      const { zone } = await labelZone(deps.store, before, userId);
      const typed = typedEdits(t, interaction, before, {
        ...filledIn(t, Number(start), Number(minutes), zone),
        marks,
      });
      // A server event follows its plan, for everyone to see.
      if (before.event && hasNewWords(typed, before))
        await requireEventRights(interaction, typed.words?.whereChannel?.id, 'change');
      const { plan, problems } = await editPlan({ ...deps, actorId: userId }, before, typed, {
        userId,
        zone,
        locale: interaction.locale,
      });
      const lines = [
        t.say(summary(before, plan)),
        ...(problems.length > 0
          ? [t('edit-problem', { count: problems.length, problems: series('series-sentences', problems) })]
          : []),
      ];
      const warning = await takeClashWarning(deps.store, userId).catch(() => []);
      return { update: panelView(t, manager, plan, [...lines, ...warning.map(t.say)].join('\n')) };
    },
  },
];

function typedEdits(
  t: Text,
  interaction: Interaction<'cached'>,
  { request }: Plan,
  shown: { time: string; length: string; marks: string[] },
): TypedEdits {
  const typed = (id: string): string | undefined => typedInto(interaction, id)?.trim();
  const ifChanged = (id: string, was: string): string | undefined =>
    typed(id) === was ? undefined : typed(id);
  const [what, where = '', note = ''] = WORDS.map((part, index) => {
    const text = typed(part);
    return text !== undefined && markOf(text) === shown.marks[index] ? (request[part] ?? '') : text;
  });
  const place =
    where === request.where
      ? { where, whereChannel: request.whereChannel }
      : spellOutPlace(t, where, interaction);
  return {
    words:
      what === undefined
        ? undefined
        : {
            what: spellOut(t, what, interaction),
            note: spellOut(t, note, interaction),
            ...place,
          },
    time: ifChanged('when', shown.time),
    length: ifChanged('duration', shown.length),
  };
}

function hasNewWords({ words }: TypedEdits, { request }: Plan): boolean {
  return words !== undefined && WORDS.some((part) => (words[part] ?? '') !== (request[part] ?? ''));
}

function summary(before: Plan, after: Plan): Message {
  if (after.start !== before.start) return message('reschedule-moved', { start: after.start });
  if (after.request.when.minutes > before.request.when.minutes) return message('edit-lengthened');
  return message(
    JSON.stringify(after.request) === JSON.stringify(before.request) ? 'edit-unchanged' : 'edit-saved',
  );
}
