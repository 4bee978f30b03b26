import { ButtonStyle } from 'discord.js';
import { z } from 'zod';
import { currentRound, requireLive } from '../../plans/model/plan.ts';
import {
  dropRegular,
  endSeries,
  keepForSeries,
  pauseSeries,
  resumeSeries,
  skipRound,
  stopRepeating,
} from '../../series/use-cases/managing.ts';
import { setRepeat } from '../../series/use-cases/starting.ts';
import { refusal } from '../../text/refusal.ts';
import { backButton, manageId } from '../invitations/plan-controls.ts';
import { discordId } from '../plumbing/control-arguments.ts';
import { requirePlanner, requireVoice } from '../plumbing/member-rights.ts';
import type { View } from '../plumbing/view.ts';
import { button, row } from '../plumbing/view.ts';
import type { Click, ManageAction } from './click.ts';
import { choiceOf } from './click.ts';
import { panelView } from './panel-view.ts';

const RHYTHMS = {
  week: { every: 'week', asks: false },
  fortnight: { every: 'fortnight', asks: false },
  month: { every: 'month', asks: false },
  'ask-week': { every: 'week', asks: true },
  'ask-fortnight': { every: 'fortnight', asks: true },
  'ask-month': { every: 'month', asks: true },
} as const;

const repeatChoiceSchema = z.enum([
  'never',
  'week',
  'fortnight',
  'month',
  'ask-week',
  'ask-fortnight',
  'ask-month',
]);

export const seriesActions: Readonly<Record<string, ManageAction>> = {
  // Anyone who manages a series may stop it. Starting or changing one is checked where it is chosen.
  repeat: { access: 'quiet', run: chooseRepeat },
  skip: { access: 'quiet', run: skip },
  'keep-for-series': {
    run: async (click) =>
      panelView(click, await keepForSeries(click.deps, click.plan, click.manager), click.t('repeat-kept')),
  },
  pause: {
    access: 'quiet',
    run: async (click) =>
      panelView(click, await pauseSeries(click.deps, click.plan, click.manager), click.t('repeat-paused')),
  },
  resume: {
    run: async (click) =>
      panelView(click, await resumeSeries(click.deps, click.plan, click.manager), click.t('repeat-resumed')),
  },
  'end-series': { access: 'quiet', run: confirmEnd },
  'drop-regular': {
    async run(click) {
      const userId = choiceOf(click, discordId);
      await dropRegular(click.deps, click.plan, userId, click.manager);
      return { content: click.t('repeat-dropped', { userId }) };
    },
  },
};

async function chooseRepeat(click: Click): Promise<View> {
  const { deps, t, interaction, plan, manager } = click;
  const choice = choiceOf(click, repeatChoiceSchema);
  if (plan.round && !plan.round.isLatest) throw refusal('repeat-earlier-round');
  if (choice === 'never') {
    const single = plan.round ? await stopRepeating(deps, plan, manager) : plan;
    return panelView(click, single, t('repeat-ended'), { expanded: true });
  }
  await requireVoice(deps, interaction, plan.delivery.channelId);
  await requirePlanner(deps, interaction);
  const { every, asks } = RHYTHMS[choice];
  const changed = await setRepeat(deps, plan, { every, asks }, manager);
  return panelView(click, changed, t(asks ? 'repeat-started-asking' : 'repeat-started', { every }), {
    expanded: true,
  });
}

async function skip(click: Click): Promise<View> {
  const { deps, t, plan } = click;
  if (!currentRound(plan)) throw refusal(plan.round ? 'repeat-earlier-round' : 'repeat-none');
  requireLive(plan);
  if (choiceOf(click, z.literal('now').optional()))
    return panelView(click, await skipRound(deps, plan), t('repeat-skipped'));
  const confirm = button(t('repeat-skip-yes'), manageId(plan, 'skip', 'now'), ButtonStyle.Danger);
  return {
    content: t('repeat-skip-confirm', { what: plan.details.what }),
    components: [row(confirm, backButton(t, plan))],
  };
}

async function confirmEnd(click: Click): Promise<View> {
  const { deps, t, plan, manager } = click;
  if (choiceOf(click, z.literal('now').optional()))
    return panelView(click, await endSeries(deps, plan, manager), t('repeat-ended-now'));
  const confirm = button(t('repeat-end'), manageId(plan, 'end-series', 'now'), ButtonStyle.Danger);
  return {
    content: t('repeat-end-confirm', { what: plan.details.what }),
    components: [row(confirm, backButton(t, plan))],
  };
}
