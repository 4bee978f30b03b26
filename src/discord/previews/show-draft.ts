import type { PeopleCache } from '../../matching/people-cache.ts';
import type { PlanStore } from '../../plans/storage/plan-store.ts';
import type { Preview } from '../../plans/storage/preview.ts';
import { savePreview } from '../../plans/storage/preview.ts';
import type { Draft } from '../../plans/use-cases/previewing.ts';
import type { Text } from '../../text/catalogue.ts';
import type { View } from '../plumbing/view.ts';
import { noMatchView } from './no-match-view.ts';
import { proposalView } from './preview-view.ts';
export async function previewView(t: Text, cache: PeopleCache, preview: Preview): Promise<View> {
  const { outcome } = preview;
  return outcome.kind === 'proposal'
    ? proposalView(t, cache, preview, outcome)
    : noMatchView(t, preview, outcome.noMatch);
}

/** Saves a draft, as a new preview or as the next state of the one with `id`, and draws it. */
export async function showDraft(
  deps: PlanStore,
  t: Text,
  cache: PeopleCache,
  { note, ...draft }: Draft,
  id?: string,
): Promise<View> {
  const preview = await savePreview(deps, { ...draft, id });
  return { ...(await previewView(t, cache, preview)), ...(note && { content: t('preview-note', { note }) }) };
}
