import type { Attachment } from 'discord.js';
import type { App } from '../../bot/app.ts';
import { requireFeed } from '../../feeds/edit-feeds.ts';
import { quoted } from '../../runtime/strings.ts';
import type { View } from '../plumbing/view.ts';
import { feedView, listView, unlinkChoiceView } from './views.ts';

export async function linkFeed(app: App, userId: string, url: string, name?: string): Promise<View> {
  const { feed, replaced } = await app.feeds.link(userId, url, name);
  const done = replaced ? 'That calendar was already linked, so I read it again.' : 'Calendar linked.';
  return feedView(app, userId, feed, `${done} Does this look like your week?`);
}

export async function uploadFeed(app: App, userId: string, { url, name, size }: Attachment): Promise<View> {
  const api = app.client.options.rest?.api;
  const { feed, replaced } = await app.feeds.upload(userId, { url, name, size }, api && new URL(api).host);
  const done = replaced
    ? 'Calendar uploaded, in place of your earlier file of that name.'
    : 'Calendar uploaded.';
  return feedView(app, userId, feed, `${done} Does this look like your week?`);
}

export async function showFeed(app: App, userId: string, feedId: string): Promise<View> {
  return feedView(app, userId, requireFeed(await app.feeds.list(userId), feedId));
}

export async function listFeeds({ feeds, clock }: App, userId: string, content?: string): Promise<View> {
  return listView(await feeds.list(userId), clock.now(), content);
}

export async function refreshFeeds({ feeds, clock }: App, userId: string): Promise<View> {
  await feeds.refresh(userId);
  const all = await feeds.list(userId);
  const links = all.filter(({ kind }) => kind === 'link');
  let content = links.every(({ health }) => health === 'fresh')
    ? 'Refreshed.'
    : 'Not everything could be refreshed.';
  if (links.length === 0) content = 'There is no linked calendar to refresh.';
  return listView(all, clock.now(), content);
}

export async function unlinkFeed(app: App, userId: string, feedId: string): Promise<View> {
  const label = await app.feeds.unlink(userId, feedId);
  return listFeeds(app, userId, `Removed ${quoted(label)} and everything that I read from it.`);
}

/** Asks which, unless there is only one. */
export async function unlinkAnyFeed(app: App, userId: string): Promise<View> {
  const all = await app.feeds.list(userId);
  if (all.length > 1) return unlinkChoiceView(all);
  return all[0] ? unlinkFeed(app, userId, all[0].id) : listView(all, app.clock.now());
}
