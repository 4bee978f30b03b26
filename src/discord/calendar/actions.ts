import type { Client } from 'discord.js';
import { unclearDateIn } from '../../calendar/failure.ts';
import { requireFeed } from '../../feeds/edit-feeds.ts';
import type { OnProgress } from '../../feeds/feed-fetcher.ts';
import type { Feeds } from '../../feeds/feeds.ts';
import type { Upload } from '../../feeds/recent-uploads.ts';
import type { Clock } from '../../runtime/clock.ts';
import type { Reader } from '../../store/store.ts';
import type { Text } from '../../text/catalogue.ts';
import type { View } from '../plumbing/view.ts';
import { dateOrderQuestion, withDateOrder } from './date-order.ts';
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

function discordHostOf({ client }: UploadDeps): string | undefined {
  const api = client.options.rest?.api;
  return api && new URL(api).host;
}

/** Where a rota does not tell day from month, and `file` does not either, it asks and keeps nothing. */
export async function uploadFeed(
  deps: UploadDeps,
  t: Text,
  userId: string,
  file: Upload,
  onProgress?: OnProgress,
): Promise<View> {
  try {
    const { feed, replaced, assumedDate } = await deps.feeds.upload(
      userId,
      file,
      discordHostOf(deps),
      onProgress,
    );
    const news = t(replaced ? 'calendar-uploaded-again' : 'calendar-uploaded');
    const view = await addedView(deps, t, userId, feed, news);
    return assumedDate && file.dateOrder
      ? withDateOrder(t, view, file.name, assumedDate, file.dateOrder)
      : view;
  } catch (error) {
    const date = unclearDateIn(error);
    if (!date) throw error;
    return dateOrderQuestion(t, file.name, date);
  }
}

export async function setOwner(
  deps: UploadDeps,
  t: Text,
  userId: string,
  { feedId, owner }: { feedId: string; owner: string | undefined },
): Promise<View> {
  const isRead = await deps.feeds.setOwner(userId, feedId, owner, discordHostOf(deps));
  const view = await showFeed(deps, t, userId, feedId);
  return isRead ? view : { ...view, content: t('calendar-owner-upload-again') };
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
