import { PeopleCache } from '../../matching/people-cache.ts';
import { planRecord } from '../../plans/rules/plan.ts';
import { deletePreview, type Preview, previewRecord } from '../../plans/storage/preview.ts';
import {
  asOpenCall,
  type Draft,
  draftFor,
  moveTo,
  otherGroup,
  swapOut,
  toggleMix,
} from '../../plans/use-cases/previewing.ts';
import { Refusal } from '../../text/refusal.ts';
import { type Control, onServer, picked } from '../plumbing/handlers.ts';
import { PREVIEW_CONTROL } from './preview-parts.ts';
import { send, sentView } from './send.ts';
import { previewView, showDraft } from './show-draft.ts';
import { requirePlanner } from './start-planning.ts';

/** Every button and menu on a preview. Its arguments are the preview's id, the revision shown, and the action. */
export const previewControl: Control = {
  name: PREVIEW_CONTROL,
  isSlow: true,
  // Clicks on one preview take turns, so that the second of a double click sees what the first has done.
  inTurnBy: ([id = '']) => id,

  async run(interaction, [id = '', revision, action = ''], app) {
    onServer(interaction);
    const [plan, preview] = await Promise.all([
      app.store.get(planRecord, id),
      app.store.get(previewRecord, id),
    ]);
    const organiserId = (plan ?? preview)?.request.organiserId ?? interaction.user.id;
    if (organiserId !== interaction.user.id)
      throw new Refusal('This preview is not yours. `/plan` makes your own.');
    if (plan) return { update: sentView(plan) };
    if (action === 'discard') {
      await deletePreview(app, interaction.guildId, id);
      return { update: { content: 'Discarded. Nobody was asked.' } };
    }
    if (!preview || preview.expiresAt <= app.clock.now()) {
      return {
        update: {
          content: 'This preview has expired, and nothing was sent. Run `/plan` again for a fresh one.',
        },
      };
    }

    await requirePlanner(interaction, app);
    const cache = new PeopleCache(app, preview.request);
    if (String(preview.revision) !== revision) {
      const content = 'The preview changed just before that click. This is how it stands now.';
      return { update: { ...(await previewView(cache, preview)), content } };
    }
    if (action === 'send' || action === 'thread')
      return { update: await send(app, cache, preview, action === 'thread') };
    app.throttle.admit(interaction.guildId, interaction.user.id);
    return {
      update: await showDraft(app, cache, await revise(cache, preview, action, picked(interaction)), id),
    };
  },
};

function revise(
  cache: PeopleCache,
  { request, outcome }: Preview,
  action: string,
  [choice = '']: string[],
): Promise<Draft> {
  if (outcome.kind === 'impasse') {
    if (action === 'open') return asOpenCall(cache, request);
    return draftFor(cache, outcome.impasse.remedies.find(({ kind }) => kind === action)?.request ?? request);
  }
  const draft = { request, outcome };
  if (action === 'other') return otherGroup(cache, draft);
  if (action === 'mix') return toggleMix(cache, draft);
  if (action === 'swap' && outcome.proposal.guestIds.includes(choice)) return swapOut(cache, draft, choice);
  if (action === 'time' && /^\d{1,14}$/.test(choice)) return moveTo(cache, draft, Number(choice));
  throw new Refusal('That is not one of the choices on this preview. Pick another, or run `/plan` again.');
}
