import { z } from 'zod';
import { pageOfGroup } from '../../plans/delivery/group-pages.ts';
import type { SplitTerms } from '../../plans/model/groups.ts';
import { splitTermsSchema } from '../../plans/model/groups.ts';
import { hasTime, isAsking } from '../../plans/model/plan.ts';
import { groupNumberOf, peopleIn, requireDraft } from '../../plans/roster/groups.ts';
import { requirePlan } from '../../plans/storage/plan-store.ts';
import type { Move } from '../../plans/use-cases/group-moves.ts';
import {
  draftGroups,
  draftPostedGroups,
  moveInDraft,
  postDraft,
  splitAutomatically,
} from '../../series/use-cases/splitting.ts';
import { refusal } from '../../text/refusal.ts';
import { manageButton } from '../invitations/plan-controls.ts';
import { discordId, readArguments } from '../plumbing/control-arguments.ts';
import type { View } from '../plumbing/view.ts';
import { row } from '../plumbing/view.ts';
import type { Click, ManageAction } from './click.ts';
import { choiceOf } from './click.ts';
import { panelView } from './panel-view.ts';
import { autoSplitButton, moveView, splitTermsOf, splitView } from './split-view.ts';

const numberSchema = z.coerce.number().int().min(0);
const switchSchema = z.enum(['on', 'off']).transform((choice) => choice === 'on');
const sizesSchema = z
  .string()
  .transform((value) => value.split('-').map(Number))
  .pipe(splitTermsSchema.shape.sizes)
  .refine(([fewest, most]) => fewest <= most);

/** **Split into groups**, and the controls of its preview. Those that act on what was shown carry the draft's number. */
export const splitActions: Readonly<Record<string, ManageAction>> = {
  split: { run: open },
  'split-size': { run: (click) => preview(click, { sizes: choiceOf(click, sizesSchema) }) },
  'split-mix': { run: (click) => preview(click, { mix: choiceOf(click, switchSchema) }) },
  'split-page': {
    run: async (click) => splitView(click.t, click.plan, { page: choiceOf(click, numberSchema) }),
  },
  'split-who': { run: async (click) => chooseWhom(click) },
  'split-to': {
    run(click) {
      const [draftNumber, userId, index] = readArguments(
        z.tuple([numberSchema, discordId, numberSchema]),
        click.args,
      );
      return moveSomeone(click, draftNumber, { userId, index });
    },
  },
  'split-beside': {
    run(click) {
      const [draftNumber, userId, besideId] = readArguments(
        z.tuple([numberSchema, discordId, discordId]),
        click.args,
      );
      return moveSomeone(click, draftNumber, { userId, besideId });
    },
  },
  'post-groups': { run: post },
  'split-auto': { run: toggleAutomatic },
};

/** Groups that are posted are shown as they stand, so that one person can be moved without disturbing the rest. */
async function open(click: Click): Promise<View> {
  const { deps, t, plan } = click;
  const { grouping } = plan.roster;
  return grouping ? splitView(t, await draftPostedGroups(deps, plan, grouping)) : preview(click, {});
}

async function preview({ deps, t, interaction, plan }: Click, changed: Partial<SplitTerms>): Promise<View> {
  deps.throttle.admit(interaction.guildId, interaction.user.id);
  return splitView(t, await draftGroups(deps, plan, { ...splitTermsOf(plan), ...changed }));
}

function chooseWhom({ t, plan, args }: Click): View {
  const [draftNumber, userId] = readArguments(z.tuple([numberSchema, discordId]), args);
  const draft = requireDraft(plan, draftNumber);
  if (![...peopleIn(draft), ...draft.unseatedIds].includes(userId))
    throw refusal('split-not-signed-up', { userId });
  return moveView(t, plan, draft, draftNumber, userId);
}

async function moveSomeone({ deps, t, plan }: Click, draftNumber: number, move: Move): Promise<View> {
  const { plan: moved, swappedId } = await moveInDraft(deps, plan, draftNumber, move);
  const draft = moved.roster.draftGrouping;
  const about = { userId: move.userId, number: groupNumberOf(draft, move.userId) ?? 1 };
  const note = swappedId ? t('split-swapped', { ...about, swappedId }) : t('split-moved', about);
  return splitView(t, moved, { note, page: draft && pageOfGroup(draft, about.number) });
}

async function post(click: Click): Promise<View> {
  const { deps, t, plan } = click;
  const posted = await postDraft(deps, plan, choiceOf(click, numberSchema));
  if (!posted) return splitView(t, await requirePlan(deps.store, plan.id), { note: t('split-outdated') });
  const everyRound = posted.round && !posted.roster.autoSplit ? [autoSplitButton(t, posted)] : [];
  return {
    content: t(hasTime(posted) ? 'split-posted' : 'split-posted-as-plans'),
    components: [row(...everyRound, manageButton(t, posted))],
  };
}

async function toggleAutomatic(click: Click): Promise<View> {
  const { deps, t, plan, manager } = click;
  const isOn = choiceOf(click, switchSchema);
  const changed = await splitAutomatically(deps, plan, isOn ? splitTermsOf(plan) : undefined, manager);
  const asks = changed.round?.asks ?? isAsking(changed);
  const note = isOn ? t(asks ? 'split-auto-at-deadline' : 'split-auto-before') : t('split-auto-stopped');
  const hasPreview = !changed.ended && changed.roster.draftGrouping?.groups.length;
  return hasPreview ? splitView(t, changed, { note }) : panelView(click, changed, note);
}
