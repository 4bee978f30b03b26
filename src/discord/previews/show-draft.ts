import type { App } from '../../bot/app.ts';
import type { PeopleCache } from '../../matching/people-cache.ts';
import { type Preview, savePreview } from '../../plans/storage/preview.ts';
import type { Draft } from '../../plans/use-cases/previewing.ts';
import type { View } from '../plumbing/view.ts';
import { noMatchView } from './no-match-view.ts';
import { proposalView } from './preview-view.ts';

const NOTES: Record<NonNullable<Draft['note']>, string> = {
  'no-other-group': 'I have no other group to show, so this is the closest one again.',
  'no-replacement': 'Nobody else fits in their place.',
  'nothing-to-mix':
    'Favouring people not invited lately gives the same group. **Other groups** shows the rest.',
  'no-longer-holds': 'Something has changed since I proposed that, so I looked again. Nothing has been sent.',
};

export function previewView(cache: PeopleCache, preview: Preview): Promise<View> {
  const { outcome } = preview;
  return outcome.kind === 'proposal'
    ? proposalView(cache, preview, outcome)
    : Promise.resolve(noMatchView(preview, outcome.impasse));
}

/** Saves a draft, as a new preview or as the next state of the one with `id`, and draws it. */
export async function showDraft(
  app: App,
  cache: PeopleCache,
  { note, ...draft }: Draft,
  id?: string,
): Promise<View> {
  const preview = await savePreview(app, { ...draft, id });
  return { ...(await previewView(cache, preview)), ...(note && { content: NOTES[note] }) };
}
