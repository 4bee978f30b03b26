import { randomUUID } from 'node:crypto';
import { spentLooks } from '../members/rations.ts';
import type { Interval } from '../runtime/interval.ts';
import type { Listing, MatchingDeps } from './deps.ts';
import type { PlanBeingChanged, ProfileScope } from './profiles.ts';
import { loadProfiles, type Profile } from './profiles.ts';
import { isStay, type PlanRequest } from './request.ts';
import { profileForStay } from './stay-profile.ts';

/** How long one command may wait, in all, for calendar servers. */
export const REFRESH_BUDGET_MS = 1500;

/** `null` stands for someone who was looked for and is not there. */
export type Findings<T> = Map<string, T | null>;

const NO_TIME: Interval = [0, 1];

/** The server, channel and organiser. If `when` and `zone` are given, profiles are built for a plan of that length. */
type Place = Pick<PlanRequest, 'guildId' | 'channelId' | 'organiserId'> &
  Partial<Pick<PlanRequest, 'when' | 'zone'>>;

/** What has been found out about people while answering one command, so that its searches ask only once. */
export class PeopleCache {
  readonly deps: MatchingDeps;
  /** However many searches a command makes, it is one look at a calendar. */
  readonly commandId: string = randomUUID();
  readonly listings: Findings<Listing> = new Map();
  readonly #place: Place;
  readonly #plan: PlanBeingChanged | undefined;
  readonly #profilesByWindow = new Map<string, Findings<Profile>>();
  /** Read once per command. Otherwise the look that this command uses up could hide a calendar halfway through it. */
  #spentLooks: ProfileScope['spentLooks'] | undefined;

  constructor(deps: MatchingDeps, place: Place, plan?: PlanBeingChanged) {
    this.deps = deps;
    this.#place = place;
    this.#plan = plan;
  }

  /** Whether it is about a plan that exists, rather than a request. */
  get isForPlan(): boolean {
    return this.#plan !== undefined;
  }

  profilesIn(window: Interval): Findings<Profile> {
    const profiles = this.#profilesByWindow.get(window.join()) ?? new Map();
    this.#profilesByWindow.set(window.join(), profiles);
    return profiles;
  }

  readProfiles(userIds: readonly string[], window: Interval): Promise<Findings<Profile>> {
    const { guildId, organiserId, when, zone } = this.#place;
    return fill(this.profilesIn(window), userIds, async (missing) => {
      this.#spentLooks ??= spentLooks(this.deps.store, organiserId, this.deps.clock.now());
      const scope = { guildId, organiserId, window, plan: this.#plan, spentLooks: this.#spentLooks };
      const profiles = await loadProfiles(this.deps, missing, scope);
      if (!when || !zone || !isStay({ when }) || window === NO_TIME) return profiles;
      for (const [userId, profile] of profiles) {
        if (profile.joined)
          profiles.set(userId, await profileForStay(this.deps.store, userId, profile, { ...scope, zone }));
      }
      return profiles;
    });
  }

  /** For the parts of a profile that do not depend on time, any window in which these people were read will do. */
  async readTimeless(userIds: readonly string[]): Promise<Findings<Profile>> {
    const read = [...this.#profilesByWindow.values()].find((profiles) =>
      userIds.every((id) => profiles.has(id)),
    );
    return read ?? this.readProfiles(userIds, NO_TIME);
  }

  lookUp(userIds: readonly string[]): Promise<Findings<Listing>> {
    return fill(this.listings, userIds, (missing) => this.deps.directory.lookUp(this.#place, missing));
  }

  /** Those of `userIds` who are not on the server, or cannot see the channel. */
  async unableToSee(userIds: readonly string[]): Promise<string[]> {
    const listings = await this.lookUp(userIds);
    return userIds.filter((userId) => !listings.get(userId));
  }

  /** Fetches these people's stale calendars, waiting only briefly, and says whether their time has changed. */
  async refreshFeeds(userIds: readonly string[], budgetMs = REFRESH_BUDGET_MS): Promise<boolean> {
    if (!(await this.deps.feeds.refreshStale(userIds, budgetMs))) return false;
    for (const profiles of this.#profilesByWindow.values())
      for (const userId of userIds) profiles.delete(userId);
    return true;
  }
}

async function fill<T>(
  known: Findings<T>,
  userIds: readonly string[],
  load: (missing: string[]) => Promise<Map<string, T>>,
): Promise<Findings<T>> {
  const missing = [...new Set(userIds)].filter((userId) => !known.has(userId));
  if (missing.length === 0) return known;
  const found = await load(missing);
  for (const userId of missing) known.set(userId, found.get(userId) ?? null);
  return known;
}
