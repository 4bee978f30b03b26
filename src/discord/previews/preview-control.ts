import { PeopleCache } from '../../matching/people-cache.ts';
import { planRecord } from '../../plans/storage/plan-record.ts';
import { deletePreview, type Preview, previewRecord } from '../../plans/storage/preview.ts';
import { type Draft, draftFor, draftOfRemedy, ifOutdated } from '../../plans/use-cases/previewing.ts';
import {
  addPeople,
  asOpenCall,
  goWithout,
  moveTo,
  otherGroup,
  swapOut,
  toggleMix,
} from '../../plans/use-cases/revising.ts';
import type { Text } from '../../text/catalogue.ts';
import { refusal } from '../../text/refusal.ts';
import { type Control, onServer, picked } from '../plumbing/handlers.ts';
import { requirePlanner } from '../plumbing/member-rights.ts';
import type { View } from '../plumbing/view.ts';
import type { PreviewDeps } from './deps.ts';
import { PREVIEW_CONTROL } from './preview-parts.ts';
import { send, sendQuestion, sentView } from './send.ts';
import { previewView, showDraft, withNotes } from './show-draft.ts';

/** Every button and menu on a preview. Its arguments are the preview's id, the revision shown, the action, and whom it is about. */
export const previewControl: Control<PreviewDeps> = {
  name: PREVIEW_CONTROL,
  isSlow: true,
  waitsForDiscord: ([, , action]) => action === 'send' || action === 'ask',
  // Clicks on one preview take turns, so that the second of a double click sees what the first has done.
  inTurnBy: ([id = '']) => id,

  async run(interaction, [id = '', revision, action = '', userId], deps, t) {
    onServer(interaction);
    const [plan, preview] = await Promise.all([
      deps.store.get(planRecord, id),
      deps.store.get(previewRecord, id),
    ]);
    const organiserId = (plan?.details ?? preview?.request)?.organiserId ?? interaction.user.id;
    if (organiserId !== interaction.user.id) throw refusal('preview-not-yours');
    if (plan) return { update: sentView(t, plan) };
    if (action === 'discard') {
      await deletePreview(deps, interaction.guildId, id);
      return { update: { content: t('preview-discarded') } };
    }
    if (!preview || preview.expiresAt <= deps.clock.now())
      return { update: { content: t('preview-expired') } };

    await requirePlanner(deps, interaction);
    const cache = new PeopleCache(deps, preview.request);
    if (String(preview.revision) !== revision) {
      return { update: withNotes(await previewView(deps, t, cache, preview), [t('preview-changed')]) };
    }
    if (action === 'send' || action === 'thread')
      return { update: await send(deps, t, interaction, cache, preview, action === 'thread') };
    deps.throttle.admit(interaction.guildId, interaction.user.id);
    if (action === 'ask') return { update: await sendQuestion(deps, t, interaction, cache, preview) };
    if (action === 'more')
      return { update: await previewView(deps, t, cache, preview, { showing: 'rare-controls' }) };
    if (action === 'picture') return { update: await chartView(deps, t, cache, preview) };
    if (action === 'less') return { update: await previewView(deps, t, cache, preview) };
    const draft = await revise(cache, preview, action, userId ? [userId] : picked(interaction));
    const showing = BEHIND_MORE.includes(action) ? 'rare-controls' : undefined;
    return { update: await showDraft(deps, t, cache, draft, { id, showing }) };
  },
};

/** The chart shows the proposed time as free, so a proposal that no longer holds is replaced first. */
async function chartView(deps: PreviewDeps, t: Text, cache: PeopleCache, preview: Preview): Promise<View> {
  const { id, request, outcome } = preview;
  const fresh = outcome.kind === 'proposal' && (await ifOutdated(cache, { request, outcome }));
  return fresh
    ? showDraft(deps, t, cache, fresh, { id })
    : previewView(deps, t, cache, preview, { showing: 'picture' });
}

/** The rare controls stay open after these actions, because organisers often repeat them. */
const BEHIND_MORE = ['other', 'mix', 'swap'];

async function revise(
  cache: PeopleCache,
  { request, outcome }: Preview,
  action: string,
  picks: string[],
): Promise<Draft> {
  const [choice = ''] = picks;
  if (action === 'add') return addPeople(cache, { request, outcome }, picks);
  if (action === 'open') return asOpenCall(cache, { request, outcome });
  if (outcome.kind === 'no-match') {
    if (action === 'back' && outcome.before) return outcome.before;
    const remedy = outcome.noMatch.remedies.find(({ kind }) => kind === action);
    return remedy ? draftOfRemedy(cache, remedy) : draftFor(cache, request);
  }
  const draft = { request, outcome };
  if (action === 'other') return otherGroup(cache, draft);
  if (action === 'mix') return toggleMix(cache, draft);
  if (action === 'swap' && outcome.proposal.guestIds.includes(choice)) return swapOut(cache, draft, choice);
  if (action === 'without' && outcome.proposal.guestIds.includes(choice))
    return goWithout(cache, draft, choice);
  if (action === 'time' && /^\d{1,14}$/.test(choice)) return moveTo(cache, draft, Number(choice));
  throw refusal('preview-unknown-choice');
}
