import type { Feeds } from '../feeds/feeds.ts';
import type { Communities } from '../servers/communities.ts';
import type { ServerDeps } from '../servers/server.ts';

/** Everything that holds data about members. */
export interface PrivacyDeps extends ServerDeps {
  communities: Communities;
  feeds: Feeds;
}
