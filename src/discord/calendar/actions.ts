import type { Attachment, Client } from 'discord.js';
import { requireFeed } from '../../feeds/edit-feeds.ts';
import type { OnProgress } from '../../feeds/feed-fetcher.ts';
import type { Feeds } from '../../feeds/feeds.ts';
import type { Clock } from '../../runtime/clock.ts';
import type { Reader } from '../../store/store.ts';
import type { Text } from '../../text/catalogue.ts';
import type { View } from '../plumbing/view.ts';
import { addedView, feedView, listView, unlinkChoiceView } from './views.ts';

export interface CalendarDeps {
  store: Reader;
  clock: Clock;
  feeds: Feeds;
}

export interface UploadDeps extends CalendarDeps {
  client: Pick<Client, 'options'>;
}

export async function linkFeed(
  deps: CalendarDeps,
  t: Text,
  userId: string,
  url: string,
  name?: string,
  onProgress?: OnProgress,
): Promise<View> {
  const { feed, replaced } = await deps.feeds.link(userId, url, name, onProgress);
  return addedView(deps, t, userId, feed, t(replaced ? 'calendar-linked-again' : 'calendar-linked'));
}

export async function uploadFeed(
  deps: UploadDeps,
  t: Text,
  userId: string,
  { url, name, size }: Attachment,
  onProgress?: OnProgress,
): Promise<View> {
  const api = deps.client.options.rest?.api;
  const { feed, replaced } = await deps.feeds.upload(
    userId,
    { url, name, size },
    api && new URL(api).host,
    onProgress,
  );
  return addedView(deps, t, userId, feed, t(replaced ? 'calendar-uploaded-again' : 'calendar-uploaded'));
}

export async function showFeed(deps: CalendarDeps, t: Text, userId: string, feedId: string): Promise<View> {
  return feedView(deps, t, userId, requireFeed(await deps.feeds.list(userId), feedId));
}

export async function listFeeds(
  { feeds, clock }: CalendarDeps,
  t: Text,
  userId: string,
  content?: string,
): Promise<View> {
  return listView(t, await feeds.list(userId), clock.now(), content);
}

export async function refreshFeeds(
  { feeds, clock }: CalendarDeps,
  t: Text,
  userId: string,
  onProgress?: OnProgress,
): Promise<View> {
  await feeds.refresh(userId, onProgress);
  const all = await feeds.list(userId);
  const links = all.filter(({ kind }) => kind === 'link');
  let content = links.every(({ health }) => health === 'fresh')
    ? t('calendar-refreshed')
    : t('calendar-partly-refreshed');
  if (links.length === 0) content = t('calendar-nothing-to-refresh');
  return listView(t, all, clock.now(), content);
}

export async function unlinkFeed(deps: CalendarDeps, t: Text, userId: string, feedId: string): Promise<View> {
  const label = await deps.feeds.unlink(userId, feedId);
  return listFeeds(deps, t, userId, t('calendar-unlinked', { label }));
}

/** Asks which, unless there is only one. */
export async function unlinkAnyFeed(deps: CalendarDeps, t: Text, userId: string): Promise<View> {
  const all = await deps.feeds.list(userId);
  if (all.length > 1) return unlinkChoiceView(t, all);
  return all[0] ? unlinkFeed(deps, t, userId, all[0].id) : listView(t, all, deps.clock.now());
}
