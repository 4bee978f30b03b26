import { ButtonStyle } from 'discord.js';
import { z } from 'zod';
import type { Plan } from '../../plans/model/plan.ts';
import { isAsking, requireLive } from '../../plans/model/plan.ts';
import { idsOf, silent } from '../../plans/roster/standings.ts';
import { possibleDeadlines } from '../../plans/timing/question.ts';
import { askAgain, setDeadline } from '../../plans/use-cases/asking.ts';
import { bestTimes, chooseTime } from '../../plans/use-cases/settling.ts';
import { timeLabel } from '../../text/dates.ts';
import { refusal } from '../../text/refusal.ts';
import { labelZone } from '../invitations/pick-view.ts';
import { backButton, manageId, pickButton } from '../invitations/plan-controls.ts';
import { startLabel, whenOf } from '../invitations/plan-words.ts';
import { readArguments } from '../plumbing/control-arguments.ts';
import type { View } from '../plumbing/view.ts';
import { button, menuRow, row } from '../plumbing/view.ts';
import { bestTimeLines } from './best-times.ts';
import type { Click, ManageAction } from './click.ts';
import { choiceOf, instantSchema } from './click.ts';
import { panelView } from './panel-view.ts';

export const questionActions: Readonly<Record<string, ManageAction>> = {
  ask: { run: askGuests },
  settle: { run: showBestTimes },
  'settle-on': { run: settleOnChoice },
  deadline: { run: chooseDeadline },
};

/** The argument counts the plan's questions when the button was drawn, so that a second press does not ask once more. */
async function askGuests(click: Click): Promise<View> {
  const { deps, t, interaction, plan } = click;
  requireLive(plan);
  if (choiceOf(click, z.coerce.number().int()) !== plan.timing.questionsAsked)
    return panelView(click, plan, t('question-asked-already'));
  deps.throttle.admit(interaction.guildId, interaction.user.id);
  const question = await askAgain(deps, plan);
  if (!idsOf(silent(question)).includes(click.manager.userId))
    return panelView(click, question, t('question-asked'));
  // In a series the organiser picks like any regular.
  const view = await panelView(click, question, t('send-asked-pick-too', { what: plan.details.what }));
  return { ...view, components: [row(pickButton(t, question)), ...view.components] };
}

function settledPanel(click: Click, plan: Plan): Promise<View> {
  return panelView(click, plan, click.t('question-settled', { when: whenOf(click.t, plan) }));
}

/** **Settle now** shows the best times first, and the organiser chooses. */
async function showBestTimes(click: Click): Promise<View> {
  const { deps, t, plan, manager } = click;
  requireLive(plan);
  if (!isAsking(plan)) return settledPanel(click, plan);
  const times = await bestTimes(deps, plan);
  const [best, ...others] = times;
  if (!best) return panelView(click, plan, t('question-none-fits', { what: plan.details.what }));
  const { zone } = await labelZone(deps.store, plan, manager.userId);
  const options = others.map(({ start, ableIds }) => ({
    label: startLabel(t, plan, start, zone),
    description: t('pick-count', { count: ableIds.length }),
    value: String(start),
  }));
  const label = t('question-settle-on', { time: startLabel(t, plan, best.start, zone) });
  return {
    content: [
      t('question-settle-lead', { what: plan.details.what }),
      ...bestTimeLines(t, plan, times, manager),
    ].join('\n'),
    components: [
      row(button(label, manageId(plan, 'settle-on', best.start), ButtonStyle.Primary), backButton(t, plan)),
      ...menuRow(manageId(plan, 'settle-on'), t('other-times'), options),
    ],
  };
}

/** The arguments are the time and, from a button that named it, how many people could make it. */
async function settleOnChoice(click: Click): Promise<View> {
  const { deps, t, plan, args } = click;
  requireLive(plan);
  if (!isAsking(plan)) return settledPanel(click, plan);
  const [start, people = 0] = readArguments(
    z.tuple([instantSchema, z.coerce.number().int().optional()]),
    args,
  );
  const chosen = (await bestTimes(deps, plan)).find((time) => time.start === start);
  if (chosen && chosen.goingIds.length >= people)
    return settledPanel(click, await chooseTime(deps, plan, start));
  const view = await showBestTimes(click);
  return { ...view, content: `${t('question-best-changed')} ${view.content}` };
}

async function chooseDeadline(click: Click): Promise<View> {
  const { deps, t, plan, manager } = click;
  requireLive(plan);
  if (!isAsking(plan)) return settledPanel(click, plan);
  const deadline = choiceOf(click, instantSchema.optional());
  if (deadline)
    return panelView(click, await setDeadline(deps, plan, deadline), t('deadline-moved', { deadline }));
  const { zone } = await labelZone(deps.store, plan, manager.userId);
  const options = possibleDeadlines(plan, deps.clock.now()).map((at) => ({
    label: timeLabel(t, at, zone),
    value: String(at),
  }));
  if (options.length === 0) throw refusal('deadline-out-of-range');
  return {
    content: t('deadline-lead', { deadline: plan.timing.deadline }),
    components: [
      ...menuRow(manageId(plan, 'deadline'), t('deadline-menu'), options),
      row(backButton(t, plan)),
    ],
  };
}
