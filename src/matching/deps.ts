import type { Feeds } from '../feeds/feeds.ts';
import type { Clock } from '../runtime/clock.ts';
import type { Communities } from '../servers/communities.ts';
import type { Store } from '../store/store.ts';
import type { SolverQueue } from './solver-queue.ts';

/** Somebody as their server knows them. It is never stored. */
export interface Listing {
  name: string;
  roleIds: readonly string[];
  isBot: boolean;
  /** They may write in the channel. */
  mayPost: boolean;
  mayOpenPrivateThread: boolean;
  isAdmin: boolean;
}

export interface Directory {
  /** Those of `userIds` who are on the server now and can see the channel. It throws if it cannot tell. */
  lookUp(
    place: { guildId: string; channelId: string },
    userIds: readonly string[],
  ): Promise<Map<string, Listing>>;
  /** The names, by id, of those of `roleIds` that the server still has. It throws if it cannot tell. */
  findRoles(guildId: string, roleIds: readonly string[]): Promise<Map<string, string>>;
}

/** The dependencies for planning. */
export interface MatchingDeps {
  clock: Clock;
  store: Store;
  feeds: Pick<Feeds, 'busyOf' | 'refreshStale'>;
  communities: Pick<Communities, 'get'>;
  directory: Directory;
  solver: Pick<SolverQueue, 'ask' | 'split'>;
}
