import type { Interaction } from 'discord.js';
import { z } from 'zod';
import type { Plan } from '../../plans/model/plan.ts';
import { requireLive, requireQuestion, requireTime } from '../../plans/model/plan.ts';
import { requirePlan } from '../../plans/storage/plan-store.ts';
import { addTypedTimes } from '../../plans/use-cases/asking.ts';
import { editPlan } from '../../plans/use-cases/editing.ts';
import type { Typist } from '../../plans/use-cases/typed-times.ts';
import type { Text } from '../../text/catalogue.ts';
import { series } from '../../text/series.ts';
import { labelZone } from '../invitations/pick-view.ts';
import { EDIT_CONTROL } from '../invitations/plan-controls.ts';
import { whenOf } from '../invitations/plan-words.ts';
import { readArguments } from '../plumbing/control-arguments.ts';
import type { Control } from '../plumbing/handlers.ts';
import { onServer, typedInto } from '../plumbing/handlers.ts';
import { requireEventRights, requireVoice } from '../plumbing/member-rights.ts';
import type { PreviewDeps } from '../previews/deps.ts';
import { asManager } from './click.ts';
import { ADD_TIMES_FORM, addTimesForm, EDIT_FORM, editForm, hasNewWords, typedEdits } from './edit-form.ts';
import type { Viewer } from './panel-view.ts';
import { panelView } from './panel-view.ts';
import { confirmMoveView } from './reschedule-actions.ts';

/** Opens a form. The arguments are the plan's id, and which part of it is to be changed if not all. */
const openForm: Control<PreviewDeps> = {
  name: EDIT_CONTROL,
  opensModal: true,
  async run(interaction, args, { store }, t) {
    onServer(interaction);
    const [planId, part] = readArguments(
      z.tuple([z.string(), z.enum(['time', 'add-times']).optional()]),
      args,
    );
    const plan = await requirePlan(store, planId);
    asManager(interaction, plan);
    if (part === 'add-times') {
      requireQuestion(plan);
      return { modal: addTimesForm(t, plan) };
    }
    if (part === 'time') requireTime(plan);
    else requireLive(plan);
    const { zone } = await labelZone(store, plan, interaction.user.id);
    return { modal: editForm(t, plan, zone, { onlyTime: part === 'time' }) };
  },
};

/** Checks that whoever sent a form may change the plan, and gives what a panel and a use case need of them. */
async function senderOf(
  deps: PreviewDeps,
  t: Text,
  interaction: Interaction<'cached'>,
  plan: Plan,
): Promise<Viewer & { deps: PreviewDeps; typist: Typist }> {
  const manager = asManager(interaction, plan);
  await requireVoice(deps, interaction, plan.delivery.channelId);
  deps.throttle.admit(interaction.guildId, manager.userId);
  const { zone } = await labelZone(deps.store, plan, manager.userId);
  return {
    deps: { ...deps, actorId: manager.userId },
    t,
    manager,
    typist: { zone, locale: interaction.locale },
  };
}

const shownSchema = z.tuple([z.string(), z.coerce.number(), z.coerce.number()], z.string());

/** The arguments are the plan's id, and what the form showed. */
const saveEdits: Control<PreviewDeps> = {
  name: EDIT_FORM,
  inTurnBy: ([planId = '']) => planId,
  async run(interaction, args, deps, t) {
    onServer(interaction);
    const [planId, start, minutes, ...marks] = readArguments(shownSchema, args);
    const before = await requirePlan(deps.store, planId);
    const sender = await senderOf(deps, t, interaction, before);
    const { zone } = sender.typist;
    const typed = typedEdits(t, interaction, before, { start, minutes, marks }, zone);
    // A server event follows its plan, for everyone to see.
    if (before.delivery.event && hasNewWords(typed, before))
      await requireEventRights(interaction, typed.words?.whereChannel?.id, 'change');

    const { plan, moveToConfirm, problems } = await editPlan(sender.deps, before, typed, sender.typist);
    const trouble = { count: problems.length, problems: series('series-sentences', problems) };
    const warnings = problems.length > 0 ? [t('edit-problem', trouble)] : [];
    const summary = summaryKey(before, plan);
    if (!moveToConfirm)
      return { update: await panelView(sender, plan, [t(summary), ...warnings].join('\n')) };
    const view = confirmMoveView(t, plan, moveToConfirm, zone);
    const saved = summary === 'edit-unchanged' ? [] : [t('edit-rest-saved')];
    return { update: { ...view, content: [view.content, ...saved, ...warnings].join('\n') } };
  },
};

function summaryKey(before: Plan, after: Plan): 'edit-lengthened' | 'edit-unchanged' | 'edit-saved' {
  if (after.timing.length.minutes > before.timing.length.minutes) return 'edit-lengthened';
  const isSame =
    JSON.stringify([after.details, after.timing.length]) ===
    JSON.stringify([before.details, before.timing.length]);
  return isSame ? 'edit-unchanged' : 'edit-saved';
}

const saveAddedTimes: Control<PreviewDeps> = {
  name: ADD_TIMES_FORM,
  inTurnBy: ([planId = '']) => planId,
  async run(interaction, args, deps, t) {
    onServer(interaction);
    const [planId] = readArguments(z.tuple([z.string()]), args);
    const before = await requirePlan(deps.store, planId);
    const sender = await senderOf(deps, t, interaction, before);
    const { plan, addedStarts } = await addTypedTimes(
      sender.deps,
      before,
      typedInto(interaction, 'when') ?? '',
      sender.typist,
    );
    const times = addedStarts.map((start) => whenOf(t, plan, start));
    return { update: await panelView(sender, plan, t('add-times-done', { times })) };
  },
};

export const editControls: Control<PreviewDeps>[] = [openForm, saveEdits, saveAddedTimes];
