import type { Client } from 'discord.js';
import type { Feeds } from '../feeds/feeds.ts';
import type { Metrics } from '../operations/metrics.ts';
import type { Directory } from '../planning/planning.ts';
import type { SolverQueue } from '../planning/solver-queue.ts';
import type { Throttle } from '../planning/throttle.ts';
import type { Steward } from '../plans/steward.ts';
import type { Clock } from '../runtime/clock.ts';
import type { Log } from '../runtime/log.ts';
import type { Communities } from '../servers/communities.ts';
import type { Signals } from '../servers/signals.ts';
import type { Store } from '../store/store.ts';
import type { Errands } from './errands.ts';
import type { InvitationEvents } from './invitations/invitation-events.ts';

/** Everything with a lifetime. Handlers receive all of it; each use case names the part that it needs. */
export interface App {
  clock: Clock;
  log: Log;
  metrics: Metrics;
  store: Store;
  client: Client;
  signals: Signals;
  communities: Communities;
  feeds: Feeds;
  errands: Errands;
  directory: Directory;
  solver: SolverQueue;
  throttle: Throttle;
  steward: Steward;
  invitations: InvitationEvents;
  installation: { counting: boolean; privacyPolicyUrl?: string };
}
