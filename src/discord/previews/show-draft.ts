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
import { startLabel } from './preview-parts.ts';
import { proposalView } from './preview-view.ts';
import type { Layout } from './proposal-controls.ts';
import { rightNowView } from './right-now-view.ts';

/** Draws a preview. Each call counts against the organiser's daily looks at the guests' calendars. */
export async function previewView(
  { client }: { client: Client },
  t: Text,
  cache: PeopleCache,
  preview: Preview,
  layout: Omit<Layout, 'hasPrivateThreads'> = {},
): Promise<View> {
  const { request, outcome } = preview;
  if (request.rightNow) return rightNowView(t, preview);
  const group = outcome.kind === 'proposal' ? outcome.proposal : outcome.noMatch.worthAsking;
  const threads = { hasPrivateThreads: hasPrivateThreads(client, request.channelId) };
  const drawing =
    outcome.kind === 'proposal'
      ? proposalView(t, cache, { ...preview, outcome }, { ...layout, ...threads })
      : noMatchView(t, cache, preview, outcome);
  const [view] = await Promise.all([drawing, noteLook(cache, request, group?.guestIds ?? [])]);
  return view;
}

/** Puts a few lines at the top of a view. */
export function withNotes(view: View, notes: readonly string[]): View {
  return { ...view, content: [...notes, view.content].filter(Boolean).join('\n') };
}

/** Saves a draft, as a new preview or as the next state of the one with `id`, and draws it. */
export async function showDraft(
  deps: PlanStore & { client: Client },
  t: Text,
  cache: PeopleCache,
  { request, outcome, note, gaveWay, dispensableId }: Draft,
  { id, showing }: { id?: string } & Pick<Layout, 'showing'> = {},
): Promise<View> {
  const preview = await savePreview(deps, { request, outcome, id });
  const { userIds = [], start } = gaveWay ?? {};
  return withNotes(await previewView(deps, t, cache, preview, { showing, dispensableId }), [
    ...(note ? [t('preview-note', { note })] : []),
    ...(start === undefined ? [] : [t('preview-time-gave-way', { time: startLabel(t, request, start) })]),
    ...(userIds.length > 0 ? [t('preview-guests-gave-way', { userIds })] : []),
  ]);
}
