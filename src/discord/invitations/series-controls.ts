// What a guest can do about a series.
import { ButtonStyle } from 'discord.js';
import { z } from 'zod';
import { hasTime } from '../../plans/model/plan.ts';
import { guestIds } from '../../plans/roster/standings.ts';
import { requirePlan } from '../../plans/storage/plan-store.ts';
import type { ChangeDeps, PlanningDeps } from '../../plans/use-cases/changing.ts';
import {
  askMeEveryTime,
  leaveSeries,
  requireMayLeave,
  takeSeriesOver,
} from '../../series/use-cases/managing.ts';
import { readArguments } from '../plumbing/control-arguments.ts';
import type { Control } from '../plumbing/handlers.ts';
import { button, controlId, row } from '../plumbing/view.ts';
import {
  LEAVE_SERIES_CONTROL,
  leaveSeriesButton,
  manageButton,
  presserOf,
  rsvpButton,
  SERIES_CONTROL,
} from './plan-controls.ts';
import { titleAndTime } from './plan-words.ts';

/** The arguments are the id of any round and, once they have confirmed it, `now`. */
export const leaveSeriesControl: Control<ChangeDeps> = {
  name: LEAVE_SERIES_CONTROL,
  async run({ user }, args, deps, t) {
    const [planId, isConfirmed] = readArguments(z.tuple([z.string(), z.literal('now').optional()]), args);
    const round = await requirePlan(deps.store, planId);
    const { what } = round.details;
    if (!isConfirmed) {
      await requireMayLeave(deps, round, user.id);
      const confirm = button(
        t('repeat-leave-yes'),
        controlId(LEAVE_SERIES_CONTROL, planId, 'now'),
        ButtonStyle.Danger,
      );
      return { reply: { content: t('repeat-leave-confirm', { what }), components: [row(confirm)] } };
    }
    const latest = await leaveSeries(deps, round, user.id);
    const rounds = round.id === latest.id ? [latest] : [latest, round];
    const kept = rounds.find((plan) => !plan.ended && hasTime(plan) && guestIds(plan).includes(user.id));
    if (!kept) return { update: { content: t('repeat-left', { what }) } };
    return {
      update: {
        content: t('repeat-left-after', titleAndTime(t, kept)),
        components: [row(rsvpButton(t, kept, 'no'))],
      },
    };
  },
};

/** The arguments are the id of any round, and the action. */
export const seriesControl: Control<PlanningDeps> = {
  name: SERIES_CONTROL,
  async run(interaction, args, deps, t) {
    const [planId, action] = readArguments(z.tuple([z.string(), z.enum(['take-over', 'ask-me'])]), args);
    const round = await requirePlan(deps.store, planId);
    const { what } = round.details;
    if (action === 'take-over') {
      const latest = await takeSeriesOver(deps, round, interaction.user.id);
      return {
        reply: {
          content: t('notice-series-handed-over', { what }),
          components: [row(manageButton(t, latest))],
        },
      };
    }
    const latest = await askMeEveryTime(deps, round, presserOf(interaction));
    return {
      reply: { content: t('repeat-asking-you', { what }), components: [row(leaveSeriesButton(t, latest))] },
    };
  },
};
