import type { Client } from 'discord.js';
import { noteLook } from '../../matching/disclosure.ts';
import type { PeopleCache } from '../../matching/people-cache.ts';
import type { PlanStore } from '../../plans/storage/plan-store.ts';
import type { Preview } from '../../plans/storage/preview.ts';
import { savePreview } from '../../plans/storage/preview.ts';
import type { Draft } from '../../plans/use-cases/previewing.ts';
import type { Text } from '../../text/catalogue.ts';
import { hasPrivateThreads } from '../plumbing/channels.ts';
import type { View } from '../plumbing/view.ts';
import { noMatchView } from './no-match-view.ts';
import { proposalView } from './preview-view.ts';
import { rightNowView } from './right-now-view.ts';

/** Each drawing is a look at the guests' calendars. A proposal's rare controls are there only when it is `expanded`. */
export async function previewView(
  { client }: { client: Client },
  t: Text,
  cache: PeopleCache,
  preview: Preview,
  expanded = false,
): Promise<View> {
  const { request, outcome } = preview;
  if (request.rightNow) return rightNowView(t, preview);
  const group = outcome.kind === 'proposal' ? outcome.proposal : outcome.noMatch.worthAsking;
  const drawing =
    outcome.kind === 'proposal'
      ? proposalView(
          t,
          cache,
          { ...preview, outcome },
          expanded,
          hasPrivateThreads(client, preview.request.channelId),
        )
      : noMatchView(t, cache, preview, outcome.noMatch);
  const [view] = await Promise.all([drawing, noteLook(cache, request, group?.guestIds ?? [])]);
  return view;
}

/** Saves a draft, as a new preview or as the next state of the one with `id`, and draws it. */
export async function showDraft(
  deps: PlanStore & { client: Client },
  t: Text,
  cache: PeopleCache,
  { note, ...draft }: Draft,
  { id, expanded }: { id?: string; expanded?: boolean } = {},
): Promise<View> {
  const preview = await savePreview(deps, { ...draft, id });
  const view = await previewView(deps, t, cache, preview, expanded);
  return { ...view, ...(note && { content: t('preview-note', { note }) }) };
}
