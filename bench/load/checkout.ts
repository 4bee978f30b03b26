import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Fetched } from '../../src/feeds/feed-fetcher.ts';

export type Checkout = Awaited<ReturnType<typeof openCheckout>>;

/** A built checkout: its `convene start`, and the use cases with which it writes a store in its own format. */
export async function openCheckout(folder: string) {
  const built = (module: string): string => join(resolve(folder), 'dist/src', `${module}.js`);
  const load = (module: string) => import(pathToFileURL(built(module)).href);
  const { FeedFetcher } = await load('feeds/feed-fetcher');
  return {
    program: [built('cli/main'), 'start'],
    openStore: (await load('store/open-store')).openStore,
    join: (await load('members/join')).join,
    addFeed: (await load('feeds/edit-feeds')).addFeed,
    Communities: (await load('servers/communities')).Communities,
    Signals: (await load('servers/signals')).Signals,

    async fetchLinks(links: { url: string; zone: string }[], now: number): Promise<Fetched[]> {
      const fetcher = new FeedFetcher({ allowHosts: links.map(({ url }) => new URL(url).host) });
      const fetched = [];
      for (const { url, zone } of links) {
        // Commit cb44b8e takes the zone and the time one by one.
        const occasion = fetcher.fetchLink.length === 4 ? [zone, now] : [{ zone, now }];
        fetched.push(await fetcher.fetchLink(new URL(url), ...occasion));
      }
      await fetcher.close();
      return fetched;
    },
  };
}
