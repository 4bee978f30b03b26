import { type ButtonBuilder, ButtonStyle, StringSelectMenuBuilder, UserSelectMenuBuilder } from 'discord.js';
import { z } from 'zod';
import { LONGEST_TEXT } from '../../matching/read-request.ts';
import { requirePlan } from '../../plans/storage/plan-store.ts';
import type { PlanningDeps } from '../../plans/use-cases/changing.ts';
import { clip } from '../../runtime/strings.ts';
import { plansOrganisedBy, runningPlans, setBarred, stopPlansOf } from '../../series/use-cases/moderating.ts';
import type { ServerDeps } from '../../servers/server.ts';
import { serverRecord } from '../../servers/server.ts';
import type { Text } from '../../text/catalogue.ts';
import { refusal } from '../../text/refusal.ts';
import { nameOf } from '../invitations/plan-words.ts';
import { discordId, readArguments } from '../plumbing/control-arguments.ts';
import { type Control, onServer, picked } from '../plumbing/handlers.ts';
import { isModerator } from '../plumbing/member-rights.ts';
import { button, controlId, MOST_OPTIONS, row, rows, type View } from '../plumbing/view.ts';
import { asManager } from './click.ts';
import { panelView, tally } from './panel-view.ts';

const MODERATE = 'moderate';

type ModerateDeps = PlanningDeps & ServerDeps;

export function moderateButton(t: Text): ButtonBuilder {
  return button(t('moderate-button'), controlId(MODERATE, 'page', 0));
}

const argumentsSchema = z.union([
  z.tuple([z.literal('plan'), z.string()]),
  z.tuple([z.enum(['bar', 'unbar', 'stop']), discordId]),
  z.tuple([z.literal('page'), z.string().regex(/^\d+$/)]),
]);

/** Every plan on the server, and who may not plan. The arguments are the action, and a page or a user id. */
export const moderateControl: Control<ModerateDeps> = {
  name: MODERATE,
  async run(interaction, args, deps, t) {
    onServer(interaction);
    if (!isModerator(interaction)) throw refusal('moderate-not-allowed');
    const { guildId } = interaction;
    const [action, choice] = readArguments(argumentsSchema, [...args, ...picked(interaction)]);
    if (action === 'plan') {
      const plan = await requirePlan(deps.store, choice);
      const manager = asManager(interaction, plan);
      const view = await panelView(
        { deps, t, manager },
        plan,
        t('moderate-plan-of', { userId: plan.details.organiserId, channelId: plan.delivery.channelId }),
      );
      const bar = button(t('moderate-bar-organiser'), controlId(MODERATE, 'bar', plan.details.organiserId));
      return { update: { ...view, components: [...view.components, row(bar, moderateButton(t))] } };
    }
    if (action === 'bar') return { update: await bar(deps, t, guildId, choice) };
    if (action === 'unbar') {
      await setBarred(deps, guildId, choice, false);
      return { update: await overview(deps, t, guildId, 0) };
    }
    if (action === 'stop') {
      const count = await stopPlansOf(deps, guildId, choice, interaction.user.id);
      return {
        update: {
          content: t('moderate-stopped', { count, userId: choice }),
          components: [row(moderateButton(t))],
        },
      };
    }
    return { update: await overview(deps, t, guildId, Number(choice)) };
  },
};

async function bar(deps: ModerateDeps, t: Text, guildId: string, userId: string): Promise<View> {
  await setBarred(deps, guildId, userId, true);
  const count = (await plansOrganisedBy(deps.store, guildId, userId)).length;
  const stop = button(t('moderate-stop', { count }), controlId(MODERATE, 'stop', userId), ButtonStyle.Danger);
  const undo = button(t('button-undo'), controlId(MODERATE, 'unbar', userId));
  return {
    content: t('moderate-barred', { userId }),
    components: [row(...(count > 0 ? [stop] : []), undo, moderateButton(t))],
  };
}

async function overview(
  { store }: ModerateDeps,
  t: Text,
  guildId: string,
  wantedPage: number,
): Promise<View> {
  const [plans, server] = await Promise.all([runningPlans(store, guildId), store.get(serverRecord, guildId)]);
  const barredIds = server?.barredIds ?? [];
  const page = wantedPage * MOST_OPTIONS < plans.length ? wantedPage : 0;
  const options = plans.slice(page * MOST_OPTIONS, (page + 1) * MOST_OPTIONS).map((plan) => ({
    value: plan.id,
    label: clip(nameOf(t, plan), LONGEST_TEXT),
    description: tally(t, plan),
  }));
  const planMenu = new StringSelectMenuBuilder()
    .setCustomId(controlId(MODERATE, 'plan'))
    .setPlaceholder(t('moderate-plan-menu'));
  const memberMenu = (action: string, placeholder: string): UserSelectMenuBuilder =>
    new UserSelectMenuBuilder().setCustomId(controlId(MODERATE, action)).setPlaceholder(placeholder);
  const next = button(t('moderate-next-page'), controlId(MODERATE, 'page', page + 1));
  return {
    content: [
      t('moderate-lead', { count: plans.length }),
      ...(barredIds.length > 0 ? [t('moderate-barred-list', { userIds: barredIds })] : []),
    ].join('\n'),
    components: [
      ...(options.length > 0 ? [row(planMenu.addOptions(options))] : []),
      ...rows(plans.length > MOST_OPTIONS ? [next] : []),
      row(memberMenu('bar', t('moderate-bar-menu'))),
      ...(barredIds.length > 0 ? [row(memberMenu('unbar', t('moderate-unbar-menu')))] : []),
    ],
  };
}
